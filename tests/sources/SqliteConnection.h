#pragma once

#include <QSqlDatabase>
#include <QSqlQuery>

#include <gtest/gtest.h>

namespace wayfare::test {

/// A database as another program would open it.
class SqliteConnection
{
public:
    explicit SqliteConnection(const QString &path)
        : m_path(path)
    {
        QSqlDatabase::addDatabase("QSQLITE", path).setDatabaseName(path);
    }
    ~SqliteConnection() { QSqlDatabase::removeDatabase(m_path); }
    Q_DISABLE_COPY_MOVE(SqliteConnection)

    void execute(const QString &statement) const
    {
        EXPECT_TRUE(QSqlQuery(QSqlDatabase::database(m_path)).exec(statement)) << statement.toStdString();
    }

private:
    QString m_path;
};

} // namespace wayfare::test
