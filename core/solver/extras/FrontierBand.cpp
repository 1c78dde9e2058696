#include "FrontierBand.h"

#include "Random.h"
#include "Tuning.h"

#include <unordered_map>

namespace wayfare {
namespace {

using LabelIndex = Index<struct LabelTag>;

/// The rest of a trip from some point: its next leg, and the label from there on. Its price and duration
/// stand beside it in a ParetoSet.
struct Label
{
    TripGraph::Arc arc;
    LabelIndex rest;
};

/// Multi-objective label setting: walks a lattice backwards, keeping at each point the undominated labels.
class LabelSetting
{
public:
    LabelSetting(const TripGraph &graph, const Lattice &trips, const Weights &weights, Cost limit)
        : m_graph(graph)
        , m_trips(trips)
        , m_weights(weights)
        , m_limit(limit)
    {
    }

    /// Adds nothing, and returns false, if the labels need more than `room` bytes.
    bool addTripsTo(FrontierPoints &frontier, std::size_t room, const Deadline &deadline)
    {
        std::vector<LabelSet> sets{{m_trips.destination()}};
        sets.front().labels.insert({m_graph.nightlyCost(destinationSite), Minutes(0), {}});
        for (int position = m_trips.destination().position; position > 0; --position) {
            m_setIndices.clear();
            const std::size_t setBytes = std::exchange(m_earlierSetBytes, 0);
            for (const LabelSet &set : sets) {
                deadline.check();
                extend(set);
                if (m_settled.capacity() * sizeof(Label) + setBytes + m_earlierSetBytes > room)
                    return false;
            }
            sets = std::exchange(m_earlierSets, {});
        }
        for (const LabelSet &set : sets) {
            for (const auto &label : set.labels.points()) {
                if (!frontier.covers(label.price, label.duration))
                    frontier.insert({label.price, label.duration, arcPath(label.item)});
            }
        }
        return true;
    }

private:
    struct LabelSet
    {
        Lattice::Point point;
        ParetoSet<Label> labels = {};
    };

    using Key = std::pair<std::uint64_t, LegOptionIndex>;

    struct KeyHash
    {
        std::size_t operator()(const Key &key) const
        {
            return Random::scatter(key.first) + key.second.value();
        }
    };

    ParetoSet<Label> &labelsAt(const Lattice::Point &point)
    {
        const auto [entry, isNew] =
            m_setIndices.try_emplace({point.key(), point.onward}, m_earlierSets.size());
        if (isNew) {
            // A node and a bucket of the map take about six words.
            m_earlierSetBytes += sizeof(LabelSet) + 6 * sizeof(void *);
            m_earlierSets.push_back({point});
        }
        return m_earlierSets[entry->second].labels;
    }

    void extend(const LabelSet &set)
    {
        const int firstLabel = m_settled.count();
        Cost leastRest = unreachable;
        for (const auto &label : set.labels.points()) {
            m_settled.add(label.item);
            leastRest = std::min(leastRest, m_weights.of(label.price, label.duration));
        }
        for (const Lattice::Transition &transition : m_trips.transitionsInto(set.point, m_limit - leastRest))
            extendAlong(set, transition, firstLabel);
    }

    void extendAlong(const LabelSet &set, const Lattice::Transition &transition, int firstLabel)
    {
        const Money stay = m_graph.nightlyCost(set.point.site) * (set.point.leaves - transition.lands);
        ParetoSet<Label> &earlier = labelsAt(transition.from);
        const std::size_t bytesBefore = earlier.bytes();
        for (const TripGraph::Arc &arc :
             m_graph.arcs(transition.from.site, set.point.site, transition.from.leaves, m_trips.opening())) {
            if (transition.option.isValid() && transition.option != arc.option)
                continue;
            const LegOption option = m_graph.option(arc);
            if (!option.duration || m_graph.dayOf(option.lands) != transition.lands)
                continue;
            const Money price = option.price + stay;
            const Cost allowance = m_limit - transition.before - m_weights.of(price, option.duration);
            for (int index = firstLabel; const auto &label : set.labels.points()) {
                if (m_weights.of(label.price, label.duration) <= allowance)
                    earlier.insert(
                        {label.price + price, label.duration + *option.duration, {arc, LabelIndex(index)}});
                ++index;
            }
        }
        m_earlierSetBytes += earlier.bytes() - bytesBefore;
    }

    TripGraph::ArcPath arcPath(Label label) const
    {
        TripGraph::ArcPath legs;
        for (; label.rest.isValid(); label = m_settled[label.rest])
            legs.push_back(label.arc);
        return legs;
    }

    const TripGraph &m_graph;
    const Lattice &m_trips;
    const Weights &m_weights;
    Cost m_limit;
    IndexedVector<LabelIndex, Label> m_settled;
    std::vector<LabelSet> m_earlierSets;
    std::size_t m_earlierSetBytes = 0;
    std::unordered_map<Key, std::size_t, KeyHash> m_setIndices;
};

} // namespace

std::vector<Corner> cornersIn(const FrontierPoints &frontier, PriceBand prices)
{
    const auto &points = frontier.points();
    std::vector<Corner> corners;
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        const Money justCheaper = points[i + 1].price - Money(1, points[i].price.currency());
        if (justCheaper >= prices.cheapest.value_or(justCheaper) &&
            points[i].price <= prices.dearest.value_or(points[i].price))
            corners.push_back({std::min(justCheaper, prices.dearest.value_or(justCheaper)),
                               points[i].duration - Minutes(1)});
    }
    return corners;
}

const FrontierPoints::Point &bestIn(const FrontierPoints &frontier, const Weights &weights)
{
    return *std::ranges::min_element(
        frontier.points(), {}, [&](const auto &point) { return weights.of(point.price, point.duration); });
}

std::optional<Cost> leastCostIn(const FrontierPoints &frontier, const Weights &weights)
{
    if (frontier.points().empty())
        return std::nullopt;
    const FrontierPoints::Point &best = bestIn(frontier, weights);
    return weights.of(best.price, best.duration);
}

Cost FrontierBand::limit() const
{
    Cost dearest = -1;
    for (const Corner &corner : cornersIn(m_frontier, m_prices))
        dearest = std::max(dearest, m_weights.of(corner.price, corner.duration));
    return dearest;
}

bool FrontierBand::collect(const Lattice &trips, Cost missedBound, std::size_t room, const Deadline &deadline)
{
    // The best trips pull the corners in, which spares listing the many that are far from the frontier.
    const Cost least = trips.leastCost();
    const auto wanted = [&] {
        return std::min(limit(), std::max(missedBound, least + least / tuning::lastSlackDivisor));
    };
    for (Cost slack = least / tuning::firstSlackDivisor + costStep, listed = -1; listed < wanted();
         slack *= 2) {
        listed = std::min(wanted(), least + slack);
        if (!LabelSetting(m_graph, trips, m_weights, listed).addTripsTo(m_frontier, room, deadline))
            return false;
    }
    return true;
}

} // namespace wayfare
