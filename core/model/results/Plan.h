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

/// A nearby request that has been planned, and whose trip has something to offer.
struct Tip
{
    enum class Aim {
        /// Its best trip is proven, and cheaper.
        Saving,
        /// These three fit the budget.
        WithinBudget,
        Quickest,
        MostPlaces,
    };

    Aim aim = Aim::Saving;
    /// In the order that they are made. The quickest trip has none: its request differs in the objective, or
    /// keeps the legs.
    std::vector<Change> changes = {};
    /// The whole of it, as a user would write it.
    TripSpec request = {};
    Itinerary trip = {};
    /// Against the best trip. Either may be negative.
    Money saving = {};
    std::optional<Minutes> timeSaved = {};
    /// Whether each of the two rests on an estimate.
    bool isEstimated = false;
    bool isTimeEstimated = false;

    bool isForBudget() const { return aim != Aim::Saving; }
};

struct BudgetSearch
{
    /// The best trip is.
    bool isOver = false;
    /// Every request that was tried was searched to its end.
    bool isComplete = false;
};

struct Tips
{
    /// Those for the budget, and then the savings, the largest first.
    std::vector<Tip> list = {};
    /// Every nearby request was searched to its end for a saving.
    bool isComplete = false;
    bool areSavingsSought = false;
    /// Only with a budget and a trip.
    std::optional<BudgetSearch> budget = {};
};

/// The outcome of planning one request.
struct Plan
{
    SharedRequest request = {};
    FareKind fareKind = FareKind::Real;
    /// If there are any, nothing was searched.
    Diagnostics mistakes = {};
    Diagnostics warnings = {};
    /// A change that one of the mistakes or warnings suggests.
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
    /// Only where they were asked for, or the request has a budget.
    std::optional<Tips> tips = {};
};

} // namespace wayfare
