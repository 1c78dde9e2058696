#include "Date.h"

#include <array>
#include <charconv>

namespace wayfare {

std::optional<Date> Date::fromParts(int year, int month, int day)
{
    if (year < firstYear || year > lastYear || month < 1 || month > 12 || day < 1 || day > 31)
        return std::nullopt;
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    return date.ok() ? std::optional(Date(std::chrono::local_days(date))) : std::nullopt;
}

std::optional<Date> Date::parse(std::string_view text)
{
    std::array<int, 3> numbers{};
    const char *position = text.data();
    const char *const end = position + text.size();
    for (int &number : numbers) {
        if (position != text.data()) {
            if (position == end || (*position != '-' && *position != '/' && *position != '.'))
                return std::nullopt;
            ++position;
        }
        const auto [next, error] = std::from_chars(position, end, number);
        if (error != std::errc())
            return std::nullopt;
        position = next;
    }
    return position == end ? fromParts(numbers[0], numbers[1], numbers[2]) : std::nullopt;
}

std::string Date::toIso() const
{
    const auto date = parts();
    std::string text = "0000-00-00";
    // From the last digit backwards. Tables of millions of rows are printed, for which snprintf() is too
    // slow.
    const auto write = [&](std::size_t end, unsigned number) {
        for (; number > 0 && end > 0; number /= 10)
            text[--end] = static_cast<char>('0' + number % 10);
    };
    write(4, static_cast<unsigned>(static_cast<int>(date.year())));
    write(7, static_cast<unsigned>(date.month()));
    write(10, static_cast<unsigned>(date.day()));
    return text;
}

DateRange monthOf(Date date)
{
    const std::chrono::year_month month = date.parts().year() / date.parts().month();
    return {Date(std::chrono::local_days(month / 1)),
            Date(std::chrono::local_days(month / std::chrono::last))};
}

} // namespace wayfare
