#pragma once

#include "Deadline.h"
#include "Incumbent.h"
#include "Problem.h"

#include <cstdint>
#include <optional>
#include <string_view>

namespace wayfare {

enum class Algorithm {
    /// The exact search, helped by neighbourhood search.
    Auto,
    Exact,
    // The classic methods.
    Annealing,
    AntColony,
    Nearest,
};

bool canProve(Algorithm algorithm);
/// The names used on the command line.
std::optional<Algorithm> algorithmFromName(std::string_view name);

struct SearchOptions
{
    Algorithm algorithm = Algorithm::Auto;
    /// 0 for one on each core.
    int threads = 0;
    std::uint64_t seed = 1;
    /// For the search's own tables, in bytes.
    std::size_t memoryLimit = 1'000'000'000;
};

/// Looks for the best trip until it is proven, the algorithm has no more to try, or the deadline passes.
/// Returns the best multipliers that it found, from which related searches can start.
StopCosts searchBestPath(const Problem &problem, Incumbent &incumbent, const SearchOptions &options,
                         const Deadline &deadline);

} // namespace wayfare
