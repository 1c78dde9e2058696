#pragma once

#include "Meaning.h"
#include "Ways.h"

namespace wayfare {

/// What the network gives, the quickest first. The search starts from `one` and is kept, so that more ways
/// from there are quick to find. Any thread may call it.
std::vector<WayEstimate> searchWays(const Meaning &one, const Meaning &other, Minutes longest);

} // namespace wayfare
