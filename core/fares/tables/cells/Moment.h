#pragma once

#include "TableSettings.h"
#include "Timestamp.h"

#include <string_view>

namespace wayfare {

/// A date, a time of day or both, as people and programs write them.
struct Moment
{
    /// Empty unless the whole text is understood.
    static std::optional<Moment> read(std::string_view text);
    /// For a column of dates. Also takes 20270601, 20270601_062000, a spreadsheet's day number, and Unix
    /// seconds or milliseconds.
    static std::optional<Moment> readDate(std::string_view text);
    /// For a column of times. Also takes 0620, 6.20 and 6h.
    static std::optional<Moment> readTime(std::string_view text);
    /// For a column with the likes of 17.45, from which a spreadsheet drops the zeros: 9 is 09:00, and 7.3 is
    /// 07:30.
    static std::optional<Moment> readHours(std::string_view text);

    /// A spreadsheet's 0.25 for 06:00.
    static std::optional<Moment> readPartOfDay(std::string_view text);

    bool hasDate() const { return first != 0; }
    /// Empty if no such day exists. A date without a year is the one nearest to `near`.
    std::optional<Date> date(DateOrder order, std::optional<Date> near = std::nullopt) const;
    /// For a date without a year: the one with its weekday, from three years before `today` to the year
    /// after.
    /// No two of those years share it.
    std::optional<Date> dateByWeekday(Date today) const;
    /// With the time, if there is one.
    Timestamp on(Date date) const;

    /// 0 if it is not given.
    int year = 0;
    /// The day and the month; in either order if `isOrderOpen`.
    int first = 0;
    int second = 0;
    bool isOrderOpen = false;
    /// Written as 01/06/27, where the year may as well come first.
    bool hasShortYear = false;
    /// Written as 2027-06-01, which a few write as 2027-01-06.
    bool startsWithYear = false;
    /// Its seconds, which are dropped, are not 00.
    bool hasSeconds = false;
    /// Written as 1.6.2027, which no country does with the month first.
    bool isDotted = false;
    /// Only if it is named in English, as other languages share their abbreviations.
    std::optional<std::chrono::weekday> weekday;
    std::optional<Minutes> time;
    std::optional<Minutes> utcOffset;
    /// A mark such as `+1`.
    std::optional<int> dayShift;
};

/// From one date to another, in the order of day and month that gives fewest. Empty unless both are dates.
std::optional<int> daysBetween(std::string_view earlier, std::string_view later);

/// The start of a range whose end alone says am or pm, such as `11 - 12:15pm`, with its own. Otherwise as it
/// is.
std::string startOfRange(std::string_view start, std::string_view end);

} // namespace wayfare
