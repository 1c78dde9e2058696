#pragma once

#include "Date.h"
#include "Index.h"
#include "Money.h"
#include "Place.h"
#include "Timestamp.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

namespace limits {
inline constexpr int stops = 300;
inline constexpr int days = 400;
inline constexpr int adults = 99;
inline constexpr int cabinBags = 1;
inline constexpr int checkedBags = 2;
/// No leg, layovers included, takes longer.
inline constexpr Minutes legDuration = 14 * wholeDay;
} // namespace limits

/// A leg leaves at least this long after the one before it lands, where both have times.
inline constexpr Minutes shortestConnection{180};

using StopIndex = Index<struct StopTag>;
using LinkIndex = Index<struct LinkTag>;

/// Keys of a trip file that this release does not know, kept as they were so that saving loses nothing.
using UnknownKeys = std::string;

enum class Objective { Cheapest, Fastest, Balanced };
enum class Position { Anywhere, First, Last };

/// The names used in files and on the command line.
std::string_view objectiveName(Objective objective);
std::optional<Objective> objectiveFromName(std::string_view name);

/// Includes both ends.
struct NightRange
{
    int min = 1;
    int max = 1;

    bool contains(int nights) const { return min <= nights && nights <= max; }
    bool operator==(const NightRange &) const = default;
};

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

/// The user's own one-way connection, such as a train. It runs on any day and has no times.
struct Link
{
    Place from;
    Place to;
    /// For one adult.
    Money price;
    std::optional<Minutes> duration;
    UnknownKeys unknownKeys;

    /// The dates that it is sure to cross: none unless it takes a whole day or more.
    int daysUnderWay() const { return duration ? *duration / wholeDay : 0; }
    bool operator==(const Link &) const = default;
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

    const Place &end() const { return to ? *to : from; }
    bool operator==(const Request &) const = default;
};

/// The least and the most that a leg's landing date lies after its departure date.
struct DayShifts
{
    int least = 0;
    int most = 0;
};

/// Every date on which a trip that meets the request could leave or land, given such legs.
DateRange usableDates(const Request &request, DayShifts shifts);

} // namespace wayfare
