#include "CalendarExport.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "PlaceText.h"
#include "Tickets.h"

#include <QCryptographicHash>
#include <QHash>

namespace wayfare {
namespace {

class CalendarWriter
{
public:
    CalendarWriter(const Itinerary &trip, Instant now)
        : m_trip(trip)
        , m_now(now)
    {
    }

    QByteArray run()
    {
        for (const char *line :
             {"BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Wayfare//Wayfare//EN", "CALSCALE:GREGORIAN"})
            addLine(line);
        for (std::size_t index = 0; index < m_trip.legs.size(); ++index) {
            addLeg(index);
            if (index < m_trip.stays.size())
                addStay(index);
        }
        addLine("END:VCALENDAR");
        return m_text;
    }

private:
    static QByteArray digitsOf(const std::string &iso)
    {
        return QByteArray::fromStdString(iso).replace('-', "").replace(':', "");
    }
    static QByteArray dayValue(Date date) { return ";VALUE=DATE:" + digitsOf(date.toIso()); }
    static QByteArray clockValue(WallClock clock) { return ':' + digitsOf(Timestamp(clock).toIso()) + "00"; }
    static QByteArray instantValue(Instant instant)
    {
        return clockValue(WallClock(instant.time_since_epoch())) + 'Z';
    }

    /// Folds at 75 octets, between characters.
    void addLine(QByteArrayView line)
    {
        for (qsizetype room = 75; line.size() > room; room = 74) {
            while ((line[room] & 0xC0) == 0x80)
                --room;
            m_text += line.first(room).toByteArray() + "\r\n ";
            line = line.sliced(room);
        }
        m_text += line.toByteArray() + "\r\n";
    }

    void addText(const char *property, QStringList lines)
    {
        lines.removeAll(QString());
        for (QString &line : lines)
            line = displayText(line.toStdString())
                       .replace(u'\\', "\\\\")
                       .replace(u';', "\\;")
                       .replace(u',', "\\,");
        addLine(QByteArray(property) + ':' + lines.join("\\n").toUtf8());
    }

    QString marked(const QString &summary) const
    {
        return m_trip.isBookedWhole() || m_trip.fareKind == FareKind::Real
                   ? summary
                   : QStringLiteral("%1 (%2)").arg(summary, ItineraryText::sampleLabel());
    }

    /// An event is known by its day and its places, so that a later export of a retimed flight replaces it.
    void begin(const QByteArray &start, const QByteArray &end, Date day, const std::string &places,
               const QString &summary)
    {
        // With day trips, one day may have the same leg or stay twice.
        QByteArray key = dayValue(day) + places.c_str();
        key += QByteArray(m_eventCounts[key]++, '+');
        addLine("BEGIN:VEVENT");
        addLine("UID:" + QCryptographicHash::hash(key, QCryptographicHash::Sha1).toHex() + "@wayfare");
        addLine("DTSTAMP" + instantValue(m_now));
        // Calendars take an update only if this has grown.
        addLine("SEQUENCE:" + QByteArray::number(m_now.time_since_epoch().count()));
        addLine("DTSTART" + start);
        if (!end.isEmpty())
            addLine("DTEND" + end);
        addText("SUMMARY", {summary});
    }

    /// A leg with no time lasts all day, and one with no zone at either end keeps the time on the clock.
    static std::pair<QByteArray, QByteArray> spanOf(const Leg &leg)
    {
        const Minutes duration = leg.duration.value_or(Minutes(0));
        const auto ifKnown = [&](const QByteArray &end) {
            return duration > Minutes(0) ? end : QByteArray();
        };
        if (!leg.depart.hasTime())
            return {dayValue(leg.depart.date()),
                    dayValue(std::max(leg.depart.date(), leg.arrive.date()) + 1)};
        if (leg.depart.hasOffset())
            return {instantValue(leg.depart.instant()),
                    ifKnown(instantValue(leg.depart.instant() + duration))};
        if (leg.arrive.hasOffset() && leg.duration)
            return {instantValue(leg.arrive.instant() - duration),
                    ifKnown(instantValue(leg.arrive.instant()))};
        return {clockValue(leg.depart.clock()), ifKnown(clockValue(leg.depart.clock() + duration))};
    }

    /// The same for all its airports, and in every language.
    static std::string cityOf(const Location &location)
    {
        const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(location.key);
        return entry ? entry->city->code.toStdString() : location.key.id;
    }

    /// `Lisbon (LIS)`
    static QString fullName(const Location &location)
    {
        const QString city = PlaceText::town(location);
        return location.key.kind == LocationKey::Kind::Airport
                   ? QStringLiteral("%1 (%2)").arg(city, QString::fromStdString(location.key.id))
                   : city;
    }

    /// Those of a leg's tickets.
    QStringList linksOf(std::size_t index) const
    {
        QStringList links;
        for (const Ticket &ticket : ticketsOf(m_trip)) {
            if (const QUrl link = bookingLink(ticket.offer->url);
                link.isValid() && std::ranges::count(ticket.legs, index) > 0)
                links.append(link.toString(QUrl::FullyEncoded));
        }
        return links;
    }

    void addLeg(std::size_t index)
    {
        const Leg &leg = m_trip.legs[index];
        const auto [start, end] = spanOf(leg);
        const QString means = leg.isEstimate
                                  ? QCoreApplication::translate("CalendarExport", "(estimated train or bus)")
                                  : displayText(leg.flight);
        const QString places =
            (fullName(leg.from) + QStringLiteral(" → ") + fullName(leg.to) + u' ' + means).trimmed();
        const QStringList links = linksOf(index);
        begin(start, end, leg.depart.date(), cityOf(leg.from) + '>' + cityOf(leg.to),
              leg.isBooked ? places : marked(places));
        addText("LOCATION", {fullName(leg.from)});
        addText("DESCRIPTION", QStringList{ItineraryText::route(leg), ItineraryText::details(leg)} +
                                   ItineraryText::steps(m_trip, index) +
                                   QStringList{ItineraryText::price(leg)} + links);
        if (!links.isEmpty())
            addLine("URL:" + links.front().toLatin1());
        if (!leg.reference.empty())
            addLine("CLASS:PRIVATE");
        addLine("END:VEVENT");
    }

    void addStay(std::size_t index)
    {
        const Stay &stay = m_trip.stays[index];
        // A day trip has no night, and fills its day.
        const Date lands = m_trip.legs[index].arrive.date();
        begin(dayValue(lands), dayValue(lands + std::max(1, stay.nights)), m_trip.legs[index].depart.date(),
              stay.place, marked(ItineraryText::stay(m_trip, index)));
        addText("LOCATION", {ItineraryText::stayName(m_trip, index)});
        if (const QString notes = ItineraryText::stayNotes(m_trip, index); !notes.isEmpty())
            addText("DESCRIPTION", {notes});
        addLine("TRANSP:TRANSPARENT");
        addLine("END:VEVENT");
    }

    const Itinerary &m_trip;
    Instant m_now;
    QByteArray m_text;
    QHash<QByteArray, int> m_eventCounts;
};

} // namespace

QByteArray toCalendar(const Itinerary &trip, Instant now)
{
    return CalendarWriter(trip, now).run();
}

} // namespace wayfare
