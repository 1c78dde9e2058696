#pragma once

#include "ExchangeRates.h"
#include "Fields.h"
#include "Link.h"
#include "TripSpec.h"

#include <memory>
#include <set>

namespace wayfare {

struct Stop : StayRules
{
    /// A visit is at exactly one of these. Where it may be anywhere, they are the candidates.
    std::vector<Place> options = {};
    /// The area of those candidates. Without names, the world.
    std::optional<Place> anywhere = {};
    /// The price of its booking, in the trip's currency.
    std::optional<Money> paidForBed = {};

    /// What that leaves over when it is divided among its nights, in minor units. Each stay here pays it
    /// once.
    std::int64_t restOfBooking() const
    {
        return paidForBed ? paidForBed->minorUnits() % std::max(1, booking->nights()) : 0;
    }

    bool operator==(const Stop &) const = default;
};

/// Of one night, or of a stay.
struct BedPrice
{
    Money price;
    bool isEstimate = false;
};

/// A TransferSpec with its ends looked up. Each place that it concerns has it as a Transfer.
struct OwnTransfer
{
    Place place;
    Place airport;
    Money price;
    std::optional<Minutes> duration;
    std::optional<Conversion> conversion = {};

    bool operator==(const OwnTransfer &) const = default;
};

/// What resolving found that the traveller should hear of.
struct NameNotes
{
    /// Neither the gazetteer, the fares, a link nor a transfer knows it.
    struct Unknown
    {
        Field field;
        std::string name;

        bool operator==(const Unknown &) const = default;
    };
    struct Doubtful
    {
        std::string name;
        /// Ids of meanings. Without a rival, the one taken is little known, or an airport without flights.
        std::string taken;
        std::optional<std::string> rival;

        bool operator==(const Doubtful &) const = default;
    };

    std::vector<Unknown> unknownPlaces = {};
    std::vector<Doubtful> doubtfulPlaces = {};
    std::vector<std::string> unknownAirlines = {};
    /// The first two names of the home that lie too far apart to be one city. Mostly empty.
    std::vector<std::string> distantHomes = {};

    bool operator==(const NameNotes &) const = default;
};

/// The problem that a request poses on some prices. resolve() makes it, and it is then shared and never
/// changed: an edit changes the spec, which is resolved anew.
struct ResolvedTrip : TripOutline<Place, Stop>
{
    std::vector<AirlineSet> avoidedAirlines = {};
    std::vector<AirlineSet> onlyAirlines = {};
    std::vector<AvoidedArea> avoidedChanges = {};
    /// Those of the spec, and then their ways back and the estimates.
    IndexedVector<LinkIndex, Link> links = {};
    IndexedVector<TransferIndex, OwnTransfer> transfers = {};
    /// With their ends matched to the trip's places, their times to their zones and their prices to its
    /// currency.
    IndexedVector<FixedLegIndex, FixedLeg> fixedLegs = {};
    /// One for each of the spec's excluded legs.
    std::vector<Exclusion> exclusions = {};
    /// Where connections are allowed: the codes of the cities that have several airports.
    std::set<std::string> ambiguousCities = {};

    /// The downloaded ones, for prices in other currencies.
    ExchangeRates rates = {};

    /// What it was made from, with the meanings of its names settled.
    TripSpec spec = {};
    NameNotes notes = {};

    /// The different candidates of the stops that may be anywhere.
    int destinationCount() const;
    /// Whether a location tells which airport it is. Those with the same id are then the same.
    bool isOneAirport(const LocationKey &key) const;
    /// What a night costs the party, at one of a stop's options.
    BedPrice nightlyRate(const Stop &stop, const Place &place) const;
    /// Nights beyond those of a booking are estimated to cost what those do.
    BedPrice costOfStay(const Stop &stop, const Place &place, int nights) const;
    /// Takes what Exclusion::covers() does.
    template <class... Way>
    bool excludes(const Way &...way) const
    {
        return std::ranges::any_of(exclusions, [&](const Exclusion &each) { return each.covers(way...); });
    }
    bool hasRulesOnRouting() const;
    /// Whether a flight keeps those.
    bool allows(const Routing &routing) const;
    /// Whom the price of a journey that is no companion's own is for.
    Party partyOn(const Journey &journey) const;
    /// Invalid unless the leg is fixed.
    FixedLegIndex fixedLegMatching(const Leg &leg, const Purchase &purchase) const;
    bool operator==(const ResolvedTrip &) const = default;
};

using SharedRequest = std::shared_ptr<const ResolvedTrip>;

/// The request with no limit on how many of its optional stops are visited.
ResolvedTrip withAnyStopCount(ResolvedTrip request);

// With companions, each of these two poses some of the legs as a request without any.

/// For the first and the last leg of one group. An invalid index stands for the request's own party.
ResolvedTrip requestOfGroup(ResolvedTrip request, CompanionIndex group);
/// For the legs between the stops.
ResolvedTrip requestOfAll(ResolvedTrip request);

/// The stops that the end of a link meets, and an invalid index if it meets `tripEnd`.
std::vector<StopIndex> stopsMet(const ResolvedTrip &request, const Place &linkEnd, const Place &tripEnd);

} // namespace wayfare
