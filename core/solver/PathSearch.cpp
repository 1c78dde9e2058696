#include "PathSearch.h"

#include "InputCheck.h"
#include "Threads.h"
#include "Tuning.h"
#include "baselines/Baselines.h"
#include "search/FirstTrip.h"
#include "search/LargeNeighbourhoodSearch.h"
#include "search/exact/ExactSearch.h"

#include <algorithm>
#include <cmath>
#include <thread>

namespace wayfare {
namespace {

int threadCount(const SearchOptions &options)
{
    return options.threads > 0 ? options.threads
                               : static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

/// Of the memory, the neighbourhood searches get this much, and the exact search the rest.
std::size_t memoryForSteps(const SearchOptions &options)
{
    return options.algorithm == Algorithm::Auto ? options.memoryLimit / 4 : 0;
}

/// The exact search on one thread, and large neighbourhood search on the others and in between.
class Portfolio
{
public:
    Portfolio(const Problem &problem, Incumbent &incumbent, const SearchOptions &options, ExactSearch &exact)
        : m_problem(problem)
        , m_incumbent(incumbent)
        , m_options(options)
        , m_exact(exact)
    {
    }

    void run(const Deadline &deadline)
    {
        Random random(m_options.seed);
        walk(random, deadline);
        // Most trips are proven before another thread would have started.
        const int widestAlone = startsHelpEarly() ? tuning::widestLongAlone : tuning::widestAlone;
        do {
            advanceExact(deadline);
        } while (m_exact.canAdvance(m_incumbent) && m_exact.width() <= widestAlone);
        if (m_incumbent.isProven())
            return;
        runOnThreads(threadCount(m_options), true, deadline, [&](int thread, const Deadline &shared) {
            LargeNeighbourhoodSearch lns(m_problem, m_incumbent, Random::scatter(m_options.seed) + thread,
                                         memoryForSteps(m_options) / threadCount(m_options));
            if (thread == 0)
                lead(lns, shared);
            else
                help(lns, Random(Random::scatter(m_options.seed) + thread), shared);
        });
    }

private:
    /// A better trip shortens the proof of a long one. Beyond that, a good start matters more than an early
    /// one.
    bool startsHelpEarly() const
    {
        const int stopCount = m_problem.stops().count();
        return stopCount >= tuning::longTrip && stopCount <= tuning::longestSiftedTrip;
    }

    /// False if the problem has no need of it.
    bool walk(Random &random, const Deadline &deadline) const
    {
        if (!m_hasScarceRoutes)
            return false;
        if (const std::optional<Path> trip = findAnyTrip(m_problem, random, deadline))
            m_incumbent.offer(*trip);
        return true;
    }

    void advanceExact(const Deadline &deadline)
    {
        const auto started = Deadline::Clock::now();

        m_exact.advance(m_problem, m_incumbent, deadline);

        m_lastRound = Deadline::Clock::now() - started;
        const std::scoped_lock lock(m_mutex);
        m_multipliers = m_exact.multipliers();
    }

    Multipliers multipliers() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_multipliers;
    }

    /// Without the second relaxation, each round raises the bound about as much as the one before, so the gap
    /// tells whether a proof will come.
    bool isProofInReach() const
    {
        if (m_problem.stops().count() <= tuning::longestSiftedTrip)
            return true;
        const double roundsLeft =
            std::max(1.0, std::log(1e6 / m_exact.width()) / std::log(tuning::widthGrowth) + 1);

        return static_cast<double>(m_incumbent.limit() - m_exact.bound()) <
               tuning::proofOptimism * roundsLeft * static_cast<double>(m_exact.lastGain());
    }

    /// Counted in steps, not time, so that a run on one thread is repeatable.
    int stepsBeforeNextRound() const
    {

        const double roundInSteps =
            m_exact.width() * static_cast<double>(m_problem.stops().count()) / tuning::statesPerLnsStep;
        if (isProofInReach())
            return threadCount(m_options) == 1 ? static_cast<int>(roundInSteps / 2) : 0;

        return static_cast<int>(roundInSteps * tuning::stepsPerRoundWithoutHope);
    }

    /// In time, over the round before. Sifting discards arcs, so its rounds may get quicker.
    double leastGrowthOfRound() const
    {
        return m_problem.stops().count() <= tuning::longestSiftedTrip ? tuning::leastGrowthOfSiftedRound
                                                                      : tuning::leastGrowthOfRound;
    }

    void lead(LargeNeighbourhoodSearch &lns, const Deadline &deadline)
    {
        while (m_exact.canAdvance(m_incumbent)) {
            for (int steps = stepsBeforeNextRound(); steps > 0 && !m_incumbent.isProven(); --steps)
                lns.step(multipliers(), deadline);
            if (m_problem.isRigid() && !isProofInReach())
                m_exact.preferTripsToBounds();
            // A round that cannot finish would tell nothing.
            if (m_incumbent.knownCost() && deadline.remaining() < leastGrowthOfRound() * m_lastRound)
                break;
            advanceExact(deadline);
        }
        m_exact.releaseTables();
        while (deadline.hasEnd() && !m_incumbent.isProven() && lns.step(multipliers(), deadline))
            deadline.check();
    }

    void help(LargeNeighbourhoodSearch &lns, Random random, const Deadline &deadline) const
    {
        while (!m_incumbent.isProven()) {
            deadline.check();
            if (!lns.step(multipliers(), deadline) && !walk(random, deadline))
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
        }
    }

    const Problem &m_problem;
    Incumbent &m_incumbent;
    const SearchOptions &m_options;
    ExactSearch &m_exact;
    bool m_hasScarceRoutes = hasScarceRoutes(m_problem);

    std::chrono::duration<double> m_lastRound{};
    mutable std::mutex m_mutex;
    Multipliers m_multipliers;
};

void runBaseline(const Problem &problem, Incumbent &incumbent, const SearchOptions &options,
                 const Deadline &deadline)
{
    const std::unique_ptr<TourPricer> pricer = makeTourPricer(problem, deadline);
    if (options.algorithm == Algorithm::Nearest) {
        runNearest(*pricer, incumbent, deadline);
        return;
    }
    const auto method = options.algorithm == Algorithm::Annealing ? runAnnealing : runAntColony;
    runOnThreads(threadCount(options), false, deadline, [&](int thread, const Deadline &shared) {
        method(*pricer->clone(), incumbent, Random(Random::scatter(options.seed) + thread), shared);
    });
}

} // namespace

bool canProve(Algorithm algorithm)
{
    return algorithm == Algorithm::Auto || algorithm == Algorithm::Exact;
}

std::optional<Algorithm> algorithmFromName(std::string_view name)
{
    using enum Algorithm;
    for (const auto &[known, algorithm] : {std::pair("auto", Auto),
                                           {"exact", Exact},
                                           {"annealing", Annealing},
                                           {"ant-colony", AntColony},
                                           {"nearest", Nearest}}) {
        if (name == known)
            return algorithm;
    }
    return std::nullopt;
}

Multipliers searchBestPath(const Problem &problem, Incumbent &incumbent, const SearchOptions &options,
                           const Deadline &deadline)
{
    checkSearchOptions(options);
    ExactSearch exact(coveringScopes(problem), options.memoryLimit - memoryForSteps(options));
    untilInterrupted([&] {
        if (problem.lacksSites() || (canProve(options.algorithm) && problem.hasClashingStops()))
            incumbent.raiseBound(unreachable);
        else if (options.algorithm == Algorithm::Auto)
            Portfolio(problem, incumbent, options, exact).run(deadline);
        else if (options.algorithm == Algorithm::Exact || !problem.isTour())
            exact.runToEnd(problem, incumbent, deadline);
        else
            runBaseline(problem, incumbent, options, deadline);
        // The baselines know no openings, which may be the only way.
        if (!canProve(options.algorithm) && !incumbent.knownCost() && problem.anyOpening().isValid())
            exact.runToEnd(problem, incumbent, deadline);
    });
    Multipliers multipliers = exact.multipliers();
    multipliers.resize(problem.memberCount());
    return multipliers;
}

} // namespace wayfare
