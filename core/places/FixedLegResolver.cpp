#include "FixedLegResolver.h"

#include "LegTimes.h"
#include "PlaceDirectory.h"
#include "TripMeanings.h"

#include <cmath>

namespace wayfare {

namespace {

/// Makes the times local, and works out a missing landing or missing minutes.
void completeTimes(Leg &leg, TimeZones &zones)
{
    const bool saysLanding = leg.arrive.hasTime() || leg.dayShift() != 0;
    if (leg.isLink)
        return;
    const auto zoneAt = [&](const Location &end) {
        const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end.key);
        return entry ? zones.find(entry->mainAirport().zone) : nullptr;
    };
    const LegTimes times = settleTimes({leg.depart, saysLanding ? std::optional(leg.arrive) : std::nullopt,
                                        false, leg.duration, zoneAt(leg.from), zoneAt(leg.to)});
    leg.depart = times.depart;
    leg.arrive = times.arrive;
    leg.duration = leg.duration ? leg.duration : times.duration;
}

/// The leg's price counts, so its parts share that in their old proportion.
void sharePrice(Leg &leg)
{
    if (leg.parts.empty())
        return;
    Money &first = leg.parts.front().price;
    Money &second = leg.parts.back().price;
    const double share = first.toMajor() / std::max(first.toMajor() + second.toMajor(), 1e-9);
    first = Money(std::llround(share * static_cast<double>(leg.price.minorUnits())), leg.price.currency());
    second = leg.price - first;
}

} // namespace

void resolveFixedLegs(Request &request)
{
    TimeZones zones;
    for (FixedLeg &fixed : request.fixedLegs) {
        Itinerary alone{{fixed.given}};
        alignEnds(alone, request);
        fixed.leg = std::move(alone.legs.front());
        fixed.leg.isFixed = true;
        completeTimes(fixed.leg, zones);
        sharePrice(fixed.leg);
    }
}

} // namespace wayfare
