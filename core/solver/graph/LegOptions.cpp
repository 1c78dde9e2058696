#include "LegOptions.h"

#include "InputCheck.h"
#include "Itinerary.h"
#include "PairCollector.h"
#include "Threads.h"
#include "TicketCollector.h"
#include "TripDates.h"
#include "Tuning.h"

#include <utility>

namespace wayfare {

namespace {

using Timing = DoorTimes::Timing;

DateRange checkedDates(const ResolvedTrip &request, const FareTable &fares)
{
    checkSolvable(request, fares);
    return searchedDates(request, fares);
}

} // namespace

LegOptions::LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
                       GraphMeans means)
    : m_request(request)
    , m_fares(fares)
    , m_currency(request.currency)
    , m_weighsComfort(request.objective == Objective::Balanced &&
                      (request.oddHourValue || request.flightValue))
    , m_worthOfOddHour(m_weighsComfort ? request.worthOfAvoiding(1, 0).minorUnits() : 0)
    , m_worthOfFlight(m_weighsComfort ? request.worthOfAvoiding(0, 1).minorUnits() : 0)
    , m_airportTimes{request.airportTimes({}), request.airportTimes(longFlight)}
    , m_dates(checkedDates(request, fares))
    , m_waypoints(waypointsOf(request, m_dates, fares.hasTimes()))
    , m_doors(request.party, fares, m_waypoints)
    , m_store(m_dates.first, m_currency)
{
    collect(deadline, means);
}

void LegOptions::collect(const Deadline &deadline, GraphMeans means)
{
    if (m_fares.fares().count() < tuning::manyFares)
        means.threads = 1;
    Joins joins(m_request, m_fares, m_waypoints);
    const JourneysByPair journeys(m_request, m_fares, m_waypoints, joins, deadline);
    for (const WaypointIndex index : m_waypoints.indices()) {
        if (Waypoint &waypoint = m_waypoints[index]; waypoint.stop.isValid()) {
            const Stop &stop = m_request.stops[waypoint.stop];
            waypoint.shortStayRisk = stop.leastStay + endOfNight - bedtime +
                                     journeys.offsetsAt(index).spread() - (stop.nights.min - 1) * wholeDay;
            waypoint.safeNights = stop.nights.min + daysCovering(waypoint.shortStayRisk);
        }
    }
    std::optional<ConnectionFinder> connections;
    if (m_request.connections)
        connections.emplace(*this, joins, journeys, means, deadline);

    // Growing it would copy it all between two checks of the deadline. Pages that stay untouched cost
    // nothing.
    m_store.reserve(
        std::min(tuning::optionsPerFare * m_fares.fares().size(), means.memoryLimit / sizeof(Money)));
    makeInOrder(
        m_waypoints.count(), threadsFor(means.threads), deadline,
        [&](int from, const Deadline &shared) {
            return PairCollector(*this, joins, journeys, connections ? &*connections : nullptr)
                .optionsFrom(WaypointIndex(from), shared);
        },
        [&](const OptionStore &more) {
            means.requireRoom(bytes() + more.bytes() + m_store.bytesToAppend(more) +
                              (connections ? connections->bytes() : 0));
            m_store.append(more);
        });
    m_singleCount = m_store.count();
    connections.reset();
    TicketCollector(*this, joins, means, deadline).addOptions(deadline);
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

std::vector<LegOptionIndex> LegOptions::singles(WaypointIndex from, WaypointIndex to, Date leaves) const
{
    const auto keyOf = [&](int index) {
        const LegOption option = m_store[LegOptionIndex(index)];
        return std::tuple(option.from, option.to, option.leaves);
    };
    std::vector<LegOptionIndex> found;
    int first = 0;
    for (int end = m_singleCount; first < end;) {
        const int middle = first + (end - first) / 2;
        if (keyOf(middle) < std::tuple(from, to, leaves))
            first = middle + 1;
        else
            end = middle;
    }
    for (; first < m_singleCount && keyOf(first) == std::tuple(from, to, leaves); ++first)
        found.emplace_back(first);
    return found;
}

std::optional<Money> LegOptions::cheapestOneWay(const LegOption &option) const
{
    const TimedOption alone = doorToDoor(option);
    std::optional<Money> cheapest;
    for (const LegOptionIndex index : singles(option.from, option.to, alone.leaves)) {
        const LegOption other = m_store[index];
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

DoorTimes LegOptions::times(LegOptionIndex index) const
{
    const DoorTimes *ofRide = m_store.timesOfRide(index);
    return ofRide ? *ofRide : doorToDoor(m_store[index]).times;
}

} // namespace wayfare
