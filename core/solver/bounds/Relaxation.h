#pragma once

#include "Deadline.h"
#include "problem/Problem.h"

namespace wayfare {

/// Numbers the sites that a relaxation allows at one position.
using NodeIndex = Index<struct NodeTag>;

/// Stands for the destination as the stop that an estimate goes to next. It must differ from the origin's
/// invalid stop, since paths avoid going straight back.
inline constexpr int noNextStop = -2;

constexpr int asNextStop(StopIndex stop)
{
    return stop.isValid() ? stop.value() : noNextStop;
}

/// The cheapest path when stops may be repeated or missed, at the price of their multipliers.
struct RelaxedPath
{
    /// No trip in the space costs less. Unreachable if there is no path at all.
    Cost bound = unreachable;
    IndexedVector<StopIndex, int> visitCounts;
    /// See LengthPrice::slopeFor(). 0 where the relaxation does not follow that price.
    int lengthSlope = 0;

    void visit(const Site &site)
    {
        ++visitCounts[site.stop];
        if (site.mark.isValid())
            ++visitCounts[site.mark];
    }
};

/// A problem without the rule that each stop is visited just once.
class Relaxation
{
public:
    virtual ~Relaxation() = default;

    /// Brings multipliers into the range that relax() takes.
    virtual void normalise(Multipliers & /*multipliers*/) const {}
    /// Any normalised multipliers give a valid bound.
    virtual RelaxedPath relax(const Multipliers &multipliers, const Deadline &deadline) = 0;
};

} // namespace wayfare
