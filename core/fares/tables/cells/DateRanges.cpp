#include "DateRanges.h"

#include "CellValues.h"
#include "ColumnFit.h"
#include "HeaderWords.h"
#include "Moment.h"
#include "TextScanner.h"

#include <algorithm>

namespace wayfare {
namespace {

struct RangeEnds
{
    std::string start;
    std::string end = {};
};

Moment momentIn(std::string_view text)
{
    return Moment::read(text).value_or(Moment());
}

/// The number at the start of a text, if it could be a day's.
std::string_view leadingDay(std::string_view text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    return digits.size() <= 2 ? digits : std::string_view();
}

/// Gives a start such as `28 Dec` or `28.12.` the year that puts it before the end.
std::string withYearBefore(const std::string &start, std::string_view end)
{
    const Moment last = momentIn(end);
    if (last.year == 0 || momentIn(start).year != 0 || momentIn(start).time)
        return start;
    const auto in = [&](int year) { return start + ' ' + std::to_string(year); };
    const Moment first = momentIn(in(last.year));
    const auto isInOrder = [&](DateOrder order) {
        return first.date(order) && first.date(order) <= last.date(order);
    };
    return in(isInOrder(DateOrder::DayFirst) || (!first.isDotted && isInOrder(DateOrder::MonthFirst))
                  ? last.year
                  : last.year - 1);
}

/// Fills in what either end leaves to the other: `14 – 18 May`, `May 14 – 18, 2027`.
RangeEnds completed(std::string_view start, std::string_view end)
{
    RangeEnds ends{std::string(start), std::string(end)};
    const std::string_view firstDay = leadingDay(start);
    const std::string_view lastDay = leadingDay(end);
    if (!firstDay.empty() && !lastDay.empty() && (start == firstDay || start.substr(firstDay.size()) == "."))
        ends.start = std::string(firstDay).append(end.substr(lastDay.size()));
    else if (!lastDay.empty() && !momentIn(end).hasDate() && momentIn(start).year == 0 &&
             TextScanner::isDigit(start.back()))
        ends.end = std::string(start.substr(0, start.find_last_not_of("0123456789") + 1)).append(end);
    ends.start = withYearBefore(ends.start, ends.end);
    return ends;
}

/// Anything but two dates is all start.
RangeEnds splitDateRange(std::string_view text)
{
    constexpr std::size_t longest = 100;
    if (text.size() > longest || momentIn(text).hasDate())
        return {std::string(text)};
    // A line break in a workbook's cell has become a space.
    for (const std::string_view mark :
         {"→", "->", "–", "—", "~", " - ", " to ", " bis ", " au ", " al ", " / ", "-", "\n", "/", " "}) {
        for (std::size_t at = text.find(mark); at != std::string_view::npos; at = text.find(mark, at + 1)) {
            const std::string_view start = trimmed(text.substr(0, at));
            const std::string_view end = trimmed(text.substr(at + mark.size()));
            if (start.empty() || end.empty())
                continue;
            RangeEnds ends = mark == " " || mark == "/" ? RangeEnds{std::string(start), std::string(end)}
                                                        : completed(start, end);
            if (momentIn(ends.start).hasDate() && momentIn(ends.end).hasDate())
                return ends;
        }
    }
    return {std::string(text)};
}

bool holdsRanges(const ColumnProfile &column)
{
    return !column.isAll(ColumnProfile::Kind::Date) && !column.is(ColumnProfile::Kind::Number) &&
           !column.says(words::observing) && !column.says("period window between") &&
           std::ranges::any_of(column.values(),
                               [](const std::string &value) { return !splitDateRange(value).end.empty(); });
}

bool holdsLandings(const ColumnProfile &column)
{
    constexpr std::chrono::hours longestJourney{42};
    int balance = 0;
    for (const std::string &value : column.values()) {
        const RangeEnds ends = splitDateRange(value);
        if (ends.end.empty())
            continue;
        if (!momentIn(ends.end).time)
            return false;
        const Minutes apart = wholeDay * std::abs(daysBetween(ends.start, ends.end).value_or(0)) +
                              *momentIn(ends.end).time - momentIn(ends.start).time.value_or(Minutes(0));
        balance += apart < longestJourney ? 1 : -1;
    }
    return balance > 0;
}

} // namespace

void splitDateRanges(const std::vector<ColumnProfile> &columns, DerivedColumns &derived)
{
    const auto isOfFlights = [](const ColumnProfile &column) { return fitOf(FareField::Depart, column) > 0; };
    const auto dated = std::ranges::count_if(columns, isOfFlights);
    const auto ranges = std::ranges::find_if(columns, [&](const ColumnProfile &column) {
        return dated == (isOfFlights(column) ? 1 : 0) && holdsRanges(column);
    });
    if (ranges == columns.end())
        return;
    const auto index = static_cast<std::size_t>(ranges - columns.begin());
    const bool isLanding = holdsLandings(*ranges);
    derived.add(QStringLiteral("(departure date)"),
                [=](DerivedColumns::Cells cells) { return splitDateRange(cells[index]).start; });
    derived.add(isLanding ? QStringLiteral("(arrival date)") : QStringLiteral("(return date)"),
                [=](DerivedColumns::Cells cells) { return splitDateRange(cells[index]).end; });
    derived.replaced.insert(index);
    if (!isLanding)
        derived.returnRanges = index;
}

} // namespace wayfare
