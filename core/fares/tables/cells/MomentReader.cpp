// The grammar behind Moment::read().

#include "Moment.h"
#include "TextFolding.h"
#include "TextScanner.h"

#include <QLocale>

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
        if (m_text.take("-")) {
            m_dashes += m_moment.time ? 0 : 1;
            m_hasDashAfterFirstNumber = m_hasDashAfterFirstNumber || m_count == 1;
            return true;
        }
        return m_text.take("/") || m_text.take(",") || m_text.take("(") || m_text.take(")");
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
            return takeMonth(meaning->second, word);
        if (meaning->second < 0)
            m_moment.weekday = std::chrono::weekday(-meaning->second);
        return true;
    }

    /// Of two months, the first may be a weekday that is spelt alike, as in "mar. 4 mai". Otherwise they are
    /// a range.
    bool takeMonth(int month, const std::string &word)
    {
        if (m_namedMonth != 0 &&
            (!m_monthMayBeWeekday || (m_count > 0 && m_hasDashAfterFirstNumber && m_dashes == 1)))
            return false;
        m_namedMonth = month;
        m_numbersBeforeMonth = m_count;
        m_monthMayBeWeekday = m_count == 0 && word == "mar";
        return true;
    }

    /// As in "14-18 May" and "May 14-18", whose 18 is no year.
    bool isRangeOfDays() const
    {
        return m_namedMonth != 0 && m_count == 2 && m_numbers[0].digits <= 2 && m_numbers[1].digits <= 2 &&
               (m_numbersBeforeMonth == 2 ||
                (m_numbersBeforeMonth == 0 && m_dashes == 1 && m_hasDashAfterFirstNumber));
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

    /// Spreadsheets and pandas put such a date before a time that has none.
    bool isStandInDate() const
    {
        const int year = m_numbers[m_numbers[0].digits == 4 ? 0 : 2].value;
        return m_moment.time && m_count == 3 && (year == 1899 || year == 1900);
    }

    bool settleDate()
    {
        const auto &[a, b, c] = m_numbers;
        const bool startsWithYear = a.digits == 4;
        if (isStandInDate())
            return true;
        if (isRangeOfDays())
            return false;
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
    std::size_t m_numbersBeforeMonth = 0;
    bool m_monthMayBeWeekday = false;
    /// Those before the time.
    int m_dashes = 0;
    bool m_hasDashAfterFirstNumber = false;
    std::optional<bool> m_isAfternoon;
};

} // namespace

std::optional<Moment> Moment::read(std::string_view text)
{
    constexpr std::size_t longest = 80;
    return text.size() <= longest ? MomentReader(text).run() : std::nullopt;
}

} // namespace wayfare
