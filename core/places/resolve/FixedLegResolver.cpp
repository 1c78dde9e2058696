#include "FixedLegResolver.h"

#include "Exchange.h"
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
    if (leg.isLink())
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
    for (std::optional<Money> *extra : {&purchase.bagFee, &purchase.airportChange}) {
        if (*extra)
            convertTo(currency, **extra, downloaded);
    }
    purchase.price = purchase.statedPrice();
    purchase.conversion = convertTo(currency, purchase.price, downloaded);
}

void convert(FixedLeg &fixed, Currency currency, const ExchangeRates &downloaded)
{
    if (!fixed.parts.empty())
        sharePrice(fixed);
    convert(fixed.purchase, currency, downloaded);
    if (fixed.parts.empty() || fixed.purchase.price.currency() != currency)
        return;
    for (Purchase &part : fixed.parts)
        convert(part, currency, downloaded);
    const Purchase both = together(fixed.parts.front(), fixed.parts.back());
    fixed.purchase.price = both.price;
    fixed.purchase.conversion = both.conversion;
}

} // namespace

void resolveFixedLegs(ResolvedTrip &request)
{
    TimeZones zones;
    for (FixedLeg &fixed : request.fixedLegs) {
        alignEnds(fixed.leg, request);
        completeTimes(fixed.leg, zones);
        convert(fixed, request.currency, request.rates);
        fixed.purchase.commitment = std::max(fixed.purchase.commitment, Commitment::Kept);
    }
}

} // namespace wayfare
