#include "CalendarExport.h"

#include "BookingLink.h"
#include "BookingText.h"
#include "Formatting.h"
#include "Itinerary.h"
#include "ItineraryText.h"
#include "PlaceNames.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "TimeZone.h"
#include "WayText.h"

#include <QCryptographicHash>
#include <QHash>

#include <libical/ical.h>

#include <memory>

namespace wayfare {
namespace {

icaltimetype dayValue(Date date)
{
    return icaltime_from_string(date.toIso().c_str());
}

icaltimetype clockValue(WallClock clock, const char *zone = "")
{
    return icaltime_from_string((Timestamp(clock).toIso() + ":00" + zone).c_str());
}

icaltimetype instantValue(Instant instant)
{
    return clockValue(WallClock(instant.time_since_epoch()), "Z");
}

/// Without the control characters that a calendar cannot hold.
std::string textValue(QStringList lines)
{
    lines.removeAll(QString());
    for (QString &line : lines)
        line = displayText(line.toStdString());
    return lines.join(u'\n').toStdString();
}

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
        for (icalproperty *property :
             {icalproperty_new_version("2.0"), icalproperty_new_prodid("-//Wayfare//Wayfare//EN"),
              icalproperty_new_calscale("GREGORIAN")})
            icalcomponent_add_property(m_calendar.get(), property);
        for (std::size_t index = 0; index < m_trip.legs.size(); ++index) {
            addLeg(m_trip, index);
            if (index < m_trip.stays.size()) {
                addStay(index);
                addAppointments(index);
            }
        }
        for (const Itinerary &companion : m_trip.companions) {
            for (std::size_t index = 0; index < companion.legs.size(); ++index)
                addLeg(companion, index);
        }
        const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
            icalcomponent_as_ical_string_r(m_calendar.get()), icalmemory_free_buffer);
        // libical may fold a line in the middle of its line break, or just before it.
        return QByteArray(text.get()).replace("\r\r\n \n", "\r\n").replace("\r\n \r\n", "\r\n");
    }

private:
    struct Span
    {
        icaltimetype start;
        std::optional<icaltimetype> end;
    };

    QString marked(const QString &summary) const
    {
        return m_trip.isBookedWhole() || m_trip.fareKind == FareKind::Real
                   ? summary
                   : QStringLiteral("%1 (%2)").arg(summary, ItineraryText::sampleLabel());
    }

    /// A trip is known by who goes where, in whatever order and on whichever days.
    std::string identity() const
    {
        std::multiset<std::string> places;
        std::ranges::transform(m_trip.stays, std::inserter(places, places.end()), &Stay::place);
        for (const Itinerary &companion : m_trip.companions)
            places.insert('+' + companion.home);
        const auto endOf = [](const Location &end, const std::optional<Transfer> &transfer) {
            return transfer ? transfer->place : cityOf(end);
        };
        std::string text = endOf(m_trip.legs.front().from, m_trip.legs.front().before) + '>' +
                           endOf(m_trip.legs.back().to, m_trip.legs.back().after) + '|' +
                           std::to_string(m_trip.party.seats());
        for (const std::string &place : places)
            text += '|' + place;
        return text;
    }

    /// An event is known by its trip, its day and its places, so that a later export of a retimed flight
    /// replaces it.
    icalcomponent *addEvent(const Span &span, Date day, const std::string &places, const QString &summary)
    {
        // Calendars hold earlier exports under the hash of exactly this.
        QByteArray key = QByteArray::fromStdString(identity() + '|' + day.toIso() + places);
        // With day trips, one day may have the same leg or stay twice.
        key += QByteArray(m_eventCounts[key]++, '+');
        const QByteArray uid = QCryptographicHash::hash(key, QCryptographicHash::Sha1).toHex() + "@wayfare";

        icalcomponent *event = icalcomponent_new_vevent();
        icalcomponent_add_component(m_calendar.get(), event);
        icalcomponent_set_uid(event, uid.constData());
        icalcomponent_set_dtstamp(event, instantValue(m_now));
        // Calendars take an update only if this has grown.
        icalcomponent_set_sequence(event, m_now.time_since_epoch().count());
        icalcomponent_set_dtstart(event, span.start);
        if (span.end)
            icalcomponent_set_dtend(event, *span.end);
        icalcomponent_set_summary(event, textValue({summary}).c_str());
        return event;
    }

    /// A leg with no time lasts all day, and one with no zone at either end keeps the time on the clock.
    static Span spanOf(const Leg &leg)
    {
        const Minutes duration = leg.duration.value_or(Minutes(0));
        const auto ifKnown = [&](const icaltimetype &end) {
            return duration > Minutes(0) ? std::optional(end) : std::nullopt;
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
    static QStringList linksOf(const Itinerary &trip, std::size_t index)
    {
        QStringList links;
        for (const Ticket &ticket : trip.tickets) {
            if (const QUrl link = bookingLink(ticket.url);
                link.isValid() && std::ranges::count(ticket.legs, index) > 0)
                links.append(link.toString(QUrl::FullyEncoded));
        }
        return links;
    }

    /// Says what a calendar's times cannot: that they are not those of a timetable.
    static QString kindOf(const Leg &leg)
    {
        if (leg.isEstimate())
            return QCoreApplication::translate("CalendarExport", "(%1, estimated times)")
                .arg(WayText::mode(leg));
        if (leg.isLink() && leg.link()->isHourAssumed)
            return QCoreApplication::translate("CalendarExport", "(hour assumed)");
        if (leg.isLandingEstimate)
            return QCoreApplication::translate("CalendarExport", "(estimated arrival)");
        return leg.isFlight() || leg.isLink() ? QString() : QStringLiteral("(%1)").arg(WayText::mode(leg));
    }

    void addLeg(const Itinerary &trip, std::size_t index)
    {
        const Leg &leg = trip.legs[index];
        const Purchase purchase = trip.purchaseOf(index);
        const QString means = joined({displayText(leg.flight), kindOf(leg)}, QStringLiteral(" "));
        const QString places =
            (fullName(leg.from) + QStringLiteral(" → ") + fullName(leg.to) + u' ' + means).trimmed();
        const QStringList links = linksOf(trip, index);
        icalcomponent *event =
            addEvent(spanOf(leg), leg.depart.date(), cityOf(leg.from) + '>' + cityOf(leg.to),
                     purchase.isBooked() ? places : marked(places));
        QStringList description = QStringList{ItineraryText::route(leg), ItineraryText::details(leg)} +
                                  ItineraryText::steps(trip, index) +
                                  QStringList{ItineraryText::price(trip, index)} + links;
        for (const auto &[name, url] : WayText::lookUps(leg))
            description.append(name + QStringLiteral(": ") + url.toString(QUrl::FullyEncoded));
        icalcomponent_set_location(event, textValue({fullName(leg.from)}).c_str());
        icalcomponent_set_description(event, textValue(description).c_str());
        if (!links.isEmpty())
            icalcomponent_add_property(event, icalproperty_new_url(links.front().toLatin1().constData()));
        if (!purchase.reference.empty())
            icalcomponent_add_property(event, icalproperty_new_class(ICAL_CLASS_PRIVATE));
    }

    void addAppointments(std::size_t stay)
    {
        const Leg &arrival = m_trip.legs[stay];
        const Locality *place = localityLabelled(m_trip.stays[stay].place, arrival.to.key);
        TimeZone *zone = place ? m_zones.find(place->zone()) : nullptr;
        const auto valueOf = [&](WallClock clock) {
            return zone ? instantValue(zone->at(clock).instant()) : clockValue(clock);
        };
        for (const Appointment &appointment : m_trip.stays[stay].appointments) {
            const Date day = appointment.date.value();
            const Presence presence = appointment.on(day);
            const Span span = appointment.isAllDay() ? Span{dayValue(day), dayValue(day + 1)}
                                                     : Span{valueOf(presence.begins), valueOf(presence.ends)};
            icalcomponent *event = addEvent(span, day, '!' + appointment.title, RuleText::title(appointment));
            icalcomponent_set_location(event, textValue({ItineraryText::stayName(m_trip, stay)}).c_str());
        }
    }

    void addStay(std::size_t index)
    {
        const Stay &stay = m_trip.stays[index];
        // It ends on the day of checking out. A day trip has no night, and fills its day.
        DateRange days = m_trip.bedDates(index);
        if (days.first == days.last)
            days = {m_trip.legs[index].reach().date(), m_trip.legs[index].reach().date() + 1};
        icalcomponent *event =
            addEvent({dayValue(days.first), dayValue(days.last)}, m_trip.legs[index].depart.date(),
                     stay.place, marked(ItineraryText::stay(m_trip, index)));
        icalcomponent_set_location(event, textValue({ItineraryText::stayName(m_trip, index)}).c_str());
        if (const std::string notes =
                textValue({ItineraryText::stayNotes(m_trip, index), ItineraryText::price(stay),
                           BookingText::bed(m_trip, index),
                           BookingText::bedSearch(m_trip, index).toString(QUrl::FullyEncoded)});
            !notes.empty())
            icalcomponent_set_description(event, notes.c_str());
        icalcomponent_add_property(event, icalproperty_new_transp(ICAL_TRANSP_TRANSPARENT));
        if (stay.booking && !stay.booking->reference.empty())
            icalcomponent_add_property(event, icalproperty_new_class(ICAL_CLASS_PRIVATE));
    }

    const Itinerary &m_trip;
    Instant m_now;
    TimeZones m_zones;
    std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> m_calendar{icalcomponent_new_vcalendar(),
                                                                             icalcomponent_free};
    QHash<QByteArray, int> m_eventCounts;
};

} // namespace

QByteArray toCalendar(const Itinerary &trip, Instant now)
{
    return CalendarWriter(trip, now).run();
}

} // namespace wayfare
