#include "LiveText.h"

#include "Formatting.h"
#include "ItineraryText.h"

#include <algorithm>

namespace wayfare {

QString LiveText::origin(const Leg &leg, Instant now)
{
    if (!leg.provenance)
        return {};
    QString text =
        tr("%1, %2").arg(Format::source(leg.provenance->source), Format::age(now - leg.provenance->seen));
    if (const std::optional<Conversion> &conversion = leg.provenance->conversion)
        text += QStringLiteral(" · ") +
                tr("%1 at the rate of %2")
                    .arg(Format::money(conversion->original), Format::longDate(conversion->rateDate));
    return text;
}

QString LiveText::coverage(const Coverage &coverage)
{
    QStringList parts;
    for (const auto &[count, text] : {std::pair(coverage.priced, tr("%L1 priced")),
                                      {coverage.outbid, tr("%L1 beaten by other days")},
                                      {coverage.noFlights, tr("%L1 with no flights")},
                                      {coverage.failed, tr("%L1 failed")},
                                      {coverage.notAsked, tr("%L1 not asked")}}) {
        if (count > 0)
            parts.append(text.arg(count));
    }
    if (parts.isEmpty())
        return tr("No route and day can be checked.");
    return tr("Of %L1 routes and days: %2.").arg(coverage.total()).arg(parts.join(QStringLiteral(", ")));
}

QString LiveText::caveat(const Coverage &coverage, Objective objective)
{
    if (coverage.completeness == Completeness::Complete)
        return {};
    if (coverage.completeness == Completeness::Hidden)
        return tr("The sources do not show all their flights, so a better trip may exist.");
    return objective == Objective::Cheapest ? tr("More requests may find a cheaper trip.")
                                            : tr("More requests may find a better trip.");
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
    if (unknown == std::ssize(check.legs) && !check.isAllBooked())
        return tr("No price could be checked.");
    const bool isPartial = unknown > check.countWithoutPrice();
    return (isPartial ? tr("As far as it could be checked, the trip costs %1, %2.")
                      : tr("The trip costs %1, %2."))
        .arg(ItineraryText::price(check.after), difference(check.before.price, check.after.price));
}

QStringList LiveText::changes(const PriceCheck &check)
{
    QStringList lines;
    for (std::size_t index = 0; index < check.legs.size(); ++index) {
        const Leg &before = check.before.legs[index];
        const Leg &after = check.after.legs[index];
        const QString price =
            after.boughtWith && after.price.minorUnits() == 0
                ? ItineraryText::price(after)
                : tr("%1, %2").arg(Format::money(after.price), difference(before.price, after.price));
        QString news;
        using enum PriceCheck::Result;
        switch (check.legs[index].result) {
        case Unchanged:
        case Repriced:
            news = price;
            break;
        case Replaced:
            news = (after.boughtWith ? tr("no longer offered; %1 instead, %2")
                                     : tr("no longer offered; %1 instead, for %2"))
                       .arg(ItineraryText::route(after), price);
            break;
        case Gone:
            news = tr("no longer offered, and no other flight of that day fits");
            break;
        case Failed:
            news = tr("the check failed: %1").arg(check.legs[index].cause);
            break;
        case NotChecked:
            news = tr("not checked: %1").arg(check.legs[index].cause);
            break;
        }
        lines.append(tr("%1, %2: %3")
                         .arg(Format::shortDate(before.depart.date()), ItineraryText::route(before), news));
    }
    return lines;
}

} // namespace wayfare
