#include "TimeZone.h"

#include <QDateTime>

#include <algorithm>

namespace wayfare {
namespace {

using Block = std::chrono::duration<int, std::ratio<std::intmax_t{128} * 24 * 60 * 60>>;

} // namespace

TimeZone::TimeZone(const QByteArray &name, std::span<const ZoneChange> changes)
    : m_zone(name)
{
    for (const ZoneChange &change : changes) {
        if (name == change.zone && change.isLacking())
            m_lacking = change;
    }
}

Zone TimeZone::over(DateRange dates)
{
    Instant moment(dates.first.midnight().time_since_epoch());
    Zone zone{{{moment, offsetAt(moment)}}};
    for (int day = 0; day < dates.dayCount(); ++day) {
        const Instant next = moment + wholeDay;
        while (offsetAt(next) != zone.periods.back().offset) {
            // Clocks change on a quarter of an hour.
            moment += Minutes(15);
            if (offsetAt(moment) != zone.periods.back().offset)
                zone.periods.push_back({moment, offsetAt(moment)});
        }
        moment = next;
    }
    return zone;
}

Timestamp TimeZone::at(Instant instant)
{
    const Minutes offset = offsetAt(instant);
    return Timestamp(WallClock(instant.time_since_epoch() + offset), offset);
}

Timestamp TimeZone::at(WallClock clock, Repeated repeated)
{
    const Instant asIfUtc(clock.time_since_epoch());
    const Minutes before = offsetAt(asIfUtc - wholeDay);
    const Minutes after = offsetAt(asIfUtc + wholeDay);
    if (before == after)
        return Timestamp(clock, before);
    const bool fitsBefore = offsetAt(asIfUtc - before) == before;
    const bool fitsAfter = offsetAt(asIfUtc - after) == after;
    return at(asIfUtc - (fitsAfter && (!fitsBefore || repeated == Repeated::Second) ? after : before));
}

Minutes TimeZone::offsetAt(Instant instant)
{
    if (m_lacking && m_lacking->from <= instant && instant < m_lacking->until)
        return m_lacking->offset;
    if (instant < m_latest.when || instant >= m_latestEnds)
        lookUp(instant);
    return m_latest.offset;
}

void TimeZone::lookUp(Instant instant)
{
    const auto block = std::chrono::floor<Block>(instant);
    std::vector<Change> &changes = m_changes[block.time_since_epoch().count()];
    if (changes.empty())
        changes = changesFrom(block);
    const auto next = std::ranges::upper_bound(changes, instant, {}, &Change::when);
    m_latest = *std::prev(next);
    m_latestEnds = next == changes.end() ? Instant(block + Block(1)) : next->when;
}

// Qt 6.4's transitions() misses changes that a zone's rule, not its table, gives. So this probes the offset,
// at a step shorter than the time between any two changes.
std::vector<TimeZone::Change> TimeZone::changesFrom(Instant start) const
{
    constexpr Minutes step = 4 * wholeDay;
    const auto probe = [&](Instant instant) {
        const std::chrono::seconds sinceEpoch = instant.time_since_epoch();
        const QDateTime time = QDateTime::fromSecsSinceEpoch(sinceEpoch.count(), QTimeZone::utc());
        return std::chrono::floor<Minutes>(std::chrono::seconds(m_zone.offsetFromUtc(time)));
    };
    std::vector<Change> changes{{start, probe(start)}};
    for (Instant end = start + step; end <= start + Block(1); end += step) {
        const Minutes offset = probe(end);
        if (offset == changes.back().offset)
            continue;
        Instant after = end;
        for (Instant before = end - step; after - before > Minutes(1);) {
            const Instant middle = before + (after - before) / 2;
            (probe(middle) == offset ? after : before) = middle;
        }
        changes.push_back({after, offset});
    }
    return changes;
}

QStringList TimeZones::outdated() const
{
    QStringList names;
    for (const auto &[name, zone] : m_zones) {
        if (zone.isOutdated())
            names.append(QString::fromLatin1(name));
    }
    return names;
}

} // namespace wayfare
