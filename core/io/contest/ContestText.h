#pragma once

// Private to the contest readers.

#include "Contest.h"

#include <QCoreApplication>
#include <QFile>

#include <optional>
#include <string_view>

namespace wayfare {

/// Reads a file line by line and word by word. It holds only a piece at a time, since instances run to
/// hundreds of megabytes. All failures are FileErrors that name the file and the line.
class ContestText
{
    Q_DECLARE_TR_FUNCTIONS(ContestText)

public:
    explicit ContestText(const QString &path);

    /// False at the end of the file. Earlier words become invalid.
    bool nextLine();
    bool nextFilledLine();
    /// What has not been taken of the line, trimmed.
    std::string_view rest() const { return m_rest; }
    /// Empty at the end of the line.
    std::string_view word();
    /// The next word, which must be a whole number up to `largest`. `what` names it in the message.
    int number(int largest, const char *what);
    /// The next word of this line or a later one, as a number.
    double anyNumber(const char *what);

    [[noreturn]] void fail(const QString &cause) const;
    [[noreturn]] void failExpecting(const char *what, std::string_view found) const;

private:
    bool refill();

    QFile m_file;
    QByteArray m_buffer;
    std::string_view m_unread;
    std::string_view m_rest;
    qint64 m_line = 0;
};

/// A problem of one night at each stop. The first two sites must be those of the origin and the destination.
Problem contestProblem(const IndexedVector<SiteIndex, StopIndex> &stopOfSite, int stopCount);
/// Fails unless a trip through so many cities, home included, is within the solver's limits.
void checkCityCount(const ContestText &text, std::int64_t count);

// Each starts with the file's first filled line read.
Contest readKiwi2017(ContestText &text);
Contest readKiwi2018(ContestText &text);
Contest readTsplib(ContestText &text);

} // namespace wayfare
