#include "Sifting.h"

#include "Tuning.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

Sifting::Sifting(const Problem &problem, const Scope &scope, Network network, Cost limit, Lessons start,
                 std::size_t mostLabels)
    : m_network(std::move(network))
    , m_tenures(m_network.arcs().size())
    , m_sets(std::move(start.sets))
    , m_whole(problem, scope, m_network, m_sets, mostLabels)
    , m_onCore(problem, scope, m_core, m_sets, mostLabels)
    , m_ascent(start.multipliers)
    , m_best(std::move(start.multipliers))
    , m_limit(limit)
    , m_stopCount(std::max(scope.stopCount(), 1))
{
    m_whole.normalise(m_best);
}

void Sifting::improve(int width, Cost known, Cost limit, const Deadline &deadline)
{
    const bool isNew = m_bound == -unreachable;
    bool isStale = isNew || limit < m_limit;
    m_limit = std::min(m_limit, limit);
    if (isNew)
        sift(m_best, deadline);
    const double beamWork = tuning::workPerState * width * m_stopCount;
    while (m_bound <= m_limit && (!m_gainPerWork || *m_gainPerWork * beamWork >= tuning::legsPerRound)) {
        runCycle(known, deadline);
        isStale = true;
    }
    if (isStale && m_bound <= m_limit)
        m_bound = std::max(m_bound, m_whole.relax(m_best, deadline).bound);
    if (isStale && m_bound <= m_limit)
        m_whole.sharpen(m_limit, deadline);
}

void Sifting::runCycle(Cost known, const Deadline &deadline)
{
    const double leg = static_cast<double>(std::max(known, costStep)) / m_stopCount;
    const Cost boundBefore = m_bound;
    const std::int64_t workBefore = m_whole.work() + m_onCore.work();

    m_ascent.restartAt(m_best, std::llround(m_reach * leg));
    for (int step = 0; step < tuning::coreSteps && m_ascent.bound() <= m_limit; ++step) {
        m_ascent.step(m_onCore, known, deadline);
        m_sets.forbidShuttles(m_onCore.stops());
        if (step % tuning::stepsPerGrowth == 0)
            m_sets.forbidShortestCycle(m_onCore.stops());
    }
    sift(m_ascent.best(), deadline);

    const bool wasCoreTrue = 2 * (m_bound - boundBefore) >= m_ascent.bound() - boundBefore;
    m_reach = std::clamp(m_reach * (wasCoreTrue ? tuning::reachGrowth : tuning::reachShrinkage),
                         tuning::leastReach, tuning::greatestReach);
    const auto work = static_cast<double>(m_whole.work() + m_onCore.work() - workBefore + 1);
    const double gain = static_cast<double>(m_bound - boundBefore) / leg;
    // The first cycle often only learns which arcs the core lacks.
    m_gainPerWork = m_gainPerWork ? std::lerp(*m_gainPerWork, gain / work, tuning::newestShareOfGain)
                                  : std::max(gain, tuning::leastFirstGainInLegs) / work;
}

void Sifting::sift(const Multipliers &multipliers, const Deadline &deadline)
{
    const Cost bound = m_whole.relax(multipliers, deadline).bound;
    if (bound > m_bound) {
        m_bound = bound;
        m_best = multipliers;
    }
    if (m_bound > m_limit)
        return;
    const IndexedVector<ArcIndex, Cost> arcBounds = m_whole.arcBounds(m_limit, deadline);
    renewCore(arcBounds, deadline);

    IndexedVector<ArcIndex, char> isKept(arcBounds.size());
    std::ranges::transform(arcBounds, isKept.begin(), [&](Cost least) { return least <= m_limit; });
    m_network = m_network.keeping(isKept, deadline);
    IndexedVector<ArcIndex, char> tenures;
    for (const ArcIndex arc : isKept.indices()) {
        if (isKept[arc] != 0)
            tenures.add(m_tenures[arc]);
    }
    m_tenures = std::move(tenures);
}

void Sifting::renewCore(const IndexedVector<ArcIndex, Cost> &arcBounds, const Deadline &deadline)
{
    // A sample tells the threshold well enough.
    constexpr int sampleSize = 20'000;
    const int stride = arcBounds.count() / sampleSize + 1;
    std::vector<Cost> ranked;
    for (int arc = 0; arc < arcBounds.count(); arc += stride)
        ranked.push_back(arcBounds[ArcIndex(arc)]);
    const int size = std::max(m_stopCount * tuning::coreArcsPerStop, arcBounds.count() / tuning::coreDivisor);
    const auto last = ranked.begin() + std::min(size, arcBounds.count() - 1) / stride;
    std::ranges::nth_element(ranked, last);
    const Cost threshold = std::min(*last, m_limit);

    IndexedVector<ArcIndex, char> isInCore(arcBounds.size());
    for (const ArcIndex arc : arcBounds.indices()) {
        char &tenure = m_tenures[arc];
        tenure =
            static_cast<char>(arcBounds[arc] <= threshold ? tuning::coreTenure : std::max(0, tenure - 1));
        isInCore[arc] = tenure > 0 && arcBounds[arc] <= m_limit ? 1 : 0;
    }
    m_core = m_network.keeping(isInCore, deadline);
}

} // namespace wayfare
