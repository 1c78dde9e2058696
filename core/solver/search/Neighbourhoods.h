#pragma once

#include "Random.h"
#include "rigid/Contraction.h"

#include <vector>

// Ways to choose the part of a trip that a step rearranges. Each marks positions, the origin being 0.

namespace wayfare {

/// One to four stretches of about `size` positions in all.
std::vector<char> chooseStretches(int stopCount, int size, Random &random);

/// For a timeless problem: about `size` positions whose stops lie close to one another.
std::vector<char> chooseCuts(const Problem &problem, const Path &path, int size, Random &random);

/// Some of the legs that land at the marked positions, in both directions, sorted.
std::vector<Contraction::SitePair> chooseBans(const Path &path, const std::vector<char> &isMarked,
                                              Random &random);

} // namespace wayfare
