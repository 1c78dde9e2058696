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

bool Link::matches(const Leg &leg, const Party &party) const
{
    return leg.isLink && kind != Kind::Never && leg.isEstimate == (kind == Kind::Estimate) &&
           from.contains(leg.from.key) && to.contains(leg.to.key) && price * party.seats() == leg.price &&
           duration == leg.duration;
}

StopCounts Request::optionalCounts() const
{
    const auto count = static_cast<int>(std::ranges::count(stops, true, &Stop::isOptional));
    const StopCounts asked = optionalStops.value_or(StopCounts{0, count});
    return {asked.min, std::min(asked.max, count)};
}

bool Request::hasOptionalStops() const
{
    return std::ranges::any_of(stops, &Stop::isOptional);
}

bool Request::goesAnywhere() const
{
    return std::ranges::any_of(stops, [](const Stop &stop) { return stop.anywhere.has_value(); });
}

int Request::destinationCount() const
{
    std::set<LocationKey> cities;
    for (const Stop &stop : stops) {
        for (const Place &place : stop.options) {
            if (stop.anywhere)
                cities.insert(place.locations.front());
        }
    }
    return static_cast<int>(cities.size());
}

std::vector<const LegRule *> Request::legRules(bool isFirst, bool isLast) const
{
    std::vector<const LegRule *> rules;
    for (const auto &[rule, applies] :
         {std::pair(&everyLeg, true), {&firstLeg, isFirst}, {&lastLeg, isLast}}) {
        if (applies && *rule != LegRule())
            rules.push_back(rule);
    }
    return rules;
}

bool Request::allows(const Routing &routing) const
{
    if (!avoidedAirlines.empty() && !routing.namesAirline())
        return false;
    const auto flies = [&](const AvoidedAirline &airline) { return routing.isFlownBy(airline); };
    const auto changesIn = [&](const AvoidedArea &area) {
        return !routing.namesChanges() || routing.changesIn(area);
    };
    return std::ranges::none_of(avoidedAirlines, flies) && std::ranges::none_of(avoidedChanges, changesIn) &&
           (allowsSelfTransfer || !(routing.isSelfTransfer || routing.changesAirport()));
}

const FixedLeg *Request::fixedLegMatching(const Leg &leg) const
{
    const auto found =
        std::ranges::find_if(fixedLegs, [&](const FixedLeg &fixed) { return fixed.matches(leg); });
    return found == fixedLegs.end() ? nullptr : &*found;
}

Request withoutCandidates(Request request)
{
    for (Stop &stop : request.stops) {
        if (stop.anywhere)
            stop.options.clear();
    }
    return request;
}

Request withAnyStopCount(Request request)
{
    request.optionalStops.reset();
    return request;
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
