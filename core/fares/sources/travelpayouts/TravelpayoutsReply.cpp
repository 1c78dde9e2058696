#include "TravelpayoutsReply.h"

#include "AnswerBuilder.h"
#include "AviasalesLink.h"
#include "Formatting.h"

namespace wayfare {
namespace {

StatedFare readPriceRow(const JsonPart &row, const QString &currency, Instant now)
{
    StatedFare fare{
        {row["origin_airport"].text(), row["destination_airport"].text(), row["departure_at"].text()}};
    // duration_to leaves out the layovers.
    if (const std::optional<int> minutes = row["duration"].count(limits::legDuration.count()))
        fare.duration = Minutes(*minutes);
    fare.price = row["price"].number();
    fare.currency = currency;
    fare.isPerAdult = true;
    fare.changes = row["transfers"].count(UINT8_MAX);
    fare.airline = row["airline"].text();
    // The number of a connection may belong to another carrier than the one named.
    if (const QString number = row["flight_number"].label(); fare.changes == 0 && !number.isEmpty())
        fare.flight = fare.airline + number;
    if (fare.changes > 0)
        fare.segments = segmentsInLink(row["link"].text(), *fare.changes);
    fare.url = aviasalesLink(row["link"].text());
    fare.seen = seenAt(row["link"].text(), now);
    return fare;
}

StatedFare readTicket(const JsonPart &ticket, int seats, Instant now)
{
    const std::vector<JsonPart> legs = ticket["segments"].first()["flight_legs"].items();
    if (legs.empty())
        return {};
    StatedFare fare{{legs.front()["origin"].text(), legs.back()["destination"].text(),
                     legs.front()["departure_at"].text(), legs.back()["arrival_at"].text()}};
    fare.price = ticket["value"].number();
    fare.currency = ticket["currency"].text();
    fare.isPerAdult = true;
    fare.changes = ticket["number_of_changes"].count(UINT8_MAX);
    fare.airline = ticket["main_airline"].text();
    QStringList flights;
    for (const JsonPart &leg : legs) {
        const QString carrier = leg["operating_carrier"].text();
        flights.append(carrier + leg["flight_number"].label());
        fare.segments.push_back({leg["origin"].text(), leg["destination"].text(), leg["departure_at"].text(),
                                 leg["arrival_at"].text(), std::nullopt, carrier, flights.last()});
    }
    fare.flight = flights.join(QStringLiteral(", "));
    fare.url = aviasalesLink(ticket["ticket_link"].text());
    fare.seen = seenAt(ticket["ticket_link"].text(), now);
    if (ticket["with_baggage"].flag())
        fare.bags = KnownBags{.checked = seats};
    return fare;
}

} // namespace

Answer readTravelpayoutsReply(const Query &query, const QByteArray &body, Instant now)
{
    const JsonPart reply = Reply::json(body);
    if (!reply["success"].flag(true) || !reply["errors"].items().empty())
        Reply::failWithMessage(Reply::messageIn(body));
    const JsonPart data = reply["data"];
    AnswerBuilder builder(query, now);
    if (data["prices_one_way"].isArray()) {
        for (const JsonPart &ticket : data["prices_one_way"].items()) {
            if (ticket["provider"].text() == u"PREDICTED")
                builder.addBlank();
            else
                builder.add(readTicket(ticket, query.route.party.seats(), now));
        }
        return builder.finish();
    }

    // "No data" may be an empty object.
    if (!data.isArray() && !(data.isObject() && data.isEmpty()))
        Reply::failOnForm("data");
    for (const JsonPart &row : data.items()) {
        if (row["return_at"].text().isEmpty())
            builder.add(readPriceRow(row, reply["currency"].text(), now));
        else
            builder.addBlank();
    }
    return builder.finish();
}

} // namespace wayfare
