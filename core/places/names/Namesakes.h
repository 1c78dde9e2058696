#pragma once

#include "Meaning.h"

namespace wayfare {

/// Where the rest of a trip or a fare table lies.
using Surroundings = std::vector<QGeoCoordinate>;

/// The meanings of one name, ranked anew: one that lies near all the surroundings gains on those that lie far
/// from all.
std::vector<Meaning> rankedAmong(std::vector<Meaning> meanings, const Surroundings &surroundings);

/// The likeliest of the meanings that could well have been meant instead of the one taken.
std::optional<Meaning> rivalOf(const Meaning &taken, const std::vector<Meaning> &meanings,
                               const Surroundings &surroundings);

} // namespace wayfare
