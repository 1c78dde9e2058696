#pragma once

#include "Date.h"
#include "Index.h"
#include "Limits.h"
#include "Money.h"
#include "Place.h"
#include "Range.h"
#include "Timestamp.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

/// A leg leaves at least this long after the one before it lands, transfers not counted, where both have
/// times.
inline constexpr Minutes shortestStay{180};

using StopIndex = Index<struct StopTag>;
using LinkIndex = Index<struct LinkTag>;
using TransferIndex = Index<struct TransferTag>;

/// Keys of a trip file that this release does not know, kept as they were so that saving loses nothing.
using UnknownKeys = std::string;

enum class Objective { Cheapest, Fastest, Balanced };
enum class Position { Anywhere, First, Last };

/// The names used in files and on the command line.
std::string_view objectiveName(Objective objective);
std::optional<Objective> objectiveFromName(std::string_view name);

using NightRange = Range<struct NightsTag>;

struct Stop
{
    /// Exactly one of these is visited.
    std::vector<Place> options;
    NightRange nights;
    /// The whole stay lies inside these dates.
    std::optional<DateRange> window;
    /// Land on or before the first date, leave on or after the last.
    std::optional<DateRange> beThere;
    Position position = Position::Anywhere;
    /// For the whole party.
    std::optional<Money> nightlyCost;
    UnknownKeys unknownKeys;

    bool operator==(const Stop &) const = default;
};

/// A way between two places in one direction, such as a train. It runs on any day and has no times.
struct Link
{
    enum class Kind {
        Optional,
        Required,
        /// No way at all: it only strikes out the estimate between its places.
        Never,
        /// Added by resolving, and not stored in files.
        Estimate,
    };

    Place from;
    Place to;
    /// For one adult.
    Money price;
    std::optional<Minutes> duration;
    UnknownKeys unknownKeys;
    Kind kind = Kind::Optional;
    /// For an estimate: directions in a browser.
    std::string url = {};

    /// The dates that it is sure to cross: none unless it takes a whole day or more.
    int daysUnderWay() const { return duration ? *duration / wholeDay : 0; }
    bool operator==(const Link &) const = default;
};

/// A transfer as the user gave it. Resolving turns it into a Transfer of each place that it concerns.
struct OwnTransfer
{
    Place place;
    Place airport;
    /// For one person, each way.
    Money price;
    /// Without it, the minutes are estimated.
    std::optional<Minutes> duration;
    UnknownKeys unknownKeys;

    bool operator==(const OwnTransfer &) const = default;
};

struct Bags
{
    int cabin = 0;
    int checked = 0;

    auto operator<=>(const Bags &) const = default;
};

/// What the traveller asks for. docs/file-formats.md gives the meaning of each rule.
struct Request
{
    Place from;
    std::optional<Place> to;
    DateRange start;
    IndexedVector<StopIndex, Stop> stops;
    Currency currency;
    Objective objective = Objective::Cheapest;
    std::optional<Money> hourValue;
    std::optional<Date> returnBy;
    std::optional<NightRange> totalNights;
    bool keepOrder = false;
    std::optional<int> maxChanges;
    std::optional<Minutes> maxLegDuration;
    int adults = 1;
    IndexedVector<LinkIndex, Link> links;
    /// For each adult. Only downloaded prices can take them into account.
    Bags bags;
    UnknownKeys unknownKeys;
    IndexedVector<TransferIndex, OwnTransfer> transfers = {};
    /// Places this near each other are joined by estimated links.
    std::optional<int> overlandKilometres = {};

    const Place &end() const { return to ? *to : from; }
    bool operator==(const Request &) const = default;
};

/// The start, the end if it is given, and each place of each stop.
template <class MaybeConstRequest>
auto tripPlaces(MaybeConstRequest &request)
{
    std::vector places{&request.from};
    if (request.to)
        places.push_back(&*request.to);
    for (auto &stop : request.stops) {
        for (auto &place : stop.options)
            places.push_back(&place);
    }
    return places;
}

/// The trip's places, and then those of its links and transfers.
template <class MaybeConstRequest>
auto allPlaces(MaybeConstRequest &request)
{
    auto places = tripPlaces(request);
    for (auto &link : request.links)
        places.insert(places.end(), {&link.from, &link.to});
    for (auto &transfer : request.transfers)
        places.insert(places.end(), {&transfer.place, &transfer.airport});
    return places;
}

/// The stops that the end of a link meets, and an invalid index if it meets `tripEnd`.
std::vector<StopIndex> stopsMet(const Request &request, const Place &linkEnd, const Place &tripEnd);

} // namespace wayfare
