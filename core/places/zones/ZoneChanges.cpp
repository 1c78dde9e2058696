#include "ZoneChanges.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <array>

namespace wayfare {

namespace {

constexpr Instant onDate(int year, int month, int day, int utcHour)
{
    using namespace std::chrono;
    return Instant(duration_cast<Minutes>(sys_days(std::chrono::year(year) / month / day).time_since_epoch() +
                                          hours(utcHour)));
}

constexpr Instant forGood = Instant::max();
constexpr std::array<ZoneChange, 9> zoneChanges{{
    {"Africa/Casablanca", onDate(2026, 9, 20, 1), forGood, Minutes(0)},
    {"Africa/El_Aaiun", onDate(2026, 9, 20, 1), forGood, Minutes(0)},
    {"America/Asuncion", onDate(2025, 3, 23, 3), forGood, Minutes(-3 * 60)},
    {"America/Coyhaique", onDate(2025, 4, 6, 3), forGood, Minutes(-3 * 60)},
    {"America/Edmonton", onDate(2026, 11, 1, 8), forGood, Minutes(-6 * 60)},
    {"America/Havana", onDate(2026, 11, 1, 5), onDate(2027, 11, 7, 5), Minutes(-4 * 60)},
    {"America/Inuvik", onDate(2026, 11, 1, 8), forGood, Minutes(-6 * 60)},
    {"America/Vancouver", onDate(2026, 11, 1, 9), forGood, Minutes(-7 * 60)},
    {"America/Winnipeg", onDate(2026, 11, 1, 7), forGood, Minutes(-5 * 60)},
}};

} // namespace

bool ZoneChange::isLacking() const
{
    const std::chrono::seconds soonAfter = (from + wholeDay).time_since_epoch();
    const QTimeZone system(zone);
    return !system.isValid() || std::chrono::seconds(system.offsetFromUtc(QDateTime::fromSecsSinceEpoch(
                                    soonAfter.count(), QTimeZone::utc()))) != offset;
}

std::span<const ZoneChange> recentZoneChanges()
{
    return zoneChanges;
}

bool hasChangedLately(const QByteArray &zone)
{
    return std::ranges::any_of(zoneChanges, [&](const ZoneChange &change) { return zone == change.zone; });
}

} // namespace wayfare
