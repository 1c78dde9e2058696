#include "KiwiReply.h"

#include "AnswerBuilder.h"
#include "McpMessages.h"

namespace wayfare {
namespace {

QJsonValue findPayload(const QJsonValue &response)
{
    if (response["error"].isObject())
        Reply::failWithMessage(response["error"]["message"].toString());
    const QJsonValue result = response["result"];
    const QString text = result["content"][0]["text"].toString();
    if (result["isError"].toBool())
        Reply::failWithMessage(text);
    if (result["structuredContent"].isObject())
        return result["structuredContent"];
    if (!text.startsWith(u'{'))
        Reply::failOnForm("structuredContent");
    return Reply::json(text.toUtf8());
}

/// A whole journey and each of its segments have the same form.
StatedJourney readKiwiJourney(const QJsonValue &json)
{
    const std::optional<int> seconds =
        Reply::count(json["durationSeconds"], limits::legDuration.count() * 60);
    return {json["from"].toString(),
            json["to"].toString(),
            json["departureTime"].toString(),
            json["arrivalTime"].toString(),
            seconds ? std::optional(Minutes(*seconds / 60)) : std::nullopt,
            json["carrierName"].toString(json["carrier"].toString()),
            Reply::text(json["flightNumber"])};
}

StatedFare readKiwiWay(const QJsonValue &journey)
{
    StatedFare fare{readKiwiJourney(journey)};

    fare.changes = Reply::count(journey["stops"], UINT8_MAX);

    QStringList airlines;
    QStringList flights;
    for (const QJsonValue json : journey["segments"].toArray()) {
        const StatedJourney &segment = fare.segments.emplace_back(readKiwiJourney(json));
        airlines.append(segment.airline);
        flights.append(segment.flight);
    }
    airlines.removeDuplicates();
    airlines.removeAll(QString());
    flights.removeAll(QString());
    fare.airline = airlines.join(QStringLiteral(", "));
    fare.flight = flights.join(QStringLiteral(", "));

    return fare;
}

StatedFare readKiwiFare(const QJsonValue &itinerary, const QString &currency)
{
    StatedFare fare = readKiwiWay(itinerary["outbound"]);
    if (!itinerary["inbound"].toObject().isEmpty())
        fare.back.push_back(readKiwiWay(itinerary["inbound"]));
    fare.price = Reply::number(itinerary["price"]);
    fare.currency = currency;
    fare.url = itinerary["bookingUrl"].toString();
    const std::optional<int> cabin = Reply::count(itinerary["baggage"]["cabinBag"], UINT8_MAX);
    const std::optional<int> checked = Reply::count(itinerary["baggage"]["checkedBag"], UINT8_MAX);
    if (cabin && checked)
        fare.bags = Bags{*cabin, *checked};
    return fare;
}

} // namespace

Answer readKiwiReply(const Query &query, const QByteArray &body, Instant now)
{
    const QJsonValue payload = findPayload(findMcpResponse(body));
    if (const QString error = payload["error"].toString(); !error.isEmpty()) {
        if (error.contains(u"currency", Qt::CaseInsensitive))
            throw UnsupportedCurrency(Reply::tr("it reported an error: %1").arg(Reply::quoted(error)));
        Reply::failWithMessage(error);
    }
    if (!payload["itineraries"].isArray())
        Reply::failOnForm("itineraries");

    const QJsonArray itineraries = payload["itineraries"].toArray();
    AnswerBuilder builder(query, now);
    for (const QJsonValue itinerary : itineraries)
        builder.add(readKiwiFare(itinerary, payload["currency"].toString()));
    return builder.finish(std::max<qint64>(itineraries.size(), payload["resultsCount"].toInteger()) >=
                          mostKiwiFares);
}

} // namespace wayfare
