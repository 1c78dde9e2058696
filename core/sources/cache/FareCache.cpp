#include "FareCache.h"

#include "PrivateFiles.h"

#include <QFileInfo>
#include <QLockFile>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QUuid>

namespace wayfare {
namespace {

struct CacheError
{
    QString cause;
    /// The file's contents are at fault, rather than the disk or another program's lock.
    bool isDamage;
};

[[noreturn]] void failWith(const QSqlError &error)
{
    // SQLite's codes for a missing table, a corrupt file, and no database at all.
    const int code = error.nativeErrorCode().toInt() % 256;
    throw CacheError{error.databaseText().isEmpty() ? error.text() : error.databaseText(),
                     code == 1 || code == 11 || code == 26};
}

QSqlQuery execute(const QSqlDatabase &database, const QString &statement, const QVariantList &values = {})
{
    QSqlQuery query(database);
    query.setForwardOnly(true);
    if (!query.prepare(statement))
        failWith(query.lastError());
    for (const QVariant &value : values)
        query.addBindValue(value);
    if (!query.exec())
        failWith(query.lastError());
    return query;
}

int versionOf(const QSqlDatabase &database)
{
    QSqlQuery query = execute(database, "PRAGMA user_version");
    return query.next() ? query.value(0).toInt() : 0;
}

void prepareSchema(const QSqlDatabase &database)
{
    const int found = versionOf(database);
    if (found == FareCache::version)
        return;
    if (found != 0)
        throw CacheError{FareCache::tr("it is of version %1").arg(found), true};
    execute(
        database,
        "CREATE TABLE IF NOT EXISTS entries (subject TEXT NOT NULL, key TEXT NOT NULL, "
        "kind INTEGER NOT NULL, minute INTEGER NOT NULL, body BLOB NOT NULL, UNIQUE (subject, key, kind))");
    execute(database, QStringLiteral("PRAGMA user_version = %1").arg(FareCache::version));
}

/// Returns what went wrong, if anything.
std::optional<CacheError> withDatabase(const QString &path, const std::function<void(QSqlDatabase &)> &work)
{
    makePrivateFile(path);
    // SQLite gives a new journal the permissions of its database, but an old one may have been left behind.
    QFile::setPermissions(path + QStringLiteral("-journal"), QFile::permissions(path));
    const QString name = QUuid::createUuid().toString();
    const auto cleanUp = qScopeGuard([&] { QSqlDatabase::removeDatabase(name); });
    try {
        QSqlDatabase database = QSqlDatabase::addDatabase(QStringLiteral("QSQLITE"), name);
        database.setDatabaseName(path);
        database.setConnectOptions(QStringLiteral("QSQLITE_BUSY_TIMEOUT=3000"));
        if (!database.open())
            failWith(database.lastError());
        prepareSchema(database);
        work(database);
        return std::nullopt;
    } catch (const CacheError &error) {
        return error;
    }
}

} // namespace

QString FareCache::usualPath()
{
    return cacheFolder() + QStringLiteral("/fares.sqlite");
}

std::vector<FareCache::Entry> FareCache::read(const QStringList &subjects, Instant now)
{
    std::vector<Entry> entries;
    if (subjects.isEmpty() || !QFileInfo::exists(m_path))
        return entries;
    use([&](const QSqlDatabase &database) {
        entries.clear();
        execute(database, "BEGIN");
        for (const QString &subject : subjects) {
            QSqlQuery rows = execute(database,
                                     "SELECT key, kind, minute, body FROM entries WHERE subject = ? AND "
                                     "minute >= ? ORDER BY rowid",
                                     {subject, (now - keptFor).time_since_epoch().count()});
            while (rows.next()) {
                entries.push_back({subject, rows.value(0).toString(),
                                   static_cast<Kind>(rows.value(1).toInt()),
                                   Instant(Minutes(rows.value(2).toInt())), rows.value(3).toByteArray()});
            }
            if (rows.lastError().isValid())
                failWith(rows.lastError());
        }
        execute(database, "COMMIT");
    });
    return entries;
}

QStringList FareCache::subjects(Instant now)
{
    QStringList found;
    if (!QFileInfo::exists(m_path))
        return found;
    use([&](const QSqlDatabase &database) {
        found.clear();
        QSqlQuery rows =
            execute(database, "SELECT DISTINCT subject FROM entries WHERE kind = ? AND minute >= ?",
                    {static_cast<int>(Kind::Answer), (now - keptFor).time_since_epoch().count()});
        while (rows.next())
            found.append(rows.value(0).toString());
    });
    return found;
}

void FareCache::write(const std::vector<Entry> &entries)
{
    use([&](const QSqlDatabase &database) {
        execute(database, "BEGIN IMMEDIATE");
        for (const Entry &entry : entries) {
            execute(database, "INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?, ?)",
                    {entry.subject, entry.key, static_cast<int>(entry.kind),
                     entry.time.time_since_epoch().count(), entry.body});
            if (!std::exchange(m_hasPruned, true))
                execute(database, "DELETE FROM entries WHERE minute < ?",
                        {(entry.time - keptFor).time_since_epoch().count()});
        }
        execute(database, "COMMIT");
    });
}

bool FareCache::update(const QString &subject, Instant now,
                       const std::function<std::optional<QByteArray>(const QByteArray &)> &change)
{
    bool isDone = false;
    use([&](const QSqlDatabase &database) {
        constexpr int kind = static_cast<int>(Kind::Document);
        execute(database, "BEGIN IMMEDIATE");
        QSqlQuery row =
            execute(database, "SELECT body FROM entries WHERE subject = ? AND kind = ?", {subject, kind});
        const QByteArray body = row.next() ? row.value(0).toByteArray() : QByteArray();
        row.finish();
        if (const std::optional<QByteArray> changed = change(body))
            execute(database, "INSERT OR REPLACE INTO entries VALUES (?, '', ?, ?, ?)",
                    {subject, kind, now.time_since_epoch().count(), *changed});
        execute(database, "COMMIT");
        isDone = true;
    });
    return isDone;
}

void FareCache::use(const std::function<void(QSqlDatabase &)> &work)
{
    std::optional<CacheError> error = withDatabase(m_path, work);
    if (error && error->isDamage) {
        // Another copy may be rebuilding it too, and its new file must not be taken for the damaged one.
        QLockFile rebuilding(m_path + QStringLiteral(".lock"));
        if (rebuilding.tryLock(3000))
            makePrivateFile(rebuilding.fileName());
        error = withDatabase(m_path, work);
        if (error && error->isDamage) {
            warn(tr("The fare cache could not be read (%1), so it was started anew.").arg(error->cause));
            for (const char *suffix : {"-journal", "-wal", "-shm", ""})
                QFile::remove(m_path + QLatin1String(suffix));
            error = withDatabase(m_path, work);
        }
    }
    if (error)
        warn(tr("The fare cache %1 cannot be used (%2), so prices are kept only until Wayfare ends.")
                 .arg(m_path, error->cause));
}

void FareCache::warn(const QString &warning)
{
    if (!m_warnings.contains(warning))
        m_warnings.append(warning);
}

} // namespace wayfare
