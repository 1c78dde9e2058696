#pragma once

#include "bounds/VolumeAlgorithm.h"
#include "problem/Scope.h"

#include <map>

namespace wayfare {

/// Bounds all the openings of a scope with one relaxation, so that most need no search of their own.
class OpeningBounds
{
public:
    /// It holds the openings that can start on the scope's days, each with a bound of 0.
    OpeningBounds(const Problem &problem, const Scope &scope);

    /// Needs the same scope each time, and an equal problem. `start` serves only the first time.
    void raise(const Problem &problem, const Scope &scope, const Multipliers &start,
               std::optional<Cost> known, Cost limit, const Deadline &deadline);

    /// No trip with an opening costs less.
    const std::map<OpeningIndex, Cost> &bounds() const { return m_bounds; }
    /// A good start for the search of any one opening; null until raise() has had work to do.
    const Multipliers *multipliers() const { return m_ascent ? &m_ascent->best() : nullptr; }

private:
    std::map<OpeningIndex, Cost> m_bounds;
    std::optional<VolumeAlgorithm> m_ascent;
};

} // namespace wayfare
