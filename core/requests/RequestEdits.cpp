#include "RequestEdits.h"

#include "PlaceAirports.h"
#include "Tickets.h"
#include "TripDates.h"

#include "TripLength.h"
#include <algorithm>
#include <utility>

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
    request.stops.add({.options = {place}, .nights = usualStay, .followsLength = true});
    followLength(request);
}

void addAnywhere(Request &request, const Place &area)
{
    request.stops.add({.nights = usualStay, .anywhere = Anywhere{area}, .followsLength = true});
    followLength(request);
}

void removeStop(Request &request, StopIndex stop)
{
    request.stops.erase(request.stops.begin() + stop.value());
    followLength(request);
}

bool hasRoomForSecondVisit(const Request &request)
{
    return request.stops.count() > 1 && request.stops.count() < limits::stops &&
           std::ranges::count(request.stops, Position::Last, &Stop::position) == 0;
}

bool mayAddSecondVisit(const Request &request)
{
    return request.usesReturnTickets && request.objective != Objective::Fastest &&
           hasRoomForSecondVisit(request);
}

void addSecondVisit(Request &request, StopIndex stop, std::size_t option)
{
    request.stops.add({.options = {request.stops[stop].options[option]},
                       .nights = {0, 2},
                       .position = request.keepOrder ? Position::Anywhere : Position::Last,
                       .nightlyCost = request.stops[stop].nightlyCost});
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
    followLength(request);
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

FixedLegIndex keepTicket(Request &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced)
{
    if (replaced.isValid())
        releaseLeg(request, replaced);
    const std::vector<std::size_t> legs = legsOfTicket(trip, leg);
    int number = 0;
    while (std::ranges::count(request.fixedLegs, number, &FixedLeg::ticket) > 0)
        ++number;
    const FixedLegIndex first(request.fixedLegs.count());
    for (const std::size_t index : legs) {
        Leg given = trip.legs[index];
        given.before = given.after = std::nullopt;
        given.isFixed = false;
        given.boughtWith.reset();
        given.saving.reset();
        request.fixedLegs.add({.given = std::move(given),
                               .ticket = legs.size() > 1 ? std::optional(number) : std::nullopt,
                               .seats = trip.party.seats(),
                               .terms = FixedLeg::Terms::of(trip.party, trip.bagsAsked),
                               .isSample = trip.isInvented(trip.legs[index])});
    }
    return first;
}

void recordBooking(Request &request, FixedLegIndex leg, Money paid, const std::string &reference)
{
    std::vector<FixedLeg *> ticket;
    for (FixedLeg &fixed : request.fixedLegs) {
        if (&fixed == &request.fixedLegs[leg] ||
            (fixed.ticket && fixed.ticket == request.fixedLegs[leg].ticket))
            ticket.push_back(&fixed);
    }
    std::ranges::stable_sort(ticket, {}, [](const FixedLeg *fixed) { return fixed->given.depart.date(); });
    for (FixedLeg *fixed : ticket) {
        fixed->given.price = std::exchange(paid, Money(0, paid.currency()));
        fixed->given.reference = reference;
        fixed->given.isBooked = true;
        // What was paid is the user's own figure.
        fixed->given.provenance.reset();
        for (Leg &part : fixed->given.parts)
            part.provenance.reset();
        fixed->seats = request.party.seats();
        fixed->terms = FixedLeg::Terms::of(request.party, request.bags);
        fixed->isSample = false;
    }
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
        given.parts = checked.parts;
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
