#include "NetworkSpace.h"

#include <algorithm>

namespace wayfare {

NetworkSpace::NetworkSpace(const Problem &problem, const Scope &scope, OpeningIndex opening,
                           const NgRelaxation &relaxation)
    : SearchSpace(scope, opening)
    , m_problem(problem)
    , m_relaxation(relaxation)
    , m_best(problem)
    , m_leavingCosts(problem.days().size(), unreachable)
{
    setPriceOfDay(relaxation.quotas().multipliers().perDay);
}

Layer NetworkSpace::firstLayer() const
{
    const Network &network = m_relaxation.network();
    DaySpan days;
    std::vector<Cost> costs(m_problem.days().size(), unreachable);
    for (const Network::Arc &start : network.arcsFrom(Network::source())) {
        const Day day = network.vertices()[start.head].day;
        days.include({day, day});
        costs[day] = start.cost;
    }
    Layer layer(m_problem.memberCount(), m_relaxation.quotas().layerTotal());
    layer.addState(SetIndex(0), originSite, {}, days, std::span(costs).subspan(days.first, days.size()));
    return layer;
}

void NetworkSpace::listFlights(int position)
{
    const Network &network = m_relaxation.network();
    const Network::Vertices &vertices = network.vertices();
    const auto here = std::ranges::equal_range(vertices, position, {}, &Network::Vertex::position);
    const auto indexOf = [&](const Network::Vertex &vertex) {
        return VertexIndex(&vertex - vertices.data());
    };
    std::size_t arcCount = 0;
    for (const Network::Vertex &vertex : here)
        arcCount += network.arcsFrom(indexOf(vertex)).size();
    m_flights.clear();
    m_flights.reserve(arcCount);
    m_departures.assign(m_problem.sites().size() * m_problem.days().size(), {});
    for (const Network::Vertex &vertex : here) {
        if (vertex.isLanding)
            continue;
        const std::size_t first = m_flights.size();
        for (const Network::Arc &arc : network.arcsFrom(indexOf(vertex))) {
            const SiteIndex site = vertices[arc.head].site;
            const std::span<const NgLabel> onward = m_relaxation.estimates().at(arc.head);
            if (!onward.empty())
                m_flights.push_back({arc.cost + onward.front().cost, arc.cost, onward, arc.head,
                                     static_cast<std::int16_t>(site.value()),
                                     static_cast<std::int16_t>(m_problem.sites()[site].stop.value())});
        }
        const std::span<Flight> flights = std::span(m_flights).subspan(first);
        std::ranges::sort(flights, {}, &Flight::least);
        m_departures[firstSlotOf(vertex.site) + vertex.day] = flights;
    }
    m_listedPosition = position;
}

template <class Function>
void NetworkSpace::forEachFlight(const Layer &layer, SetIndex set, Cost allowance, Function function) const
{
    layer.forEachState(set, [&](const State &state) {
        const auto *departures = &m_departures[firstSlotOf(state.site)];
        const Cost *costs = layer.costs(state);
        for (Day day = state.days.first; day <= state.days.last; ++day) {
            const Cost paid = *costs++;
            if (!isReachable(paid))
                continue;
            for (const Flight &flight : departures[day]) {
                if (paid + flight.least > allowance)
                    break;
                function(flight, paid + flight.cost);
            }
        }
    });
}

void NetworkSpace::expand(int position, const Layer &layer, SetIndex set, Cost limit,
                          std::vector<Candidate> &candidates)
{
    if (position != m_listedPosition)
        listFlights(position);
    const Quotas &quotas = m_relaxation.quotas();
    const Quotas::Standing standing = quotas.standingOf(layer, set, position);
    const Memory visited = m_relaxation.sets().visitedBy(layer, set);
    const bool isTour = m_problem.isTour();
    const std::size_t firstOfSet = candidates.size();
    forEachFlight(layer, set, limit - standing.owed, [&](const Flight &flight, Cost paid) {
        if (layer.contains(set, flight.stop))
            return;
        const Cost bound = paid + cheapestAvoiding(flight.onward, visited) + standing.owed;
        if (bound <= limit && (isTour || quotas.admits(SiteIndex(flight.site), layer, set, standing)))
            m_best.offer({bound, set, NodeIndex(flight.site), paid}, candidates, firstOfSet);
    });
}

void NetworkSpace::settle(int position, const Layer &layer, const Candidate &candidate, Cost limit,
                          Layer &next)
{
    const Quotas &quotas = m_relaxation.quotas();
    const SiteIndex index(candidate.node.value());
    const Site &site = m_problem.sites()[index];
    const SetIndex set =
        next.extendSet(layer, candidate.parent, site.stop, quotas.layerShare(site.stop), site.mark);

    const Network &network = m_relaxation.network();
    const Memory visited = m_relaxation.sets().visitedBy(layer, candidate.parent);
    const Cost allowance = limit - quotas.standingOf(next, set, position + 1).owed;
    DaySpan days;
    forEachFlight(layer, candidate.parent, limit - quotas.standingOf(layer, candidate.parent, position).owed,
                  [&](const Flight &flight, Cost landed) {
                      if (flight.site != index.value())
                          return;
                      for (const Network::Arc &stay : network.arcsFrom(flight.landing)) {
                          const Day day = network.vertices()[stay.head].day;
                          const Cost paid = landed + stay.cost;
                          if (paid < m_leavingCosts[day] &&
                              paid + cheapestAvoiding(m_relaxation.estimates().at(stay.head), visited) <=
                                  allowance) {
                              m_leavingCosts[day] = paid;
                              days.include({day, day});
                          }
                      }
                  });
    const std::span<Cost> costs = std::span(m_leavingCosts).subspan(days.first, days.size());
    next.addState(set, index, candidate.parent, days, costs);
    std::ranges::fill(costs, unreachable);
}

} // namespace wayfare
