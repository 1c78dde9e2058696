#pragma once

#include "Change.h"
#include "Deadline.h"
#include "Diagnostic.h"
#include "Solution.h"

#include <memory>

namespace wayfare {

/// Whether a live fare that has not been seen could give a better trip.
enum class Completeness {
    /// It could, and more requests may find it.
    Open,
    /// It could, but the sources show no more than they have.
    Hidden,
    Complete,
};

/// What is known of the route-days (a direction between two places, on a date) that a trip could use.
struct Coverage
{
    int priced = 0;
    /// Asked for among other days, which had all the best fares.
    int outbid = 0;
    int noFlights = 0;
    int failed = 0;
    int notAsked = 0;
    Completeness completeness = Completeness::Open;

    int total() const { return priced + outbid + noFlights + failed + notAsked; }
    bool operator==(const Coverage &) const = default;
};

/// A cheaper trip, which ends with a second visit to one of the places and flies home on a return ticket.
struct SecondVisit
{
    StopIndex stop;
    /// Among the stop's options.
    std::size_t option = 0;
    Money saving;
    Itinerary trip;
};

/// A nearby request whose best trip is proven, and cheaper.
struct Tip
{
    Change change;
    Money saving;
    /// The whole of it, as a user would write it.
    TripSpec request;
    Itinerary trip;
    /// The saving rests on an estimate.
    bool isEstimated = false;
};

struct Tips
{
    /// The largest saving first.
    std::vector<Tip> list = {};
    /// Every nearby request was searched to its end.
    bool isComplete = false;
};

/// The outcome of planning one request.
struct Plan
{
    SharedRequest request = {};
    FareKind fareKind = FareKind::Real;
    /// If there are any, nothing was searched.
    Diagnostics mistakes = {};
    Diagnostics warnings = {};
    /// A change that one of the warnings suggests.
    std::optional<Change> offer = {};
    /// Those that were searched, once the search has begun.
    std::shared_ptr<const FareTable> fares = {};
    Solution solution = {};
    /// When no trip fits: what stands in the way, and changes that were tried and gave one.
    Diagnostics obstacles = {};
    std::vector<Change> remedies = {};
    /// Why there is neither a trip nor a whole explanation: prices are missing, or the work did not finish.
    std::optional<Diagnostic> setback = {};
    Seconds loadTime{};
    Seconds solveTime{};
    /// With live prices only.
    std::optional<Coverage> coverage = {};
    int requestsSent = 0;
    std::optional<SecondVisit> secondVisit = {};
    /// Only where they were asked for.
    std::optional<Tips> tips = {};
};

} // namespace wayfare
