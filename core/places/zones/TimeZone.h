#pragma once

#include "Zone.h"
#include "ZoneChanges.h"

#include <QStringList>
#include <QTimeZone>

#include <map>
#include <unordered_map>
#include <vector>

namespace wayfare {

/// An IANA zone that remembers its offsets, since QTimeZone is too slow to ask for every fare. Not
/// thread-safe.
class TimeZone
{
public:
    /// A change that the system's data lacks is laid over it.
    explicit TimeZone(const QByteArray &name, std::span<const ZoneChange> changes = recentZoneChanges());

    bool isValid() const { return m_zone.isValid() || m_lacking; }

    bool isOutdated() const { return m_lacking.has_value(); }

    /// The local date, time and offset at an instant.
    Timestamp at(Instant instant);

    /// Which is meant of a time that the clocks show twice.
    enum class Repeated { First, Second };
    /// A time that the clocks skip is read with the offset from before the change, so 02:30 becomes 03:30.
    Timestamp at(WallClock clock, Repeated repeated = Repeated::First);

    /// For code that has no time zones of its own.
    Zone over(DateRange dates);

private:
    struct Change
    {
        Instant when;
        Minutes offset;
    };

    Minutes offsetAt(Instant instant);
    void lookUp(Instant instant);
    std::vector<Change> changesFrom(Instant start) const;

    QTimeZone m_zone;
    std::optional<ZoneChange> m_lacking;
    /// By block of days; each list starts with the offset at the start of its block.
    std::unordered_map<int, std::vector<Change>> m_changes;
    /// The period last asked for, in which the next instant mostly lies too.
    Change m_latest{};
    Instant m_latestEnds;
};

/// Shares one TimeZone among the airports in it. Not thread-safe.
class TimeZones
{
public:
    /// Null if the system does not know the zone.
    TimeZone *find(const QByteArray &name)
    {
        TimeZone &zone = m_zones.try_emplace(name, name).first->second;
        return zone.isValid() ? &zone : nullptr;
    }

    /// Those asked for so far whose rules in the system's data are out of date.
    QStringList outdated() const;

private:
    std::map<QByteArray, TimeZone> m_zones;
};

} // namespace wayfare
