#include "LegOptions.h"

#include "InputCheck.h"
#include "Itinerary.h"
#include "TripDates.h"

#include <cassert>
#include <utility>

namespace wayfare {
LegOptions::LegOptions(const Request &request, const FareTable &fares, const Deadline &deadline)
    : m_request(request)
    , m_fares(fares)
    , m_currency(request.currency)
    , m_linkCount(request.links.count())
{
    checkSolvable(request, fares);
    m_dates = searchedDates(request, fares, fares.shifts());
    // Growing this later would copy it all between two checks of the deadline.
    m_packed.reserve(fares.fares().size());
    collect(deadline);
}

Leg LegOptions::leg(const LegOption &option) const
{
    const Place &from = *m_waypoints[option.from].place;
    const Place &to = *m_waypoints[option.to].place;
    const Party &party = m_request.party;
    if (option.fixed.isValid())
        return withTransfers(m_request.fixedLegs[option.fixed].leg, from, to, party);
    return withTransfers(option.fare.isValid()
                             ? legOf(m_fares, m_fares.fares()[option.fare], party)
                             : legOf(m_request.links[option.link], from, to, option.leaves, party),
                         from, to, party);
}

const Transfer *LegOptions::transferAtEnd(const LegOption &option, bool isLanding) const
{
    const Place &place = *m_waypoints[isLanding ? option.to : option.from].place;
    if (place.transfers.empty())
        return nullptr;
    if (option.fare.isValid()) {
        const Fare &fare = m_fares.fares()[option.fare];
        return transferOf(place, m_fares.locations()[isLanding ? fare.to : fare.from].key, false);
    }
    if (option.fixed.isValid()) {
        const Leg &leg = m_request.fixedLegs[option.fixed].leg;
        return transferOf(place, (isLanding ? leg.to : leg.from).key, leg.isLink);
    }
    const Link &link = m_request.links[option.link];
    return transferOf(place, *meetingPoint(isLanding ? link.to : link.from, place), true);
}

LegOptions::End LegOptions::plainEnd(const LegOption &option, bool isLanding) const
{
    if (option.fare.isValid()) {
        const Fare &fare = m_fares.fares()[option.fare];
        return {isLanding ? fare.arrive : fare.depart, Minutes(0), fare.isPlaceholder};
    }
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
    const int own = option.fixed.isValid() ? m_linkCount + option.fixed.value() : option.link.value();
    m_packed.push_back({option.price.minorUnits(), option.fare.isValid() ? option.fare.value() : ~own,
                        option.duration.value_or(Minutes(-1)).count(), narrowed(option.from.value()),
                        narrowed(option.to.value()), narrowed(option.leaves - m_dates.first),
                        narrowed(option.lands - m_dates.first)});
}

} // namespace wayfare
