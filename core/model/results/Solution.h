#pragma once

#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <map>
#include <optional>
#include <vector>

namespace wayfare {

enum class Status {
    /// Proven best on the fares given.
    Optimal,
    Feasible,
    /// Proven: no trip fits.
    Infeasible,
    /// The search ended before it found a trip.
    Unknown,
};

/// What the objective minimises: the price, the minutes, or the price plus the value of the hours, the odd
/// hours and the flights.
/// Empty where that needs a duration that is unknown.
std::optional<double> score(const TripRules &request, const Itinerary &itinerary);

/// How many optional stops a trip that was planned for the request visits.
int optionalStopsIn(const ResolvedTrip &request, const Itinerary &itinerary);

struct Solution
{
    Status status = Status::Unknown;
    /// The search for these ran to its end: neither the time nor the memory ran out.
    bool areAlternativesComplete = false;
    bool isFrontierComplete = false;
    bool areStartDatesComplete = false;
    bool areStopCountsComplete = false;

    std::optional<Itinerary> best;
    /// No trip has a lower score.
    std::optional<double> lowerBound;

    /// The best trip that visits the stops as listed, if there is one and another order is allowed.
    std::optional<Itinerary> listedOrder = {};
    /// Good trips in other orders than the best, and than one another, the best first. Where a stop may be
    /// anywhere, those to other destinations are chosen before other orders.
    std::vector<Itinerary> alternatives = {};
    /// One trip for each undominated price and duration, by rising price. A trip of unknown duration comes
    /// first if it is cheaper than all the others.
    std::vector<Itinerary> frontier = {};
    /// The cheapest trip of each start date that has one.
    std::vector<Itinerary> byStartDate = {};
    /// The cheapest trip for each number of optional stops that has one, whatever the request says of that
    /// number.
    std::map<int, Itinerary> byStopCount = {};
};

/// What to find beside the best trip. Each takes its share of the time.
struct Extras
{
    bool listedOrder = false;
    bool alternatives = false;
    bool frontier = false;
    bool byStartDate = false;
    bool byStopCount = false;

    bool operator==(const Extras &) const = default;
};

} // namespace wayfare
