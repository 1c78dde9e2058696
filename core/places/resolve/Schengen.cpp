#include "Schengen.h"

#include "Area.h"
#include "Gazetteer.h"
#include "PlaceNames.h"

#include <set>

namespace wayfare {
namespace {

/// Empty for a place that the gazetteer lacks.
std::optional<bool> isInSchengen(const Location &end, const std::optional<Transfer> &transfer)
{
    static const Area area({{"Schengen area"}}, Area::Use::Changes);
    const Locality *place = transfer ? localityLabelled(transfer->place, end.key) : nullptr;
    place = place ? place : Gazetteer::bundled().at(end.key);
    return place ? std::optional(area.holds(*place)) : std::nullopt;
}

bool setsOutFromOutside(const Itinerary *group)
{
    const Leg *first = group->wayThere();
    return first && !isInSchengen(first->from, first->before).value_or(true);
}

} // namespace

int schengenDays(const Itinerary &trip)
{
    if (std::ranges::none_of(trip.withCompanions(), setsOutFromOutside))
        return 0;
    std::set<Date> days;
    for (std::size_t stay = 0; stay < trip.stays.size(); ++stay) {
        const Leg &in = trip.legs[stay];
        const Leg &out = trip.legs[stay + 1];
        if (!isInSchengen(in.to, in.after).value_or(false))
            continue;
        const bool staysWithin = isInSchengen(out.to, out.after).value_or(false);
        for (Date day = in.arrive.date(); day <= (staysWithin ? out.arrive : out.depart).date(); ++day)
            days.insert(day);
    }
    std::ptrdiff_t most = 0;
    for (auto first = days.begin(); first != days.end(); ++first)
        most = std::max(most, std::distance(first, days.lower_bound(*first + schengenPeriod)));
    return static_cast<int>(most);
}

} // namespace wayfare
