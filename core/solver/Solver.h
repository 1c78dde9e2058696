#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Itinerary.h"
#include "PathSearch.h"
#include "Request.h"

#include <functional>
#include <optional>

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

/// What the objective minimises: the price, the minutes, or the price plus the value of the hours.
/// Empty where that needs a duration that is unknown.
std::optional<double> score(const Request &request, const Itinerary &itinerary);

struct Solution
{
    Status status = Status::Unknown;
    std::optional<Itinerary> best;
    /// No trip has a lower score.
    std::optional<double> lowerBound;

    /// The best trip that visits the stops as listed, if there is one and another order is allowed.
    std::optional<Itinerary> listedOrder = {};
    /// Good trips in other orders than the best, and than one another, the best first.
    std::vector<Itinerary> alternatives = {};
    /// One trip for each undominated price and duration, by rising price. A trip of unknown duration comes
    /// first if it is cheaper than all the others.
    std::vector<Itinerary> frontier = {};
    bool isFrontierComplete = false;
    /// The cheapest trip of each start date that has one.
    std::vector<Itinerary> byStartDate = {};
    bool areStartDatesComplete = false;
};

/// What to find beside the best trip. Each takes its share of the time.
struct Extras
{
    bool listedOrder = false;
    bool alternatives = false;
    bool frontier = false;
    bool byStartDate = false;

    bool operator==(const Extras &) const = default;
};

inline constexpr int mostAlternatives = 10;

struct SolveOptions
{
    SearchOptions search = {};
    Extras extras = {};
    /// End with the first trip found.
    bool anyTripWillDo = false;
    /// Called with each better trip, each higher bound and each growth of the extras, by one thread at a
    /// time.
    std::function<void(const Solution &)> onProgress = {};
};

/// Finds the best trip, or the best so far at the deadline or the memory limit. The request must be resolved
/// and free of mistakes; fares in other currencies are ignored. Every trip has passed ItineraryCheck before
/// it is reported, and one that fails throws std::logic_error. Throws TooLarge.
Solution solve(const Request &request, const FareTable &fares, const Deadline &deadline = {},
               const SolveOptions &options = {});

} // namespace wayfare
