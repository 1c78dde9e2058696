#pragma once

#include "Deadline.h"
#include "problem/Problem.h"
#include "search/Incumbent.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace wayfare {

enum class Algorithm {
    /// The exact search, helped by large neighbourhood search.
    Auto,
    Exact,
    // The baselines. They order tours; any other problem gets the exact search.
    Annealing,
    AntColony,
    Nearest,
};

bool canProve(Algorithm algorithm);
/// The names used on the command line.
std::optional<Algorithm> algorithmFromName(std::string_view name);

struct SearchOptions
{
    static constexpr int mostThreads = 256;

    Algorithm algorithm = Algorithm::Auto;
    /// 0 for one on each core.
    int threads = 0;
    std::uint64_t seed = 1;
    /// In bytes, for all that a search builds: the graph, the problem, estimates, states, labels and queues.
    std::size_t memoryLimit = 1'000'000'000;
};

/// Looks for the best trip until it is proven, the algorithm has no more to try, or the deadline passes.
/// Returns the best multipliers that it found, from which related searches can start.
Multipliers searchBestPath(const Problem &problem, Incumbent &incumbent, const SearchOptions &options,
                           const Deadline &deadline);

} // namespace wayfare
