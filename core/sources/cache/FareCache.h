#pragma once

#include "Timestamp.h"

#include <QCoreApplication>
#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

class QSqlDatabase;

namespace wayfare {

/// The SQLite file that keeps what was downloaded. Each call opens it anew, so any thread may call, and other
/// running copies may share it. A damaged file, or one of another version, is rebuilt; if it cannot be used
/// at all, calls do nothing. Either leaves a warning. One object is not thread-safe.
class FareCache
{
    Q_DECLARE_TR_FUNCTIONS(FareCache)

public:
    static constexpr int version = 1;
    /// Older entries are deleted.
    static constexpr Minutes keptFor = 30 * wholeDay;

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

    explicit FareCache(QString path)
        : m_path(std::move(path))
    {
    }

    /// For each subject, in the order in which they were written.
    std::vector<Entry> read(const QStringList &subjects, Instant now);
    /// Those that have an answer.
    QStringList subjects(Instant now);
    /// Replaces the entry with the same subject, key and kind.
    void write(const Entry &entry) { write(std::vector{entry}); }
    /// In one transaction.
    void write(const std::vector<Entry> &entries);

    /// Reads a document and replaces it, with no other copy in between. `change` gets an empty body if there
    /// is none, may be called again, and returns nothing to leave it as it is. Returns false if the cache
    /// failed.
    bool update(const QString &subject, Instant now,
                const std::function<std::optional<QByteArray>(const QByteArray &)> &change);

    const QStringList &warnings() const { return m_warnings; }

private:
    void use(const std::function<void(QSqlDatabase &)> &work);
    void warn(const QString &warning);

    QString m_path;
    QStringList m_warnings;
    bool m_hasPruned = false;
};

} // namespace wayfare
