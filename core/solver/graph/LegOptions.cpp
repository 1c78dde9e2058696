#include "LegOptions.h"

#include "Clock.h"
#include "InputCheck.h"
#include "Itinerary.h"
#include "TripDates.h"

#include <cassert>
#include <utility>

namespace wayfare {

namespace {

using Timing = DoorTimes::Timing;

/// True if every stay that has its time with `other` at one end has it with `one` there too.
bool isNoTighter(const DoorTimes &one, const DoorTimes &other, bool isLanding)
{
    const Timestamp &mine = isLanding ? one.reach : one.leave;
    const Timestamp &theirs = isLanding ? other.reach : other.leave;
    if (one.timing < other.timing || mine.hasTime() != theirs.hasTime())
        return false;
    return !mine.hasTime() ||
           (mine.hasOffset() == theirs.hasOffset() && mine.utcOffset() == theirs.utcOffset() &&
            (isLanding ? mine.clock() <= theirs.clock() : mine.clock() >= theirs.clock()));
}

DateRange checkedDates(const ResolvedTrip &request, const FareTable &fares)
{
    checkSolvable(request, fares);
    return searchedDates(request, fares);
}

} // namespace

LegOptions::LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
    : m_request(request)
    , m_fares(fares)
    , m_currency(request.currency)
    , m_weighsComfort(request.objective == Objective::Balanced &&
                      (request.oddHourValue || request.flightValue))
    , m_dates(checkedDates(request, fares))
    , m_waypoints(waypointsOf(request, m_dates, fares.hasTimes()))
    , m_doors(request.party, fares, m_waypoints)
{
    // Growing this later would copy it all between two checks of the deadline.
    m_packed.reserve(fares.fares().size());
    collect(deadline);
}

PricedLeg LegOptions::leg(const LegOption &option) const
{
    const Waypoint &from = m_waypoints[option.from];
    const Place &to = *m_waypoints[option.to].place;
    const Party &party = m_request.party;
    PricedLeg priced;
    if (option.fixed.isValid())
        priced = static_cast<const PricedLeg &>(m_request.fixedLegs[option.fixed]);
    else if (option.link.isValid())
        priced = m_request.links[option.link].ride(*from.place, to, option.departs, party);
    else
        priced = legOf(m_fares, fareAt(option, false), party);
    if (option.onward.isValid())
        priced = connected(priced, legOf(m_fares, m_fares.fares()[option.onward], party));
    priced.leg = withTransfers(std::move(priced.leg), m_request, *from.place, from.town, to);
    priced.ticket.reset();
    return priced;
}

std::span<const LegOptions::Packed> LegOptions::singles(WaypointIndex from, WaypointIndex to,
                                                        Date leaves) const
{
    return std::ranges::equal_range(
        std::span(m_packed).first(m_singleCount),
        std::tuple(from.value(), to.value(), leaves - m_dates.first), {}, [](const Packed &packed) {
            return std::tuple<int, int, int>(packed.from, packed.to, packed.leaves);
        });
}

std::optional<Money> LegOptions::cheapestOneWay(const LegOption &option) const
{
    const TimedOption alone = doorToDoor(option);
    std::optional<Money> cheapest;
    for (const Packed &packed : singles(option.from, option.to, alone.leaves)) {
        const LegOption other = unpacked(packed);
        if (other.fare.isValid() && other.lands == alone.lands)
            cheapest = std::min(other.price, cheapest.value_or(other.price));
    }
    return cheapest;
}

const Fare &LegOptions::fareAt(const LegOption &option, bool isLanding) const
{
    if (option.fare.isValid())
        return m_fares.fares()[isLanding && option.onward.isValid() ? option.onward : option.fare];
    const ReturnFare &ticket = m_fares.returns()[option.ticket];
    return option.isWayBack() ? ticket.back : ticket.out;
}

LegOptions::Passage LegOptions::passageOf(const LegOption &option) const
{
    const Fare &first = fareAt(option, false);
    if (!option.onward.isValid())
        return passageOf(first, option.from, option.to);
    const Fare &last = fareAt(option, true);
    return {
        first.depart,
        last.arrive,
        first.duration && last.duration
            ? std::optional(*first.duration + timeBetween(first.arrive, last.depart).value() + *last.duration)
            : std::nullopt,
        m_doors.at(option.from, first.from, first.mode == Mode::Flight),
        m_doors.at(option.to, last.to, last.mode == Mode::Flight),
        first.mode == Mode::Flight || last.mode == Mode::Flight};
}

LegOptions::Passage LegOptions::passageOf(const Leg &leg, WaypointIndex from, WaypointIndex to) const
{
    return {leg.depart,
            leg.arrive,
            leg.duration,
            m_doors.at(from, leg.from.key, leg.takesOff()),
            m_doors.at(to, leg.to.key, leg.lands()),
            leg.isFlight(),
            leg.isLink() ? Timing::Link : Timing::Fare};
}

void LegOptions::addDoors(TimedOption &option, const Passage &passage) const
{
    Minutes before = passage.before.duration;
    Minutes after = passage.after.duration;
    if (passage.before.takesAirportTime || passage.after.takesAirportTime) {
        const AirportTimes atAirport = m_request.airportTimes(passage.duration);
        before += passage.before.takesAirportTime ? atAirport.before : Minutes(0);
        after += passage.after.takesAirportTime ? atAirport.after : Minutes(0);
    }
    const DoorTimes times{passage.depart - before, passage.arrive + after, passage.timing};
    option.times = times;
    option.leaves = option.from == originWaypoint ? times.leave.date() : checkOutBefore(times.leave);
    option.lands = option.to == destinationWaypoint ? times.reach.date() : checkInAfter(times.reach);
    const std::int64_t transfers = passage.timing == Timing::Placeholder
                                       ? passage.before.price + passage.after.price
                                       : passage.before.priceFrom(times.leave) +
                                             passage.after.priceFrom(times.reach - passage.after.duration);
    option.price = Money(option.price.minorUnits() + transfers, m_currency);
    option.duration = passage.duration ? std::optional(before + *passage.duration + after) : std::nullopt;
    if (m_weighsComfort) {
        option.oddHours = static_cast<std::uint8_t>(
            passage.timing == Timing::Placeholder ? 0 : oddHours(times.leave, times.reach));
        option.flights = passage.isFlight ? 1 : 0;
    }
}

bool LegOptions::isAsGood(const TimedOption &one, const TimedOption &other) const
{
    return one.lands == other.lands &&
           one.duration.value_or(Minutes::max()) <= other.duration.value_or(Minutes::max()) &&
           (!m_weighsComfort || m_request.worthOfAvoiding(one.oddHours, one.flights) <=
                                    m_request.worthOfAvoiding(other.oddHours, other.flights)) &&
           (!leavesEarly(one.from, one.times) || isNoTighter(one.times, other.times, false)) &&
           (!landsLate(one.to, one.times) || isNoTighter(one.times, other.times, true));
}

bool LegOptions::isTight(const Waypoint &waypoint, const DoorTimes &times, bool isLanding)
{
    const Timestamp &time = isLanding ? times.reach : times.leave;
    if (times.timing == Timing::Placeholder || !time.hasTime())
        return waypoint.allowsDayTrip && times.timing != Timing::Placeholder;
    return (isLanding ? wholeDay - (time - endOfNight).timeOfDay() : (time - bedtime).timeOfDay()) <
           waypoint.shortStayRisk;
}

DoorTimes LegOptions::timesOf(const Packed &packed) const
{
    const int other = ~packed.source;
    return other % 2 == 1 ? m_rides[other / 2].times : doorToDoor(unpacked(packed)).times;
}

void LegOptions::add(const TimedOption &option)
{
    // The limits on sites, days and legs keep these far below 32,768.
    const auto narrowed = [](int number) {
        assert(std::in_range<std::int16_t>(number));
        return static_cast<std::int16_t>(number);
    };
    assert(option.duration < Minutes(unknownMinutes));
    const auto minutes =
        static_cast<std::uint16_t>(option.duration.value_or(Minutes(unknownMinutes)).count());
    int source = option.fare.value();
    if (option.onward.isValid() || option.ticket.isValid()) {
        source = ~(2 * static_cast<int>(m_compounds.size()));
        m_compounds.push_back({option.fare, option.onward, option.ticket, option.half});
    } else if (!option.fare.isValid()) {
        source = ~(2 * static_cast<int>(m_rides.size()) + 1);
        m_rides.push_back({option.link, option.fixed, option.departs, option.times});
    }
    m_packed.push_back({option.price.minorUnits(), source, minutes, option.oddHours, option.flights,
                        narrowed(option.from.value()), narrowed(option.to.value()),
                        narrowed(option.leaves - m_dates.first), narrowed(option.lands - m_dates.first)});
}

} // namespace wayfare
