#include "Solver.h"

#include "ExactSearch.h"
#include "ItineraryCheck.h"
#include "TripGraph.h"

#include <stdexcept>

namespace wayfare {
namespace {

Itinerary checked(Itinerary trip, const Request &request, const FareTable &fares)
{
    for (const auto &findings : {findBrokenRules(request, trip), findInventedLegs(request, fares, trip)}) {
        if (!findings.empty())
            throw std::logic_error("the search produced an invalid trip (" + findings.front() + ")");
    }
    return trip;
}

Status statusOf(const Incumbent &incumbent)
{
    if (incumbent.best())
        return incumbent.isProven() ? Status::Optimal : Status::Feasible;
    return incumbent.isProven() ? Status::Infeasible : Status::Unknown;
}

} // namespace

std::optional<double> score(const Request &request, const Itinerary &itinerary)
{
    if (request.objective == Objective::Cheapest)
        return itinerary.price.toMajor();
    if (!itinerary.duration)
        return std::nullopt;
    const double minutes = itinerary.duration->count();
    if (request.objective == Objective::Fastest)
        return minutes;
    return itinerary.price.toMajor() + request.hourValue.value().toMajor() * minutes / 60;
}

Solution solve(const Request &request, const FareTable &fares, const Deadline &deadline,
               const SolveOptions &options)
{
    Solution solution;
    try {
        const TripGraph graph(request, fares, deadline);
        const Weights weights(request.objective, request.hourValue, graph.ceilings());
        const Problem problem = graph.problem(weights, deadline);

        std::optional<Cost> reportedCost;
        Incumbent incumbent(problem, [&](const Incumbent &known) {
            if (known.bestCost() != reportedCost)
                solution.best = checked(graph.itinerary(*known.best(), weights), request, fares);
            reportedCost = known.bestCost();
            solution.status = statusOf(known);
            if (!known.isProven())
                solution.lowerBound = weights.leastScore(known.lowerBound());
            else
                solution.lowerBound = solution.best ? score(request, *solution.best) : std::nullopt;
            if (options.onProgress)
                options.onProgress(solution);
            if (options.anyTripWillDo && solution.best)
                throw Interrupted();
        });
        searchExactly(problem, incumbent, options.memoryLimit, deadline);
    } catch (const Interrupted &) {
        return solution;
    }
    return solution;
}

} // namespace wayfare
