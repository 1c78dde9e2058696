#include "Moment.h"

#include "PriceText.h"
#include "TextScanner.h"

#include <QRegularExpression>

#include <charconv>
#include <cmath>

namespace wayfare {
namespace {

Moment momentAt(Timestamp time)
{
    const std::chrono::year_month_day parts = time.date().parts();
    return {.year = static_cast<int>(parts.year()),
            .first = static_cast<int>(static_cast<unsigned>(parts.day())),
            .second = static_cast<int>(static_cast<unsigned>(parts.month())),
            .time = time.hasTime() ? std::optional(time.timeOfDay()) : std::nullopt,
            .utcOffset = time.hasOffset() ? std::optional(time.utcOffset()) : std::nullopt};
}

/// As programs write it in the names of files: `20261102_091407` or `2026-11-02_09-14-07`.
std::optional<Moment> readStamp(std::string_view text)
{
    static const QRegularExpression stamp(QStringLiteral(
        "^(20\\d\\d)-?(\\d\\d)-?(\\d\\d)[_T -]?(\\d\\d)[-:.]?(\\d\\d)(?:[-:.]?(\\d\\d))?(Z?)$"));
    constexpr std::size_t shortest = 12;
    if (text.size() < shortest || !text.starts_with("20"))
        return std::nullopt;
    const QStringList parts =
        stamp.match(QString::fromUtf8(QByteArrayView(text.substr(0, 30)))).capturedTexts();
    return parts.isEmpty() ? std::nullopt
                           : Moment::read(QStringLiteral("%1-%2-%3 %4:%5:%6%7")
                                              .arg(parts[1], parts[2], parts[3], parts[4], parts[5],
                                                   parts.value(6).rightJustified(2, u'0'), parts.value(7))
                                              .toStdString());
}

} // namespace

std::optional<Moment> Moment::readDate(std::string_view text)
{
    if (std::optional<Moment> moment = read(text))
        return moment;
    if (std::optional<Moment> moment = readStamp(text))
        return moment;
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size())
        return std::nullopt;
    // Each form is taken for the years from about 2001 to 2065, in which they cannot be confused.
    if (number >= 20010101 && number <= 20651231 && text.size() == 8) {
        const int digits = static_cast<int>(number);
        const std::optional<Date> day = Date::fromParts(digits / 10000, digits / 100 % 100, digits % 100);
        return day ? std::optional(momentAt(Timestamp(*day))) : std::nullopt;
    }
    if (constexpr double spreadsheetEpoch = 25'569; number >= 37'000 && number <= 60'000) {
        const Timestamp time(WallClock(Minutes(std::lround((number - spreadsheetEpoch) * wholeDay.count()))));
        return momentAt(number == std::floor(number) ? Timestamp(time.date()) : time);
    }
    const double seconds = number >= 1e12 ? number / 1000 : number;
    if (seconds >= 1e9 && seconds <= 3e9)
        return momentAt(Timestamp(WallClock(Minutes(static_cast<int>(seconds / 60))), Minutes(0)));
    return std::nullopt;
}

std::optional<Moment> Moment::readTime(std::string_view text)
{
    if (std::optional<Moment> moment = read(text))
        return moment;
    TextScanner scanner(text);
    const std::optional<TextScanner::Number> number = scanner.takeNumber();
    if (!number || number->digits > 4)
        return std::nullopt;
    TextScanner unit = scanner;
    unit.skipSpaces();
    if ((unit.takeWord("h") || unit.takeWord("uhr")) && number->digits <= 2)
        return read(std::to_string(number->value) + ":00" + std::string(unit.rest()));
    if (scanner.take("."))
        return read(std::to_string(number->value) + ':' + std::string(scanner.rest()));
    const std::string digits = std::to_string(10000 + number->value);
    return read(digits.substr(1, 2) + ':' + digits.substr(3) + std::string(scanner.rest()));
}

std::optional<Moment> Moment::readHours(std::string_view text)
{
    TextScanner scanner(text);
    const std::optional<TextScanner::Number> hours = scanner.takeNumber();
    if (hours && hours->digits <= 2 && scanner.atEnd())
        return read(std::string(text) + ":00");
    const bool lacksZero = hours && scanner.take(".") && scanner.rest().size() == 1;
    return readTime(lacksZero ? std::string(text) + '0' : std::string(text));
}

std::optional<Moment> Moment::readPartOfDay(std::string_view text)
{
    const PriceReadings readings(text);
    const double part = readings.withPoint.value_or(readings.withComma.value_or(-1));
    return part >= 0 && part < 1
               ? std::optional(Moment{.time = Minutes(std::lround(part * wholeDay.count()))})
               : std::nullopt;
}

std::optional<Date> Moment::date(DateOrder order, std::optional<Date> near) const
{
    if (isOrderOpen && order == DateOrder::YearFirst)
        return hasShortYear ? Date::fromParts(2000 + first, second, year - 2000) : std::nullopt;
    const bool isSwapped = (isOrderOpen && order == DateOrder::MonthFirst) ||
                           (startsWithYear && order == DateOrder::YearDayMonth);
    const auto [day, month] = isSwapped ? std::pair(second, first) : std::pair(first, second);
    if (year != 0 || !near)
        return Date::fromParts(year, month, day);
    std::optional<Date> nearest;
    for (const int step : {-1, 0, 1}) {
        const std::optional<Date> candidate =
            Date::fromParts(static_cast<int>(near->parts().year()) + step, month, day);
        if (candidate && (!nearest || std::abs(*candidate - *near) < std::abs(*nearest - *near)))
            nearest = candidate;
    }
    return nearest;
}

std::optional<Date> Moment::dateByWeekday(Date today) const
{
    for (int step = -3; step <= 1; ++step) {
        const std::optional<Date> candidate =
            Date::fromParts(static_cast<int>(today.parts().year()) + step, second, first);
        if (candidate && candidate->weekday() == weekday)
            return candidate;
    }
    return std::nullopt;
}

std::optional<int> daysBetween(std::string_view earlier, std::string_view later)
{
    const Moment start = Moment::read(earlier).value_or(Moment());
    const Moment end = Moment::read(later).value_or(Moment());
    std::optional<int> least;
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
        if (start.date(order) && end.date(order))
            least = std::min(least.value_or(INT_MAX), *end.date(order) - *start.date(order));
    }
    return least;
}

std::string startOfRange(std::string_view start, std::string_view end)
{
    const auto saysHalfOfDay = [](std::string_view text) {
        return text.find_first_of("mM") != std::string_view::npos;
    };
    const std::optional<Moment> last =
        saysHalfOfDay(end) && !saysHalfOfDay(start) ? Moment::read(end) : std::nullopt;
    std::string morning = std::string(start) + " am";
    const std::optional<Moment> first = last && last->time ? Moment::read(morning) : std::nullopt;
    if (!first || !first->time)
        return std::string(start);
    return (*last->time - *first->time + wholeDay) % wholeDay <= wholeDay / 2 ? morning
                                                                              : std::string(start) + " pm";
}

Timestamp Moment::on(Date date) const
{
    return time ? Timestamp(WallClock(date.midnight()) + *time, utcOffset) : Timestamp(date);
}

} // namespace wayfare
