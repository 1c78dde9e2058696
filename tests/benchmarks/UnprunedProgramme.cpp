#include "UnprunedProgramme.h"

#include "graph/TripGraph.h"

#include <bit>

namespace wayfare::test {
namespace {

using Cents = std::int32_t;
constexpr Cents noTrip = 1 << 29;

#if defined(__x86_64__) && defined(__linux__)
[[gnu::target_clones("avx2", "default")]]
#endif
void lowerTo(Cents *__restrict into, const Cents *a, const Cents *b, int count)
{
    for (int i = 0; i < count; ++i)
        into[i] = std::min(into[i], a[i] + b[i]);
}

/// For stops with one site each and equal nights.
class FullTable
{
public:
    explicit FullTable(const Problem &problem)
        : m_stopCount(problem.stops().count())
        , m_nights(problem.sites().back().nights)
        , m_rank(std::size_t{1} << m_stopCount)
        , m_leaves(problem.startDays())
        , m_costs(m_leaves.size(), 0)
        , m_arcRows(problem.sites().size() * problem.sites().size())
    {
        for (const SiteIndex from : problem.sites().indices()) {
            for (const SiteIndex to : problem.sites().indices()) {
                for (const ArcRow &row : problem.arcRows(from, to)) {
                    std::vector<Cents> cents(m_leaves.last + 1 + (m_stopCount + 1) * (m_nights.max + 1),
                                             noTrip);
                    for (Day day = row.days().first; day <= row.days().last; ++day)
                        cents[day] = static_cast<Cents>(std::min<Cost>(noTrip, row.on(day) / costStep));
                    arcRows(from.value(), to.value()).emplace_back(row.shift(), std::move(cents));
                }
            }
        }
    }

    Cents run()
    {
        for (int size = 1; size <= m_stopCount; ++size)
            addLayer(size);
        land(static_cast<unsigned>(m_rank.size() - 1), destinationSite.value());
        return std::ranges::min(m_landings);
    }

private:
    static constexpr int firstStopSite = 2;

    std::vector<std::pair<int, std::vector<Cents>>> &arcRows(int from, int to)
    {
        return m_arcRows[from * (m_stopCount + firstStopSite) + to];
    }

    /// The reference workload's legs land on the day they leave or the next.
    void land(unsigned set, int site)
    {
        m_landings.assign(m_leaves.size() + 1, noTrip);
        const Cents *costs =
            &m_costs[static_cast<std::size_t>(m_rank[set]) * std::popcount(set) * m_leaves.size()];
        unsigned rest = set;
        do {
            for (const auto &[shift, cents] :
                 arcRows(set == 0 ? originSite.value() : firstStopSite + std::countr_zero(rest), site))
                lowerTo(&m_landings.at(shift), costs, &cents[m_leaves.first], m_leaves.size());
            costs += m_leaves.size();
        } while ((rest &= rest - 1) != 0);
    }

    void addLayer(int size)
    {
        std::vector<unsigned> sets;
        for (unsigned set = 0; set < m_rank.size(); ++set) {
            if (std::popcount(set) == size) {
                m_rank[set] = static_cast<int>(sets.size());
                sets.push_back(set);
            }
        }
        const DaySpan leaves = m_leaves.shifted(m_nights.min, m_nights.max + 1);
        const std::vector<Cents> free(leaves.size());
        std::vector<Cents> costs(sets.size() * size * leaves.size(), noTrip);
        Cents *row = costs.data();
        for (const unsigned set : sets) {
            for (unsigned rest = set; rest != 0; rest &= rest - 1, row += leaves.size()) {
                land(set & ~(1U << std::countr_zero(rest)), firstStopSite + std::countr_zero(rest));
                for (int extra = 0; extra <= m_nights.max - m_nights.min; ++extra)
                    lowerTo(row + extra, m_landings.data(), free.data(), m_leaves.size() + 1);
            }
        }
        m_costs = std::move(costs);
        m_leaves = leaves;
    }

    int m_stopCount;
    NightRange m_nights;
    /// Each set's place among those of its size.
    std::vector<int> m_rank;
    DaySpan m_leaves;
    /// By set, last stop and day of leaving it.
    std::vector<Cents> m_costs;
    std::vector<Cents> m_landings;
    std::vector<std::vector<std::pair<int, std::vector<Cents>>>> m_arcRows;
};

} // namespace

Money cheapestWithoutPruning(const Workload &workload)
{
    const TripGraph graph(workload.request, workload.fares, {});
    return {FullTable(graph.problem(Weights(1, 0, graph.ceilings()), {})).run(), workload.request.currency};
}

} // namespace wayfare::test
