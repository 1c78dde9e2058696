#include "Contradictions.h"

#include "Succession.h"
#include "TripDates.h"

#include <algorithm>
#include <span>

namespace wayfare {

namespace {

/// Each finder returns nothing if its kind of contradiction is not there.
class ContradictionFinder
{
    using enum Diagnostic::Kind;

public:
    explicit ContradictionFinder(const ResolvedTrip &request)
        : m_request(request)
    {
    }

    Diagnostics run() const
    {
        for (const auto finder :
             {&ContradictionFinder::noDestination, &ContradictionFinder::placeBesideItself,
              &ContradictionFinder::impossibleLength, &ContradictionFinder::impossibleWeekdays}) {
            if (Diagnostics found = (this->*finder)(); !found.empty())
                return found;
        }
        return {};
    }

private:
    Diagnostics noDestination() const
    {
        for (const Stop &stop : m_request.stops) {
            if (stop.options.empty() && !stop.isOptional)
                return {{NoDestination, {stop}}};
        }
        return {};
    }

    Diagnostics placeBesideItself() const
    {
        const Succession succession(m_request);
        const auto differ = [](std::span<const Place> some, std::span<const Place> others) {
            return std::ranges::any_of(some, [&](const Place &one) {
                return std::ranges::any_of(others, [&](const Place &other) { return !one.overlaps(other); });
            });
        };
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];

            bool hasWayIn = succession.allows({}, index) && differ(stop.options, {&m_request.from, 1});
            bool hasWayOut = succession.allows(index, {}) && differ(stop.options, {&m_request.end(), 1});
            for (const StopIndex other : m_request.stops.indices()) {
                const bool isElsewhere = differ(stop.options, m_request.stops[other].options);
                hasWayIn = hasWayIn || (isElsewhere && succession.allows(other, index));
                hasWayOut = hasWayOut || (isElsewhere && succession.allows(index, other));
            }
            const bool isTwiceAlone = m_request.stops.count() == 2 && index.value() == 1 &&
                                      !m_request.hasOptionalStops() &&
                                      !differ(stop.options, m_request.stops.front().options);
            if (!stop.isOptional && (!hasWayIn || !hasWayOut || isTwiceAlone))
                return {{PlaceBesideItself, {stop}}};
        }
        return {};
    }

    Diagnostics impossibleLength() const
    {
        const NightRange nights = nightsOfStays(m_request);
        const std::optional<NightRange> &total = m_request.totalNights;
        if (m_request.returnBy && m_request.start.first + nights.min > *m_request.returnBy)
            return {{ReturnTooEarly, {m_request.start.first, NightCount{nights.min}, *m_request.returnBy}}};
        if (total && nights.min > total->max)
            return {{StaysTooLong, {NightCount{nights.min}, NightCount{total->max}}}};
        if (total && nights.max < total->min)
            return {{StaysTooShort, {NightCount{nights.max}, NightCount{total->min}}}};
        return {};
    }

    Diagnostics impossibleWeekdays() const
    {
        // Fixed legs obey no weekdays.
        if (!m_request.fixedLegs.empty())
            return {};
        const Weekdays always = m_request.everyLeg.weekdays.value_or(Weekdays().set());
        const Weekdays first = always & m_request.firstLeg.weekdays.value_or(always);
        if (first.none() || (always & m_request.lastLeg.weekdays.value_or(always)).none())
            return {{WeekdaysClash, {always}}};
        for (Date date = m_request.start.first; date <= m_request.start.last; ++date) {
            if (LegRule{first}.allowsDay(date))
                return {};
        }
        return {{NoSuchWeekday, {first, m_request.start}}};
    }

    const ResolvedTrip &m_request;
};

} // namespace

Diagnostics findContradiction(const ResolvedTrip &request)
{
    return ContradictionFinder(request).run();
}

} // namespace wayfare
