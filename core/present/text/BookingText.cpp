#include "BookingText.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "PlaceNames.h"
#include "RuleText.h"

#include <QUrlQuery>

namespace wayfare {

QString BookingText::reference(const std::string &text)
{
    return text.empty() ? QString() : tr("reference %1").arg(displayText(text));
}

QString BookingText::nights(DateRange dates)
{
    return Format::shortDate(dates.first) + QStringLiteral(" – ") + Format::shortDate(dates.last);
}

QString BookingText::leg(const FixedLeg &fixed)
{
    const Purchase &bought = fixed.purchase;
    const QString price = bought.price.minorUnits() > 0 ? Format::money(bought.price) : QString();
    return joined({RuleText::fixedLeg(fixed.leg), displayText(fixed.leg.flight), reference(bought.reference),
                   bought.isPriceUnknown ? tr("no price") : price});
}

QString BookingText::stay(const BookedStay &booking)
{
    return joined({displayText(booking.name), nights(booking.dates), reference(booking.reference),
                   booking.price ? Format::money(*booking.price) : QString()});
}

QString BookingText::bed(const Itinerary &trip, std::size_t stay)
{
    const std::optional<BookedStay> &booking = trip.stays[stay].booking;
    if (!booking)
        return {};
    return joined(
        {tr("✓ Booked"), displayText(booking->name),
         booking->dates == trip.bedDates(stay) ? QString() : tr("only %1").arg(nights(booking->dates)),
         reference(booking->reference)});
}

QUrl BookingText::bedSearch(const Itinerary &trip, std::size_t stay)
{
    DateRange dates = trip.bedDates(stay);
    if (const std::optional<BookedStay> &booking = trip.stays[stay].booking;
        booking && dates.first == booking->dates.first)
        dates.first = booking->dates.last;
    else if (booking)
        dates.last = booking->dates.first;
    if (dates.last <= dates.first)
        return {};

    const Leg &arrival = trip.legs[stay];
    const bool isInTown = arrival.after && !arrival.after->town.empty();
    const std::string &name = isInTown ? arrival.after->town : trip.stays[stay].place;
    const Locality *place = localityLabelled(name, arrival.to.key);
    const QString where =
        place ? place->name + QStringLiteral(", ") + place->country().name : displayText(name);
    const Party party = trip.everyone();
    QUrl url(QStringLiteral("https://www.booking.com/searchresults.html"));
    url.setQuery(
        QUrlQuery{{QStringLiteral("ss"), QString::fromLatin1(QUrl::toPercentEncoding(where))},
                  {QStringLiteral("checkin"), QString::fromStdString(dates.first.toIso())},
                  {QStringLiteral("checkout"), QString::fromStdString(dates.last.toIso())},
                  {QStringLiteral("group_adults"), QString::number(party.adults)},
                  {QStringLiteral("group_children"), QString::number(party.children + party.infants)}});
    return url;
}

QString BookingText::excluded(const ExcludedLeg &leg)
{
    return joined({Format::shortDate(leg.depart.date()), Format::timeOfDay(leg.depart)},
                  QStringLiteral(" ")) +
           QStringLiteral(", %1 → %2").arg(displayText(leg.from), displayText(leg.to));
}

QStringList BookingText::refunds(std::span<const ExcludedLeg> excluded)
{
    QStringList lines;
    for (const ExcludedLeg &leg : excluded) {
        if (leg.isCancelled)
            lines.append(
                joined({leg.refund ? tr("Refund to claim: %1").arg(Format::money(*leg.refund))
                                   : tr("Refund to claim"),
                        tr("cancelled: %1").arg(BookingText::excluded(leg)), reference(leg.reference)}));
    }
    return lines;
}

QStringList BookingText::changes(const Itinerary &before, const Itinerary &after)
{
    QStringList lines;
    const auto addLegsBeyond = [&](const Itinerary &trip, const Itinerary &other, const QString &sentence) {
        for (const Leg &leg : trip.legs) {
            if (std::ranges::none_of(other.legs, [&](const Leg &each) { return each.isSameJourney(leg); }))
                lines.append(sentence.arg(RuleText::fixedLeg(leg)));
        }
    };
    addLegsBeyond(before, after, tr("No longer: %1"));
    addLegsBeyond(after, before, tr("New: %1"));

    // A place may be visited twice, so each earlier stay is compared only once.
    std::set<std::size_t> compared;
    for (std::size_t stay = 0; stay < after.stays.size(); ++stay) {
        std::size_t old = 0;
        while (old < before.stays.size() &&
               (before.stays[old].place != after.stays[stay].place || !compared.insert(old).second))
            ++old;
        if (old < before.stays.size() && before.bedDates(old) != after.bedDates(stay))
            lines.append(tr("Bed in %1: %2, not %3")
                             .arg(ItineraryText::stayName(after, stay), nights(after.bedDates(stay)),
                                  nights(before.bedDates(old))));
    }
    if (!lines.isEmpty() && before.price.currency() == after.price.currency() &&
        before.fareKind == after.fareKind)
        lines.append(joined({tr("In all: %1").arg(ItineraryText::comparison(after, before)),
                             after.fareKind == FareKind::Sample ? ItineraryText::sampleLabel() : QString(),
                             ItineraryText::unpricedLabel(after)}));
    return lines;
}

} // namespace wayfare
