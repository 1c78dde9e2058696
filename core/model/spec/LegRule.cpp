#include "LegRule.h"

namespace wayfare {

bool Hours::contains(const Timestamp &time) const
{
    if (!time.hasTime())
        return false;
    const Minutes clock = time.timeOfDay();
    return spansMidnight() ? clock >= earliest || clock <= latest : clock >= earliest && clock <= latest;
}

bool LegRule::allowsDay(Date leaves) const
{
    return !weekdays || weekdays->test(leaves.weekday().iso_encoding() - 1);
}

bool LegRule::allowsDates(Date leaves, Date lands) const
{
    return allowsDay(leaves) && (mayBeOvernight || lands <= leaves);
}

bool LegRule::allowsHours(const Timestamp &leaves, const Timestamp &lands) const
{
    return (!depart || depart->contains(leaves)) && (!arrive || arrive->contains(lands));
}

bool LegRule::allowsFlight(const Timestamp &leaves, const Timestamp &lands) const
{
    return allowsDates(leaves.date(), lands.date()) && allowsHours(leaves, lands);
}

} // namespace wayfare
