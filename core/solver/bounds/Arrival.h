#pragma once

#include "problem/Problem.h"

namespace wayfare {

/// The mirror image of an estimate: the least cost of getting somewhere, and the least from another stop.
struct Arrival
{
    Cost best = unreachable;
    Cost second = unreachable;
    StopIndex lastStop;

    Cost avoiding(StopIndex stop) const { return lastStop == stop ? second : best; }

    void offer(Cost cost, StopIndex from)
    {
        if (cost < best)
            *this = {cost, from == lastStop ? second : best, from};
        else if (cost < second && from != lastStop)
            second = cost;
    }

    /// Both ways of another arrival, after a stay.
    void offer(const Arrival &earlier, Cost stay)
    {
        offer(earlier.best + stay, earlier.lastStop);
        second = std::min(second, earlier.second + stay);
    }
};

} // namespace wayfare
