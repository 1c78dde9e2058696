#include "RequestEdits.h"

#include "PlaceAirports.h"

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
                  [](const Stop &stop) { return stop.options.empty(); });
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
