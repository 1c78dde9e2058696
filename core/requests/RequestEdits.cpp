#include "RequestEdits.h"

#include "PlaceAirports.h"
#include "TripDates.h"

#include <algorithm>

namespace wayfare {

namespace {

Place asWritten(const Place &resolved)
{
    return {resolved.names};
}

const Link *estimateOf(const Request &resolved, const Leg &leg)
{
    for (const Link &link : resolved.links) {
        if (link.kind == Link::Kind::Estimate && link.from.contains(leg.from.key) &&
            link.to.contains(leg.to.key))
            return &link;
    }
    return nullptr;
}

} // namespace

void addStop(Request &request, const Place &place)
{
    request.stops.add({{place}, {2, 4}});
}

void removeCity(Request &request, const Locality &city)
{
    const auto isThere = [&](const Place &place) { return isIn(place, city); };
    if (request.to && isThere(*request.to))
        request.to.reset();
    for (Stop &stop : request.stops)
        std::erase_if(stop.options, isThere);
    std::erase_if(static_cast<std::vector<Stop> &>(request.stops),
                  [](const Stop &stop) { return stop.options.empty() && !stop.anywhere; });
}

void changeCurrency(Request &request, Currency currency)
{
    const auto relabel = [&](Money &amount) {
        amount = Money::fromMajor(amount.toMajor(), currency).value_or(Money(0, currency));
    };
    request.currency = currency;
    if (request.hourValue)
        relabel(*request.hourValue);
    for (Stop &stop : request.stops) {
        if (stop.nightlyCost)
            relabel(*stop.nightlyCost);
    }
    for (Link &link : request.links)
        relabel(link.price);
    for (OwnTransfer &transfer : request.transfers)
        relabel(transfer.price);
}

void adoptRoute(Request &request, const Request &other)
{
    changeCurrency(request, other.currency);
    request.from = other.from;
    request.to = other.to;
    request.stops = other.stops;
    request.start = other.start;
    // These belong to the route before.
    request.returnBy.reset();
    request.totalNights.reset();
    request.links.clear();
    request.transfers.clear();
    request.optionalStops.reset();
    request.fixedLegs.clear();
}

int nightsToAddToStays(const Request &request)
{
    const auto visits = static_cast<int>(std::ranges::count(request.stops, false, &Stop::isOptional)) +
                        request.optionalCounts().max;
    const int missing = request.totalNights ? request.totalNights->min - nightsOfStays(request).max : 0;
    return missing > 0 && visits > 0 ? (missing + visits - 1) / visits : 0;
}

void lengthenStays(Request &request, int nights)
{
    for (Stop &stop : request.stops)
        stop.nights.max += nights;
}

void releaseLeg(Request &request, FixedLegIndex index)
{
    const std::optional<int> ticket = request.fixedLegs[index].ticket;
    request.fixedLegs.erase(request.fixedLegs.begin() + index.value());
    std::erase_if(static_cast<std::vector<FixedLeg> &>(request.fixedLegs),
                  [&](const FixedLeg &other) { return ticket && other.ticket == ticket; });
}

FixedLegIndex fixedLegOf(const Request &resolved, const Leg &leg)
{
    for (const FixedLegIndex index : resolved.fixedLegs.indices()) {
        if (resolved.fixedLegs[index].matches(leg))
            return index;
    }
    return {};
}

void keepLeg(Request &request, const Itinerary &trip, Leg leg, FixedLegIndex replaced)
{
    if (replaced.isValid())
        releaseLeg(request, replaced);
    leg.before = leg.after = std::nullopt;
    leg.isFixed = false;
    const bool isSample = trip.isInvented(leg);
    request.fixedLegs.add({.given = std::move(leg),
                           .seats = trip.party.seats(),
                           .terms = FixedLeg::Terms::of(trip.party, trip.bagsAsked),
                           .isSample = isSample});
}

void repriceFixedLegs(Request &request, const Request &resolved, const Itinerary &before,
                      const Itinerary &after)
{
    for (std::size_t index = 0; index < before.legs.size(); ++index) {
        const FixedLegIndex fixed = fixedLegOf(resolved, before.legs[index]);
        const Leg &checked = after.legs[index];
        if (!fixed.isValid() || !checked.isSameJourney(before.legs[index]) ||
            request.fixedLegs[fixed].given.isBooked)
            continue;
        if (checked.provenance != before.legs[index].provenance)
            request.fixedLegs[fixed].terms = FixedLeg::Terms::of(request.party, request.bags);
        Leg &given = request.fixedLegs[fixed].given;
        given.price = checked.price;
        given.provenance = checked.provenance;
        given.url = checked.url;
    }
}

void correctEstimate(Request &request, const Request &resolved, const Leg &leg, Money priceEach,
                     Minutes duration)
{
    if (const Link *link = estimateOf(resolved, leg)) {
        request.links.add({asWritten(link->from), asWritten(link->to), priceEach, duration});
        request.links.add({asWritten(link->to), asWritten(link->from), priceEach, duration});
    }
}

void strikeOutEstimate(Request &request, const Request &resolved, const Leg &leg)
{
    if (const Link *link = estimateOf(resolved, leg))
        request.links.add({.from = asWritten(link->from),
                           .to = asWritten(link->to),
                           .price = Money(0, request.currency),
                           .kind = Link::Kind::Never});
}

void priceTransfer(Request &request, const Request &resolved, const Transfer &transfer, Money priceEach,
                   Minutes duration)
{
    for (const Place *place : tripPlaces(resolved)) {
        if (place->label == transfer.place && place->transferAt(transfer.airport)) {
            request.transfers.add({asWritten(*place), {{transfer.airport.id}}, priceEach, duration});
            return;
        }
    }
}

} // namespace wayfare
