#include "SqliteFile.h"

#include "PrivateFiles.h"

#include <QFileInfo>
#include <QLockFile>
#include <QScopeGuard>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

#include <optional>

namespace wayfare {
namespace {

struct DatabaseError
{
    QString cause;
    /// The file's contents are at fault, rather than the disk or another program's lock.
    bool isDamage;
    bool isLock = false;
};

[[noreturn]] void failWith(const QSqlError &error)
{
    // SQLite's codes for a missing table, a corrupt file and no database at all, and for a lock.
    const int code = error.nativeErrorCode().toInt() % 256;
    throw DatabaseError{error.databaseText().isEmpty() ? error.text() : error.databaseText(),
                        code == 1 || code == 11 || code == 26, code == 5};
}

SqliteFile::Rows executeIn(const QSqlDatabase &database, const QString &statement, const QVariantList &values)
{
    QSqlQuery query(database);
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        failWith(query.lastError());
    for (const QVariant &value : values)
        query.addBindValue(value);
    SqliteFile::Rows rows;
    for (query.exec(); query.next();) {
        QVariantList &row = rows.emplace_back(query.record().count());
        for (int column = 0; column < row.size(); ++column)
            row[column] = query.value(column);
    }
    if (query.lastError().isValid())
        failWith(query.lastError());
    return rows;
}

/// Returns what went wrong, if anything.
std::optional<DatabaseError> withDatabase(const QString &path, const SqliteFile::Work &work,
                                          bool waitsForLock = true)
{
    makePrivateFile(path);
    // SQLite gives a new journal the permissions of its database, but an old one may have been left behind.
    QFile::setPermissions(path + QStringLiteral("-journal"), QFile::permissions(path));
    const QString name = QUuid::createUuid().toString();
    const auto cleanUp = qScopeGuard([&] { QSqlDatabase::removeDatabase(name); });
    try {
        QSqlDatabase database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), name);
        database.setDatabaseName(path);
        database.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=%1").arg(waitsForLock ? 3000 : 0));
        if (!database.open())
            failWith(database.lastError());
        work(std::bind_front(executeIn, database));
        return std::nullopt;
    } catch (const DatabaseError &error) {
        return error;
    }
}

} // namespace

SqliteFile::Rows SqliteFile::peek(const QString &path, const QString &query)
{
    Rows rows;
    if (QFileInfo::exists(path))
        withDatabase(path, [&](const Execute &execute) { rows = execute(query, {}); });
    return rows;
}

bool SqliteFile::exists() const
{
    return QFileInfo::exists(m_path);
}

void SqliteFile::read(const Work &work)
{
    if (exists())
        transact(QStringLiteral("BEGIN"), work);
}

void SqliteFile::prepareTable(const Execute &execute) const
{
    const int found = execute("PRAGMA user_version", {}).at(0).at(0).toInt();
    if (found == m_description.version)
        return;
    if (found != 0)
        throw DatabaseError{tr("it is of version %1").arg(found), true};
    execute(QStringLiteral("CREATE TABLE IF NOT EXISTS ") + m_description.table, {});
    execute(QStringLiteral("PRAGMA user_version = %1").arg(m_description.version), {});
}

bool SqliteFile::transact(const QString &begin, const Work &work)
{
    const Work transaction = [&](const Execute &execute) {
        prepareTable(execute);
        execute(begin, {});
        work(execute);
        execute("COMMIT", {});
    };
    std::optional<DatabaseError> error = withDatabase(m_path, transaction, !m_isLocked);
    if (error && error->isDamage) {
        // Another copy may be rebuilding it too, and its new file must not be taken for the damaged one.
        QLockFile rebuilding(m_path + QStringLiteral(".lock"));
        if (rebuilding.tryLock(3000))
            makePrivateFile(rebuilding.fileName());
        error = withDatabase(m_path, transaction);
        if (error && error->isDamage) {
            m_warnings.append(m_description.rebuiltWarning.arg(error->cause));
            for (const char *suffix : {"-journal", "-wal", "-shm", ""})
                QFile::remove(m_path + QLatin1String(suffix));
            error = withDatabase(m_path, transaction);
        }
    }
    // Reading may succeed under a lock that still keeps writers out.
    m_isLocked = error ? error->isLock : m_isLocked && begin == u"BEGIN";
    if (error)
        m_warnings.append(m_description.unusableWarning.arg(m_path, error->cause));
    m_warnings.removeDuplicates();
    return !error;
}

} // namespace wayfare
