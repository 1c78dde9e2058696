#include "Ticket.h"

#include <algorithm>

namespace wayfare {

Purchase together(const Purchase &first, const Purchase &second)
{
    Purchase both{
        .price = first.price + second.price, .commitment = first.commitment, .reference = first.reference};
    both.isApproximate = first.isApproximate || second.isApproximate;
    both.isPriceUnknown = first.isPriceUnknown || second.isPriceUnknown;
    const Money nothing(0, both.price.currency());
    for (const auto extra : {&Purchase::bagFee, &Purchase::airportChange}) {
        if (first.*extra || second.*extra)
            both.*extra = (first.*extra).value_or(nothing) + (second.*extra).value_or(nothing);
    }
    const std::optional<Provenance> &one = first.provenance;
    const std::optional<Provenance> &other = second.provenance;
    if (one || other) {
        const Provenance &older = !other || (one && one->seen <= other->seen) ? *one : *other;
        both.provenance = {.source = older.source,
                           .seen = older.seen,
                           .isEstimate = (one && one->isEstimate) || (other && other->isEstimate)};
    }
    for (const auto kind : {&KnownBags::cabin, &KnownBags::checked})
        both.bags.*kind = std::min(first.bags.*kind, second.bags.*kind);
    if (first.conversion && first.statedPrice().currency() == second.statedPrice().currency()) {
        both.conversion = first.conversion;
        both.conversion->original += second.statedPrice();
    }
    return both;
}

Purchase Ticket::shareOf(std::size_t leg) const
{
    if (!shares.empty())
        return shares[std::ranges::find(legs, leg) - legs.begin()];
    if (leg == legs.front())
        return static_cast<const Purchase &>(*this);
    return {.price = Money(0, price.currency()),
            .provenance =
                provenance ? std::optional(Provenance{provenance->source, provenance->seen}) : std::nullopt,
            .commitment = commitment,
            .reference = reference,
            .bags = bags};
}

void Ticket::addLeg(std::size_t leg, const Purchase &share)
{
    Purchase own = share;
    if (own.price.minorUnits() == 0)
        own.conversion.reset();
    if (shares.empty() && own != shareOf(leg)) {
        std::vector<Purchase> earlier(legs.size());
        std::ranges::transform(legs, earlier.begin(), [this](std::size_t index) { return shareOf(index); });
        shares = std::move(earlier);
    }
    legs.push_back(leg);
    if (shares.empty())
        return;
    shares.push_back(own);
    const Purchase both = together(*this, own);
    if (own.price.minorUnits() != 0)
        conversion = both.conversion;
    price = both.price;
    bagFee = both.bagFee;
    airportChange = both.airportChange;
}

PricedLeg connected(const PricedLeg &first, const PricedLeg &second)
{
    return {connected(first.leg, second.leg),
            together(first.purchase, second.purchase),
            {first.purchase, second.purchase}};
}

} // namespace wayfare
