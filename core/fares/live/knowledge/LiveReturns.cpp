#include "LiveReturns.h"

#include "ReturnStays.h"
#include "SourceTerms.h"

#include <algorithm>

namespace wayfare {
namespace {

/// On shorter routes a return mostly costs what its two flights do. A judgement.
constexpr double longHaulKm = 3500;
/// Beyond so many pairs of a first and a last route, only the plain returns are considered.
constexpr int mostOpenJaws = 1000;

ReturnProspect prospectOf(const LiveRoute &out, const LiveRoute &back, NightRange nights)
{
    return {{returnKeyFor(out.key, back.key), out.dates, out.limits, nights, back.limits}, &out, &back};
}

/// Of the legs that have one `end` at a place, the routes whose source sells returns.
std::vector<const LiveRoute *> returnRoutesAt(const std::vector<LiveLeg> &legs, const Place *UsableLeg::*end,
                                              const Place &place)
{
    std::vector<const LiveRoute *> routes;
    for (const LiveLeg &liveLeg : legs) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (route.traits().sellsReturns && (liveLeg.leg.*end)->overlaps(place))
                routes.push_back(&route);
        }
    }
    return routes;
}

void addSideTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs, bool isOnlyFromHome,
                  std::vector<ReturnProspect> &prospects)
{
    for (const LiveLeg &there : legs) {
        if (isOnlyFromHome && !there.leg.from->overlaps(request.from))
            continue;
        const std::optional<NightRange> nights = nightsOfSideTrip(request, *there.leg.from, *there.leg.to);
        for (auto home = legs.begin(); nights && home != legs.end(); ++home) {
            if (home->leg.from != there.leg.to || home->leg.party != there.leg.party ||
                !home->leg.to->overlaps(*there.leg.from))
                continue;
            for (const LiveRoute &out : there.routes) {
                const auto back = std::ranges::find_if(home->routes, [&](const LiveRoute &route) {
                    return route.key.source == out.key.source && route.from() == out.to() &&
                           route.to() == out.from();
                });
                if (out.traits().sellsReturns && back != home->routes.end())
                    prospects.push_back(prospectOf(out, *back, *nights));
            }
        }
    }
}

void addWholeTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs,
                   std::vector<ReturnProspect> &prospects)
{
    const std::optional<NightRange> nights = nightsAroundTrip(request);
    if (!nights)
        return;
    const std::vector<const LiveRoute *> firsts = returnRoutesAt(legs, &UsableLeg::from, request.from);
    const std::vector<const LiveRoute *> lasts = returnRoutesAt(legs, &UsableLeg::to, request.end());
    const auto isVisitedTwice = [&](const DirectoryEntry &entry) {
        return std::ranges::count_if(request.stops, [&](const Stop &stop) {
                   return !stop.anywhere && std::ranges::any_of(stop.options, [&](const Place &place) {
                       return place.isServedBy(entry.key());
                   });
               }) > 1;
    };
    const auto mainCount = [](const std::vector<const LiveRoute *> &routes) {
        return std::ranges::count(routes, false, &LiveRoute::isFurther);
    };
    const bool takesOpenJaws = mainCount(firsts) * mainCount(lasts) <= mostOpenJaws;
    const bool takesFurtherOnes = std::ssize(firsts) * std::ssize(lasts) <= mostOpenJaws;
    const auto isWorthAsking = [&](const LiveRoute &out, const LiveRoute &back) {
        const double shorter = std::min(out.times.kilometres, back.times.kilometres);
        if (out.to() == back.from())
            return shorter >= longHaulKm || isVisitedTwice(out.to());
        // Airlines price an open jaw as a return only if its gap is shorter than either journey.
        return (out.isFurther || back.isFurther ? takesFurtherOnes : takesOpenJaws) &&
               shorter >= longHaulKm &&
               out.to().position().distanceTo(back.from().position()) / 1000 < shorter;
    };
    for (const LiveRoute *out : firsts) {
        for (const LiveRoute *back : lasts) {
            if (out->key.source == back->key.source && out->key.party == back->key.party &&
                out->from() == back->to() && isWorthAsking(*out, *back))
                prospects.push_back(prospectOf(*out, *back, *nights));
        }
    }
}

} // namespace

std::vector<ReturnProspect> returnProspects(const ResolvedTrip &request, const std::vector<LiveLeg> &legs)
{
    std::vector<ReturnProspect> prospects;
    for (int group = -1; request.usesReturnTickets && group < request.companions.count(); ++group) {
        const ResolvedTrip own = requestOfGroup(request, CompanionIndex(group));
        addSideTrips(own, legs, group >= 0, prospects);
        addWholeTrips(own, legs, prospects);
    }
    return prospects;
}

} // namespace wayfare
