#include "ItineraryTable.h"

#include "BookingLink.h"
#include "BookingText.h"
#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "LiveText.h"
#include "TicketText.h"
#include "WayText.h"

namespace wayfare {

namespace {

QStringList indented(QStringList lines, qsizetype spaces)
{
    for (QString &line : lines)
        line.prepend(QString(spaces, u' '));
    return lines;
}

} // namespace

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

QStringList ItineraryTable::bedSearches(const Itinerary &itinerary)
{
    QList<QStringList> rows;
    for (std::size_t stay = 0; stay < itinerary.stays.size(); ++stay) {
        if (const QUrl search = BookingText::bedSearch(itinerary, stay); search.isValid())
            rows.append({ItineraryText::stayName(itinerary, stay), search.toString(QUrl::FullyEncoded)});
    }
    return rows.isEmpty() ? QStringList()
                          : QStringList{QString(), tr("Look for beds:")} + Format::columns(rows, {});
}

QStringList ItineraryTable::legsAndStays(const Itinerary &itinerary)
{
    constexpr int priceColumn = 4;
    QList<QStringList> rows;
    // What stands outside the columns, above and below each row.
    QList<std::pair<QStringList, QStringList>> asides;
    const auto addLeg = [&](const Itinerary &group, std::size_t index) {
        const Leg &leg = group.legs[index];
        rows.append({Format::shortDate(leg.depart.date()), ItineraryText::places(leg),
                     ItineraryText::timetable(leg), ItineraryText::details(leg),
                     ItineraryText::price(group, index)});
        const QStringList steps =
            indented(ItineraryText::steps(group, index), rows.last().front().size() + 4);
        asides.append({steps.mid(0, leg.before ? 1 : 0), steps.mid(leg.before ? 1 : 0)});
    };
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        addLeg(itinerary, index);
        if (index == itinerary.stays.size())
            break;
        const Stay &stay = itinerary.stays[index];
        asides.append(
            {{}, indented(ItineraryText::commitments(itinerary, index), rows.last().front().size() + 6)});
        rows.append({QString(), QStringLiteral("  ") + ItineraryText::stay(itinerary, index), QString(),
                     ItineraryText::stayNotes(itinerary, index), ItineraryText::price(stay)});
    }
    for (const Itinerary &companion : itinerary.companions) {
        for (std::size_t index = 0; index < companion.legs.size(); ++index) {
            addLeg(companion, index);
            if (index == 0)
                asides.last().first =
                    QStringList{QString(), ItineraryText::group(companion)} + asides.last().first;
        }
    }
    rows.append({tr("Total"), QString(), QString(), QString(), ItineraryText::price(itinerary)});
    asides.emplace_back();

    QStringList lines;
    for (qsizetype row = 0; const QString &line : Format::columns(rows, {priceColumn})) {
        lines << asides[row].first << line << asides[row].second;
        ++row;
    }
    return lines;
}

QStringList ItineraryTable::shares(const Itinerary &itinerary)
{
    if (itinerary.companions.empty())
        return {};
    QList<QStringList> rows;
    for (const Itinerary &group : tripsOfGroups(itinerary))
        rows.append({ItineraryText::group(group), ItineraryText::price(group)});
    return QStringList{QString(), tr("Who pays what:")} + Format::columns(rows, {1});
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
    for (const QString &note :
         {ItineraryText::priceParts(itinerary), ItineraryText::budget(itinerary),
          ItineraryText::payments(itinerary), ItineraryText::passportNote(itinerary), caveat}) {
        if (!note.isEmpty())
            lines.append(note);
    }

    lines << shares(itinerary);
    for (const Itinerary *group : itinerary.withCompanions())
        lines << purchases(*group);
    lines << lookUps(itinerary) << bedSearches(itinerary) << QString() << ItineraryText::priceNote(itinerary);
    return lines.join(u'\n') + u'\n';
}

} // namespace wayfare
