#include "Moment.h"

#include "PriceText.h"
#include "TextFolding.h"
#include "TextScanner.h"

#include <QLocale>
#include <QRegularExpression>

#include <charconv>
#include <cmath>
#include <unordered_map>

namespace wayfare {
namespace {

constexpr int fillerWord = 0;

/// Each word that may stand in a date: the number of its month, minus that of its weekday, or fillerWord.
const std::unordered_map<std::string, int> &dateWords()
{
    static const auto words = [] {
        std::unordered_map<std::string, int> all;
        const auto add = [&](const QString &word, int meaning) {
            all.try_emplace(word.toLower().remove(u'.').toStdString(), meaning);
            all.try_emplace(folded(word).toStdString(), meaning);
        };
        const std::array languages{QLocale::English,    QLocale::German,  QLocale::French, QLocale::Spanish,
                                   QLocale::Portuguese, QLocale::Italian, QLocale::Dutch,  QLocale::Polish};
        const auto addMonths = [&](const QLocale &locale) {
            for (int month = 1; month <= 12; ++month) {
                add(locale.monthName(month), month);
                add(locale.monthName(month, QLocale::ShortFormat), month);
            }
        };
        // Months first: "mar" is also a Tuesday.
        std::ranges::for_each(languages, addMonths);
        std::ranges::for_each(std::array{QLocale::Russian, QLocale::Turkish, QLocale::Indonesian}, addMonths);
        add(QStringLiteral("sept"), 9);
        add(QStringLiteral("mär"), 3);
        add(QStringLiteral("mrz"), 3);
        for (const QLocale locale : languages) {
            for (int day = 1; day <= 7; ++day) {
                const int meaning = locale.language() == QLocale::English ? -day : fillerWord;
                add(locale.dayName(day).section(u'-', 0, 0), meaning);
                add(locale.dayName(day, QLocale::ShortFormat), meaning);
            }
        }
        for (const char *word :
             {"t",  "at", "on",    "of",   "de",   "um",    "uhr",   "h",  "hrs", "st", "nd", "rd",
              "th", "er", "feira", "tues", "thur", "thurs", "local", "lt", "г",   "年", "月", "日"})
            add(QString::fromUtf8(word), fillerWord);
        // People give the zone that the airport is in, and often that of the wrong season.
        for (const QString &zone :
             QStringLiteral("et est edt ct cst cdt mt mst mdt pt pst pdt hst akst akdt brt wet west bst cet "
                            "cest mez mesz eet eest msk ist sgt hkt jst kst aest aedt nzst nzdt")
                 .split(u' '))
            add(zone, fillerWord);
        return all;
    }();
    return words;
}

class MomentReader
{
public:
    explicit MomentReader(std::string_view text)
        : m_text(text)
    {
    }

    std::optional<Moment> run()
    {
        while (m_text.skipSpaces(), !m_text.atEnd()) {
            if (!(m_text.atDigit() ? takeNumberOrTime() : takeSeparator() || takeWord()))
                return std::nullopt;
        }
        return settleDate() && (m_moment.hasDate() || m_moment.time) ? std::optional(m_moment) : std::nullopt;
    }

private:
    using Number = TextScanner::Number;

    bool takeSeparator()
    {
        if (m_text.take(".")) {
            m_moment.isDotted = m_moment.isDotted || m_count == 1;
            return true;
        }
        return m_text.take("-") || m_text.take("/") || m_text.take(",") || m_text.take("(") ||
               m_text.take(")");
    }

    bool takeWord()
    {
        if (const std::optional<bool> isAfternoon = takeLeadingHalfOfDay()) {
            m_isAfternoon = isAfternoon;
            return true;
        }
        const std::string word = m_text.takeLetters();
        if (word == "t")
            return true;
        auto meaning = dateWords().find(word);
        if (meaning == dateWords().end())
            meaning = dateWords().find(folded(QString::fromStdString(word)).toStdString());
        if (meaning == dateWords().end())
            return false;
        if (meaning->second > 0)
            m_namedMonth = meaning->second;
        else if (meaning->second < 0)
            m_moment.weekday = std::chrono::weekday(-meaning->second);
        return true;
    }

    /// Chinese, Japanese and Korean put it before the time.
    std::optional<bool> takeLeadingHalfOfDay()
    {
        const auto takeAny = [&](std::initializer_list<std::string_view> words) {
            return std::ranges::any_of(words, [&](std::string_view word) { return m_text.take(word); });
        };
        if (TextScanner::isLetter(m_text.rest().front()))
            return std::nullopt;
        if (takeAny({"下午", "午後", "오후"}))
            return true;
        return takeAny({"上午", "午前", "오전"}) ? std::optional(false) : std::nullopt;
    }

    /// Whether it is the afternoon, if it says.
    std::optional<bool> takeHalfOfDay()
    {
        TextScanner ahead = m_text;
        ahead.skipSpaces();
        if (ahead.atEnd() || !TextScanner::isLetter(ahead.rest().front()))
            return std::nullopt;
        const bool isAfternoon = ahead.takeWord("pm") || ahead.takeWord("p");
        if (!isAfternoon && !ahead.takeWord("am") && !ahead.takeWord("a"))
            return std::nullopt;
        // As in "p.m." and "p. m."
        if (TextScanner rest = ahead; rest.take(".") && (rest.skipSpaces(), rest.takeWord("m"))) {
            rest.take(".");
            ahead = rest;
        }
        m_text = ahead;
        return isAfternoon;
    }

    bool takeNumberOrTime()
    {
        const Number number = m_text.takeNumber().value();
        TextScanner ahead = m_text;
        if ((ahead.take(":") || ahead.take("h")) && ahead.atDigit()) {
            m_text = ahead;
            const Number minute = m_text.takeNumber().value();
            if (minute.digits != 2 || minute.value > 59 || !skipSeconds())
                return false;
            return setTime(number, minute.value, takeHalfOfDay());
        }
        if (const std::optional<bool> isAfternoon = takeHalfOfDay())
            return setTime(number, 0, isAfternoon);
        if (m_count == m_numbers.size())
            return false;
        m_numbers[m_count++] = number;
        return true;
    }

    bool skipSeconds()
    {
        if (!m_text.take(":"))
            return true;
        const std::optional<Number> seconds = m_text.takeNumber();
        m_moment.hasSeconds = seconds && seconds->value > 0;
        return seconds && seconds->value <= 60 && (!m_text.take(".") || m_text.takeNumber());
    }

    bool setTime(Number hour, int minute, std::optional<bool> isAfternoon)
    {
        // With a word before it, an hour of the 24-hour clock stays, and 0 stands for 12.
        if (m_isAfternoon && hour.value <= 12) {
            isAfternoon = m_isAfternoon;
            hour.value = hour.value == 0 ? 12 : hour.value;
        }
        if (m_moment.time || hour.digits > 2 || (isAfternoon && (hour.value < 1 || hour.value > 12)))
            return false;
        const int hours = isAfternoon ? hour.value % 12 + 12 * static_cast<int>(*isAfternoon) : hour.value;
        m_moment.time = Minutes(hours * 60 + minute);
        return m_moment.time <= wholeDay && takeMark() && takeMark();
    }

    /// An offset or a day shift, if one follows.
    bool takeMark()
    {
        m_text.skipSpaces();
        if (m_text.atEnd())
            return true;
        m_text.take("(");
        if (m_text.takeWord("z") || m_text.takeWord("utc") || m_text.takeWord("gmt"))
            m_moment.utcOffset = Minutes(0);
        if (m_text.take("next day") || m_text.take("⁺¹"))
            m_moment.dayShift = 1;
        TextScanner ahead = m_text;
        const bool isNegative = ahead.take("-") || ahead.take("−");
        const std::optional<Number> number =
            isNegative || ahead.take("+") ? ahead.takeNumber() : std::nullopt;
        if (!number)
            return true;
        const bool followsUtc = m_moment.utcOffset == Minutes(0) && !m_text.rest().starts_with(' ');
        m_text = ahead;
        const int sign = isNegative ? -1 : 1;
        if (number->digits > 1 || followsUtc || m_text.rest().starts_with(':'))
            return takeOffset(*number, sign);
        m_moment.dayShift = sign * number->value;
        m_text.skipSpaces();
        for (const char *unit : {"days", "day", "d"})
            m_text.takeWord(unit);
        return true;
    }

    bool takeOffset(Number number, int sign)
    {
        constexpr int largestHours = 18;
        const int hours = number.digits == 4 ? number.value / 100 : number.value;
        int minutes = number.digits == 4 ? number.value % 100 : 0;
        if (m_text.take(":"))
            minutes = m_text.takeNumber().value_or(Number{60}).value;
        if (hours > largestHours || minutes > 59)
            return false;
        m_moment.utcOffset = Minutes(sign * (hours * 60 + minutes));
        return true;
    }

    static int yearOf(Number number)
    {
        return number.digits == 2 ? 2000 + number.value : std::max(1, number.value);
    }

    bool settleDate()
    {
        const auto &[a, b, c] = m_numbers;
        const bool startsWithYear = a.digits == 4;
        // Spreadsheets and pandas put such a date before a time that has none.
        if (m_moment.time && m_count == 3 &&
            ((startsWithYear ? a.value : c.value) == 1899 || (startsWithYear ? a.value : c.value) == 1900))
            return true;
        if (m_namedMonth != 0 && (m_count == 1 || m_count == 2))
            setDate(m_count == 1 ? 0 : yearOf(startsWithYear ? a : b), startsWithYear ? b.value : a.value,
                    m_namedMonth);
        else if (m_namedMonth == 0 && m_count == 3 && startsWithYear)
            setDate(a.value, c.value, b.value);
        else if (m_namedMonth == 0 && m_count == 3)
            setDate(yearOf(c), a.value, b.value);
        else
            return m_namedMonth == 0 && m_count == 0;
        m_moment.isOrderOpen = m_namedMonth == 0 && !startsWithYear;
        m_moment.hasShortYear = m_moment.isOrderOpen && c.digits == 2;
        m_moment.startsWithYear = m_namedMonth == 0 && startsWithYear;
        return m_moment.date(DateOrder::DayFirst, Date() + 1000) || m_moment.date(DateOrder::MonthFirst) ||
               m_moment.date(DateOrder::YearDayMonth);
    }

    void setDate(int year, int first, int second)
    {
        m_moment.year = year;
        m_moment.first = first;
        m_moment.second = second;
    }

    TextScanner m_text;
    Moment m_moment;
    std::array<Number, 3> m_numbers{};
    std::size_t m_count = 0;
    int m_namedMonth = 0;
    std::optional<bool> m_isAfternoon;
};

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

std::optional<Moment> Moment::read(std::string_view text)
{
    constexpr std::size_t longest = 80;
    return text.size() <= longest ? MomentReader(text).run() : std::nullopt;
}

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
