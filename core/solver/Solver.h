#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Itinerary.h"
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
};

struct SolveOptions
{
    /// For the search's own tables, in bytes.
    std::size_t memoryLimit = 1'000'000'000;
    /// End with the first trip found.
    bool anyTripWillDo = false;
    /// Called on the solving thread with each better trip and each higher bound.
    std::function<void(const Solution &)> onProgress;
};

/// Finds the best trip, or the best so far at the deadline or the memory limit. The request must be resolved
/// and free of mistakes; fares in other currencies are ignored. Every trip has passed ItineraryCheck before
/// it is reported, and one that fails throws std::logic_error. Throws TooLarge.
Solution solve(const Request &request, const FareTable &fares, const Deadline &deadline = {},
               const SolveOptions &options = {});

} // namespace wayfare
