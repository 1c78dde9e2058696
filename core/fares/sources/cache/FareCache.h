#pragma once

#include "SqliteFile.h"
#include "Timestamp.h"

#include <vector>

namespace wayfare {

/// The file that keeps what was downloaded. One object is not thread-safe.
class FareCache
{
    Q_DECLARE_TR_FUNCTIONS(FareCache)

public:
    /// Older entries are deleted.
    static constexpr Minutes keptFor = 30 * wholeDay;
    /// So are those from further in the future, which were written before a clock was set back.
    static constexpr Minutes clockSlack{5};

    enum class Kind { Answer, Failure, Document };

    struct Entry
    {
        /// A route, or the name of a document.
        QString subject;
        /// Tells apart the entries of one subject and kind.
        QString key;
        Kind kind = Kind::Answer;
        Instant time;
        QByteArray body;
    };

    /// In the user's cache folder.
    static QString usualPath();

    explicit FareCache(const QString &path);

    /// For each subject, in the order in which they were written.
    std::vector<Entry> read(const QStringList &subjects, Instant now);
    /// Those that have an answer.
    QStringList subjects(Instant now);
    /// In one transaction. Each replaces the entry with the same subject, key and kind.
    void write(const std::vector<Entry> &entries, Instant now);

    const QStringList &warnings() const { return m_file.warnings(); }

private:
    SqliteFile m_file;
    std::optional<Instant> m_lastWritten;
};

} // namespace wayfare
