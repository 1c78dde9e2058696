#include "ElapsedTime.h"

namespace wayfare {

LegTimes withElapsedTime(LegTimes times, Minutes elapsed, LegEnd inDoubt)
{
    constexpr Minutes largestChange{2 * 60};
    times.duration = elapsed;
    if (!times.depart.hasOffset() || !times.arrive.hasOffset())
        return times;
    const Minutes surplus = times.arrive.instant() - times.depart.instant() - elapsed;
    // A few minutes are rounding, and no fault of a zone.
    if (std::chrono::abs(surplus) < Minutes(15))
        return times;
    if (std::chrono::abs(surplus) > largestChange) {
        times.duration = elapsed + surplus;
        return times;
    }
    Timestamp &end = inDoubt == LegEnd::Arrival ? times.arrive : times.depart;
    const Minutes offset = end.utcOffset() + (inDoubt == LegEnd::Arrival ? surplus : -surplus);
    end = Timestamp(end.clock(), offset);
    return times;
}

} // namespace wayfare
