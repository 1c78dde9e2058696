#pragma once

#include "Conversion.h"
#include "Index.h"
#include "Mode.h"
#include "Timestamp.h"

#include <algorithm>
#include <compare>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace wayfare {

/// Identifies where a fare starts or ends, however it was spelled.
struct LocationKey
{
    enum class Kind { Airport, City, Locality, Other };

    Kind kind = Kind::Other;
    /// The airport's or city's code, the gazetteer's id, or another name without case and accents.
    std::string id;

    auto operator<=>(const LocationKey &) const = default;
};

/// One end of a fare.
struct Location
{
    LocationKey key;
    /// As its source gave it: `LHR`, `London` or `Sintra station`.
    std::string label;

    auto operator<=>(const Location &) const = default;
};

/// The way between a place and an airport that serves it.
struct Transfer
{
    /// The place's label.
    std::string place;
    /// Or the airport's city, for fares that name no more and for trains from another town of an area.
    LocationKey airport;
    /// In a Place for one person, and in a Leg for the party.
    Money price;
    Minutes duration{0};
    /// The minutes are estimated.
    bool isEstimate = false;
    bool isPriceEstimate = false;
    /// In a Leg: from reaching the airport to taking off, or from landing to getting out.
    Minutes atAirport{0};
    /// Of an estimate, with somewhere to look it up.
    std::optional<Mode> mode = {};
    std::string url = {};
    /// In an area: the name of the town at its near end.
    std::string town = {};
    std::optional<Conversion> conversion = {};
    /// The request gives it.
    bool isOwn = false;

    Minutes wholeDuration() const { return duration + atAirport; }
    /// From the price for one person.
    Transfer forSeats(int seats) const;
    bool operator==(const Transfer &) const = default;
};

using TownIndex = Index<struct TownTag>;

/// One of several in a place such as a country. A stay begins in the one that the traveller arrives at.
struct Town
{
    /// Those whose transfers lead here. The first stands for the town.
    std::vector<LocationKey> locations;
    /// To each town of the place. That to itself is not used.
    IndexedVector<TownIndex, Transfer> crossings;

    bool operator==(const Town &) const = default;
};

/// Somewhere a traveller starts, stays or ends, as the user wrote it.
struct PlaceName
{
    /// Several count as one city.
    std::vector<std::string> names;
    /// By name, the id of what it means, where that is settled. It holds against any ranking.
    std::map<std::string, std::string> meanings = {};

    bool operator==(const PlaceName &) const = default;
};

/// A place that has been looked up.
struct Place : PlaceName
{
    /// What to call it in files, in English.
    std::string label = {};
    /// Its own. The first stands for the place itself.
    std::vector<LocationKey> locations = {};
    /// To its own airports, or to others, which then serve it too.
    std::vector<Transfer> transfers = {};
    /// Empty if it counts as one town.
    IndexedVector<TownIndex, Town> towns = {};
    /// What a night is estimated to cost the party, if the request asks for that.
    std::optional<Money> lodging = {};

    bool contains(const LocationKey &key) const
    {
        return std::ranges::find(locations, key) != locations.end();
    }
    /// Null if there is none.
    const Transfer *transferAt(const LocationKey &key) const
    {
        const auto transfer = std::ranges::find(transfers, key, &Transfer::airport);
        return transfer == transfers.end() ? nullptr : &*transfer;
    }
    bool isServedBy(const LocationKey &key) const { return contains(key) || transferAt(key); }
    std::vector<LocationKey> servingLocations() const;
    /// Where an arrival at a location leaves the traveller. Invalid without towns.
    TownIndex townAt(const LocationKey &key) const;
    /// The way between the place and the end of a leg, if it takes one. From another `town` than that of the
    /// location, it includes the crossing.
    std::optional<Transfer> transferFor(const LocationKey &key, bool isFlight, TownIndex town = {}) const;
    /// Places that share a location of their own count as the same.
    bool overlaps(const Place &other) const
    {
        return std::ranges::any_of(locations, [&](const LocationKey &key) { return other.contains(key); });
    }
    bool operator==(const Place &) const = default;
};

/// Where the end of a link meets a place: at one of the place's own locations or, if the end is an airport,
/// at the far side of a transfer. Null if they do not meet.
const LocationKey *meetingPoint(const Place &linkEnd, const Place &place);

/// Whether each of two locations serves both places, so that a flight between them leads nowhere.
bool isDetour(const Place &one, const Place &other, const LocationKey &from, const LocationKey &to);

} // namespace wayfare
