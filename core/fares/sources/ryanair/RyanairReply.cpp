#include "RyanairReply.h"

#include "AnswerBuilder.h"

namespace wayfare {
namespace {

StatedFare readRyanairFare(const JsonPart &row, const RouteKey &route)
{
    // A calendar's rows name no airports.
    StatedFare fare{{row["departureAirport"]["iataCode"].text(QString::fromStdString(route.from.code())),
                     row["arrivalAirport"]["iataCode"].text(QString::fromStdString(route.to.code())),
                     row["departureDate"].text(), row["arrivalDate"].text()}};
    fare.price = row["price"]["value"].number();
    fare.currency = row["price"]["currencyCode"].text();
    fare.isPerAdult = true;
    fare.changes = 0;
    fare.bags = KnownBags{0, 0};
    fare.airline = QStringLiteral("Ryanair");
    fare.flight = row["flightNumber"].text();
    fare.url = addressUnder(QUrl(QStringLiteral("https://www.ryanair.com")), "/gb/en/trip/flights/select",
                            {{"originIata", fare.from},
                             {"destinationIata", fare.to},
                             {"dateOut", fare.depart.left(10)},
                             {"adults", QString::number(route.party.adults)},
                             {"teens", "0"},
                             {"children", QString::number(route.party.children)},
                             {"infants", QString::number(route.party.infants)},
                             {"isReturn", "false"},
                             {"isConnectedFlight", "false"},
                             {"discount", "0"}})
                   .toString(QUrl::FullyEncoded);
    return fare;
}

} // namespace

Answer readRyanairReply(const Query &query, const QByteArray &body, Instant now)
{
    const JsonPart reply = Reply::json(body);
    const bool isCalendar = reply["outbound"].isObject();
    const JsonPart rows = isCalendar ? reply["outbound"]["fares"] : reply["fares"];
    if (!rows.isArray())
        Reply::failOnForm("fares");
    AnswerBuilder builder(query, now);
    for (const JsonPart &row : rows.items()) {
        if (row["unavailable"].flag() || row["soldOut"].flag())
            builder.addBlank();
        else
            builder.add(readRyanairFare(isCalendar ? row : row["outbound"], query.route));
    }
    return builder.finish();
}

RouteMap readRyanairNetwork(const QByteArray &body)
{
    RouteMap routes;
    for (const JsonPart &airport : Reply::json(body).items()) {
        if (!airport["iataCode"].isText() || !airport["routes"].isArray())
            continue;
        std::set<std::string> &destinations = routes[airport["iataCode"].text().toStdString()];
        for (const char *list : {"routes", "seasonalRoutes"}) {
            for (const JsonPart &route : airport[list].items()) {
                if (const QString name = route.text(); name.startsWith(u"airport:"))
                    destinations.insert(name.section(u':', 1).section(u'|', 0, 0).toStdString());
            }
        }
    }
    if (routes.empty())
        Reply::failOnForm("routes");
    return routes;
}

std::set<std::string> readRyanairDestinations(const QByteArray &body)
{
    const JsonPart reply = Reply::json(body);
    std::set<std::string> destinations;
    for (const JsonPart &route : reply.items()) {
        if (const JsonPart code = route["arrivalAirport"]["code"]; code.isText())
            destinations.insert(code.text().toStdString());
    }
    if (!reply.isArray() || (destinations.empty() && !reply.isEmpty()))
        Reply::failOnForm("arrivalAirport");
    return destinations;
}

} // namespace wayfare
