#include "NetworkSettings.h"
#include "Replies.h"
#include "ReplyReading.h"

namespace wayfare {
namespace {

StatedOffer readRyanairFare(const QJsonValue &fare, const FareLane &lane)
{
    // A calendar's rows name no airports.
    StatedOffer offer{fare["departureAirport"]["iataCode"].toString(QString::fromStdString(lane.from)),
                      fare["arrivalAirport"]["iataCode"].toString(QString::fromStdString(lane.to)),
                      fare["departureDate"].toString(), fare["arrivalDate"].toString()};
    offer.price = Reply::number(fare["price"]["value"]);
    offer.currency = fare["price"]["currencyCode"].toString();
    offer.isPerAdult = true;
    offer.changes = 0;
    offer.airline = QStringLiteral("Ryanair");
    offer.flight = fare["flightNumber"].toString();
    offer.url = addressUnder(QUrl(QStringLiteral("https://www.ryanair.com")), "/gb/en/trip/flights/select",
                             {{"originIata", offer.from},
                              {"destinationIata", offer.to},
                              {"dateOut", offer.depart.left(10)},
                              {"adults", QString::number(lane.adults)},
                              {"teens", "0"},
                              {"children", "0"},
                              {"infants", "0"},
                              {"isReturn", "false"},
                              {"isConnectedFlight", "false"},
                              {"discount", "0"}})
                    .toString(QUrl::FullyEncoded);
    return offer;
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
            builder.add(readRyanairFare(isCalendar ? row : row["outbound"], query.lane));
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
