#pragma once

#include "Conversion.h"
#include "Leg.h"
#include "Provenance.h"

namespace wayfare {

/// Whether the request fixes something, and whether the user has paid for it.
enum class Commitment { None, Kept, Booked };

/// What something costs the whole party, where it is sold, and how far the user has got with buying it.
struct Purchase
{
    Money price;
    /// For an estimate, it leads to somewhere to look the way up.
    std::string url = {};
    /// Of a downloaded price.
    std::optional<Provenance> provenance = {};
    std::optional<Conversion> conversion = {};
    /// What a return ticket saves against one-way fares on the same days.
    std::optional<Money> saving = {};
    Commitment commitment = Commitment::None;
    /// The booking's, if the user gave it.
    std::string reference = {};
    /// Estimates that are part of the price: for bags that the fare lacks, and for getting from one airport
    /// to another on the way.
    std::optional<Money> bagFee = {};
    std::optional<Money> airportChange = {};
    /// Those that the seller's price includes, for the whole party.
    KnownBags bags = {};
    /// The user knows its price only roughly.
    bool isApproximate = false;
    /// It is booked, and what was paid is not known. The price then has only its extras.
    bool isPriceUnknown = false;

    bool isFixed() const { return commitment != Commitment::None; }
    bool isBooked() const { return commitment == Commitment::Booked; }
    /// What the seller asks is itself an estimate.
    bool isEstimate() const
    {
        return isApproximate || (conversion && conversion->isEstimate) ||
               (provenance && provenance->isEstimate);
    }
    /// What the seller asks: the price without those estimates.
    Money sellersPrice() const
    {
        const Money nothing(0, price.currency());
        return price - bagFee.value_or(nothing) - airportChange.value_or(nothing);
    }
    /// That, in the currency that it was quoted or paid in.
    Money statedPrice() const { return conversion ? conversion->original : sellersPrice(); }
    bool operator==(const Purchase &) const = default;
};

/// The two tickets of a connection as one: with the older price's source, and the bags that both include.
Purchase together(const Purchase &first, const Purchase &second);

/// One purchase of a trip. A way on the ground counts as one, so that the tickets add up to the legs.
struct Ticket : Purchase
{
    /// Indices of the trip's legs, rising.
    std::vector<std::size_t> legs = {};
    /// For half of a connection: which.
    std::optional<std::size_t> part = {};
    /// One for each leg, where the user has described them separately. Otherwise empty.
    std::vector<Purchase> shares = {};

    /// One price for two journeys.
    bool isReturn() const { return legs.size() == 2 && shareOf(legs.back()).price.minorUnits() == 0; }
    /// What is shown beside one of its legs. Unless it has shares, the first leg has its price and its link.
    Purchase shareOf(std::size_t leg) const;
    void addLeg(std::size_t leg, const Purchase &share);
    bool operator==(const Ticket &) const = default;
};

/// A leg by itself, with its share of its ticket: as fares offer it, and as files list it.
struct PricedLeg
{
    Leg leg;
    Purchase purchase;
    /// For a connection: its two tickets.
    std::vector<Purchase> parts = {};
    /// Legs with the same number are one purchase.
    std::optional<int> ticket = {};

    bool operator==(const PricedLeg &) const = default;
};

PricedLeg connected(const PricedLeg &first, const PricedLeg &second);

} // namespace wayfare
