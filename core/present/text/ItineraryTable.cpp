#include "ItineraryTable.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "TicketText.h"
#include "WayText.h"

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
                                                              ? tr("Look it up")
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

QStringList ItineraryTable::lookUps(const Itinerary &itinerary)
{
    QList<QStringList> rows;
    for (const Leg &leg : itinerary.legs) {
        for (const auto &[name, url] : WayText::lookUps(leg)) {
            if (const QStringList row{name, url.toString(QUrl::FullyEncoded)}; !rows.contains(row))
                rows.append(row);
        }
    }
    return rows.isEmpty() ? QStringList()
                          : QStringList{QString(), tr("Look up the ways to and from the airports:")} +
                                Format::columns(rows, {});
}

QStringList ItineraryTable::legsAndStays(const Itinerary &itinerary)
{
    constexpr int priceColumn = 4;
    QList<QStringList> rows;
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        const Leg &leg = itinerary.legs[index];
        rows.append({Format::shortDate(leg.depart.date()), ItineraryText::places(leg),
                     ItineraryText::timetable(leg), ItineraryText::details(leg),
                     ItineraryText::price(itinerary, index)});
        if (index < itinerary.stays.size())
            rows.append({QString(), QStringLiteral("  ") + ItineraryText::stay(itinerary, index), QString(),
                         ItineraryText::stayNotes(itinerary, index),
                         ItineraryText::price(itinerary.stays[index])});
    }
    rows.append({tr("Total"), QString(), QString(), QString(), ItineraryText::price(itinerary)});

    // A leg's steps stand outside the columns: the way to the airport above it, and the rest below.
    const QStringList aligned = Format::columns(rows, {priceColumn});
    QStringList lines;
    for (qsizetype row = 0; row < aligned.size(); ++row) {
        QStringList steps = row % 2 == 0 ? ItineraryText::steps(itinerary, row / 2) : QStringList();
        for (QString &step : steps)
            step.prepend(QString(rows[row].front().size() + 4, u' '));
        steps.insert(row % 2 == 0 && itinerary.legs[row / 2].before ? 1 : 0, aligned[row]);
        lines += steps;
    }
    return lines;
}

QString ItineraryTable::text(const Itinerary &itinerary, const QString &caveat)
{
    QStringList lines{tr("Leave on %1 · %2")
                          .arg(Format::longDate(itinerary.dates().first), ItineraryText::summary(itinerary)),
                      QString()};
    lines += legsAndStays(itinerary);
    if (itinerary.fareKind == FareKind::Sample && !itinerary.isBookedWhole())
        lines.last() += QStringLiteral("  (%1)").arg(ItineraryText::sampleLabel());
    if (const QString estimate = ItineraryText::estimateLabel(itinerary); !estimate.isEmpty())
        lines.last() += QStringLiteral("  (%1)").arg(estimate);
    for (const QString &note : {ItineraryText::priceParts(itinerary), ItineraryText::budget(itinerary),
                                ItineraryText::payments(itinerary), caveat}) {
        if (!note.isEmpty())
            lines.append(note);
    }

    lines << purchases(itinerary) << lookUps(itinerary) << QString() << ItineraryText::priceNote(itinerary);
    return lines.join(u'\n') + u'\n';
}

} // namespace wayfare
