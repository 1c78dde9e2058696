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

std::vector<StopIndex> stopsMet(const Request &request, const Place &linkEnd, const Place &tripEnd)
{
    const auto isMet = [&](const Place &place) { return meetingPoint(linkEnd, place) != nullptr; };
    std::vector<StopIndex> stops(isMet(tripEnd) ? 1 : 0);
    for (const StopIndex stop : request.stops.indices()) {
        if (std::ranges::any_of(request.stops[stop].options, isMet))
            stops.push_back(stop);
    }
    return stops;
}

} // namespace wayfare
