#include "RyanairReply.h"

#include "AnswerBuilder.h"

namespace wayfare {
namespace {

StatedFare readRyanairFare(const QJsonValue &row, const RouteKey &route)
{
    // A calendar's rows name no airports.
    StatedFare fare{{row["departureAirport"]["iataCode"].toString(QString::fromStdString(route.from)),
                     row["arrivalAirport"]["iataCode"].toString(QString::fromStdString(route.to)),
                     row["departureDate"].toString(), row["arrivalDate"].toString()}};
    fare.price = Reply::number(row["price"]["value"]);
    fare.currency = row["price"]["currencyCode"].toString();
    fare.isPerAdult = true;
    fare.changes = 0;
    fare.airline = QStringLiteral("Ryanair");
    fare.flight = row["flightNumber"].toString();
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
    const QJsonValue reply = Reply::json(body);
    const bool isCalendar = reply["outbound"].isObject();
    const QJsonValue rows = isCalendar ? reply["outbound"]["fares"] : reply["fares"];
    if (!rows.isArray())
        Reply::failOnForm("fares");
    AnswerBuilder builder(query, now);
    for (const QJsonValue row : rows.toArray()) {
        if (row["unavailable"].toBool() || row["soldOut"].toBool())
            builder.addBlank();
        else
            builder.add(readRyanairFare(isCalendar ? row : row["outbound"], query.route));
    }
    return builder.finish();
}

RouteMap readRyanairNetwork(const QByteArray &body)
{
    const QJsonValue reply = Reply::json(body);
    RouteMap routes;
    for (const QJsonValue airport : (reply.isArray() ? reply : reply["airports"]).toArray()) {
        if (!airport["iataCode"].isString() || !airport["routes"].isArray())
            continue;
        std::set<std::string> &destinations = routes[airport["iataCode"].toString().toStdString()];
        for (const char *list : {"routes", "seasonalRoutes"}) {
            for (const QJsonValue route : airport[QLatin1String(list)].toArray()) {
                if (const QString name = route.toString(); name.startsWith(u"airport:"))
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
    const QJsonValue reply = Reply::json(body);
    std::set<std::string> destinations;
    for (const QJsonValue route : reply.toArray()) {
        if (const QJsonValue code = route["arrivalAirport"]["code"]; code.isString())
            destinations.insert(code.toString().toStdString());
    }
    if (!reply.isArray() || (destinations.empty() && !reply.toArray().isEmpty()))
        Reply::failOnForm("arrivalAirport");
    return destinations;
}

} // namespace wayfare
