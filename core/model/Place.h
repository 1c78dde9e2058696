#pragma once

#include <algorithm>
#include <compare>
#include <string>
#include <vector>

namespace wayfare {

/// Identifies where a fare starts or ends, however it was spelled.
struct LocationKey
{
    enum class Kind { Airport, City, Other };

    Kind kind = Kind::Other;
    /// The airport's or city's code, or another name without case and accents.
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

/// Somewhere a traveller starts, stays or ends.
struct Place
{
    /// As the user wrote them. Several count as one city.
    std::vector<std::string> names;

    // Filled by resolving the names; not stored in files.

    /// What to call it in messages and itineraries.
    std::string label;
    /// Where the fares that serve it may start or end.
    std::vector<LocationKey> locations;

    bool contains(const LocationKey &key) const
    {
        return std::ranges::find(locations, key) != locations.end();
    }
    bool overlaps(const Place &other) const
    {
        return std::ranges::any_of(locations, [&](const LocationKey &key) { return other.contains(key); });
    }
    bool operator==(const Place &) const = default;
};

} // namespace wayfare
