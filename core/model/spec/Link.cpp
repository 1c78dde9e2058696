#include "Link.h"

#include "Clock.h"

#include <algorithm>

namespace wayfare {
namespace {

using namespace std::chrono_literals;

std::vector<Minutes> onTheHour(Minutes first, Minutes last)
{
    std::vector<Minutes> times;
    for (Minutes time = first; time <= last; time += 1h)
        times.push_back(time);
    return times;
}

/// None arrives before the night is over, if one that leaves later would not.
std::vector<Minutes> eveningDepartures(Minutes duration)
{
    constexpr Minutes last = 23h;
    constexpr Minutes handiestArrival = wholeDay + 8h;
    std::vector<Minutes> times = onTheHour(18h, last);
    std::erase_if(times,
                  [&](Minutes time) { return time < last && time + duration < wholeDay + endOfNight; });
    std::ranges::stable_sort(
        times, {}, [&](Minutes time) { return std::chrono::abs(time + duration - handiestArrival); });
    return times;
}

/// Few services of the day run on past midnight, so an estimate does not unless it must.
std::vector<Minutes> dayDepartures(Minutes duration, bool isEstimate)
{
    constexpr Minutes first = 7h;
    constexpr Minutes handiest = 10h;
    constexpr Minutes lastHandyArrival = 21h;
    std::vector<Minutes> times = onTheHour(first, 21h);
    if (isEstimate && first + duration < wholeDay)
        std::erase_if(times, [&](Minutes time) { return time + duration >= wholeDay; });
    std::ranges::stable_sort(times, {}, [&](Minutes time) {
        const Minutes arrival = (time + duration) % wholeDay;
        return std::pair(arrival < first || arrival > lastHandyArrival, std::chrono::abs(time - handiest));
    });
    return times;
}

} // namespace

std::vector<std::optional<TimeOfDay>> Link::timetable() const
{
    if (departs || !duration)
        return {departs};
    std::vector<std::optional<TimeOfDay>> times;
    for (const Minutes time :
         isOvernight ? eveningDepartures(*duration) : dayDepartures(*duration, kind == Kind::Estimate))
        times.emplace_back(TimeOfDay{time});
    return times;
}

Timestamp Link::departure(Date date, std::optional<TimeOfDay> time) const
{
    return time ? fromZone.at(WallClock(date.midnight()) + time->sinceMidnight) : Timestamp(date);
}

Timestamp Link::arrival(const Timestamp &departure) const
{
    return duration ? toZone.showing(departure + *duration) : Timestamp(departure.date());
}

PricedLeg Link::ride(const Place &start, const Place &end, const Timestamp &departure,
                     const Party &party) const
{
    const Journey journey{.from = {*meetingPoint(from, start), from.names.front()},
                          .to = {*meetingPoint(to, end), to.names.front()},
                          .depart = departure,
                          .arrive = arrival(departure),
                          .duration = duration,
                          .changes = 0,
                          .mode = mode};
    Purchase purchase{price * party.seats(), url};
    if (conversion)
        purchase.conversion = *conversion * party.seats();
    return {{journey, LinkRide{kind == Kind::Estimate, isOvernight, !departs && duration}}, purchase};
}

bool Link::matches(const Leg &leg, const Purchase &purchase, const Party &party) const
{
    const auto joins = [&](const Place &start, const Place &end) {
        return start.contains(leg.from.key) && end.contains(leg.to.key);
    };
    return leg.isLink() && kind != Kind::Never && leg.isEstimate() == (kind == Kind::Estimate) &&
           (joins(from, to) || (isBothWays && joins(to, from))) && duration == leg.duration &&
           (price * party.seats() == purchase.price ||
            (conversion && conversion->original * party.seats() == purchase.statedPrice())) &&
           (!departs || (leg.depart.hasTime() && leg.depart.timeOfDay() == departs->sinceMidnight));
}

} // namespace wayfare
