#pragma once

#include "Place.h"
#include "Segment.h"

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

/// What airlines' names are compared by: the words, in lower case and without accents or punctuation.
using AirlineWords = std::vector<std::string>;

AirlineWords airlineWords(std::string_view name);
/// Whether a name is that of an airline or of an offshoot: "Wizz Air Malta" and "Wizzair" go by "Wizz Air",
/// and so does "Wizz".
bool goesBy(const AirlineWords &name, const AirlineWords &airline);

/// An airline with its sister companies, or an alliance.
struct AirlineSet
{
    /// A code or a name, as the user wrote it.
    std::string asked;

    /// In capitals: those of IATA, and of ICAO.
    std::set<std::string, std::less<>> codes = {};
    /// These also match the names of offshoots.
    std::vector<AirlineWords> names = {};
    /// Short forms such as "Thai", which do not.
    std::vector<AirlineWords> otherNames = {};
    /// Nor do these, since an offshoot need not belong to its parent's alliance.
    std::vector<AirlineWords> members = {};

    /// Each text may list several, with commas or the like between them.
    bool isAmongAirlines(std::string_view airlines) const;
    bool isAmongFlights(std::string_view flights) const;
    bool operator==(const AirlineSet &) const = default;
};

/// Where no leg may change planes.
struct AvoidedArea : Place
{
    /// The codes of all its airports and cities.
    std::set<std::string> codes = {};

    bool operator==(const AvoidedArea &) const = default;
};

/// What the rules on airlines and changes look at, in a fare or a leg.
struct Routing
{
    std::string_view airline;
    std::string_view flight;
    std::optional<int> changes;
    std::span<const Segment> segments;
    bool isSelfTransfer = false;

    bool namesAirline() const;
    /// It is direct, or names the airport of each change.
    bool namesChanges() const;
    bool changesAirport() const;
    bool isFlownBy(const AirlineSet &avoided) const;
    /// It names an airline, and none that is in no set.
    bool isFlownOnlyBy(std::span<const AirlineSet> sets) const;
    bool changesIn(const AvoidedArea &avoided) const;
};

} // namespace wayfare
