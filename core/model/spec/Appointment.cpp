#include "Appointment.h"

#include <algorithm>

namespace wayfare {

bool Presence::allowsArrival(const Timestamp &reach, bool isPlaceholder) const
{
    if (isPlaceholder)
        return reach.date() <= dates().first;
    return reach.hasTime() ? reach.clock() <= begins : reach.date() < dates().first;
}

bool Presence::allowsDeparture(const Timestamp &leave, bool isPlaceholder) const
{
    if (isPlaceholder)
        return leave.date() >= dates().last;
    return leave.hasTime() ? leave.clock() >= ends : leave.date() > dates().last;
}

Presence Presence::including(const std::optional<Presence> &other) const
{
    return other ? Presence{std::min(begins, other->begins), std::max(ends, other->ends)} : *this;
}

Presence Appointment::on(Date day) const
{
    const Date lastDay = to.sinceMidnight < from.sinceMidnight ? day + 1 : day;
    return {WallClock(day.midnight()) + from.sinceMidnight, WallClock(lastDay.midnight()) + to.sinceMidnight};
}

} // namespace wayfare
