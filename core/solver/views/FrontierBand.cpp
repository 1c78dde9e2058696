#include "FrontierBand.h"

#include <unordered_map>

namespace wayfare {
namespace {

using LabelIndex = Index<struct LabelTag>;

/// The rest of a trip from some point: its next leg, and the label from there on.
struct Onward
{
    TripGraph::Arc arc;
    LabelIndex rest;
};

/// Walks a lattice backwards, keeping at each point the undominated ways to finish the trip.
class LabelWalk
{
public:
    LabelWalk(const TripGraph &graph, const Lattice &trips, const Weights &weights, Cost limit)
        : m_graph(graph)
        , m_trips(trips)
        , m_weights(weights)
        , m_limit(limit)
    {
    }

    void addTripsTo(FrontierPoints &frontier, const Deadline &deadline)
    {
        std::vector<Bag> bags{{m_trips.destination()}};
        bags.front().labels.insert({m_graph.nightlyCost(destinationSite), Minutes(0), {}});
        for (int position = m_trips.destination().position; position > 0; --position) {
            m_bagIndices.clear();
            for (const Bag &bag : bags) {
                deadline.check();
                extend(bag);
            }
            bags = std::exchange(m_earlierBags, {});
        }
        for (const Bag &bag : bags) {
            for (const auto &label : bag.labels.points()) {
                if (!frontier.covers(label.price, label.duration))
                    frontier.insert({label.price, label.duration, route(label.item)});
            }
        }
    }

private:
    struct Bag
    {
        Lattice::Point point;
        ParetoSet<Onward> labels = {};
    };

    ParetoSet<Onward> &labelsAt(const Lattice::Point &point)
    {
        const auto [entry, isNew] = m_bagIndices.try_emplace(point.key(), m_earlierBags.size());
        if (isNew)
            m_earlierBags.push_back({point});
        return m_earlierBags[entry->second].labels;
    }

    void extend(const Bag &bag)
    {
        const int firstLabel = m_settled.count();
        Cost leastRest = unreachable;
        for (const auto &label : bag.labels.points()) {
            m_settled.add(label.item);
            leastRest = std::min(leastRest, m_weights.of(label.price, label.duration));
        }
        m_trips.forEachWayInto(bag.point, [&](const Lattice::Way &way) {
            if (way.before + way.cost + leastRest <= m_limit)
                extendAlong(bag, way, firstLabel);
        });
    }

    void extendAlong(const Bag &bag, const Lattice::Way &way, int firstLabel)
    {
        const Money stay = m_graph.nightlyCost(bag.point.site) * (bag.point.leaves - way.lands);
        ParetoSet<Onward> &earlier = labelsAt(way.from);
        for (const TripGraph::Arc &arc : m_graph.arcs(way.from.site, bag.point.site, way.from.leaves)) {
            const Offer offer = m_graph.offer(arc);
            if (!offer.duration || m_graph.dayOf(offer.lands) != way.lands)
                continue;
            const Money price = offer.price + stay;
            const Cost allowance = m_limit - way.before - m_weights.of(price, offer.duration);
            for (int index = firstLabel; const auto &label : bag.labels.points()) {
                if (m_weights.of(label.price, label.duration) <= allowance)
                    earlier.insert(
                        {label.price + price, label.duration + *offer.duration, {arc, LabelIndex(index)}});
                ++index;
            }
        }
    }

    TripGraph::Route route(Onward onward) const
    {
        TripGraph::Route legs;
        for (; onward.rest.isValid(); onward = m_settled[onward.rest])
            legs.push_back(onward.arc);
        return legs;
    }

    const TripGraph &m_graph;
    const Lattice &m_trips;
    const Weights &m_weights;
    Cost m_limit;
    IndexedVector<LabelIndex, Onward> m_settled;
    std::vector<Bag> m_earlierBags;
    std::unordered_map<std::uint64_t, std::size_t> m_bagIndices;
};

} // namespace

Cost FrontierBand::limit() const
{
    const auto &points = m_frontier.points();
    Cost dearestCorner = -1;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const Money justCheaper = points[i + 1].price - Money(1, points[i].price.currency());
        if (justCheaper >= m_cheapest.value_or(justCheaper) &&
            points[i].price <= m_dearest.value_or(points[i].price))
            dearestCorner =
                std::max(dearestCorner, m_weights.of(std::min(justCheaper, m_dearest.value_or(justCheaper)),
                                                     points[i].duration - Minutes(1)));
    }
    return dearestCorner;
}

std::optional<Cost> FrontierBand::knownCost() const
{
    Cost least = unreachable;
    for (const auto &point : m_frontier.points())
        least = std::min(least, m_weights.of(point.price, point.duration));
    return least;
}

void FrontierBand::harvest(const Lattice &trips, const Deadline &deadline)
{
    // The best trips pull the corners in, which spares listing the many that are far from the frontier.
    const Cost least = trips.cheapestPath().cost;
    constexpr int firstSlackDivisor = 400;
    for (Cost slack = least / firstSlackDivisor + costStep, listed = -1; listed < limit(); slack *= 2) {
        listed = std::min(limit(), least + slack);
        LabelWalk(m_graph, trips, m_weights, listed).addTripsTo(m_frontier, deadline);
    }
}

} // namespace wayfare
