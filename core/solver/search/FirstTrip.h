#pragma once

#include "Deadline.h"
#include "Random.h"
#include "problem/Problem.h"

#include <optional>

namespace wayfare {

/// Whether it is a long tour with so few routes that a beam may find no trip at all.
bool hasScarceRoutes(const Problem &problem);

/// Looks for any trip of a tour, whatever it costs: a few random orders that the routes allow, until one has
/// dates. Throws Interrupted.
std::optional<Path> findAnyTrip(const Problem &problem, Random &random, const Deadline &deadline);

} // namespace wayfare
