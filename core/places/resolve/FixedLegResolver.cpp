#include "FixedLegResolver.h"

#include "Exchange.h"
#include "FareEnds.h"
#include "FareExtras.h"
#include "Landing.h"
#include "LegTimes.h"
#include "PlaceDirectory.h"
#include "TripMeanings.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace wayfare {

namespace {

/// Makes the times local, and works out a missing landing or missing minutes.
void completeTimes(Leg &leg, TimeZones &zones)
{
    const bool saysLanding = leg.arrive.hasTime() || leg.dayShift() != 0;
    if (leg.isLink())
        return;
    const std::optional<DirectoryEntry> from = PlaceDirectory::bundled().find(leg.from.key);
    const std::optional<DirectoryEntry> to = PlaceDirectory::bundled().find(leg.to.key);
    const auto zoneAt = [&](const std::optional<DirectoryEntry> &end) {
        return end ? zones.find(end->mainAirport().zone) : nullptr;
    };
    const LegTimes times = settleTimes({leg.depart, saysLanding ? std::optional(leg.arrive) : std::nullopt,
                                        false, leg.duration, zoneAt(from), zoneAt(to)});
    leg.depart = times.depart;
    leg.arrive = times.arrive;
    leg.duration = leg.duration ? leg.duration : times.duration;
    if (leg.isFlight() && from && to && leg.depart.hasTime() && !leg.arrive.hasTime() && !leg.duration)
        estimateLanding(leg, estimateDuration(*from, *to, leg.changes, leg.segments), zoneAt(from),
                        zoneAt(to));
}

/// The leg's price counts, so its parts share that in their old proportion.
void sharePrice(FixedLeg &fixed)
{
    const Money whole = fixed.purchase.price;
    Money &first = fixed.parts.front().price;
    Money &second = fixed.parts.back().price;
    const double share = first.toMajor() / std::max(first.toMajor() + second.toMajor(), 1e-9);
    first = Money(std::llround(share * static_cast<double>(whole.minorUnits())), whole.currency());
    second = whole - first;
}

void convert(Purchase &purchase, Currency currency, const ExchangeRates &downloaded)
{
    if (purchase.price.currency() == currency)
        return;
    purchase.price = purchase.statedPrice();
    purchase.conversion = convertTo(currency, purchase.price, downloaded);
}

bool knowsBags(const FixedLeg &fixed)
{
    return !fixed.purchase.bags.isUnknown() ||
           !std::ranges::all_of(fixed.parts, &KnownBags::isUnknown, &Purchase::bags);
}

/// They are estimated afresh. A fee for bags of which nothing is known cannot be, so it stays in the price.
void removeExtras(Purchase &purchase, bool knowsBags)
{
    if (!knowsBags)
        purchase.bagFee.reset();
    purchase.price = purchase.sellersPrice();
    purchase.bagFee = purchase.airportChange = std::nullopt;
}

void priceConnection(FixedLeg &fixed, const ResolvedTrip &request)
{
    for (Purchase &part : fixed.parts)
        removeExtras(part, knowsBags(fixed));
    sharePrice(fixed);
    convert(fixed.purchase, request.currency, request.rates);
    if (fixed.purchase.price.currency() != request.currency)
        return;
    for (std::size_t index = 0; Purchase & part : fixed.parts) {
        convert(part, request.currency, request.rates);
        addExtras(request.withParty(request.partyOn(fixed.leg)), fixed.leg.connection()->parts.at(index++),
                  part.bags, part);
    }
    const Purchase both = together(fixed.parts.front(), fixed.parts.back());
    Purchase &whole = fixed.purchase;
    std::tie(whole.price, whole.conversion, whole.bagFee, whole.airportChange) =
        std::tie(both.price, both.conversion, both.bagFee, both.airportChange);
}

/// The extras of a return's way back go with its price, on the way out.
FixedLeg &payerOf(FixedLeg &fixed, ResolvedTrip &request)
{
    FixedLeg *payer = &fixed;
    if (!fixed.ticket || fixed.purchase.price.minorUnits() > 0)
        return fixed;
    for (FixedLeg &other : request.fixedLegs) {
        if (other.ticket == fixed.ticket && other.parts.empty() &&
            other.leg.depart.date() <= payer->leg.depart.date() && other.purchase.price.minorUnits() > 0)
            payer = &other;
    }
    return *payer;
}

/// A city stands for its airports too.
std::set<std::string> idsOf(const Location &end)
{
    std::set ids{end.key.id};
    if (const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end.key)) {
        for (const LocationKey &key : entry->locations())
            ids.insert(key.id);
    }
    return ids;
}

} // namespace

void resolveExclusions(ResolvedTrip &request)
{
    for (const ExcludedLeg &excluded : request.spec.excludedLegs) {
        Leg leg{{locate(QString::fromStdString(excluded.from)),
                 locate(QString::fromStdString(excluded.to)),
                 {},
                 {}}};
        alignEnds(leg, request);
        request.exclusions.push_back({idsOf(leg.from), idsOf(leg.to), excluded.depart, excluded.isCancelled});
    }
}

void resolveBookedStays(ResolvedTrip &request)
{
    for (Stop &stop : request.stops) {
        if (!stop.booking)
            continue;
        stop.isOptional = false;
        stop.nights.max = std::max(stop.nights.max, stop.booking->nights());
        stop.paidForBed = stop.booking->price;
        if (stop.paidForBed && stop.paidForBed->currency() != request.currency)
            convertTo(request.currency, *stop.paidForBed, request.rates);
    }
}

void resolveFixedLegs(ResolvedTrip &request)
{
    TimeZones zones;
    for (FixedLeg &fixed : request.fixedLegs) {
        alignEnds(fixed.leg, request);
        completeTimes(fixed.leg, zones);
        removeExtras(fixed.purchase, knowsBags(fixed));
        if (fixed.parts.empty())
            convert(fixed.purchase, request.currency, request.rates);
        else
            priceConnection(fixed, request);
        fixed.purchase.commitment = std::max(fixed.purchase.commitment, Commitment::Kept);
    }
    for (FixedLeg &fixed : request.fixedLegs) {
        Purchase &paid = payerOf(fixed, request).purchase;
        if (fixed.parts.empty() && !fixed.leg.isLink())
            addExtras(request.withParty(request.partyOn(fixed.leg)), fixed.leg,
                      fixed.purchase.bags.isUnknown() ? paid.bags : fixed.purchase.bags, paid);
    }
}

} // namespace wayfare
