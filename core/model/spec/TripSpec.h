#pragma once

#include "Exclusion.h"
#include "Ticket.h"
#include "TripRules.h"

#include <string>

namespace wayfare {

struct StopSpec : StayRules
{
    /// A visit is at exactly one of these. Empty if it may be anywhere.
    std::vector<PlaceName> options = {};
    /// The area in which any one city will do. Without names, the world.
    std::optional<PlaceName> anywhere = {};
    /// Where a saved result went for it. That city is considered whatever the fares hold.
    std::vector<LocationKey> savedDestinations = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const StopSpec &) const = default;
};

/// The user's own way between two places, such as a train.
struct LinkSpec
{
    PlaceName from;
    PlaceName to;
    /// For one adult, in any currency.
    Money price;
    std::optional<Minutes> duration = {};
    bool isRequired = false;
    /// No way at all: it only strikes out the estimate between its places.
    bool isNever = false;
    Mode mode = Mode::Train;
    bool isBothWays = false;
    /// Local, every day.
    std::optional<TimeOfDay> departs = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const LinkSpec &) const = default;
};

/// The user's own way between a place and an airport.
struct TransferSpec
{
    PlaceName place;
    PlaceName airport;
    /// For one person, each way, in any currency.
    Money price;
    /// Without it, the minutes are estimated.
    std::optional<Minutes> duration = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const TransferSpec &) const = default;
};

/// A leg that every trip contains, without transfers. Its price is for the party.
struct FixedLeg : PricedLeg
{
    /// The seats that the price is for, if that was noted.
    std::optional<int> seats = {};
    /// What else was asked for when the price was noted.
    struct Terms
    {
        int infants = 0;
        Cabin cabin = Cabin::Economy;
        Bags bags;

        static Terms of(const Party &party, Bags bags) { return {party.infants, party.cabin, bags}; }
        bool operator==(const Terms &) const = default;
    };
    std::optional<Terms> terms = {};
    /// Its price is invented.
    bool isSample = false;
    UnknownKeys unknownKeys = {};

    /// Whether a leg of a trip is this one, whatever was estimated of either, and at whatever rate.
    bool matches(const Leg &taken, const Purchase &bought) const
    {
        return leg.isSameJourney(taken) && leg.statedDuration() == taken.statedDuration() &&
               (purchase.price == bought.price || purchase.statedPrice() == bought.statedPrice());
    }
    bool operator==(const FixedLeg &) const = default;
};

/// A request as the user wrote it: what is edited and saved.
struct TripSpec : TripOutline<PlaceName, StopSpec>
{
    /// Both are codes, or the names of airlines or alliances.
    std::vector<std::string> avoidedAirlines = {};
    std::vector<std::string> onlyAirlines = {};
    std::vector<PlaceName> avoidedChanges = {};
    IndexedVector<LinkIndex, LinkSpec> links = {};
    IndexedVector<TransferIndex, TransferSpec> transfers = {};
    /// Each in the currency that it was priced in.
    IndexedVector<FixedLegIndex, FixedLeg> fixedLegs = {};
    std::vector<ExcludedLeg> excludedLegs = {};
    UnknownKeys unknownKeys = {};

    /// Of legs and beds, and those that were cancelled.
    std::ptrdiff_t bookingCount() const
    {
        return std::ranges::count_if(fixedLegs, &Purchase::isBooked, &FixedLeg::purchase) +
               std::ranges::count_if(stops, [](const StopSpec &stop) { return stop.booking.has_value(); }) +
               std::ranges::count(excludedLegs, true, &ExcludedLeg::isCancelled);
    }

    bool hasForeignPrices() const
    {
        const auto isForeign = [this](Money price) { return price.currency() != currency; };
        const auto hasForeignBed = [&](const StopSpec &stop) {
            return stop.booking && stop.booking->price && isForeign(*stop.booking->price);
        };
        return std::ranges::any_of(stops, hasForeignBed) ||
               std::ranges::any_of(links, isForeign, &LinkSpec::price) ||
               std::ranges::any_of(transfers, isForeign, &TransferSpec::price) ||
               std::ranges::any_of(fixedLegs, isForeign,
                                   [](const FixedLeg &fixed) { return fixed.purchase.price; });
    }
    bool operator==(const TripSpec &) const = default;
};

// These take a request in either form, and point into it.

/// The start, the end if it is given, each place of each stop, with or without the candidates of those that
/// may be anywhere, and the homes of companions.
template <class Request>
auto tripPlaces(Request &request, bool hasCandidates = true)
{
    std::vector places{&request.from};
    if (request.to)
        places.push_back(&*request.to);
    for (auto &stop : request.stops) {
        for (std::size_t option = 0; option < stop.options.size() && (hasCandidates || !stop.anywhere);
             ++option)
            places.push_back(&stop.options[option]);
    }
    for (auto &companion : request.companions)
        places.push_back(&companion.from);
    return places;
}

template <class Request>
auto namedTripPlaces(Request &request)
{
    return tripPlaces(request, false);
}

/// The trip's places, and then those of its links and transfers.
template <class Request>
auto allPlaces(Request &request)
{
    auto places = tripPlaces(request);
    for (auto &link : request.links)
        places.insert(places.end(), {&link.from, &link.to});
    for (auto &transfer : request.transfers)
        places.insert(places.end(), {&transfer.place, &transfer.airport});
    return places;
}

/// Those, and then the areas that say where a stop may be, or where no change may.
template <class Request>
auto placesAndAreas(Request &request)
{
    auto places = allPlaces(request);
    for (auto &stop : request.stops) {
        if (stop.anywhere)
            places.push_back(&*stop.anywhere);
    }
    for (auto &area : request.avoidedChanges)
        places.push_back(&area);
    return places;
}

/// Those that every trip is in.
template <class Request>
auto certainPlaces(const Request &request)
{
    std::vector places{&request.from, &request.end()};
    for (const auto &stop : request.stops) {
        if (!stop.isOptional && !stop.anywhere && stop.options.size() == 1)
            places.push_back(&stop.options.front());
    }
    for (const auto &companion : request.companions)
        places.push_back(&companion.from);
    return places;
}

} // namespace wayfare
