#include "ItineraryTable.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "TicketText.h"

namespace wayfare {

QStringList ItineraryTable::purchases(const Itinerary &itinerary)
{
    // Where each leg is a ticket, the table above is the list, and only the links are missing.
    const bool listsAll = !TicketText::isLegByLeg(itinerary);
    QList<QStringList> rows;
    for (const Ticket &ticket : itinerary.tickets) {
        const QString link = bookingLink(ticket.url).toString(QUrl::FullyEncoded);
        if (!listsAll && !ticket.provenance && link.isEmpty())
            continue;
        rows.append(
            {TicketText::name(itinerary, ticket), joined({itinerary.legs[ticket.legs.front()].isEstimate()
                                                              ? tr("Directions")
                                                              : LiveText::origin(ticket, currentInstant()),
                                                          link},
                                                         QStringLiteral("  "))});
        if (listsAll)
            rows.last().insert(1, ItineraryText::price(itinerary, ticket));
    }
    if (rows.isEmpty())
        return {};
    return listsAll ? QStringList{QString(), tr("Tickets:")} + Format::columns(rows, {1})
                    : QStringList{QString()} + Format::columns(rows, {});
}

QString ItineraryTable::text(const Itinerary &itinerary, const QString &caveat)
{
    constexpr int priceColumn = 4;
    QList<QStringList> rows;
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        const Leg &leg = itinerary.legs[index];
        rows.append({Format::shortDate(leg.depart.date()), ItineraryText::places(leg),
                     ItineraryText::timetable(leg), ItineraryText::details(leg),
                     ItineraryText::price(itinerary, index)});
        if (index < itinerary.stays.size()) {
            const Stay &visit = itinerary.stays[index];
            rows.append({QString(), QStringLiteral("  ") + ItineraryText::stay(itinerary, index), QString(),
                         ItineraryText::stayNotes(itinerary, index),
                         visit.cost.minorUnits() > 0 ? Format::money(visit.cost) : QString()});
        }
    }
    rows.append({tr("Total"), QString(), QString(), QString(), ItineraryText::price(itinerary)});

    QStringList lines{
        tr("Leave on %1 · %2")
            .arg(Format::longDate(itinerary.legs.front().depart.date()), ItineraryText::summary(itinerary)),
        QString()};
    // A leg's steps stand below it, outside the columns.
    const QStringList aligned = Format::columns(rows, {priceColumn});
    for (qsizetype row = 0; row < aligned.size(); ++row) {
        lines.append(aligned[row]);
        if (row % 2 == 0) {
            for (const QString &line : ItineraryText::steps(itinerary, row / 2))
                lines.append(QString(rows[row].front().size() + 4, u' ') + line);
        }
    }
    if (itinerary.fareKind == FareKind::Sample && !itinerary.isBookedWhole())
        lines.last() += QStringLiteral("  (%1)").arg(ItineraryText::sampleLabel());
    if (const QString estimate = ItineraryText::estimateLabel(itinerary); !estimate.isEmpty())
        lines.last() += QStringLiteral("  (%1)").arg(estimate);
    for (const QString &note : {ItineraryText::payments(itinerary), caveat}) {
        if (!note.isEmpty())
            lines.append(note);
    }

    lines += purchases(itinerary);
    lines << QString() << ItineraryText::priceNote(itinerary);
    return lines.join(u'\n') + u'\n';
}

} // namespace wayfare
