#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace wayfare {

PricedLeg legOf(const FareTable &table, const Fare &fare, const Party &party);

struct Stay
{
    /// The label of the request's place.
    std::string place;
    int nights = 0;
    /// For all its nights and the whole party.
    Money cost;
    /// In the request that it was planned for. Invalid where that is not known.
    StopIndex stop = {};
    /// Its cost is.
    bool isEstimate = false;
    /// Those of its stop, each with its date.
    std::vector<Appointment> appointments = {};
    std::optional<BookedStay> booking = {};

    bool operator==(const Stay &) const = default;
};

/// At one of a stop's options, between two legs that have their transfers.
Stay stayBetween(const ResolvedTrip &request, StopIndex stop, const Place &place, const Leg &in,
                 const Leg &out);

/// What a trip's price is for. The four add up to it.
struct PriceParts
{
    Money flights;
    /// Trains, coaches and ferries, and the ways to, from and between airports.
    Money ground;
    /// Estimated fees. Bags that a fare includes count with the flight.
    Money bags;
    Money beds;
};

/// A complete trip. It stands alone: showing it needs no fare table.
struct Itinerary
{
    std::vector<Leg> legs = {};
    /// In the order of their first legs. Each leg is on one, and a connection on two.
    std::vector<Ticket> tickets = {};
    /// Stay i lies between legs i and i + 1.
    std::vector<Stay> stays = {};
    /// Of the tickets, the transfers and the stays.
    Money price = {};
    /// Of the legs, the transfers and the time at airports; empty if that of any leg is unknown.
    std::optional<Minutes> duration = {};
    FareKind fareKind = FareKind::Real;
    /// Whom the prices are for, and the bags that were asked for each seat.
    Party party = {};
    Bags bagsAsked = {};
    /// That of its request.
    std::optional<Money> budget = {};
    UnknownKeys unknownKeys = {};
    /// The own journeys of each, which count in the price and the duration. They have no stays, and lack the
    /// way there or the way home if that stop is at their home. The trip's own first and last legs are then
    /// for its party, and the others and the stays for everyone.
    std::vector<Itinerary> companions = {};
    /// These two are for a companion's journeys: the label of its place, and whether the way there is
    /// lacking.
    std::string home = {};
    bool joinsAtHome = false;

    Party everyone() const;
    bool isShared(std::size_t leg) const { return !companions.empty() && leg > 0 && leg + 1 < legs.size(); }
    Party partyOn(std::size_t leg) const { return isShared(leg) ? everyone() : party; }
    /// Of a companion; null if it has none.
    const Leg *wayThere() const { return joinsAtHome ? nullptr : &legs.front(); }
    const Leg *wayHome() const { return legs.size() > (joinsAtHome ? 0U : 1U) ? &legs.back() : nullptr; }
    /// The legs by which the groups reach a stay, and leave it. The trip's own comes first.
    std::vector<const Leg *> arrivalsAt(std::size_t stay) const;
    std::vector<const Leg *> departuresFrom(std::size_t stay) const;
    /// Each with the trip or the companion that has it.
    std::vector<std::pair<const Itinerary *, const Ticket *>> ticketsOfAll() const;
    /// The trip itself, and then its companions.
    std::vector<const Itinerary *> withCompanions() const;

    /// Makes the legs and the tickets, and leaves the totals.
    void setLegs(std::vector<PricedLeg> priced);
    /// What setLegs() would make them from. A shared ticket is numbered by its first leg.
    std::vector<PricedLeg> pricedLegs() const;
    /// Sets the price and the duration.
    void addUp();

    /// `part` tells the two of a connection apart.
    const Ticket &ticketOf(std::size_t leg, std::size_t part = 0) const;
    /// The leg's share of its ticket, or both tickets of a connection.
    Purchase purchaseOf(std::size_t leg) const;
    /// The first that a ticket is for. Half of a connection counts as a flight.
    Leg firstLegOf(const Ticket &ticket) const;

    /// From leaving home to reaching the end.
    DateRange dates() const { return {legs.front().leave().date(), legs.back().reach().date()}; }
    /// Of whichever group leaves first, and whichever is home last.
    DateRange datesOfAll() const;
    int nights() const { return dates().last - dates().first; }
    /// The dates on which to check in and out for the stay with this index.
    DateRange bedDates(std::size_t stay) const;
    /// Whether a leg's price is a sample.
    bool isInvented(std::size_t leg) const;
    /// Of the price of a leg, or of a ticket from that leg.
    Money estimatedPart(std::size_t leg, const Purchase &purchase) const;
    bool isEstimated(std::size_t leg, const Purchase &purchase) const
    {
        return legs[leg].isEstimate() || estimatedPart(leg, purchase).minorUnits() > 0;
    }
    bool isEstimated(const Ticket &ticket) const { return isEstimated(ticket.legs.front(), ticket); }
    /// Whether its last leg is on the ticket of its first.
    bool endsOnFirstTicket() const
    {
        return legs.size() > 1 && tickets.front().legs.back() == legs.size() - 1;
    }
    bool isBookedWhole() const;
    /// The booked legs whose price is missing from the total.
    int unpricedLegs() const;
    /// The part of the price that is estimated.
    Money estimatedPrice() const;
    PriceParts priceParts() const;
    /// Negative if it is over.
    std::optional<Money> budgetLeft() const { return budget ? std::optional(*budget - price) : std::nullopt; }
    /// The price divided by everyone's seats, to the nearest minor unit.
    Money priceEach() const;
    /// Whether the stay with this index begins in the small hours, so that its first night has the date
    /// before.
    bool needsBedNightBefore(std::size_t stay) const;
    /// The same flights at the same prices, whenever and wherever those were seen.
    bool hasSameFares(const Itinerary &other) const;
    bool operator==(const Itinerary &) const = default;
};

/// Invalid unless the request fixes that leg of the trip.
FixedLegIndex fixedLegOf(const ResolvedTrip &request, const Itinerary &trip, std::size_t leg);
/// Marks just the legs that the request fixes as kept or booked, and numbers those that it says are one
/// purchase.
void markFixedLegs(const ResolvedTrip &request, std::vector<PricedLeg> &legs);

/// Gives each stay the booking of its stop, and its appointments on the first days that everyone is there in
/// time for.
void noteCommitments(const ResolvedTrip &request, Itinerary &trip);

/// Whether a trip lacks an appointment or a booked bed that another has.
bool dropsCommitment(const Itinerary &trip, const Itinerary &other);

/// The option of a stop at which the trip has the stay with this index; null if there is none.
const Place *placeOfStay(const Stop &stop, const Itinerary &trip, std::size_t stay);

} // namespace wayfare
