#include "FareCache.h"

#include "PrivateFiles.h"
#include "UserFiles.h"

namespace wayfare {
namespace {

int oldestKeptMinute(Instant now)
{
    return (now - FareCache::keptFor).time_since_epoch().count();
}

int newestKeptMinute(Instant now)
{
    return (now + FareCache::clockSlack).time_since_epoch().count();
}

} // namespace

QString FareCache::usualPath()
{
    return cacheFolder() + QStringLiteral("/fares.sqlite");
}

FareCache::FareCache(const QString &path)
    : m_file(path, {4,
                    "entries (subject TEXT NOT NULL, key TEXT NOT NULL, kind INTEGER NOT NULL, "
                    "minute INTEGER NOT NULL, body BLOB NOT NULL, UNIQUE (subject, key, kind))",
                    tr("The fare cache could not be read (%1), so it was started anew."),
                    tr("The fare cache %1 cannot be used (%2), so prices are kept only until Wayfare ends.")})
{
}

std::vector<FareCache::Entry> FareCache::read(const QStringList &subjects, Instant now)
{
    std::vector<Entry> entries;
    if (subjects.isEmpty())
        return entries;
    m_file.read([&](const SqliteFile::Execute &execute) {
        entries.clear();
        for (const QString &subject : subjects) {
            for (const QVariantList &row : execute("SELECT key, kind, minute, body FROM entries WHERE "
                                                   "subject = ? AND minute BETWEEN ? AND ? ORDER BY rowid",
                                                   {subject, oldestKeptMinute(now), newestKeptMinute(now)}))
                entries.push_back({subject, row[0].toString(), static_cast<Kind>(row[1].toInt()),
                                   Instant(Minutes(row[2].toInt())), row[3].toByteArray()});
        }
    });
    return entries;
}

QStringList FareCache::subjects(Instant now)
{
    QStringList found;
    m_file.read([&](const SqliteFile::Execute &execute) {
        found.clear();
        for (const QVariantList &row :
             execute("SELECT DISTINCT subject FROM entries WHERE kind = ? AND minute >= ?",
                     {static_cast<int>(Kind::Answer), oldestKeptMinute(now)}))
            found.append(row[0].toString());
    });
    return found;
}

void FareCache::write(const std::vector<Entry> &entries, Instant now)
{
    m_file.write([&](const SqliteFile::Execute &execute) {
        for (const Entry &entry : entries) {
            execute("INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?, ?)",
                    {entry.subject, entry.key, static_cast<int>(entry.kind),
                     entry.time.time_since_epoch().count(), entry.body});
        }
        if (!m_lastWritten || now < *m_lastWritten) {
            execute("DELETE FROM entries WHERE minute NOT BETWEEN ? AND ?",
                    {oldestKeptMinute(now), newestKeptMinute(now)});
        }
        m_lastWritten = now;
    });
}

} // namespace wayfare
