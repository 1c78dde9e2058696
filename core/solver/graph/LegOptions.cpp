#include "LegOptions.h"

#include "InputCheck.h"
#include "Itinerary.h"
#include "TripDates.h"

#include <cassert>
#include <utility>

namespace wayfare {

namespace {

/// True if a landing that is early enough for the departure `other` is so for `one` too, or with `sign` -1,
/// the same for departures after two landings.
bool isNoTighter(const LegOptions::End &one, const LegOptions::End &other, int sign)
{
    if (other.hasFreeTiming || one.time.hasTime() != other.time.hasTime())
        return false;
    return !one.time.hasTime() ||
           (one.time.hasOffset() == other.time.hasOffset() &&
            one.time.utcOffset() == other.time.utcOffset() &&
            sign * (one.time.timeOfDay() - other.time.timeOfDay()) >= one.transfer - other.transfer);
}

} // namespace

LegOptions::LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline)
    : m_request(request)
    , m_fares(fares)
    , m_currency(request.currency)
    , m_linkCount(request.links.count())
    , m_ownCount(m_linkCount + request.fixedLegs.count())
{
    checkSolvable(request, fares);
    m_dates = searchedDates(request, fares, fares.shifts());
    // Growing this later would copy it all between two checks of the deadline.
    m_packed.reserve(fares.fares().size());
    collect(deadline);
}

PricedLeg LegOptions::leg(const LegOption &option) const
{
    const Place &from = *m_waypoints[option.from].place;
    const Place &to = *m_waypoints[option.to].place;
    const Party &party = m_request.party;
    PricedLeg priced;
    if (option.fixed.isValid())
        priced = static_cast<const PricedLeg &>(m_request.fixedLegs[option.fixed]);
    else if (option.link.isValid())
        priced = legOf(m_request.links[option.link], from, to, option.leaves, party);
    else
        priced = legOf(m_fares, *fareAt(option, false), party);
    if (option.onward.isValid())
        priced = connected(priced, legOf(m_fares, m_fares.fares()[option.onward], party));
    priced.leg = wayfare::withTransfers(std::move(priced.leg), from, to, party);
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
    std::optional<Money> cheapest;
    for (const Packed &packed : singles(option.from, option.to, plainEnd(option, false).time.date())) {
        const LegOption other = unpacked(packed);
        if (other.fare.isValid() && other.lands == plainEnd(option, true).time.date())
            cheapest = std::min(other.price, cheapest.value_or(other.price));
    }
    return cheapest;
}

const Fare *LegOptions::fareAt(const LegOption &option, bool isLanding) const
{
    if (option.fare.isValid())
        return &m_fares.fares()[isLanding && option.onward.isValid() ? option.onward : option.fare];
    if (!option.ticket.isValid())
        return nullptr;
    const ReturnFare &ticket = m_fares.returns()[option.ticket];
    return option.isWayBack() ? &ticket.back : &ticket.out;
}

LegOption LegOptions::withTransfers(LegOption option) const
{
    for (const bool isLanding : {false, true}) {
        if (const Transfer *transfer = transferAtEnd(option, isLanding)) {
            option.price += transfer->price * m_request.party.seats();
            option.duration =
                option.duration ? std::optional(*option.duration + transfer->duration) : std::nullopt;
        }
    }
    return option;
}

bool LegOptions::isAsGood(const LegOption &one, const LegOption &other) const
{
    return one.lands == other.lands &&
           one.duration.value_or(Minutes::max()) <= other.duration.value_or(Minutes::max()) &&
           (!leavesEarly(one) || isNoTighter(departure(one), departure(other), 1)) &&
           (!landsLate(one) || isNoTighter(landing(one), landing(other), -1));
}

const Transfer *LegOptions::transferAtEnd(const LegOption &option, bool isLanding) const
{
    const Place &place = *m_waypoints[isLanding ? option.to : option.from].place;
    if (place.transfers.empty())
        return nullptr;
    if (const Fare *fare = fareAt(option, isLanding))
        return transferOf(place, m_fares.locations()[isLanding ? fare->to : fare->from].key, false);
    if (option.fixed.isValid()) {
        const Leg &leg = m_request.fixedLegs[option.fixed].leg;
        return transferOf(place, (isLanding ? leg.to : leg.from).key, leg.isOnGround());
    }
    const Link &link = m_request.links[option.link];
    return transferOf(place, *meetingPoint(isLanding ? link.to : link.from, place), true);
}

LegOptions::End LegOptions::plainEnd(const LegOption &option, bool isLanding) const
{
    if (const Fare *fare = fareAt(option, isLanding))
        return {isLanding ? fare->arrive : fare->depart, Minutes(0), fare->isPlaceholder};
    if (option.fixed.isValid()) {
        const Leg &leg = m_request.fixedLegs[option.fixed].leg;
        return {isLanding ? leg.arrive : leg.depart, Minutes(0), leg.hasFreeTiming()};
    }
    return {Timestamp(isLanding ? option.lands : option.leaves), Minutes(0), true};
}

LegOptions::End LegOptions::departure(const LegOption &option) const
{
    End end = plainEnd(option, false);
    if (const Transfer *transfer = transferAtEnd(option, false))
        end.transfer = transfer->duration;
    return end;
}

LegOptions::End LegOptions::landing(const LegOption &option) const
{
    End end = plainEnd(option, true);
    if (const Transfer *transfer = transferAtEnd(option, true))
        end.transfer = transfer->duration;
    return end;
}

bool LegOptions::isTight(const LegOption &option, bool isLanding) const
{
    const Waypoint &waypoint = m_waypoints[isLanding ? option.to : option.from];
    const End end = plainEnd(option, isLanding);
    if (!end.time.hasTime())
        return waypoint.allowsDayTrip && !end.hasFreeTiming;
    return (isLanding ? wholeDay - end.time.timeOfDay() : end.time.timeOfDay()) < waypoint.shortStayRisk;
}

void LegOptions::add(const LegOption &option)
{
    // The limits on sites, days and legs keep these far below 32,768.
    const auto narrowed = [](int number) {
        assert(std::in_range<std::int16_t>(number));
        return static_cast<std::int16_t>(number);
    };
    int source = option.fare.value();
    if (option.onward.isValid() || option.ticket.isValid()) {
        source = ~(m_ownCount + static_cast<int>(m_compounds.size()));
        m_compounds.push_back({option.fare, option.onward, option.ticket, option.half});
    } else if (!option.fare.isValid()) {
        source = ~(option.fixed.isValid() ? m_linkCount + option.fixed.value() : option.link.value());
    }
    m_packed.push_back({option.price.minorUnits(), source, option.duration.value_or(Minutes(-1)).count(),
                        narrowed(option.from.value()), narrowed(option.to.value()),
                        narrowed(option.leaves - m_dates.first), narrowed(option.lands - m_dates.first)});
}

} // namespace wayfare
