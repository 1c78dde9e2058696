#pragma once

#include "Network.h"
#include "problem/Scope.h"

#include <optional>

namespace wayfare {

/// The arcs of a scope that the first relaxation, with these multipliers, allows to a trip within the limit.
/// Nothing if they are more than `mostArcs`.
std::optional<Network> buildNetwork(const Problem &problem, const Scope &scope, OpeningIndex opening,
                                    Multipliers multipliers, Cost limit, std::size_t mostArcs,
                                    const Deadline &deadline);

} // namespace wayfare
