#include "TravelpayoutsReply.h"

#include "AnswerBuilder.h"
#include "AviasalesLink.h"
#include "Formatting.h"

namespace wayfare {
namespace {

StatedFare readPriceRow(const QJsonValue &row, const QString &currency, Instant now)
{
    StatedFare fare{{row["origin_airport"].toString(), row["destination_airport"].toString(),
                     row["departure_at"].toString()}};
    // duration_to leaves out the layovers.
    if (const std::optional<int> minutes = Reply::count(row["duration"], limits::legDuration.count()))
        fare.duration = Minutes(*minutes);
    fare.price = Reply::number(row["price"]);
    fare.currency = currency;
    fare.isPerAdult = true;
    fare.changes = Reply::count(row["transfers"], UINT8_MAX);
    fare.airline = row["airline"].toString();
    // The number of a connection may belong to another carrier than the one named.
    if (const QString number = Reply::text(row["flight_number"]); fare.changes == 0 && !number.isEmpty())
        fare.flight = fare.airline + number;
    if (fare.changes > 0)
        fare.segments = segmentsInLink(row["link"].toString(), *fare.changes);
    fare.url = aviasalesLink(row["link"].toString());
    fare.seen = seenAt(row["link"].toString(), now);
    return fare;
}

StatedFare readTicket(const QJsonValue &ticket, int seats, Instant now)
{
    const QJsonArray legs = ticket["segments"][0]["flight_legs"].toArray();
    if (legs.isEmpty())
        return {};
    StatedFare fare{{legs.first()["origin"].toString(), legs.last()["destination"].toString(),
                     legs.first()["departure_at"].toString(), legs.last()["arrival_at"].toString()}};
    fare.price = Reply::number(ticket["value"]);
    fare.currency = ticket["currency"].toString();
    fare.isPerAdult = true;
    fare.changes = Reply::count(ticket["number_of_changes"], UINT8_MAX);
    fare.airline = ticket["main_airline"].toString();
    QStringList flights;
    for (const QJsonValue leg : legs) {
        const QString carrier = leg["operating_carrier"].toString();
        flights.append(carrier + Reply::text(leg["flight_number"]));
        fare.segments.push_back({leg["origin"].toString(), leg["destination"].toString(),
                                 leg["departure_at"].toString(), leg["arrival_at"].toString(), std::nullopt,
                                 carrier, flights.last()});
    }
    fare.flight = flights.join(QStringLiteral(", "));
    fare.url = aviasalesLink(ticket["ticket_link"].toString());
    fare.seen = seenAt(ticket["ticket_link"].toString(), now);
    if (ticket["with_baggage"].toBool())
        fare.bags = Bags{.checked = seats};
    return fare;
}

} // namespace

Answer readTravelpayoutsReply(const Query &query, const QByteArray &body, Instant now)
{
    const QJsonValue reply = Reply::json(body);
    if (!reply["success"].toBool(true) || !reply["errors"].toArray().isEmpty())
        Reply::failWithMessage(Reply::messageIn(body));
    const QJsonValue data = reply["data"];
    AnswerBuilder builder(query, now);
    if (data["prices_one_way"].isArray()) {
        for (const QJsonValue ticket : data["prices_one_way"].toArray()) {
            if (ticket["provider"].toString() == u"PREDICTED")
                builder.addBlank();
            else
                builder.add(readTicket(ticket, query.route.party.seats(), now));
        }
        return builder.finish();
    }

    if (!data.isArray() && !data.isObject())
        Reply::failOnForm("data");
    QJsonArray rows = data.toArray();
    for (const QJsonValue row : data.toObject())
        rows.append(row);
    for (const QJsonValue row : std::as_const(rows)) {
        if (row["return_at"].toString().isEmpty())
            builder.add(readPriceRow(row, reply["currency"].toString(), now));
        else
            builder.addBlank();
    }
    return builder.finish();
}

} // namespace wayfare
