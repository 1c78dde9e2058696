#include "Request.h"

#include <algorithm>
#include <array>

namespace wayfare {
namespace {

constexpr std::array<std::string_view, 3> objectiveNames{"cheapest", "fastest", "balanced"};

} // namespace

std::string_view objectiveName(Objective objective)
{
    return objectiveNames[static_cast<std::size_t>(objective)];
}

std::optional<Objective> objectiveFromName(std::string_view name)
{
    for (const Objective objective : {Objective::Cheapest, Objective::Fastest, Objective::Balanced}) {
        if (objectiveName(objective) == name)
            return objective;
    }
    return std::nullopt;
}

DateRange usableDates(const Request &request, DayShifts shifts)
{
    for (const Link &link : request.links)
        shifts.most = std::max(shifts.most, link.daysUnderWay());

    // Eastwards over the date line, a leg lands on an earlier date than it left.
    int backwards = std::max(0, -shifts.least);
    Date last = request.start.last + shifts.most;
    for (const Stop &stop : request.stops) {
        backwards += std::max(0, -shifts.least - stop.nights.min);
        last = last + stop.nights.max + shifts.most;
    }
    if (request.returnBy)
        last = std::min(last, *request.returnBy + backwards);
    if (request.totalNights)
        last = std::min(last, request.start.last + request.totalNights->max + backwards);
    return {request.start.first - backwards, last};
}

} // namespace wayfare
