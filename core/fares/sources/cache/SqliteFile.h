#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <QVariant>

#include <functional>
#include <vector>

namespace wayfare {

/// A database that only its user can read, and that can be lost. Each use opens it anew, so any thread may
/// use it, and other running copies may share it. A damaged file, or one of another version, is rebuilt; if
/// it cannot be used at all, work is left undone. Either leaves a warning. One object is not thread-safe.
class SqliteFile
{
    Q_DECLARE_TR_FUNCTIONS(SqliteFile)

public:
    using Rows = std::vector<QVariantList>;
    /// Runs a statement with its values. If that fails, it ends the work.
    using Execute = std::function<Rows(const QString &statement, const QVariantList &values)>;
    using Work = std::function<void(const Execute &)>;

    struct Description
    {
        int version;
        /// Its name and columns.
        const char *table;
        /// `%1` is the cause.
        QString rebuiltWarning;
        /// `%1` is the path, and `%2` the cause.
        QString unusableWarning;
    };

    SqliteFile(QString path, Description description)
        : m_path(std::move(path))
        , m_description(std::move(description))
    {
    }

    /// Asks a file of any version, and never rebuilds it. Gives nothing if that fails.
    static Rows peek(const QString &path, const QString &query);

    bool exists() const;
    /// In one transaction. `work` may be called again. Does nothing if there is no file yet.
    void read(const Work &work);
    /// Likewise, with no other writer in between. Returns whether it succeeded.
    bool write(const Work &work) { return transact(QStringLiteral("BEGIN IMMEDIATE"), work); }

    const QStringList &warnings() const { return m_warnings; }

private:
    bool transact(const QString &begin, const Work &work);
    void prepareTable(const Execute &execute) const;

    QString m_path;
    Description m_description;
    QStringList m_warnings;
    /// A lock has outlasted one wait, so it is not waited for again.
    bool m_isLocked = false;
};

} // namespace wayfare
