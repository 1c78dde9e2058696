#include "LegOptions.h"

#include "Company.h"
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

Joins::Waypoints withEndsOf(const ResolvedTrip &group, DateRange dates, Joins::Waypoints waypoints)
{
    waypoints[originWaypoint].place = &group.from;
    waypoints[destinationWaypoint].place = &group.end();
    for (Waypoint &waypoint : waypoints)
        waypoint.entryCost = waypoint.stop.isValid() ? group.stops[waypoint.stop].restOfBooking() : 0;
    DateRange &homecomings = waypoints[destinationWaypoint].landingDates;
    homecomings.last = std::max(homecomings.last, std::min(dates.last, group.returnBy.value_or(dates.last)));
    return waypoints;
}

} // namespace

LegOptions::LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
                       GraphMeans means)
    : m_derived(request.companions.empty() ? nullptr
                                           : std::make_unique<const ResolvedTrip>(requestOfAll(request)))
    , m_request(m_derived ? *m_derived : request)
    , m_fares(fares)
    , m_dates(checkedDates(request, fares))
    , m_waypoints(waypointsOf(m_request, m_dates, fares.hasTimes()))
{
    collect(m_derived ? Joins::Legs::Shared : Joins::Legs::All, deadline, means);
    if (m_derived) {
        m_company = std::make_unique<const Company>(request, *this, deadline, means);
        m_joint = m_company->options();
        m_firstJoint = m_store.count();
    }
}

LegOptions::LegOptions(ResolvedTrip group, const LegOptions &shared, DateRange dates,
                       const Deadline &deadline, GraphMeans means)
    : m_derived(std::make_unique<const ResolvedTrip>(std::move(group)))
    , m_request(*m_derived)
    , m_fares(shared.m_fares)
    , m_dates(dates)
    , m_waypoints(withEndsOf(m_request, dates, shared.m_waypoints))
{
    collect(Joins::Legs::Own, deadline, means);
}

LegOptions::~LegOptions() = default;

std::size_t LegOptions::bytes() const
{
    return m_store.bytes() + (m_company ? m_company->bytes() : 0);
}

void LegOptions::weighShortStays(const JourneysByPair &journeys)
{
    for (const WaypointIndex index : m_waypoints.indices()) {
        if (Waypoint &waypoint = m_waypoints[index]; waypoint.stop.isValid()) {
            const Stop &stop = m_request.stops[waypoint.stop];
            waypoint.shortStayRisk = stop.leastStay + endOfNight - bedtime +
                                     journeys.offsetsAt(index).spread() - (stop.nights.min - 1) * wholeDay;
            waypoint.safeNights = stop.nights.min + daysCovering(waypoint.shortStayRisk);
        }
    }
}

void LegOptions::collect(Joins::Legs legs, const Deadline &deadline, GraphMeans means)
{
    if (m_fares.fares().count() < tuning::manyFares)
        means.threads = 1;
    Joins joins(m_request, m_fares, m_waypoints, legs);
    const JourneysByPair journeys(m_request, m_fares, m_waypoints, joins, deadline);
    if (legs != Joins::Legs::Own)
        weighShortStays(journeys);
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

const LegOptions &LegOptions::ownerOf(const LegOption &option) const
{
    return m_company && (option.from == originWaypoint || option.to == destinationWaypoint)
               ? m_company->ofOwnParty()
               : *this;
}

PricedLeg LegOptions::leg(const LegOption &option) const
{
    if (const LegOptions &owner = ownerOf(option); &owner != this)
        return owner.leg(option);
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

std::optional<Money> LegOptions::savingOf(const LegOption &out, const LegOption &back) const
{
    Money oneWays(0, m_currency);
    Money paid = oneWays;
    for (const LegOption *half : {&out, &back}) {
        const std::optional<Money> cheapest = ownerOf(*half).cheapestOneWay(*half);
        if (!cheapest)
            return std::nullopt;
        oneWays += *cheapest - Money(m_waypoints[half->to].entryCost, m_currency);
        const PricedLeg priced = leg(*half);
        paid += priced.purchase.price;
        for (const Transfer &transfer : priced.leg.transfers())
            paid += transfer.price;
    }
    return paid < oneWays ? std::optional(oneWays - paid) : std::nullopt;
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
    if (isJoint(index))
        return m_company->timesOfOwnParty(jointSlot(index));
    const DoorTimes *ofRide = m_store.timesOfRide(index);
    return ofRide ? *ofRide : doorToDoor(m_store[index]).times;
}

std::vector<DoorTimes> LegOptions::tightTimes(LegOptionIndex index, bool isLanding) const
{
    return m_company->tightTimes(jointSlot(index), isLanding);
}

bool LegOptions::leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const
{
    const Stop &stop = m_request.stops[m_waypoints[(*this)[in].to].stop];
    return holdsAtDoor(in, true, [&](const DoorTimes &arrival) {
        return holdsAtDoor(out, false, [&](const DoorTimes &departure) {
            return wayfare::leavesTime(stop, arrival, departure, nights);
        });
    });
}

std::vector<Itinerary> LegOptions::ownJourneys(LegOptionIndex first, LegOptionIndex last) const
{
    return m_company ? m_company->ownJourneys(jointSlot(first), jointSlot(last)) : std::vector<Itinerary>();
}

CompanionIndex LegOptions::strandedCompanion() const
{
    return m_company ? m_company->stranded() : CompanionIndex();
}

} // namespace wayfare
