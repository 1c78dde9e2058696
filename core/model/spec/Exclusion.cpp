#include "Exclusion.h"

namespace wayfare {

bool Exclusion::covers(const std::string &start, const std::string &end, const Timestamp &leaves,
                       std::span<const Segment> segments) const
{
    const bool isThen =
        depart.hasTime() ? timeBetween(depart, leaves) == Minutes(0) : depart.date() == leaves.date();
    return (isThen && from.contains(start) && to.contains(end)) ||
           std::ranges::any_of(segments, [&](const Segment &flight) {
               return flight.depart && covers(flight.from, flight.to, *flight.depart);
           });
}

bool Exclusion::covers(const Leg &leg) const
{
    const auto isIt = [&](const Journey &journey, std::span<const Segment> segments) {
        return covers(journey.from.key.id, journey.to.key.id, journey.depart, segments);
    };
    if (!leg.connection())
        return isIt(leg, leg.segments);
    return isIt(leg, {}) || std::ranges::any_of(leg.connection()->parts, [&](const Journey &part) {
               return isIt(part, part.segments);
           });
}

} // namespace wayfare
