#include "ChangeEdits.h"

#include "FixedLegEdits.h"
#include "RequestEdits.h"

#include <algorithm>

namespace wayfare {
namespace {

void waive(TripSpec &request, const Field &field)
{
    const auto reset = [&](const FieldKey &key, auto &value, const auto &usual) {
        if (&key == field.key)
            value = usual;
    };
    const TripSpec usualTrip;
    const StopSpec usualStop;
    if (field.stop.isValid())
        forEachStopField(reset, request.stops[field.stop], usualStop);
    else
        forEachTripField(reset, request, usualTrip);
}

LegRule &legRuleAt(TripSpec &request, const Field &field)
{
    if (field.key == &key::everyLeg)
        return request.everyLeg;
    return field.key == &key::firstLeg ? request.firstLeg : request.lastLeg;
}

Connections withUsualWaits(Connections waits)
{
    return {std::min(waits.shortestWait, Connections().shortestWait),
            std::max(waits.longestWait, Connections().longestWait)};
}

/// Allows all that the limits did. A limit on the distance alone allows ways of any duration, and so stays
/// one.
Overland widened(const std::optional<Overland> &limits)
{
    constexpr int kilometresInUsualDuration = 800;
    if (!limits)
        return {{}, usualOverlandDuration};
    if (limits->duration)
        return {{}, std::max(*limits->duration, usualOverlandDuration)};
    return limits->kilometres ? Overland{std::max(*limits->kilometres, kilometresInUsualDuration)} : *limits;
}

/// No stay becomes a day trip.
void shortenStays(TripSpec &request, int nights)
{
    int saved = 0;
    for (StopSpec &stop : request.stops) {
        if (const int cut = std::min(nights, stop.nights.min - 1); cut > 0) {
            stop.nights.min -= cut;
            stop.followsLength = false;
            saved += cut;
        }
    }
    if (std::optional<NightRange> &total = request.totalNights; total && total->min > 1)
        total->min = std::max(1, total->min - std::max(saved, nights));
}

template <class End>
void widen(End &low, End &high, End to)
{
    low = std::min(low, to);
    high = std::max(high, to);
}

void widen(NightRange &range, const Value &nights)
{
    widen(range.min, range.max, std::get<NightCount>(nights).count);
}

} // namespace

void applyChange(TripSpec &request, const Change &change)
{
    const Field &field = change.field;
    const Values &values = change.values;
    using enum Change::Kind;
    switch (change.kind) {
    case Waive:
        waive(request, field);
        break;
    case AllowOverland:
        request.overland = widened(request.overland);
        break;
    case AllowConnections:
    case AllowUsualWaits:
        request.connections = withUsualWaits(request.connections.value_or(Connections()));
        break;
    case AnyWeekday:
        legRuleAt(request, field).weekdays.reset();
        break;
    case AnyHour:
        legRuleAt(request, field).depart = legRuleAt(request, field).arrive = std::nullopt;
        break;
    case AllowOvernight:
        legRuleAt(request, field).mayBeOvernight = true;
        break;
    case MakeLinkOptional:
        request.links[field.link].isRequired = false;
        break;
    case RestoreEstimate:
        request.links.erase(request.links.begin() + field.link.value());
        break;
    case Release:
    case GiveUpBooking:
        releaseLeg(request, field.fixedLeg);
        break;
    case ComeBackBy:
        request.returnBy = std::get<Date>(values.front());
        break;
    case VisitOptional:
        request.optionalStops = {std::get<int>(values.front()), std::get<int>(values.front())};
        break;
    case LengthenStays:
        for (StopSpec &stop : request.stops)
            stop.nights.max += std::get<NightCount>(values.front()).count;
        break;
    case ShortenStays:
        shortenStays(request, std::get<NightCount>(values.front()).count);
        break;
    case LodgeIn:
        request.lodging = static_cast<Lodging>(std::get<int>(values.front()));
        break;
    case LeaveOn:
        widen(request.start.first, request.start.last, std::get<Date>(values.front()));
        break;
    case TravelFor:
        widen(request.totalNights.value(), values.front());
        break;
    case StayFor:
        widen(request.stops[field.stop].nights, values.front());
        request.stops[field.stop].followsLength = false;
        break;
    case GoAnywhere:
        request.stops[field.stop].anywhere = PlaceName();
        break;
    case FreeDates:
        request.stops[field.stop].window.reset();
        request.stops[field.stop].beThere.reset();
        break;
    case LeaveOut:
        request.stops.erase(request.stops.begin() + field.stop.value());
        break;
    case SplitHomes:
        splitHomes(request);
        break;
    case LeaveOutCompanion:
        request.companions.erase(request.companions.begin() + field.companion.value());
        break;
    case AllowExcluded:
        std::erase_if(request.excludedLegs, [](const ExcludedLeg &leg) { return !leg.isCancelled; });
        break;
    case VisitAgain:
        addSecondVisit(request, field.stop, static_cast<std::size_t>(std::get<int>(values.back())));
        break;
    }
}

} // namespace wayfare
