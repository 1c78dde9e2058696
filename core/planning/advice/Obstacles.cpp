#include "Obstacles.h"

#include "Clock.h"
#include "ClockObstacles.h"
#include "Contradictions.h"
#include "PlaceAirports.h"
#include "TripDates.h"
#include "graph/LegOptions.h"

#include <algorithm>

namespace wayfare {
namespace {

constexpr Seconds timeForTrials{1};

/// Why no flight may serve a place, if its airports tell.
Diagnostics lackOfAirport(const Place &place, const TripRules &rules)
{
    const Locality *town = localityOf(place);
    const auto isOwn = [&](const Airport *airport) {
        return airport->isServed() && place.contains(airport->key());
    };
    if (!town || std::ranges::any_of(airportsOf(place), isOwn))
        return {};
    Diagnostics causes;
    if (town->city && town->city->servedAirports().empty())
        causes.push_back({Diagnostic::Kind::NoFlightEver,
                          {town->city->mainAirport().code.toStdString()},
                          {&key::airport}});
    if (!rules.overland)
        causes.push_back({Diagnostic::Kind::NoFlightEver, {}, {&key::overland}});
    return causes;
}

/// Each finder returns nothing if its kind of obstacle is not there.
class ObstacleFinder
{
    using enum Diagnostic::Kind;

public:
    ObstacleFinder(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
        : m_request(request)
        , m_fares(fares)
        , m_deadline(deadline)
        , m_shifts(withOwnLegs(request, fares.shifts()))
        , m_legOptions(request, fares, deadline)
        , m_smallHours(request.stops.count())
    {
        for (const LegOptionIndex index : m_legOptions.indices())
            takeIn(m_legOptions[index], m_legOptions.times(index));
    }

    Diagnostics run() const
    {
        for (const auto finder :
             {&ObstacleFinder::contradiction, &ObstacleFinder::strandedCompanion,
              &ObstacleFinder::missedAppointment, &ObstacleFinder::lackOfTime, &ObstacleFinder::lackOfBeds,
              &ObstacleFinder::impossibleFixedLeg, &ObstacleFinder::impossibleStay,
              &ObstacleFinder::clashingStays, &ObstacleFinder::impossibleLink, &ObstacleFinder::unservedPlace,
              &ObstacleFinder::restOfFixedLegs}) {
            if (Diagnostics obstacle = (this->*finder)(); !obstacle.empty())
                return obstacle;
        }
        return withDayTrip({{NoOrderFits}});
    }

private:
    Diagnostics withDayTrip(Diagnostics obstacle) const
    {
        // A rule that the traveller may not know of.
        const auto dayTrip =
            std::ranges::find(m_request.stops, 0, [](const Stop &stop) { return stop.nights.max; });
        if (!obstacle.empty() && dayTrip != m_request.stops.end())
            obstacle.push_back({HoursOfDayTrip, {*dayTrip, dayTrip->leastStay}});
        return obstacle;
    }

    enum class Direction { Landing, Leaving };

    /// Landing at or leaving one of the request's stops or ends.
    struct Passage
    {
        Direction direction;
        /// Invalid for the ends.
        StopIndex stop;
    };

    /// Whether some leg reaches a stop, or leaves it, on a later date than that of its bed.
    struct SmallHours
    {
        bool isReached = false;
        bool isLeft = false;
    };

    void takeIn(const LegOption &option, const DoorTimes &times)
    {
        const int shift =
            (option.to == destinationWaypoint ? times.reach.date() : checkInAfter(times.reach)) -
            (option.from == originWaypoint ? times.leave.date() : checkOutBefore(times.leave));
        m_shifts = {std::min(m_shifts.least, shift), std::max(m_shifts.most, shift)};
        if (const StopIndex to = m_legOptions.waypoints()[option.to].stop; to.isValid())
            m_smallHours[to].isReached |= checkInAfter(times.reach) < times.reach.date();
        if (const StopIndex from = m_legOptions.waypoints()[option.from].stop; from.isValid())
            m_smallHours[from].isLeft |= checkOutBefore(times.leave) < times.leave.date();
    }

    /// What a stop's rules on the calendar's dates mean for those of its beds.
    StayRules inBeds(StopIndex index) const
    {
        StayRules rules = m_request.stops[index];
        rules.nights = possibleNights(m_request, m_request.stops[index]);
        if (rules.window && rules.window->earliest && m_smallHours[index].isReached)
            rules.window->earliest = *rules.window->earliest - 1;
        if (rules.beThere && m_smallHours[index].isLeft)
            rules.beThere->last = rules.beThere->last - 1;
        return rules;
    }

    Diagnostics lackOfTime() const
    {
        return withDayTrip(findLackOfTime(m_request, m_fares, m_deadline.within(timeForTrials)));
    }

    Diagnostics lackOfBeds() const
    {
        const Deadline deadline = m_deadline.within(timeForTrials);
        for (const StopIndex stop : m_request.stops.indices()) {
            if (deadline.hasPassed() || (!m_smallHours[stop].isReached && !m_smallHours[stop].isLeft))
                continue;
            if (Diagnostics found = findLackOfBeds(m_request, m_fares, stop, deadline); !found.empty())
                return found;
        }
        return {};
    }

    Diagnostics contradiction() const { return findContradiction(m_request); }

    Diagnostics strandedCompanion() const
    {
        const CompanionIndex group = m_legOptions.strandedCompanion();
        return group.isValid() ? Diagnostics{{CompanionCannotJoin, {m_request.companions[group].from}}}
                               : Diagnostics();
    }

    Diagnostics missedAppointment() const
    {
        return findMissedAppointment(m_request, m_fares, m_deadline.within(timeForTrials));
    }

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
            const StayRules beds = inBeds(index);
            if (beds.window && beds.window->dates().dayCount() <= beds.nights.min)
                return {{WindowTooShort, {NightCount{stop.nights.min}, stop, window}}};
            if (stop.beThere && beds.beThere && beds.beThere->last - beds.beThere->first > beds.nights.max)
                return {{PresenceTooLong, {stop, *stop.beThere, NightCount{stop.nights.max}}}};
            if (stop.beThere && m_request.returnBy &&
                stop.beThere->last + std::min(0, m_fares.shifts().least) > *m_request.returnBy)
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
                const auto joins = [&](const Place &from, const Place &to) {
                    return m_request.links[option.link].from.overlaps(from) &&
                           m_request.links[option.link].to.overlaps(to);
                };
                return option.link.isValid() &&
                       (joins(link.from, link.to) || (link.isBothWays && joins(link.to, link.from)));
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
            const NightRange nights = possibleNights(m_request, other);
            dates.first =
                dates.first + (mustPrecede && !other.isOptional ? nights.min + shifts.least
                                                                : std::min(0, nights.min + shifts.least));
            dates.last = dates.last + nights.max + shifts.most;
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

        const StayRules stop = inBeds(passage.stop);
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
                       (option.fixed.isValid() || dates.contains(lands ? option.lands : option.leaves));
            });
            if (isServed || dates.isEmpty())
                continue;
            Diagnostics obstacle = explainUnserved(passage, dates);
            if (const std::vector<Place> places = placesOf(passage); places.size() == 1)
                std::ranges::copy(lackOfAirport(places.front(), m_request), std::back_inserter(obstacle));
            return obstacle;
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
                                   !m_request.legRules(true, true).empty() || m_request.hasRulesOnRouting() ||
                                   !m_request.exclusions.empty();
            return {{lands ? NoUsableFlightIn : NoUsableFlightOut, values},
                    {hasLimits ? FlightsBreakLimits : FlightsDoNotJoin}};
        }
        return {{lands ? NoFlightIn : NoFlightOut, values},
                nearest ? Diagnostic{NearestFlight, {*nearest}} : Diagnostic{NoFlightEver}};
    }

    const ResolvedTrip &m_request;
    const FareTable &m_fares;
    const Deadline &m_deadline;
    /// From the check-out before a leg to the check-in after it.
    DayShifts m_shifts;
    LegOptions m_legOptions;
    IndexedVector<StopIndex, SmallHours> m_smallHours;
};

} // namespace

Diagnostics findObstacle(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
{
    return ObstacleFinder(request, fares, deadline).run();
}

} // namespace wayfare
