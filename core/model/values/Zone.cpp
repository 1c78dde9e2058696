#include "Zone.h"

namespace wayfare {

Timestamp Zone::at(WallClock clock) const
{
    std::optional<Minutes> offset;
    for (const Period &period : periods) {
        if (!offset || Instant(clock.time_since_epoch() - period.offset) >= period.from)
            offset = period.offset;
    }
    return Timestamp(clock, offset);
}

Timestamp Zone::showing(const Timestamp &moment) const
{
    if (periods.empty() || !moment.hasOffset())
        return moment;
    Minutes offset = periods.front().offset;
    for (const Period &period : periods)
        offset = moment.instant() >= period.from ? period.offset : offset;
    return Timestamp(WallClock(moment.instant().time_since_epoch() + offset), offset);
}

} // namespace wayfare
