#pragma once

#include "Avoidance.h"
#include "Connections.h"
#include "Date.h"
#include "Index.h"
#include "Leg.h"
#include "LegRule.h"
#include "Limits.h"
#include "Money.h"
#include "Party.h"
#include "Place.h"
#include "Range.h"
#include "Timestamp.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

/// The usual least time at a stop, and the least that may be asked for.
inline constexpr Minutes shortestStay{180};

using StopIndex = Index<struct StopTag>;
using LinkIndex = Index<struct LinkTag>;
using TransferIndex = Index<struct TransferTag>;
using FixedLegIndex = Index<struct FixedLegTag>;

/// Keys of a trip file that this release does not know, kept as they were so that saving loses nothing.
using UnknownKeys = std::string;

enum class Objective { Cheapest, Fastest, Balanced };
enum class Position { Anywhere, First, Last };

/// The names used in files and on the command line.
std::string_view objectiveName(Objective objective);
std::optional<Objective> objectiveFromName(std::string_view name);

using NightRange = Range<struct NightsTag>;

using StopCounts = Range<struct StopCountsTag>;

/// Holds every date that a trip could have, with room to add nights to either end.
inline constexpr DateRange anyDate{Date() - 10'000'000, Date() + 10'000'000};

/// Dates of which either end may be open.
struct Window
{
    std::optional<Date> earliest;
    std::optional<Date> latest;

    DateRange dates() const { return {earliest.value_or(anyDate.first), latest.value_or(anyDate.last)}; }
    bool operator==(const Window &) const = default;
};

/// A stop that may be at any one city. Resolving makes the candidates its options.
struct Anywhere
{
    /// Without names, the world.
    Place area = {};
    /// Cities to consider whatever the fare tables hold, such as those that a source has suggested. They are
    /// not stored in files.
    std::vector<LocationKey> suggestions = {};

    bool operator==(const Anywhere &) const = default;
};

struct Stop
{
    /// A visit is at exactly one of these.
    std::vector<Place> options;
    NightRange nights;
    /// The whole stay lies inside these dates.
    std::optional<Window> window;
    /// Land on or before the first date, leave on or after the last.
    std::optional<DateRange> beThere;
    Position position = Position::Anywhere;
    /// For the whole party.
    std::optional<Money> nightlyCost;
    UnknownKeys unknownKeys;
    /// From landing to leaving, transfers not counted, where both legs have times.
    Minutes leastStay = shortestStay;
    bool isOptional = false;
    std::optional<Anywhere> anywhere = {};
    /// Editing the trip's length sets its nights. Planning takes no notice of this.
    bool followsLength = false;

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

    /// Whether a leg is this link, or one that is just the same.
    bool matches(const Leg &leg, const Party &party) const;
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

/// A leg that every trip contains.
struct FixedLeg
{
    /// As the user gave it, with the price for the party.
    Leg given;
    /// Those with the same number are one purchase.
    std::optional<int> ticket = {};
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
    /// Filled by resolving: as a trip has it, with its ends matched to the trip's places and its times to
    /// their zones, but without transfers.
    Leg leg = {};

    /// Whether a leg of a trip is this one.
    bool matches(const Leg &taken) const
    {
        return leg.isSameJourney(taken) && leg.price == taken.price && leg.duration == taken.duration;
    }
    bool operator==(const FixedLeg &) const = default;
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
    Party party = {};
    IndexedVector<LinkIndex, Link> links;
    /// For each seat. Only downloaded prices can take them into account.
    Bags bags;
    UnknownKeys unknownKeys;
    IndexedVector<TransferIndex, OwnTransfer> transfers = {};
    /// Places this near each other are joined by estimated links.
    std::optional<int> overlandKilometres = {};
    LegRule everyLeg = {};
    LegRule firstLeg = {};
    LegRule lastLeg = {};
    std::vector<AvoidedAirline> avoidedAirlines = {};
    std::vector<AvoidedArea> avoidedChanges = {};
    bool allowsSelfTransfer = true;
    /// How many of the optional stops are visited.
    std::optional<StopCounts> optionalStops = {};
    IndexedVector<FixedLegIndex, FixedLeg> fixedLegs = {};
    bool usesReturnTickets = true;
    std::optional<Connections> connections = {};

    const Place &end() const { return to ? *to : from; }
    /// The numbers of optional stops that a trip may visit.
    StopCounts optionalCounts() const;
    bool hasOptionalStops() const;
    bool goesAnywhere() const;
    /// The different candidates of the stops that may be anywhere.
    int destinationCount() const;
    /// Those that apply to a leg at this point of a trip.
    std::vector<const LegRule *> legRules(bool isFirst, bool isLast) const;
    /// Whether a flight keeps the rules on airlines and changes of planes.
    bool allows(const Routing &routing) const;
    /// Of resolved ones. Null unless the leg is fixed.
    const FixedLeg *fixedLegMatching(const Leg &leg) const;
    bool operator==(const Request &) const = default;
};

/// The start, the end if it is given, and each place of each stop, candidates included.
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

/// Those that only say where a stop may be, or where no change may.
template <class MaybeConstRequest>
auto areaPlaces(MaybeConstRequest &request)
{
    std::vector<decltype(&request.from)> places;
    for (auto &stop : request.stops) {
        if (stop.anywhere)
            places.push_back(&stop.anywhere->area);
    }
    for (auto &avoided : request.avoidedChanges)
        places.push_back(&avoided.place);
    return places;
}

/// The request as written: without the candidates of its stops that may be anywhere.
Request withoutCandidates(Request request);
/// The request with no limit on how many of its optional stops are visited.
Request withAnyStopCount(Request request);

/// The stops that the end of a link meets, and an invalid index if it meets `tripEnd`.
std::vector<StopIndex> stopsMet(const Request &request, const Place &linkEnd, const Place &tripEnd);

} // namespace wayfare
