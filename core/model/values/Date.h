#pragma once

#include <chrono>
#include <compare>
#include <optional>
#include <string>
#include <string_view>

namespace wayfare {

/// A day of the calendar, local to the place it concerns. It has no zone and is never converted.
class Date
{
public:
    static constexpr int firstYear = 1900;
    static constexpr int lastYear = 2999;

    constexpr Date() = default;
    constexpr explicit Date(std::chrono::local_days day)
        : m_daysSinceEpoch(static_cast<int>(day.time_since_epoch().count()))
    {
    }

    /// Empty unless the day exists and its year is between firstYear and lastYear.
    static std::optional<Date> fromParts(int year, int month, int day);
    /// Reads year, month and day, in this order, with `-`, `/` or `.` between them.
    static std::optional<Date> parse(std::string_view text);

    constexpr std::chrono::local_days midnight() const
    {
        return std::chrono::local_days(std::chrono::days(m_daysSinceEpoch));
    }
    std::chrono::year_month_day parts() const { return std::chrono::year_month_day(midnight()); }
    std::chrono::weekday weekday() const { return std::chrono::weekday(midnight()); }
    /// `2027-06-01`
    std::string toIso() const;

    constexpr Date operator+(int days) const { return Date(midnight() + std::chrono::days(days)); }
    constexpr Date operator-(int days) const { return *this + -days; }
    constexpr int operator-(Date other) const { return m_daysSinceEpoch - other.m_daysSinceEpoch; }
    constexpr Date &operator++() { return *this = *this + 1; }
    constexpr auto operator<=>(const Date &) const = default;

private:
    int m_daysSinceEpoch = 0;
};

/// Includes both ends.
struct DateRange
{
    Date first;
    Date last;

    bool isEmpty() const { return last < first; }
    int dayCount() const { return isEmpty() ? 0 : last - first + 1; }
    bool contains(Date date) const { return first <= date && date <= last; }
    DateRange intersected(DateRange other) const
    {
        return {first < other.first ? other.first : first, last < other.last ? last : other.last};
    }
    bool operator==(const DateRange &) const = default;
};

/// The month that holds a date.
DateRange monthOf(Date date);

} // namespace wayfare
