#include "Date.h"

#include <array>
#include <charconv>
#include <cstdio>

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
    std::array<char, 24> text{};
    std::snprintf(text.data(), text.size(), "%04d-%02u-%02u", static_cast<int>(date.year()),
                  static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
    return text.data();
}

} // namespace wayfare
