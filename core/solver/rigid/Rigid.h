#pragma once

#include "problem/Problem.h"

namespace wayfare {

/// A tour with one start day, one night a stop, no overnight legs and no openings, so that a position fixes
/// its day.
bool isRigid(const Problem &problem);
/// Rigid, with stops in any position and the same costs between them every day: the travelling salesman's.
bool isTimeless(const Problem &problem);
/// The path of a rigid problem through these sites, from the origin to the destination.
Path rigidPath(const Problem &problem, std::span<const SiteIndex> sites);

} // namespace wayfare
