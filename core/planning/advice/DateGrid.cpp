#include "DateGrid.h"

#include "TripDates.h"

namespace wayfare {
namespace {

/// More would not be read.
constexpr std::size_t mostGridLengths = 30;
constexpr Seconds timePerLength{5};

void addToGrid(const std::vector<Itinerary> &trips, DateGrid &grid)
{
    for (const Itinerary &trip : trips) {
        Itinerary &cell = grid.trips[trip.nights()].try_emplace(trip.dates().first, trip).first->second;
        if (trip.price < cell.price)
            cell = trip;
    }
}

/// The nearest to that of the best trip first.
std::vector<int> possibleLengths(const Plan &plan)
{
    const ResolvedTrip &request = *plan.request;
    const DayShifts shifts = withOwnLegs(request, betweenBeds(request, *plan.fares));
    const int legs = request.stops.count() + 1;
    const NightRange stays = nightsOfStays(request);
    const NightRange allowed = request.totalNights.value_or(NightRange{0, limits::days});
    const int longest = std::min({allowed.max, limits::days, stays.max + legs * std::max(0, shifts.most)});
    std::vector<int> lengths;
    for (int nights = std::max(allowed.min, stays.min + legs * std::min(0, shifts.least)); nights <= longest;
         ++nights)
        lengths.push_back(nights);
    std::ranges::stable_sort(
        lengths, {}, [best = plan.solution.best->nights()](int nights) { return std::abs(nights - best); });
    return lengths;
}

} // namespace

DateGrid findDateGrid(const Plan &plan, const Deadline &deadline,
                      const std::function<void(const DateGrid &)> &onProgress)
{
    DateGrid grid;
    // Nothing is cheaper on their days, so they can be shown at once.
    addToGrid(plan.solution.byStartDate, grid);
    addToGrid({plan.solution.best.value()}, grid);
    const std::vector<int> lengths = possibleLengths(plan);
    ResolvedTrip request = *plan.request;
    request.objective = Objective::Cheapest;
    for (const int nights : lengths) {
        if (deadline.hasPassed() || grid.trips.size() > mostGridLengths)
            break;
        if (onProgress)
            onProgress(grid);
        request.totalNights = {nights, nights};
        const Solution solution =
            solve(request, *plan.fares, deadline.within(timePerLength), {.extras = {.byStartDate = true}});
        addToGrid(solution.byStartDate, grid);
        if (solution.areStartDatesComplete || solution.status == Status::Infeasible)
            grid.settled.insert(nights);
    }
    grid.isComplete = grid.settled.size() == lengths.size();
    return grid;
}

} // namespace wayfare
