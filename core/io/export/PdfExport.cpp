#include "PdfExport.h"

#include "BookingLink.h"
#include "BookingText.h"
#include "Formatting.h"
#include "GroupTrips.h"
#include "ItineraryText.h"
#include "LayoverText.h"
#include "LiveText.h"
#include "TicketText.h"
#include "TripPicture.h"
#include "WayText.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPdfWriter>
#include <QTextDocument>

namespace wayfare {
namespace {

class PdfPages
{
    Q_DECLARE_TR_FUNCTIONS(PdfPages)

public:
    static QByteArray write(const Itinerary &trip, Instant now)
    {
        QByteArray bytes;
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::WriteOnly);
        QPdfWriter writer(&buffer);
        const bool usesLetter = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
        writer.setPageLayout({QPageSize(usesLetter ? QPageSize::Letter : QPageSize::A4),
                              QPageLayout::Portrait,
                              {16, 16, 16, 16},
                              QPageLayout::Millimeter});
        writer.setResolution(96);
        writer.setTitle(ItineraryText::order(trip));
        writer.setCreator(QStringLiteral("Wayfare"));

        const QSize mapSize(writer.width() - 2, writer.width() / 2);
        QFont font = QGuiApplication::font();
        font.setPixelSize(12);
        QTextDocument document;
        document.setDefaultFont(font);
        // The desktop's colour for links may be a pale one for dark mode, or none at all.
        document.setDefaultStyleSheet(QStringLiteral("a { color: #1558b0 }"));
        document.setDocumentMargin(0);
        document.setUseDesignMetrics(true);
        document.setPageSize(QSizeF(writer.width(), writer.height()));
        document.addResource(QTextDocument::ImageResource, QUrl(QStringLiteral("map")),
                             pictureOf(trip, mapSize, QPalette(Qt::white, Qt::white), 3));
        document.setHtml(html(trip, mapSize) + footer(now));
        document.print(&writer);
        return bytes;
    }

private:
    static QString muted(const QString &text)
    {
        return QStringLiteral("<span style='color:#5c6570'>%1</span>").arg(text.toHtmlEscaped());
    }

    static QString anchor(const QUrl &link, const QString &text)
    {
        return QStringLiteral("<a href=\"%1\">%2</a>")
            .arg(link.toString(QUrl::FullyEncoded).toHtmlEscaped(), text.toHtmlEscaped());
    }

    /// Where its price is from, and its link.
    static QStringList whereToBuy(const Leg &leg, const Purchase &offer)
    {
        QStringList parts;
        if (offer.provenance)
            parts.append(muted(LiveText::datedOrigin(offer)));
        if (const QUrl link = bookingLink(offer.url); link.isValid() && !offer.isBooked())
            parts.append(
                anchor(link, leg.isEstimate() ? tr("Look it up") : tr("Book at %1").arg(link.host())));
        return parts;
    }

    static QString describe(const Itinerary &trip, const Ticket &ticket)
    {
        const Leg &leg = trip.legs[ticket.legs.front()];
        return (QStringList{TicketText::name(trip, ticket).toHtmlEscaped()} +
                (ticket.isBooked() ? QStringList{ItineraryText::commitment(ticket).toHtmlEscaped()}
                                   : whereToBuy(leg, ticket)))
            .join(muted(QStringLiteral(" · ")));
    }

    static QString footer(Instant now)
    {
        return QStringLiteral("<p>%1</p>")
            .arg(muted(tr("Printed on %1.").arg(Format::longDate(onOwnClock(now).date()))));
    }

    static QString ticketList(const Itinerary &trip)
    {
        QString rows;
        for (const Ticket &ticket : trip.tickets)
            rows += QStringLiteral("<tr><td style='white-space:pre'>%1</td><td>%2</td><td align='right' "
                                   "style='white-space:pre'>%3</td></tr>")
                        .arg(Format::shortDate(trip.firstLegOf(ticket).depart.date()), describe(trip, ticket),
                             ItineraryText::price(trip, ticket).toHtmlEscaped());
        return QStringLiteral(
                   "<p><b>%1</b></p><table width='100%' cellspacing='0' cellpadding='4'>%2</table>")
            .arg(tr("Tickets"), rows);
    }

    static QString ticketLists(const Itinerary &trip)
    {
        QString lists;
        for (const Itinerary *group : trip.withCompanions())
            lists += TicketText::isLegByLeg(*group) ? QString() : ticketList(*group);
        return lists;
    }

    static QString legRow(const Itinerary &trip, std::size_t index)
    {
        const Leg &leg = trip.legs[index];
        QStringList details{muted(ItineraryText::details(leg))};
        if (const QString timetable = ItineraryText::timetable(leg); !timetable.isEmpty())
            details.prepend(timetable.toHtmlEscaped());
        if (TicketText::isLegByLeg(trip))
            details += whereToBuy(leg, trip.ticketOf(index));
        QString layovers;
        for (const QString &line :
             ItineraryText::steps(trip, index,
                                  leg.segments.size() > 1 || leg.connection() ? LayoverText::Depth::Flights
                                                                              : LayoverText::Depth::Changes))
            layovers += QStringLiteral("<br>") +
                        (line.startsWith(LayoverText::warningSign) ? line.toHtmlEscaped() : muted(line));
        QStringList lookUps;
        for (const auto &[name, url] : WayText::lookUps(leg))
            lookUps.append(anchor(url, name));
        if (!lookUps.isEmpty())
            layovers += QStringLiteral("<br>") + muted(tr("Look up:")) + u' ' +
                        lookUps.join(muted(QStringLiteral(" · ")));
        return QStringLiteral("<tr><td style='white-space:pre'>%1</td><td><b>%2</b><br>%3</td><td "
                              "align='right' style='white-space:pre'>%4</td></tr>")
            .arg(Format::shortDate(leg.depart.date()), ItineraryText::places(leg).toHtmlEscaped(),
                 details.join(muted(QStringLiteral(" · "))) + layovers,
                 ItineraryText::price(trip, index).toHtmlEscaped());
    }

    static QString stayRow(const Itinerary &trip, std::size_t index)
    {
        const Stay &stay = trip.stays[index];
        QString appointments;
        for (const QString &line : ItineraryText::commitments(trip, index))
            appointments += QStringLiteral("<br><b>%1</b>").arg(line.toHtmlEscaped());
        if (const QUrl search = BookingText::bedSearch(trip, index); search.isValid())
            appointments.prepend(muted(QStringLiteral(" · ")) + anchor(search, tr("Look for beds")));
        return QStringLiteral(
                   "<tr bgcolor='#eef3f9'><td>%1</td><td>%2 &nbsp; %3</td><td align='right'>%4</td></tr>")
            .arg(tr("Stop %1").arg(index + 1), ItineraryText::stay(trip, index).toHtmlEscaped(),
                 muted(ItineraryText::stayNotes(trip, index)) + appointments,
                 ItineraryText::price(stay).toHtmlEscaped());
    }

    static QString companionRows(const Itinerary &trip)
    {
        QString rows;
        for (const Itinerary &companion : trip.companions) {
            rows += QStringLiteral("<tr bgcolor='#eef3f9'><td colspan='3'><b>%1</b></td></tr>")
                        .arg(ItineraryText::group(companion).toHtmlEscaped());
            for (std::size_t index = 0; index < companion.legs.size(); ++index)
                rows += legRow(companion, index);
        }
        return rows;
    }

    static QString shareList(const Itinerary &trip)
    {
        if (trip.companions.empty())
            return {};
        QStringList lines;
        for (const Itinerary &group : tripsOfGroups(trip))
            lines.append(joined({ItineraryText::group(group), ItineraryText::price(group)}).toHtmlEscaped());
        return QStringLiteral("<p><b>%1</b><br>%2</p>")
            .arg(tr("Who pays what"), lines.join(QStringLiteral("<br>")));
    }

    static QString html(const Itinerary &trip, QSize mapSize)
    {
        QString caveats;
        for (const QString &caveat :
             {trip.fareKind == FareKind::Sample ? ItineraryText::sampleLabel() : QString(),
              ItineraryText::estimateLabel(trip)}) {
            if (!caveat.isEmpty())
                caveats +=
                    QStringLiteral(" &nbsp; <b style='color:#8a5200'>%1</b>").arg(caveat.toHtmlEscaped());
        }
        QString text = QStringLiteral("<p style='font-size:19px'><b>%1</b></p><p>%2 · %3 · "
                                      "<b>%4</b>%5</p><p><img src='map' width='%6' height='%7'></p>")
                           .arg(ItineraryText::order(trip).toHtmlEscaped(),
                                Format::longDate(trip.dates().first) + QStringLiteral(" – ") +
                                    Format::longDate(trip.dates().last),
                                ItineraryText::summary(trip), ItineraryText::price(trip).toHtmlEscaped(),
                                caveats, QString::number(mapSize.width()), QString::number(mapSize.height()));
        text +=
            QStringLiteral("<table width='100%' cellspacing='0' cellpadding='4' style='margin-top:12px'>");
        for (std::size_t index = 0; index < trip.legs.size(); ++index)
            text += legRow(trip, index) + (index < trip.stays.size() ? stayRow(trip, index) : QString());
        return text + companionRows(trip) +
               QStringLiteral(
                   "<tr><td><b>%1</b></td><td>%2</td><td align='right'><b>%3</b></td></tr></table><p>%4</p>")
                   .arg(tr("Total"),
                        joined({ItineraryText::priceParts(trip), ItineraryText::budget(trip),
                                ItineraryText::payments(trip)})
                                .toHtmlEscaped() +
                            caveats,
                        ItineraryText::price(trip).toHtmlEscaped(),
                        muted(joined({ItineraryText::priceNote(trip), tr("Times are local."),
                                      ItineraryText::passportNote(trip)},
                                     QStringLiteral(" ")))) +
               shareList(trip) + ticketLists(trip);
    }
};

} // namespace

QByteArray toPdf(const Itinerary &trip, Instant now)
{
    return PdfPages::write(trip, now);
}

} // namespace wayfare
