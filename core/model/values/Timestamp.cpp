#include "Timestamp.h"

#include <cstdlib>

namespace wayfare {
namespace {

constexpr Minutes largestOffset{18 * 60};

/// Takes pieces off the front of a text.
class Scanner
{
public:
    explicit Scanner(std::string_view text)
        : m_rest(text)
    {
    }

    bool atEnd() const { return m_rest.empty(); }

    /// Takes a lower-case word, in either case.
    bool take(std::string_view word)
    {
        if (m_rest.size() < word.size())
            return false;
        for (std::size_t i = 0; i < word.size(); ++i) {
            const char letter = m_rest[i];
            if ((letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter) != word[i])
                return false;
        }
        m_rest.remove_prefix(word.size());
        return true;
    }

    void skipSpaces()
    {
        while (take(" ")) {
        }
    }

    std::optional<int> takeNumber(std::size_t leastDigits, std::size_t mostDigits)
    {
        int number = 0;
        std::size_t digits = 0;
        for (;
             digits < mostDigits && digits < m_rest.size() && m_rest[digits] >= '0' && m_rest[digits] <= '9';
             ++digits)
            number = number * 10 + (m_rest[digits] - '0');
        if (digits < leastDigits)
            return std::nullopt;
        m_rest.remove_prefix(digits);
        return number;
    }

private:
    std::string_view m_rest;
};

std::optional<Minutes> takeTimeOfDay(Scanner &text)
{
    auto hour = text.takeNumber(1, 2);
    const auto minute = text.take(":") ? text.takeNumber(2, 2) : std::nullopt;
    if (!hour || !minute || *minute > 59)
        return std::nullopt;
    if (text.take(":") &&
        (text.takeNumber(2, 2).value_or(99) > 60 || (text.take(".") && !text.takeNumber(1, 9))))
        return std::nullopt;

    text.skipSpaces();
    const bool afternoon = text.take("pm");
    if (afternoon || text.take("am")) {
        if (*hour < 1 || *hour > 12)
            return std::nullopt;
        hour = *hour % 12 + (afternoon ? 12 : 0);
        text.skipSpaces();
    }
    const Minutes time(*hour * 60 + *minute);
    return time <= wholeDay ? std::optional(time) : std::nullopt;
}

std::optional<Minutes> takeOffset(Scanner &text)
{
    if (text.take("z") || text.take("utc"))
        return Minutes(0);
    const bool west = text.take("-");
    const auto hours = west || text.take("+") ? text.takeNumber(2, 2) : std::nullopt;
    const auto minutes = text.take(":") || !text.atEnd() ? text.takeNumber(2, 2) : 0;
    if (!hours || !minutes || *minutes > 59)
        return std::nullopt;
    const Minutes offset(*hours * 60 + *minutes);
    return offset <= largestOffset ? std::optional(west ? -offset : offset) : std::nullopt;
}

std::string hoursAndMinutes(char prefix, Minutes time)
{
    const auto digit = [](int number) { return static_cast<char>('0' + number % 10); };
    const int hours = time.count() / 60;
    const int minutes = time.count() % 60;
    return {prefix, digit(hours / 10), digit(hours), ':', digit(minutes / 10), digit(minutes)};
}

} // namespace

Timestamp::Timestamp(WallClock clock, std::optional<Minutes> utcOffset)
    : m_date(std::chrono::floor<std::chrono::days>(clock))
    , m_minuteOfDay(static_cast<std::int16_t>((clock - m_date.midnight()).count()))
    , m_utcOffset(utcOffset ? static_cast<std::int16_t>(utcOffset->count()) : unknown)
{
}

std::optional<Timestamp> Timestamp::parse(std::string_view text)
{
    std::size_t dateLength = 0;
    while (dateLength < text.size() && text[dateLength] != 'T' && text[dateLength] != 't' &&
           text[dateLength] != ' ')
        ++dateLength;
    const auto date = Date::parse(text.substr(0, dateLength));
    if (!date)
        return std::nullopt;
    return dateLength == text.size() ? Timestamp(*date) : parseOn(*date, text.substr(dateLength + 1));
}

std::optional<Timestamp> Timestamp::parseOn(Date date, std::string_view time)
{
    Scanner text(time);
    text.skipSpaces();
    const auto timeOfDay = takeTimeOfDay(text);
    if (!timeOfDay)
        return std::nullopt;
    const WallClock clock = WallClock(date.midnight()) + *timeOfDay;
    if (text.atEnd())
        return Timestamp(clock);
    const auto offset = takeOffset(text);
    return offset && text.atEnd() ? std::optional(Timestamp(clock, offset)) : std::nullopt;
}

std::string Timestamp::toIso() const
{
    std::string text = m_date.toIso();
    if (hasTime())
        text += hoursAndMinutes('T', timeOfDay());
    if (hasOffset())
        text += hoursAndMinutes(m_utcOffset < 0 ? '-' : '+', std::chrono::abs(utcOffset()));
    return text;
}

} // namespace wayfare
