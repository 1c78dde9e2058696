#pragma once

#include "Itinerary.h"

#include <vector>

namespace wayfare {

/// One purchase of a trip.
struct Ticket
{
    /// Indices of the trip's legs, rising.
    std::vector<std::size_t> legs;
    Money price;
    /// The first leg, or for half of a connection that part. It has the link. Points into the trip.
    const Leg *offer = nullptr;
};

/// In the order of their first legs. A link counts as a ticket, so that they add up to the legs.
std::vector<Ticket> ticketsOf(const Itinerary &trip);
/// The legs of a leg's ticket, with itself.
std::vector<std::size_t> legsOfTicket(const Itinerary &trip, std::size_t leg);
/// Whether these legs are one ticket for two journeys, with its whole price on the first.
bool isReturnTicket(const Itinerary &trip, const std::vector<std::size_t> &legs);
/// What all its return tickets save against one-way fares on the same days.
Money savingOfReturns(const Itinerary &trip);

/// Marks the fixed legs that a resolved request says are one purchase.
void joinFixedTickets(const Request &request, Itinerary &trip);

} // namespace wayfare
