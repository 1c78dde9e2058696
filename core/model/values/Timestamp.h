#pragma once

#include "Date.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace wayfare {

using Minutes = std::chrono::duration<std::int32_t, std::ratio<60>>;
/// A point in true time.
using Instant = std::chrono::sys_time<Minutes>;
/// What a calendar and a wall clock show together.
using WallClock = std::chrono::local_time<Minutes>;

inline constexpr Minutes wholeDay{24 * 60};

inline int daysCovering(Minutes time)
{
    return static_cast<int>(std::chrono::ceil<std::chrono::days>(time).count());
}

/// What a clock shows each day.
struct TimeOfDay
{
    Minutes sinceMidnight{0};

    bool operator==(const TimeOfDay &) const = default;
};

inline Instant currentInstant()
{
    return std::chrono::floor<Minutes>(std::chrono::system_clock::now());
}

/// When a leg leaves or lands, as precisely as it is known: a local date, perhaps the time on the local
/// clock, and perhaps that clock's offset from UTC.
class Timestamp
{
public:
    Timestamp() = default;
    explicit Timestamp(Date date)
        : m_date(date)
    {
    }
    explicit Timestamp(WallClock clock, std::optional<Minutes> utcOffset = std::nullopt);

    /// Reads a date, optionally followed by `T` or spaces and what parseOn() reads.
    static std::optional<Timestamp> parse(std::string_view text);
    /// Reads a time of day such as `06:20`, `6:20 pm`, `06:20:00.000Z` or `06:20+01:00`. Drops seconds.
    static std::optional<Timestamp> parseOn(Date date, std::string_view time);

    Date date() const { return m_date; }
    bool hasTime() const { return m_minuteOfDay != unknown; }
    bool hasOffset() const { return m_utcOffset != unknown; }

    /// These need hasTime().
    Minutes timeOfDay() const { return Minutes(m_minuteOfDay); }
    WallClock clock() const { return WallClock(m_date.midnight()) + timeOfDay(); }

    /// These need hasOffset().
    Minutes utcOffset() const { return Minutes(m_utcOffset); }
    Instant instant() const { return Instant(clock().time_since_epoch() - utcOffset()); }

    /// On the same clock. A date alone stays as it is.
    Timestamp operator+(Minutes later) const
    {
        constexpr int dayLength = wholeDay.count();
        Timestamp moved = *this;
        if (hasTime()) {
            const int minute = m_minuteOfDay + later.count();
            const int days = (minute >= 0 ? minute : minute - dayLength + 1) / dayLength;
            moved.m_date = m_date + days;
            moved.m_minuteOfDay = static_cast<std::int16_t>(minute - days * dayLength);
        }
        return moved;
    }
    Timestamp operator-(Minutes earlier) const { return *this + -earlier; }

    /// `2027-06-01`, `2027-06-01T06:20` or `2027-06-01T06:20+01:00`
    std::string toIso() const;

    bool operator==(const Timestamp &) const = default;

private:
    static constexpr std::int16_t unknown = INT16_MIN;

    Date m_date;
    std::int16_t m_minuteOfDay = unknown;
    std::int16_t m_utcOffset = unknown;
};

/// True time where both have offsets, else the difference of the clocks. Empty unless both have times.
inline std::optional<Minutes> timeBetween(const Timestamp &earlier, const Timestamp &later)
{
    if (!earlier.hasTime() || !later.hasTime())
        return std::nullopt;
    if (earlier.hasOffset() && later.hasOffset())
        return later.instant() - earlier.instant();
    return later.clock() - earlier.clock();
}

} // namespace wayfare
