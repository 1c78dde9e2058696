#pragma once

#include "Problem.h"

namespace wayfare {

/// One of the legs that an arc stands for.
using LegOptionIndex = Index<struct LegOptionTag>;

/// The one rule that needs a clock: a stay of few nights must leave enough time between its two legs. Arcs
/// ignore it, which keeps every bound valid, and a Lattice applies it. Threads may share one.
class ShortStays
{
public:
    struct Option
    {
        LegOptionIndex index;
        Cost cost;
        /// Only then can it make the stay before it too short.
        bool leavesEarly;
    };

    virtual ~ShortStays() = default;

    /// Replaces `options` with those of the arc between two visits.
    virtual void listOptions(const Visit &from, const Visit &to, OpeningIndex opening,
                             std::vector<Option> &options) const = 0;
    virtual bool leavesTime(LegOptionIndex in, LegOptionIndex out, int nights) const = 0;
    /// Of two that leave one site on one day: whether every stay that has its time before `other` has it
    /// before `one`.
    virtual bool leavesNoSooner(LegOptionIndex one, LegOptionIndex other) const = 0;
};

} // namespace wayfare
