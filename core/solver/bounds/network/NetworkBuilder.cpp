#include "NetworkBuilder.h"

#include "bounds/Arrival.h"
#include "bounds/FlexibleRelaxation.h"
#include "bounds/Quotas.h"

namespace wayfare {
namespace {

/// Walks a solved relaxation forwards, and takes each arc whose cheapest relaxed path is within an allowance.
class NetworkBuilder
{
public:
    NetworkBuilder(const Problem &problem, const FlexibleRelaxation &relaxation,
                   const Multipliers &multipliers, Cost allowance)
        : m_problem(problem)
        , m_relaxation(relaxation)
        , m_multipliers(multipliers)
        , m_allowance(allowance)
    {
    }

    std::optional<Network> build(std::size_t mostArcs, const Deadline &deadline)
    {
        m_arcs.reserve(std::min(mostArcs, m_relaxation.bytes()));
        const VertexIndex source = m_vertices.add({originSite, 0, 0, true});
        const DaySpan starts = m_relaxation.nodes(0).front().leaving.days;
        std::vector<Slots> leaving{Slots(starts)};
        const LengthPrice &length = m_relaxation.lengthPrice();
        for (Day day = starts.first; day <= starts.last; ++day)
            connect(source, leaving.front()[day], {originSite, day, 0, false}, length.atStart(day)).best =
                length.atStart(day);

        for (int position = 1; position <= m_relaxation.lastPosition(); ++position) {
            std::vector<Slots> next;
            for (const Node &node : m_relaxation.nodes(position)) {
                deadline.check();
                if (m_arcs.size() > mostArcs)
                    return std::nullopt;
                Slots landings(node.landing.days);
                for (int index = 0; const Node &before : m_relaxation.nodes(position - 1))
                    addFlights(before, leaving[index++], node, landings, position);
                next.push_back(node.site == destinationSite ? std::move(landings)
                                                            : addStays(node, landings, position));
            }
            leaving = std::move(next);
        }

        const VertexIndex sink = m_vertices.add({destinationSite, 0, m_relaxation.lastPosition(), false});
        for (const Slot &home : leaving.front().byDay) {
            if (home.vertex.isValid())
                m_arcs.add({home.vertex, sink, length.atEnd(m_vertices[home.vertex].day)});
        }
        return Network(std::move(m_vertices), m_arcs, deadline);
    }

private:
    using Node = FlexibleRelaxation::Node;

    struct Slot
    {
        VertexIndex vertex;
        Arrival arrival;
    };

    struct Slots
    {
        explicit Slots(DaySpan span)
            : days(span)
            , byDay(span.size())
        {
        }
        Slot &operator[](Day day) { return byDay[day - days.first]; }

        DaySpan days;
        std::vector<Slot> byDay;
    };

    Arrival &connect(VertexIndex tail, Slot &head, const Network::Vertex &vertex, Cost cost)
    {
        if (!head.vertex.isValid())
            head.vertex = m_vertices.add(vertex);
        m_arcs.add({tail, head.vertex, cost});
        return head.arrival;
    }

    void addFlights(const Node &from, Slots &leaving, const Node &to, Slots &landings, int position)
    {
        const StopIndex there(asNextStop(to.identity));
        for (const ArcRow &row : m_relaxation.arcRows(from.site, to.site)) {
            const DaySpan days =
                leaving.days.intersected(row.days()).intersected(landings.days.shifted(-row.shift()));
            for (Day day = days.first; day <= days.last; ++day) {
                const Day lands = day + row.shift();
                const Cost paid = leaving[day].arrival.avoiding(there) + *row.from(day);
                if (paid + m_relaxation.estimates(to.landing, lands).avoiding(from.identity.value()) <=
                    m_allowance)
                    connect(leaving[day].vertex, landings[lands], {to.site, lands, position, true},
                            *row.from(day))
                        .offer(paid, from.identity);
            }
        }
    }

    Slots addStays(const Node &node, Slots &landings, int position)
    {
        const Cost reward = m_multipliers.rewardAt(m_problem.sites()[node.site]);
        Slots leaving(node.leaving.days);
        for (Day lands = landings.days.first; lands <= landings.days.last; ++lands) {
            const auto &[vertex, in] = landings[lands];
            const DaySpan days =
                DaySpan{lands + node.nights.min, lands + node.nights.max}.intersected(leaving.days);
            for (Day day = days.first; day <= days.last && vertex.isValid(); ++day) {
                const Cost stay = node.nightlyCost * (day - lands);
                const EstimateRows<const Cost> out = m_relaxation.estimates(node.leaving, day);
                if (std::min(in.best + out.avoiding(in.lastStop.value()), in.second + *out.best) + stay -
                        reward <=
                    m_allowance)
                    connect(vertex, leaving[day], {node.site, day, position, false}, stay)
                        .offer(in, stay - reward);
            }
        }
        return leaving;
    }

    const Problem &m_problem;
    const FlexibleRelaxation &m_relaxation;
    const Multipliers &m_multipliers;
    Cost m_allowance;
    Network::Vertices m_vertices;
    Network::Arcs m_arcs;
};

} // namespace

std::optional<Network> buildNetwork(const Problem &problem, const Scope &scope, OpeningIndex opening,
                                    Multipliers multipliers, Cost limit, std::size_t mostArcs,
                                    const Deadline &deadline)
{
    Quotas quotas(problem, scope);
    quotas.normalise(multipliers);
    FlexibleRelaxation relaxation(problem, scope, opening, deadline);
    RelaxedPath path = relaxation.solve(multipliers, deadline);
    quotas.adopt(multipliers, path);
    if (path.bound > limit)
        return Network();
    return NetworkBuilder(problem, relaxation, multipliers, limit - quotas.paidAtStart())
        .build(mostArcs, deadline);
}

} // namespace wayfare
