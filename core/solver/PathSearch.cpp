#include "PathSearch.h"

#include "InputCheck.h"
#include "Threads.h"
#include "Toolkit.h"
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

/// Of the memory, the neighbourhood searches get this much, and the exact search the rest.
std::size_t memoryForSteps(const SearchOptions &options)
{
    return options.algorithm == Algorithm::Auto ? options.memoryLimit / 4 : 0;
}

/// How the length of a trip sets the pace of a Portfolio.
struct Pace
{
    /// Other threads start once a beam of this width has proved nothing.
    int widestAlone;
    /// In time, over the round before.
    double leastGrowthOfRound;
    bool expectsProof;
};

// A better trip shortens a long sifted proof, whose rounds may get quicker as they discard arcs. Without
// sifting, a good start matters more than an early one.
Pace paceOf(int stopCount)
{
    if (!isSiftable(stopCount))
        return {tuning::widestAlone, tuning::leastGrowthOfRound, false};
    return {stopCount >= tuning::longTrip ? tuning::widestLongAlone : tuning::widestAlone,
            tuning::leastGrowthOfSiftedRound, true};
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
        const Seconds lastRound = proveAlone(deadline);
        if (m_incumbent.isProven())
            return;
        runOnThreads(threadsFor(m_options.threads), true, deadline, [&](int thread, const Deadline &shared) {
            const std::uint64_t seed = Random::scatter(m_options.seed) + thread;
            LargeNeighbourhoodSearch lns(m_problem, m_incumbent, seed,
                                         memoryForSteps(m_options) / threadsFor(m_options.threads));
            if (thread == 0) {
                proveWithHelp(lns, lastRound, shared);
                improveUntilDeadline(lns, shared);
            } else {
                help(lns, Random(seed), shared);
            }
        });
    }

private:
    /// False if the problem has no need of it.
    bool walk(Random &random, const Deadline &deadline) const
    {
        if (!m_hasScarceRoutes)
            return false;
        if (const std::optional<Path> trip = findAnyTrip(m_problem, random, deadline))
            m_incumbent.offer(*trip);
        return true;
    }

    /// Most trips are proven before another thread would have started. Returns the time of the last round.
    Seconds proveAlone(const Deadline &deadline)
    {
        Seconds lastRound = runRound(Aim::Proof, deadline);
        while (m_exact.canAdvance(m_incumbent) && m_exact.width() <= m_pace.widestAlone)
            lastRound = runRound(Aim::Proof, deadline);
        return lastRound;
    }

    void proveWithHelp(LargeNeighbourhoodSearch &lns, Seconds lastRound, const Deadline &deadline)
    {
        Aim aim = Aim::Proof;
        while (m_exact.canAdvance(m_incumbent)) {
            for (int steps = stepsBeforeNextRound(); steps > 0 && !m_incumbent.isProven(); --steps)
                lns.step(multipliers(), deadline);
            if (toolkitFor(m_problem).ranksHeuristically && !isProofInReach())
                aim = Aim::Trips;
            // A round that cannot finish would tell nothing.
            if (m_incumbent.knownCost() && deadline.remaining() < m_pace.leastGrowthOfRound * lastRound)
                break;
            lastRound = runRound(aim, deadline);
        }
        m_exact.releaseTables();
    }

    void improveUntilDeadline(LargeNeighbourhoodSearch &lns, const Deadline &deadline) const
    {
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

    /// Returns the time that it took.
    Seconds runRound(Aim aim, const Deadline &deadline)
    {
        const auto started = Deadline::Clock::now();
        m_exact.advance(m_problem, m_incumbent, deadline, aim);
        const std::scoped_lock lock(m_mutex);
        m_multipliers = m_exact.multipliers();
        return Deadline::Clock::now() - started;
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
        const double roundsLeft =
            std::max(1.0, std::log(1e6 / m_exact.width()) / std::log(tuning::widthGrowth) + 1);
        return m_pace.expectsProof ||
               static_cast<double>(m_incumbent.limit() - m_exact.bound()) <
                   tuning::proofOptimism * roundsLeft * static_cast<double>(m_exact.lastGain());
    }

    /// Counted in steps, not time, so that a run on one thread is repeatable.
    int stepsBeforeNextRound() const
    {
        const double roundInSteps =
            m_exact.width() * static_cast<double>(m_problem.stops().count()) / tuning::statesPerLnsStep;
        if (isProofInReach())
            return threadsFor(m_options.threads) == 1 ? static_cast<int>(roundInSteps / 2) : 0;
        return static_cast<int>(roundInSteps * tuning::stepsPerRoundWithoutHope);
    }

    const Problem &m_problem;
    Incumbent &m_incumbent;
    const SearchOptions &m_options;
    ExactSearch &m_exact;
    const Pace m_pace = paceOf(m_problem.stops().count());
    const bool m_hasScarceRoutes = hasScarceRoutes(m_problem);

    /// Those of the last round, for the other threads.
    Multipliers m_multipliers;
    mutable std::mutex m_mutex;
};

void runBaseline(const Problem &problem, Incumbent &incumbent, const SearchOptions &options,
                 const Deadline &deadline)
{
    const std::unique_ptr<TourPricer> pricer = toolkitFor(problem).makePricer(problem, deadline);
    if (options.algorithm == Algorithm::Nearest) {
        runNearest(*pricer, incumbent, deadline);
        return;
    }
    const auto method = options.algorithm == Algorithm::Annealing ? runAnnealing : runAntColony;
    runOnThreads(threadsFor(options.threads), false, deadline, [&](int thread, const Deadline &shared) {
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
        // The baselines know no openings, which may be the only way, and short stays may undo their tours.
        if (!canProve(options.algorithm) && !incumbent.knownCost() &&
            (problem.anyOpening().isValid() || problem.shortStays())) {
            Incumbent standIn(problem, [&](const Incumbent::Knowledge &known) {
                incumbent.offer(known.best.value_or(Path()));
            });
            exact.runToEnd(problem, standIn, deadline);
        }
    });
    Multipliers multipliers = exact.multipliers();
    multipliers.resize(problem.memberCount());
    return multipliers;
}

} // namespace wayfare
