#include "Tickets.h"

#include <algorithm>
#include <map>

namespace wayfare {

std::vector<Ticket> ticketsOf(const Itinerary &trip)
{
    std::vector<Ticket> tickets;
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const Leg &leg = trip.legs[index];
        const auto earlier = std::ranges::find_if(
            tickets, [&](const Ticket &ticket) { return ticket.legs.front() == leg.boughtWith; });
        if (earlier != tickets.end()) {
            earlier->legs.push_back(index);
            earlier->price += leg.price;
        } else if (leg.parts.empty()) {
            tickets.push_back({{index}, leg.price, &leg});
        } else {
            for (const Leg &part : leg.parts)
                tickets.push_back({{index}, part.price, &part});
        }
    }
    return tickets;
}

std::vector<std::size_t> legsOfTicket(const Itinerary &trip, std::size_t leg)
{
    std::vector legs{trip.legs[leg].boughtWith.value_or(leg)};
    for (std::size_t index = legs.front() + 1; index < trip.legs.size(); ++index) {
        if (trip.legs[index].boughtWith == legs.front())
            legs.push_back(index);
    }
    return legs;
}

bool isReturnTicket(const Itinerary &trip, const std::vector<std::size_t> &legs)
{
    return legs.size() == 2 && trip.legs[legs.back()].price.minorUnits() == 0;
}

Money savingOfReturns(const Itinerary &trip)
{
    const Money nothing(0, trip.price.currency());
    Money sum = nothing;
    for (const Leg &leg : trip.legs)
        sum += leg.saving.value_or(nothing);
    return sum;
}

void joinFixedTickets(const Request &request, Itinerary &trip)
{
    std::map<int, std::size_t> firstLegs;
    for (std::size_t index = 0; index < trip.legs.size(); ++index) {
        const FixedLeg *fixed = request.fixedLegMatching(trip.legs[index]);
        if (!fixed || !fixed->ticket)
            continue;
        const auto [first, isNew] = firstLegs.try_emplace(*fixed->ticket, index);
        trip.legs[index].boughtWith = isNew ? std::nullopt : std::optional(first->second);
    }
}

} // namespace wayfare
