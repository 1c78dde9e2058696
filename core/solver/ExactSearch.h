#pragma once

#include "Deadline.h"
#include "Incumbent.h"
#include "Problem.h"

namespace wayfare {

/// Alternates between raising the bound and ever wider beams, until a beam proves the best trip or the next
/// would need more than `memoryLimit` bytes. Throws Interrupted; the incumbent keeps what was found.
void searchExactly(const Problem &problem, Incumbent &incumbent, std::size_t memoryLimit,
                   const Deadline &deadline);

} // namespace wayfare
