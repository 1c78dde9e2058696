#include "RequestEdits.h"

#include "PlaceAirports.h"
#include "TripDates.h"
#include "TripLength.h"
#include "Worths.h"

#include <algorithm>
#include <utility>

namespace wayfare {

namespace {

template <class Request, class Visit>
void forEachAmount(Request &request, Visit visit)
{
    const auto visitAmounts = [&]<class Value>(const FieldKey & /*key*/, Value &value) {
        if constexpr (std::same_as<std::remove_const_t<Value>, Money>) {
            if (value.currency() == request.currency)
                visit(value);
        } else if constexpr (std::same_as<std::remove_const_t<Value>, std::optional<Money>>) {
            if (value)
                visit(*value);
        }
    };
    forEachTripField(visitAmounts, request);
    for (auto &stop : request.stops)
        forEachStopField(visitAmounts, stop);
    for (auto &link : request.links)
        forEachLinkField(visitAmounts, link);
    for (auto &transfer : request.transfers)
        forEachTransferField(visitAmounts, transfer);
}

} // namespace

void addStop(TripSpec &request, const PlaceName &place)
{
    request.stops.add({{.nights = usualStay, .followsLength = true}, {place}});
    followLength(request);
}

void addAnywhere(TripSpec &request, const PlaceName &area)
{
    request.stops.add({{.nights = usualStay, .followsLength = true}, {}, area});
    followLength(request);
}

void removeStop(TripSpec &request, StopIndex stop)
{
    request.stops.erase(request.stops.begin() + stop.value());
    followLength(request);
}

void splitHomes(TripSpec &request)
{
    const std::vector<PlaceName> homes = citiesIn(request.from);
    for (std::size_t home = 1; home < homes.size(); ++home) {
        request.from = homes.front();
        request.companions.add({homes[home]});
        request.party.adults = std::max({1, request.party.infants, request.party.adults - 1});
    }
}

bool hasRoomForSecondVisit(const ResolvedTrip &request)
{
    return request.stops.count() > 1 && request.stops.count() < limits::stops &&
           std::ranges::count(request.stops, Position::Last, &Stop::position) == 0;
}

bool mayAddSecondVisit(const ResolvedTrip &request)
{
    return request.usesReturnTickets && request.objective != Objective::Fastest &&
           hasRoomForSecondVisit(request);
}

void addSecondVisit(TripSpec &request, StopIndex stop, std::size_t option)
{
    request.stops.add({{.nights = {0, 2},
                        .position = request.keepOrder ? Position::Anywhere : Position::Last,
                        .nightlyCost = request.stops[stop].nightlyCost},
                       {request.stops[stop].options[option]}});
}

ResolvedTrip withSecondVisit(ResolvedTrip request, StopIndex stop, std::size_t option)
{
    addSecondVisit(request.spec, stop, option);
    request.stops.add(
        {static_cast<const StayRules &>(request.spec.stops.back()), {request.stops[stop].options[option]}});
    return request;
}

void removeCity(TripSpec &request, const Locality &city)
{
    const auto isThere = [&](const PlaceName &place) { return isIn(place, city); };
    if (request.to && isThere(*request.to))
        request.to.reset();
    for (StopSpec &stop : request.stops)
        std::erase_if(stop.options, isThere);
    std::erase_if(static_cast<std::vector<StopSpec> &>(request.stops),
                  [](const StopSpec &stop) { return stop.options.empty() && !stop.anywhere; });
    followLength(request);
}

bool changeCurrency(TripSpec &request, const Exchange &exchange)
{
    bool fits = true;
    forEachAmount(request, [&](Money amount) { fits = fits && exchange.convert(amount); });
    if (fits) {
        const TripRules before = static_cast<const TripRules &>(request);
        forEachAmount(request, [&](Money &amount) { amount = exchange.convert(amount).value(); });
        request.currency = exchange.to;
        keepUsualWorths(request, before);
    }
    return fits;
}

bool hasAmounts(const TripSpec &request)
{
    bool has = !request.fixedLegs.empty();
    forEachAmount(request, [&](Money amount) { has = has || amount.minorUnits() != 0; });
    return has;
}

void adoptRoute(TripSpec &request, const TripSpec &other)
{
    if (!changeCurrency(request, Exchange::between(request.currency, other.currency, {})))
        return;
    request.from = other.from;
    request.to = other.to;
    request.stops = other.stops;
    request.start = other.start;
    // These belong to the route before.
    request.returnBy.reset();
    request.totalNights.reset();
    request.companions.clear();
    request.links.clear();
    request.transfers.clear();
    request.optionalStops.reset();
    request.fixedLegs.clear();
    request.excludedLegs.clear();
}

int nightsToAddToStays(const ResolvedTrip &request)
{
    const auto visits = static_cast<int>(std::ranges::count(request.stops, false, &Stop::isOptional)) +
                        request.optionalCounts().max;
    const int missing = request.totalNights ? request.totalNights->min - nightsOfStays(request).max : 0;
    return missing > 0 && visits > 0 ? (missing + visits - 1) / visits : 0;
}

} // namespace wayfare
