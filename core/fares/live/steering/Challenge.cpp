#include "Challenge.h"

#include "Exhaustion.h"
#include "Solver.h"

#include <atomic>
#include <cmath>

namespace wayfare {

Challenge challenge(const ResolvedTrip &request, const FareTable &fares,
                    const std::optional<Itinerary> &toBeat, Sought sought, const Deadline &deadline)
{
    const auto rank = [&](const Itinerary &trip) {
        return std::pair(score(request, trip).value_or(HUGE_VAL), trip.price);
    };
    const auto isWon = [&](const Solution &solution) {
        return solution.best && (!toBeat || rank(*solution.best) < rank(*toBeat));
    };
    const auto isLost = [&](const Solution &solution) {
        // Among the fastest trips, a lower price still wins.
        const bool tiesLose = request.objective == Objective::Cheapest;
        return toBeat && solution.lowerBound &&
               (*solution.lowerBound > rank(*toBeat).first ||
                (tiesLose && *solution.lowerBound == rank(*toBeat).first));
    };

    std::atomic<bool> isEnough = false;
    const auto watch = [&](const Solution &partial) {
        if (isLost(partial) || (sought == Sought::AnyBetter && isWon(partial)))
            isEnough = true;
    };
    Solution solution;
    untilExhausted(
        [&] { solution = solve(request, fares, deadline.orWhen(isEnough), {.onProgress = watch}); });
    if (isWon(solution))
        return {solution.best, true};
    return {std::nullopt,
            isLost(solution) || solution.status == Status::Optimal || solution.status == Status::Infeasible};
}

} // namespace wayfare
