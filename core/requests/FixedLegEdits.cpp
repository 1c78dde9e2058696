#include "FixedLegEdits.h"

#include "PlaceResolver.h"

#include <algorithm>
#include <utility>

namespace wayfare {

namespace {

KnownBags withBags(KnownBags known, Bags bought)
{
    const auto atLeast = [](std::optional<int> count, int least) {
        return least > count.value_or(0) ? std::optional(least) : count;
    };
    return {atLeast(known.cabin, bought.cabin), atLeast(known.checked, bought.checked)};
}

} // namespace

FixedLegIndex keepTicket(TripSpec &request, const Itinerary &trip, std::size_t leg, FixedLegIndex replaced)
{
    if (replaced.isValid())
        releaseLeg(request, replaced);
    int number = 0;
    while (std::ranges::count(request.fixedLegs, number, &FixedLeg::ticket) > 0)
        ++number;
    const FixedLegIndex first(request.fixedLegs.count());
    const std::vector<PricedLeg> legs = trip.pricedLegs();
    for (const std::size_t index : trip.ticketOf(leg).legs) {
        const Party party = trip.partyOn(index);
        FixedLeg kept{legs[index], party.seats(), FixedLeg::Terms::of(party, trip.bagsAsked),
                      trip.isInvented(index)};
        kept.leg.before = kept.leg.after = std::nullopt;
        kept.purchase.saving.reset();
        kept.purchase.commitment = std::max(kept.purchase.commitment, Commitment::Kept);
        if (kept.ticket)
            kept.ticket = number;
        request.fixedLegs.add(std::move(kept));
    }
    return first;
}

void recordBooking(TripSpec &request, FixedLegIndex leg, Money paid, const std::string &reference,
                   bool includesBags)
{
    std::vector<FixedLeg *> ticket;
    for (FixedLeg &fixed : request.fixedLegs) {
        if (&fixed == &request.fixedLegs[leg] ||
            (fixed.ticket && fixed.ticket == request.fixedLegs[leg].ticket))
            ticket.push_back(&fixed);
    }
    std::ranges::stable_sort(ticket, {}, [](const FixedLeg *fixed) { return fixed->leg.depart.date(); });
    for (FixedLeg *fixed : ticket) {
        const Party party = request.companions.empty() ? request.party : resolve(request).partyOn(fixed->leg);
        const auto bagsOf = [&](const Purchase &purchase) {
            const int seats = party.seats();
            const KnownBags known = fixed->seats.value_or(seats) == seats ? purchase.bags : KnownBags();
            return includesBags ? withBags(known, request.bags * seats) : known;
        };
        // What was paid is the user's own figure, and comes from no source.
        fixed->purchase = {.price = std::exchange(paid, Money(0, paid.currency())),
                           .url = fixed->purchase.url,
                           .commitment = Commitment::Booked,
                           .reference = reference,
                           .bags = bagsOf(fixed->purchase)};
        for (Purchase &part : fixed->parts)
            part = {.price = part.sellersPrice(), .url = part.url, .bags = bagsOf(part)};
        fixed->seats = party.seats();
        fixed->terms = FixedLeg::Terms::of(party, request.bags);
        fixed->isSample = false;
    }
}

void releaseLeg(TripSpec &request, FixedLegIndex index)
{
    const std::optional<int> ticket = request.fixedLegs[index].ticket;
    request.fixedLegs.erase(request.fixedLegs.begin() + index.value());
    std::erase_if(static_cast<std::vector<FixedLeg> &>(request.fixedLegs),
                  [&](const FixedLeg &other) { return ticket && other.ticket == ticket; });
}

void repriceFixedLegs(TripSpec &request, const ResolvedTrip &resolved, const Itinerary &before,
                      const Itinerary &after)
{
    const std::vector<PricedLeg> checked = after.pricedLegs();
    for (std::size_t index = 0; index < before.legs.size(); ++index) {
        const FixedLegIndex match = fixedLegOf(resolved, before, index);
        const Purchase &now = checked[index].purchase;
        if (!match.isValid() || !checked[index].leg.isSameJourney(before.legs[index]) ||
            now == before.purchaseOf(index))
            continue;
        FixedLeg &fixed = request.fixedLegs[match];
        fixed.terms = FixedLeg::Terms::of(before.partyOn(index), request.bags);
        fixed.purchase = now;
        fixed.purchase.saving.reset();
        fixed.parts = checked[index].parts;
    }
}

Itinerary withFixedPrices(const ResolvedTrip &request, Itinerary trip)
{
    std::vector<PricedLeg> legs = trip.pricedLegs();
    for (PricedLeg &priced : legs) {
        for (const FixedLeg &fixed : request.fixedLegs) {
            if (!fixed.leg.isSameJourney(priced.leg) ||
                fixed.purchase.price.currency() != trip.price.currency())
                continue;
            const std::optional<Money> saving = priced.purchase.saving;
            priced.purchase = fixed.purchase;
            priced.purchase.saving = saving;
            priced.leg.means = fixed.leg.means;
            priced.parts = fixed.parts;
        }
    }
    trip.setLegs(std::move(legs));
    trip.addUp();
    return trip;
}

} // namespace wayfare
