#include "TripGraph.h"

#include "Itinerary.h"
#include "ItineraryCheck.h"
#include "Phases.h"

#include <algorithm>
#include <map>
#include <stdexcept>

namespace wayfare {

class TripGraph::StayRule final : public ShortStays
{
public:
    StayRule(const TripGraph &graph, const Weights &weights)
        : m_graph(graph)
        , m_weights(weights)
    {
    }

    void listOptions(const Visit &from, const Visit &to, OpeningIndex opening,
                     std::vector<Option> &options) const override
    {
        options.clear();
        for (const Arc &arc : m_graph.arcs(from.site, to.site, from.leaves, opening)) {
            if (const LegOption option = m_graph.option(arc); m_graph.dayOf(option.lands) == to.lands)
                options.push_back({arc.option, m_weights.of(option), option.leavesEarly});
        }
    }
    bool leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const override
    {
        return m_graph.leavesTime(in, out, nights);
    }
    bool leavesNoSooner(LegOptionIndex one, LegOptionIndex other) const override
    {
        const LegOptions &options = m_graph.m_legOptions;
        return one == other || options.holdsAtDoor(one, false, [&](const DoorTimes &mine) {
            return !options.holdsAtDoor(
                other, false, [&](const DoorTimes &theirs) { return !isNoTighter(mine, theirs, false); });
        });
    }

private:
    const TripGraph &m_graph;
    Weights m_weights;
};

TripGraph::TripGraph(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline,
                     GraphMeans means)
    : TripGraph(request, std::make_shared<LegOptions>(request, fares, deadline, means), deadline, means)
{
}

TripGraph::TripGraph(const ResolvedTrip &request, std::shared_ptr<const LegOptions> options,
                     const Deadline &deadline, GraphMeans means)
    : m_request(request)
    , m_sharedOptions(std::move(options))
    , m_stopRules(request, m_legOptions.waypoints())
{
    means.requireRoom(m_legOptions.bytes() + m_legOptions.count() * sizeof(Arc));
    m_graph =
        withPhases(buildSiteGraph(request, m_legOptions, deadline), request, m_legOptions, means, deadline);
    const auto order = [this](const Arc &arc) { return orderOf(arc); };
    for (std::vector<Arc> &arcs : m_graph.arcs) {
        deadline.check();
        if (!std::ranges::is_sorted(arcs, {}, order))
            std::ranges::stable_sort(arcs, {}, order);
    }
    m_ceilings = measureCeilings();
}

std::span<const TripGraph::Arc> TripGraph::arcs(SiteIndex from, SiteIndex to, Day leaves,
                                                OpeningIndex opening) const
{
    const bool isOuter = from == originSite || to == destinationSite;
    return std::ranges::equal_range(m_graph.arcs[from],
                                    std::tuple(to, isOuter ? opening : OpeningIndex(), leaves), {},
                                    [this](const Arc &arc) { return orderOf(arc); });
}

TripCeilings TripGraph::measureCeilings() const
{
    std::int64_t dearest = 0;
    Minutes longest{0};
    bool anyUnknown = false;
    for (const LegOptionIndex index : m_legOptions.indices()) {
        const LegOption option = m_legOptions[index];
        dearest = std::max(dearest, option.price.minorUnits());
        longest = std::max(longest, option.duration.value_or(longest));
        anyUnknown = anyUnknown || !option.duration;
    }
    const int legCount = m_request.stops.count() + 1;
    TripCeilings ceilings{Money(dearest, m_request.currency) * legCount, longest * legCount,
                          anyUnknown ? legCount : 0};
    if (m_request.objective == Objective::Balanced)
        ceilings.price += m_request.worthOfAvoiding(2, 1) * (legCount + 2 * m_request.companions.count());
    std::map<StopIndex, Money> dearestStays;
    for (const SiteGraph::Stay &site : m_graph.sites) {
        const Waypoint &waypoint = m_legOptions.waypoints()[site.waypoint];
        const Money stay =
            waypoint.nightlyCost * std::min(site.nights.max, m_legOptions.dates().dayCount() + 1);
        Money &known = dearestStays.try_emplace(waypoint.stop, stay).first->second;
        known = std::max(known, stay);
    }
    for (const auto &[stop, stay] : dearestStays)
        ceilings.price += stay;
    return ceilings;
}

Problem TripGraph::problem(const Weights &weights, const Deadline &deadline, std::size_t memoryLimit) const
{
    IndexedVector<SiteIndex, Site> sites;
    for (const SiteIndex index : m_graph.sites.indices()) {
        Site &site = sites.emplace_back(m_stopRules.sites[m_graph.sites[index].waypoint]);
        site.nights = m_graph.sites[index].nights;
        site.safeNights = m_graph.sites[index].safeNights;
        site.nightlyCost = weights.of(nightlyCost(index));
    }

    Problem problem(m_legOptions.dates().dayCount(), std::move(sites), m_stopRules.positions,
                    m_request.totalNights, m_stopRules.choices);
    problem.setMemoryLimit(memoryLimit);
    if (std::ranges::any_of(problem.sites(), [](const Site &site) { return site.safeNights > 0; }))
        problem.setShortStays(std::make_shared<StayRule>(*this, weights));
    for (const SiteIndex from : m_graph.sites.indices()) {
        deadline.check();
        for (const Arc &arc : m_graph.arcs[from]) {
            const LegOption leg = option(arc);
            if (const Cost cost = weights.of(leg); isReachable(cost))
                problem.addArc(from, arc.to, dayOf(leg.leaves), dayOf(leg.lands), cost, arc.opening);
        }
    }
    problem.poolOpenings();
    return problem;
}

std::optional<Scope> TripGraph::scopeAlong(const Itinerary &trip, const Problem &problem) const
{
    Scope scope = scopeWithStops(problem, 0);
    const auto placeOf = [&](SiteIndex site) {
        return m_legOptions.waypoints()[m_graph.sites[site].waypoint].place;
    };
    for (const Stay &stay : trip.stays) {
        const int position = scope.stopCount() + 1;
        std::vector<SiteIndex> sites;
        for (const SiteIndex site : problem.sites().indices()) {
            const StopIndex stop = problem.sites()[site].stop;
            if (stop.isValid() && problem.stops()[stop].contains(position) &&
                placeOf(site)->label == stay.place)
                sites.push_back(site);
        }
        if (!sites.empty())
            scope.sites.insert(scope.sites.end() - 1, std::move(sites));
    }
    const bool isAllowed =
        problem.choices().optionalCounts.contains(scope.stopCount() - problem.requiredCount());
    return isAllowed ? std::optional(scope) : std::nullopt;
}

bool TripGraph::leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const
{
    return !m_legOptions[in].landsLate || !m_legOptions[out].leavesEarly ||
           m_legOptions.leavesTime(in, out, nights);
}

TripGraph::ArcPath TripGraph::arcPath(const Path &path, const Weights &weights) const
{
    struct Choice
    {
        Arc arc;
        Cost cost;
        const Choice *before;
    };
    // For each option of a step, the cheapest way up to it.
    std::vector<std::vector<Choice>> choices(path.visits.size());
    choices.front().push_back({{}, 0, nullptr});
    for (std::size_t step = 1; step < path.visits.size(); ++step) {
        const Visit &from = path.visits[step - 1];
        const Visit &to = path.visits[step];
        const int nights = from.leaves - from.lands;
        for (const Arc &arc : arcs(from.site, to.site, from.leaves, path.opening)) {
            const auto before = std::ranges::find_if(choices[step - 1], [&](const Choice &earlier) {
                return nights >= m_graph.sites[from.site].safeNights ||
                       leavesTime(earlier.arc.option, arc.option, nights);
            });
            const Cost cost = weights.of(option(arc));
            if (dayOf(option(arc).lands) == to.lands && isReachable(cost) &&
                before != choices[step - 1].end())
                choices[step].push_back({arc, before->cost + cost, &*before});
        }
        std::ranges::stable_sort(choices[step], {}, &Choice::cost);
    }
    ArcPath arcPath;
    for (const Choice *choice = &choices.back().at(0); choice->before; choice = choice->before)
        arcPath.push_back(choice->arc);
    std::ranges::reverse(arcPath);
    return arcPath;
}

Path TripGraph::path(const ArcPath &arcPath, const Weights &weights) const
{
    const Day start = dayOf(option(arcPath.front()).leaves);
    Path path{{{originSite, start, start}}, 0, arcPath.front().opening};
    for (const Arc &arc : arcPath) {
        Visit &stay = path.visits.back();
        stay.leaves = dayOf(option(arc).leaves);
        path.cost +=
            weights.of(option(arc)) + weights.of(nightlyCost(stay.site) * (stay.leaves - stay.lands));
        path.visits.push_back({arc.to, dayOf(option(arc).lands), dayOf(option(arc).lands)});
    }
    return path;
}

std::vector<LegOptionIndex> TripGraph::optionsAlong(const ArcPath &arcPath) const
{
    std::vector<LegOptionIndex> options;
    for (std::size_t step = 0; step < arcPath.size(); ++step) {
        LegOptionIndex taken = arcPath[step].option;
        if (m_legOptions[taken].half == LegOption::Half::Onward)
            taken = LegOptionIndex(arcPath[step - 1].option.value() + 1);
        else if (m_legOptions[taken].half == LegOption::Half::Opening)
            taken = LegOptionIndex(arcPath.back().option.value() - 1);
        options.push_back(taken);
    }
    return options;
}

Itinerary TripGraph::itinerary(const ArcPath &arcPath) const
{
    Itinerary trip{{},
                   {},
                   {},
                   Money(0, m_request.currency),
                   Minutes(0),
                   m_fares.kind(),
                   m_request.party,
                   m_request.bags,
                   m_request.budget};
    const std::vector<LegOptionIndex> options = optionsAlong(arcPath);
    std::vector<PricedLeg> legs;
    legs.reserve(options.size());
    // The sums are those of the search, so that the check of the legs compares the two.
    for (std::size_t step = 0; step < options.size(); ++step) {
        const LegOption taken = m_legOptions[options[step]];
        PricedLeg &priced = legs.emplace_back(m_legOptions.leg(taken));
        trip.price += taken.price;
        trip.duration =
            trip.duration && taken.duration ? std::optional(*trip.duration + *taken.duration) : std::nullopt;
        if (taken.isWayBack() && taken.ticket.isValid()) {
            const std::size_t first = taken.half == LegOption::Half::Onward ? step - 1 : 0;
            priced.ticket = legs[first].ticket = static_cast<int>(first);
            legs[first].purchase.saving = m_legOptions.savingOf(m_legOptions[options[first]], taken);
        }
        if (step == 0)
            continue;
        const Waypoint &waypoint = m_legOptions.waypoints()[taken.from];
        trip.stays.push_back(
            stayBetween(m_request, waypoint.stop, *waypoint.place, legs[step - 1].leg, priced.leg));
        if (taken.half != LegOption::Half::Onward)
            trip.price +=
                waypoint.nightlyCost * (option(arcPath[step]).leaves - option(arcPath[step - 1]).lands);
    }
    markFixedLegs(m_request, legs);
    trip.setLegs(std::move(legs));
    trip.companions = m_legOptions.ownJourneys(options.front(), options.back());
    noteCommitments(m_request, trip);
    return trip;
}

std::vector<Itinerary> TripGraph::checkedItineraries(const std::vector<ArcPath> &arcPaths) const
{
    std::vector<Itinerary> trips;
    std::vector<FareIndex> faresTaken;
    std::vector<std::string> faults;
    for (const ArcPath &arcPath : arcPaths) {
        trips.push_back(itinerary(arcPath));
        std::ranges::move(findBrokenRules(m_request, trips.back()), std::back_inserter(faults));
        for (const Arc &arc : arcPath) {
            for (const FareIndex fare : {option(arc).fare, option(arc).onward}) {
                if (fare.isValid())
                    faresTaken.push_back(fare);
            }
        }
    }
    std::ranges::move(findInventedLegs(m_request, m_fares, trips, faresTaken), std::back_inserter(faults));
    if (!faults.empty())
        throw std::logic_error("the search produced an invalid trip (" + faults.front() + ")");
    return trips;
}

} // namespace wayfare
