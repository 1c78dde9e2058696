#include "LiveText.h"

#include "DiagnosticText.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "RuleText.h"

#include <algorithm>
#include <span>

namespace wayfare {

QString LiveText::origin(const Purchase &purchase, Instant now)
{
    return purchase.provenance ? originAt(purchase, Format::age(now - purchase.provenance->seen)) : QString();
}

QString LiveText::datedOrigin(const Purchase &purchase)
{
    return purchase.provenance ? originAt(purchase, Format::longMoment(purchase.provenance->seen))
                               : QString();
}

QString LiveText::originAt(const Purchase &purchase, const QString &when)
{
    return joined(
        {tr("%1, %2").arg(Format::source(purchase.provenance->source), when), conversion(purchase)});
}

QString LiveText::conversion(const Purchase &purchase)
{
    const std::optional<Conversion> &from = purchase.conversion;
    if (!from)
        return {};
    return (from->isEstimate ? tr("%1 at an estimated rate, that of %2") : tr("%1 at the rate of %2"))
        .arg(Format::money(from->original), Format::longDate(from->rateDate));
}

QString LiveText::coverage(const Coverage &coverage)
{
    QStringList parts;
    for (const auto &[count, text] : {std::pair(coverage.priced, tr("%L1 with prices")),
                                      {coverage.outbid, tr("%L1 dearer than the days around them")},
                                      {coverage.noFlights, tr("%L1 with no flights")},
                                      {coverage.failed, tr("%L1 failed")},
                                      {coverage.notAsked, tr("%L1 not checked")}}) {
        if (count > 0)
            parts.append(text.arg(count));
    }
    if (parts.isEmpty())
        return tr("There is no flight to check.");
    return tr("Of %L1 possible days of travel between your places: %2.")
        .arg(coverage.total())
        .arg(parts.join(QStringLiteral(", ")));
}

QString LiveText::caveat(const Coverage &coverage, Objective objective)
{
    if (coverage.completeness == Completeness::Complete)
        return {};
    if (coverage.completeness == Completeness::Hidden)
        return tr("The sources do not show all their flights, so a better trip may exist.");
    return objective == Objective::Cheapest ? tr("Getting more prices may find a cheaper trip.")
                                            : tr("Getting more prices may find a better trip.");
}

QString LiveText::difference(Money before, Money after)
{
    if (before == after)
        return tr("as before");
    return after > before ? tr("%1 more").arg(Format::money(after - before))
                          : tr("%1 less").arg(Format::money(before - after));
}

QString LiveText::headline(const PriceCheck &check)
{
    using enum PriceCheck::Result;
    const std::ptrdiff_t unknown = check.count(Failed) + check.count(NotChecked);
    if (check.count(Gone) > 0)
        return tr("This trip can no longer be booked as it is. Plan it again.");
    if (unknown == check.legCount() && !check.isAllBooked())
        return tr("No price could be checked.");
    const bool isPartial = unknown > check.countWithoutPrice();
    return (isPartial ? tr("As far as it could be checked, the trip costs %1, %2.")
                      : tr("The trip costs %1, %2."))
        .arg(ItineraryText::price(check.after), difference(check.before.price, check.after.price));
}

QString LiveText::news(const PriceCheck &check, std::size_t leg)
{
    const Leg &after = check.after.legs[leg];
    const bool isWayBack = check.after.ticketOf(leg).legs.front() != leg;
    const Money amount = check.after.purchaseOf(leg).price;
    QString price = ItineraryText::price(check.after, leg);
    if (!isWayBack || amount.minorUnits() != 0)
        price = tr("%1, %2").arg(price, difference(check.before.purchaseOf(leg).price, amount));
    using enum PriceCheck::Result;
    switch (check.legs[leg].result) {
    case Replaced:
        return (isWayBack ? tr("no longer offered; %1 instead, %2")
                          : tr("no longer offered; %1 instead, for %2"))
            .arg(ItineraryText::route(after), price);
    case Gone:
        return tr("no longer offered, and no other flight of that day fits");
    case Failed:
        return tr("the check failed: %1").arg(DiagnosticText::describe(check.legs[leg].cause.value()));
    case NotChecked:
        return tr("not checked: %1").arg(DiagnosticText::describe(check.legs[leg].cause.value()));
    case Unchanged:
    case Repriced:
        break;
    }
    return price;
}

QStringList LiveText::changes(const PriceCheck &check)
{
    QStringList lines;
    for (std::size_t index = 0; index < check.legs.size(); ++index) {
        const std::optional<Diagnostic> &cause = check.legs[index].cause;
        if (cause &&
            std::ranges::count(std::span(check.legs).first(index), cause, &PriceCheck::LegResult::cause) > 0)
            continue;
        QStringList legs;
        for (std::size_t other = index; other < check.legs.size(); ++other) {
            if (other == index || (cause && check.legs[other].cause == cause))
                legs.append(Format::shortDate(check.before.legs[other].depart.date()));
        }
        const QString subject =
            legs.size() == 1 ? RuleText::fixedLeg(check.before.legs[index]) : Format::someOf(legs);
        lines.append(tr("%1: %2").arg(subject, news(check, index)));
    }
    for (const PriceCheck &companion : check.companions)
        lines += changes(companion);
    return lines;
}

} // namespace wayfare
