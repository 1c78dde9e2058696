#include "LiveRoute.h"

#include "Clock.h"

namespace wayfare {

bool LiveRoute::serves(const std::string &fromAirport, const std::string &toAirport) const
{
    const auto holds = [](const DirectoryEntry &entry, const std::string &code) {
        const Airport *airport = PlaceDirectory::bundled().airport(code);
        if (!airport)
            return entry.city->key().id == code;
        return entry.airport ? airport == entry.airport : airport->city == entry.city;
    };
    return holds(from(), fromAirport) && holds(to(), toAirport);
}

std::pair<Date, Date> LiveRoute::bedDates(const TripRules &rules, const Timestamp &depart,
                                          const Timestamp &arrive) const
{
    const AirportTimes atAirport = rules.airportTimes(times.direct);
    return {checkOutBefore(depart - origin->approaches.front().withAirportTime(atAirport.before)),
            checkInAfter(arrive + destination->approaches.front().withAirportTime(atAirport.after))};
}

} // namespace wayfare
