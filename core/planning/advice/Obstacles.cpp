#include "Obstacles.h"

#include "Contradictions.h"
#include "TripDates.h"
#include "graph/LegOptions.h"

#include <algorithm>

namespace wayfare {
namespace {

/// Each finder returns nothing if its kind of obstacle is not there.
class ObstacleFinder
{
    using enum Diagnostic::Kind;

public:
    ObstacleFinder(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
        : m_request(request)
        , m_fares(fares)
        , m_shifts(withOwnLegs(request, fares.shifts()))
        , m_legOptions(request, fares, deadline)
    {
    }

    Diagnostics run() const
    {
        for (const auto finder : {&ObstacleFinder::contradiction, &ObstacleFinder::impossibleFixedLeg,
                                  &ObstacleFinder::impossibleStay, &ObstacleFinder::clashingStays,
                                  &ObstacleFinder::impossibleLink, &ObstacleFinder::unservedPlace,
                                  &ObstacleFinder::restOfFixedLegs}) {
            if (Diagnostics obstacle = (this->*finder)(); !obstacle.empty())
                return obstacle;
        }
        Diagnostics obstacle{{NoOrderFits}};
        // A rule that the traveller may not know of.
        const auto dayTrip =
            std::ranges::find(m_request.stops, 0, [](const Stop &stop) { return stop.nights.max; });
        if (dayTrip != m_request.stops.end())
            obstacle.push_back({HoursOfDayTrip, {*dayTrip, dayTrip->leastStay}});
        return obstacle;
    }

private:
    enum class Direction { Landing, Leaving };

    /// Landing at or leaving one of the request's stops or ends.
    struct Passage
    {
        Direction direction;
        /// Invalid for the ends.
        StopIndex stop;
    };

    Diagnostics contradiction() const { return findContradiction(m_request); }

    Diagnostics impossibleFixedLeg() const
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (!m_legOptions.hasAny([&](const LegOption &option) { return option.fixed == index; }))
                return {{FixedLegDoesNotFit, {m_request.fixedLegs[index].leg}}};
        }
        return {};
    }

    Diagnostics restOfFixedLegs() const
    {
        Values legs;
        for (const FixedLeg &fixed : m_request.fixedLegs)
            legs.emplace_back(fixed.leg);
        return legs.empty() ? Diagnostics() : Diagnostics{{NothingAroundFixedLegs, legs}};
    }

    Diagnostics impossibleStay() const
    {
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];
            if (stop.isOptional)
                continue;
            const DateRange window = stop.window.value_or(Window()).dates();
            if (window.dayCount() <= stop.nights.min)
                return {{WindowTooShort, {NightCount{stop.nights.min}, stop, window}}};
            if (stop.beThere && stop.beThere->dayCount() - 1 > stop.nights.max)
                return {{PresenceTooLong, {stop, *stop.beThere, NightCount{stop.nights.max}}}};
            if (stop.beThere && m_request.returnBy &&
                stop.beThere->last + m_shifts.least > *m_request.returnBy)
                return {{PresenceAfterReturn, {stop, stop.beThere->last, *m_request.returnBy}}};
            if (stop.beThere && window.intersected(*stop.beThere) != *stop.beThere)
                return {{PresenceOutsideWindow, {stop}}};
            if (ruledDates({Direction::Landing, index}, m_shifts).isEmpty())
                return {{DatesOutOfReach, {stop, reachableDates(index, {})}}};
        }
        return {};
    }

    Diagnostics clashingStays() const
    {
        const auto canPrecede = [&](StopIndex a, StopIndex b) {
            return ruledDates({Direction::Leaving, a}, m_shifts).first + m_shifts.least <=
                   ruledDates({Direction::Landing, b}, m_shifts).last;
        };
        std::vector<StopIndex> dated;
        for (const StopIndex stop : m_request.stops.indices()) {
            if (m_request.stops[stop].isOptional ||
                (!m_request.stops[stop].beThere && !m_request.stops[stop].window))
                continue;
            for (const StopIndex other : dated) {
                if (!canPrecede(stop, other) && !canPrecede(other, stop))
                    return {{StaysClash, {m_request.stops[other], m_request.stops[stop]}}};
            }
            dated.push_back(stop);
        }
        return {};
    }

    Diagnostics impossibleLink() const
    {
        for (const LinkIndex index : m_request.links.indices()) {
            const Link &link = m_request.links[index];
            const auto takesIt = [&](const LegOption &option) {
                return option.link.isValid() && m_request.links[option.link].from.overlaps(link.from) &&
                       m_request.links[option.link].to.overlaps(link.to);
            };
            if (link.kind == Link::Kind::Required && !m_legOptions.hasAny(takesIt))
                return {{LinkDoesNotFit, {link.from, link.to}}};
        }
        return {};
    }

    /// When a trip can land at a stop, or with an invalid one at its end, going by the start and the stays
    /// alone.
    DateRange reachableDates(StopIndex target, DayShifts shifts) const
    {
        const Position position = target.isValid() ? m_request.stops[target].position : Position::Last;
        DateRange dates{m_request.start.first + shifts.least, m_request.start.last + shifts.most};
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &other = m_request.stops[index];
            const bool isListedBefore = m_request.keepOrder && index < target;
            const bool mustPrecede =
                position == Position::Last || other.position == Position::First || isListedBefore;
            const bool mayPrecede =
                !m_request.keepOrder && position != Position::First && other.position != Position::Last;
            if (index == target || !(mustPrecede || mayPrecede))
                continue;
            dates.first = dates.first + (mustPrecede && !other.isOptional
                                             ? other.nights.min + shifts.least
                                             : std::min(0, other.nights.min + shifts.least));
            dates.last = dates.last + other.nights.max + shifts.most;
        }
        return dates;
    }

    /// When the passage can take place, given the rules too.
    DateRange ruledDates(Passage passage, DayShifts shifts) const
    {
        if (!passage.stop.isValid() && passage.direction == Direction::Leaving)
            return m_request.start;
        const DateRange lands = reachableDates(passage.stop, shifts);
        if (!passage.stop.isValid())
            return {lands.first, std::min(lands.last, m_request.returnBy.value_or(lands.last))};

        const Stop &stop = m_request.stops[passage.stop];
        const StayDates allowed = allowedDates(stop, stop.nights, {lands, anyDate});
        return passage.direction == Direction::Landing || allowed.landing.isEmpty() ? allowed.landing
                                                                                    : allowed.leaving;
    }

    Diagnostics unservedPlace() const
    {
        // The stops come first: a city without flights also leaves home without any.
        std::vector<Passage> passages;
        for (const StopIndex stop : m_request.stops.indices()) {
            if (!m_request.stops[stop].isOptional)
                passages.insert(passages.end(), {{Direction::Landing, stop}, {Direction::Leaving, stop}});
        }
        const Passage start{Direction::Leaving, {}};
        const bool faresMissTheStart = m_fares.dates().intersected(m_request.start).isEmpty();
        passages.insert(faresMissTheStart ? passages.begin() : passages.end(), start);
        passages.push_back({Direction::Landing, {}});

        for (const Passage passage : passages) {
            const DateRange dates = ruledDates(passage, m_shifts);

            const bool isServed = m_legOptions.hasAny([&](const LegOption &option) {
                const bool lands = passage.direction == Direction::Landing;
                return m_legOptions.waypoints()[lands ? option.to : option.from].stop == passage.stop &&
                       dates.contains(lands ? option.lands : option.leaves);
            });
            if (!isServed && !dates.isEmpty())
                return explainUnserved(passage, dates);
        }
        return {};
    }

    std::vector<Place> placesOf(Passage passage) const
    {
        if (passage.stop.isValid())
            return m_request.stops[passage.stop].options;
        return {passage.direction == Direction::Landing ? m_request.end() : m_request.from};
    }

    /// The date nearest to these on which any fare of the table makes the passage.
    std::optional<Date> nearestFare(Passage passage, DateRange dates) const
    {
        IndexedVector<LocationIndex, char> isHere;
        const std::vector<Place> places = placesOf(passage);
        for (const Location &location : m_fares.locations())
            isHere.add(std::ranges::any_of(places,
                                           [&](const Place &place) { return place.isServedBy(location.key); })
                           ? 1
                           : 0);
        const auto distance = [&](Date date) { return std::max({dates.first - date, date - dates.last, 0}); };
        const bool lands = passage.direction == Direction::Landing;
        std::optional<Date> nearest;
        m_fares.forEachJourney([&](const Fare &fare) {
            const Date date = (lands ? fare.arrive : fare.depart).date();
            if (isHere[lands ? fare.to : fare.from] != 0 && (!nearest || distance(date) < distance(*nearest)))
                nearest = date;
        });
        return nearest;
    }

    Diagnostics explainUnserved(Passage passage, DateRange possibleDates) const
    {
        // The dates that the user would work out, without the days that overnight legs could add.
        const DateRange plainDates = ruledDates(passage, {});
        const DateRange dates = plainDates.isEmpty() ? possibleDates : plainDates;
        const Values values{
            passage.stop.isValid() ? m_request.stops[passage.stop] : Stop{{}, placesOf(passage)}, dates};
        const bool lands = passage.direction == Direction::Landing;
        const std::optional<Date> nearest = nearestFare(passage, dates);
        if (nearest && dates.contains(*nearest)) {
            const bool hasLimits = m_request.maxChanges || m_request.maxLegDuration ||
                                   !m_request.legRules(true, true).empty() || m_request.hasRulesOnRouting();
            return {{lands ? NoUsableFlightIn : NoUsableFlightOut, values},
                    {hasLimits ? FlightsBreakLimits : FlightsDoNotJoin}};
        }
        return {{lands ? NoFlightIn : NoFlightOut, values},
                nearest ? Diagnostic{NearestFlight, {*nearest}} : Diagnostic{NoFlightEver}};
    }

    const ResolvedTrip &m_request;
    const FareTable &m_fares;
    DayShifts m_shifts;
    LegOptions m_legOptions;
};

} // namespace

Diagnostics findObstacle(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
{
    return ObstacleFinder(request, fares, deadline).run();
}

} // namespace wayfare
