// The words for what an itinerary costs.

#include "ItineraryText.h"

#include "Estimates.h"
#include "Formatting.h"
#include "RuleText.h"
#include "TicketText.h"

#include <algorithm>

namespace wayfare {

QString ItineraryText::price(const Itinerary &itinerary, std::size_t leg)
{
    const Purchase share = itinerary.purchaseOf(leg);
    if (share.isPriceUnknown && share.price.minorUnits() == 0)
        return tr("no price");
    return itinerary.ticketOf(leg).legs.front() != leg && share.price.minorUnits() == 0
               ? tr("included")
               : Format::money(share.price, itinerary.isEstimated(leg, share));
}

QString ItineraryText::price(const Itinerary &itinerary, const Ticket &ticket)
{
    return ticket.isPriceUnknown && ticket.price.minorUnits() == 0
               ? tr("no price")
               : Format::money(ticket.price, itinerary.isEstimated(ticket));
}

QString ItineraryText::price(const Itinerary &itinerary)
{
    return Format::money(itinerary.price, itinerary.estimatedPrice().minorUnits() > 0);
}

QString ItineraryText::price(const Stay &stay)
{
    return stay.cost.minorUnits() > 0 ? Format::money(stay.cost, stay.isEstimate) : QString();
}

QString ItineraryText::priceGap(const Itinerary &one, const Itinerary &other)
{
    return Format::money(std::max(one.price, other.price) - std::min(one.price, other.price),
                         isPriceGapEstimated(one, other));
}

QString ItineraryText::unpricedLabel(const Itinerary &itinerary)
{
    const int count = itinerary.unpricedLegs();
    return count > 0 ? tr("without the price of %n booking(s)", nullptr, count) : QString();
}

QString ItineraryText::estimateLabel(const Itinerary &itinerary)
{
    const Money estimated = itinerary.estimatedPrice();
    if (estimated.minorUnits() == 0)
        return unpricedLabel(itinerary);
    return joined({estimated == itinerary.price ? tr("all of it estimated")
                                                : tr("%1 of it estimated").arg(Format::money(estimated)),
                   unpricedLabel(itinerary)},
                  QStringLiteral("; "));
}

QString ItineraryText::priceParts(const Itinerary &itinerary)
{
    const PriceParts parts = itinerary.priceParts();
    const PriceParts estimated = estimatedParts(itinerary);
    QStringList texts;
    for (const auto &[part, text] : {std::pair(&PriceParts::flights, tr("Flights %1")),
                                     {&PriceParts::ground, tr("Ground travel %1")},
                                     {&PriceParts::bags, tr("Bags %1")},
                                     {&PriceParts::beds, tr("Beds %1")}}) {
        if ((parts.*part).minorUnits() > 0)
            texts.append(text.arg(Format::money(parts.*part, (estimated.*part).minorUnits() > 0)));
    }
    return texts.size() > 1 ? joined(texts) : QString();
}

QString ItineraryText::budget(const Itinerary &itinerary)
{
    if (!itinerary.budget)
        return {};
    const Money budget = *itinerary.budget;
    if (itinerary.price == budget)
        return tr("Just meets the budget of %1").arg(Format::money(budget));
    const Money gap = std::max(itinerary.price, budget) - std::min(itinerary.price, budget);
    return (itinerary.price > budget ? tr("%1 over the budget of %2") : tr("%1 under the budget of %2"))
        .arg(Format::money(gap, itinerary.estimatedPrice().minorUnits() > 0), Format::money(budget));
}

QString ItineraryText::payments(const Itinerary &itinerary)
{
    struct Sum
    {
        Money amount;
        bool isEstimated = false;
        int legs = 0;
    };
    Sum paid{Money(0, itinerary.price.currency())};
    Sum due = paid;
    Money estimated = paid.amount;
    for (std::size_t leg = 0; leg < itinerary.legs.size(); ++leg) {
        const Purchase share = itinerary.purchaseOf(leg);
        Sum &sum = share.isBooked() ? paid : due;
        const bool isEstimate = itinerary.legs[leg].isEstimate() || share.isEstimate();
        sum = {sum.amount + share.sellersPrice(), sum.isEstimated || isEstimate, sum.legs + 1};
        // A booking has not paid for its missing bags, nor for a change of airports.
        if (const Money extras = share.price - share.sellersPrice(); extras.minorUnits() > 0)
            due = {due.amount + extras, true, due.legs + 1};
        estimated += itinerary.estimatedPart(leg, share);
    }
    for (const Stay &stay : itinerary.stays) {
        if (stay.booking && stay.booking->price && stay.nights > 0) {
            const Money share(stay.cost.minorUnits() * stay.booking->nights() / stay.nights,
                              stay.cost.currency());
            const bool isConverted = stay.booking->price->currency() != share.currency();
            paid = {paid.amount + (isConverted ? share : *stay.booking->price),
                    paid.isEstimated || isConverted, paid.legs + 1};
            estimated += isConverted ? share : share * 0;
        }
    }
    if (paid.legs == 0)
        return {};
    for (const Itinerary &companion : itinerary.companions) {
        due = {due.amount + companion.price, due.isEstimated || companion.estimatedPrice().minorUnits() > 0,
               due.legs + static_cast<int>(companion.legs.size())};
        estimated += companion.estimatedPrice();
    }
    const Money rest = itinerary.price - paid.amount - due.amount;
    const bool isRestEstimated = itinerary.estimatedPrice() > estimated;
    return joined({tr("Paid %1").arg(Format::money(paid.amount, paid.isEstimated)),
                   due.legs == 0 ? tr("all booked")
                                 : tr("still to buy %1").arg(Format::money(due.amount, due.isEstimated)),
                   rest.minorUnits() > 0
                       ? tr("%1 for nights and ways to airports").arg(Format::money(rest, isRestEstimated))
                       : QString()});
}

QString ItineraryText::priceNote(const Itinerary &itinerary)
{
    QString party = RuleText::party(itinerary.everyone());
    if (!itinerary.companions.empty())
        party =
            tr("%1 from %n home(s)", nullptr, static_cast<int>(itinerary.companions.size()) + 1).arg(party);
    else if (itinerary.party.seats() > 1)
        party = (itinerary.party.infants > 0 ? tr("%1 (%2 a seat)") : tr("%1 (%2 each)"))
                    .arg(party,
                         Format::money(itinerary.priceEach(), itinerary.estimatedPrice().minorUnits() > 0));
    const bool leavesOutInfants =
        itinerary.everyone().infants > 0 && std::ranges::any_of(itinerary.tickets, [](const Ticket &ticket) {
            const std::optional<Source> source =
                ticket.provenance ? sourceFromKey(ticket.provenance->source) : std::nullopt;
            return !ticket.isBooked() && !(source && namesOf(*source).pricesWholeParty);
        });
    const bool paysForNights =
        std::ranges::any_of(itinerary.stays, [](const Stay &stay) { return stay.cost.minorUnits() > 0; });
    return joined({(paysForNights ? tr("For %1, nightly costs included.") : tr("For %1.")).arg(party),
                   leavesOutInfants ? tr("The infant's fare is not included.") : QString(),
                   itinerary.companions.empty() ? TicketText::summary(itinerary) : QString(),
                   bagNote(itinerary)},
                  QStringLiteral(" "));
}

QString ItineraryText::bagNote(const Itinerary &itinerary)
{
    if (itinerary.priceParts().bags.minorUnits() > 0)
        return tr("Where a fare is known to lack your bags, their fee is estimated.");
    std::optional<Bags> least;
    for (const Ticket &ticket : itinerary.tickets) {
        if (!itinerary.legs[ticket.legs.front()].isFlight())
            continue;
        if (!ticket.bags.cabin || !ticket.bags.checked)
            return tr("Whether bags are included is not known.");
        const Bags bags{*ticket.bags.cabin, *ticket.bags.checked};
        least = Bags{std::min(bags.cabin, least.value_or(bags).cabin),
                     std::min(bags.checked, least.value_or(bags).checked)};
    }
    if (!least)
        return {};
    if (*least == Bags())
        return tr("Cabin and checked bags are not included on every flight.");
    return tr("Bags included on every flight: %1 cabin, %2 checked.").arg(least->cabin).arg(least->checked);
}

} // namespace wayfare
