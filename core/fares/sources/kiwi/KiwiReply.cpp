#include "KiwiReply.h"

#include "AnswerBuilder.h"
#include "Formatting.h"
#include "McpMessages.h"

namespace wayfare {
namespace {

JsonPart findPayload(const JsonPart &response)
{
    if (response["error"].isObject())
        Reply::failWithMessage(response["error"]["message"].text());
    const JsonPart result = response["result"];
    const QString text = result["content"].first()["text"].text();
    if (result["isError"].flag())
        Reply::failWithMessage(text);
    if (result["structuredContent"].isObject())
        return result["structuredContent"];
    if (!text.startsWith(u'{'))
        Reply::failOnForm("structuredContent");
    return Reply::json(text.toUtf8());
}

/// A whole journey and each of its segments have the same form.
StatedJourney readKiwiJourney(const JsonPart &json)
{
    const std::optional<int> seconds = json["durationSeconds"].count(limits::legDuration.count() * 60);
    return {json["from"].text(),
            json["to"].text(),
            json["departureTime"].text(),
            json["arrivalTime"].text(),
            seconds ? std::optional(Minutes(*seconds / 60)) : std::nullopt,
            json["carrierName"].text(json["carrier"].text()),
            json["flightNumber"].label()};
}

StatedFare readKiwiWay(const JsonPart &journey)
{
    StatedFare fare{readKiwiJourney(journey)};
    fare.changes = journey["stops"].count(UINT8_MAX);

    QStringList airlines;
    QStringList flights;
    for (const JsonPart &json : journey["segments"].items()) {
        const StatedJourney &segment = fare.segments.emplace_back(readKiwiJourney(json));
        airlines.append(segment.airline);
        flights.append(segment.flight);
    }
    airlines.removeDuplicates();
    fare.airline = joined(airlines, QStringLiteral(", "));
    fare.flight = joined(flights, QStringLiteral(", "));
    return fare;
}

StatedFare readKiwiFare(const JsonPart &itinerary, const QString &currency)
{
    StatedFare fare = readKiwiWay(itinerary["outbound"]);
    if (itinerary["inbound"].isObject() && !itinerary["inbound"].isEmpty())
        fare.back.push_back(readKiwiWay(itinerary["inbound"]));
    fare.price = itinerary["price"].number();
    fare.currency = currency;
    fare.url = itinerary["bookingUrl"].text();
    const std::optional<int> cabin = itinerary["baggage"]["cabinBag"].count(UINT8_MAX);
    const std::optional<int> checked = itinerary["baggage"]["checkedBag"].count(UINT8_MAX);
    if (cabin || checked)
        fare.bags = KnownBags{cabin, checked};
    return fare;
}

} // namespace

Answer readKiwiReply(const Query &query, const QByteArray &body, Instant now)
{
    const JsonPart payload = findPayload(findMcpResponse(body));
    if (const QString error = payload["error"].text(); !error.isEmpty()) {
        if (error.contains(u"currency", Qt::CaseInsensitive))
            throw UnsupportedCurrency(Reply::tr("it reported an error: %1").arg(Reply::quoted(error)));
        Reply::failWithMessage(error);
    }
    if (!payload["itineraries"].isArray())
        Reply::failOnForm("itineraries");

    const std::vector<JsonPart> itineraries = payload["itineraries"].items();
    AnswerBuilder builder(query, now);
    for (const JsonPart &itinerary : itineraries)
        builder.add(readKiwiFare(itinerary, payload["currency"].text()));
    return builder.finish(std::ssize(itineraries) >= mostKiwiFares ||
                          payload["resultsCount"].number() >= mostKiwiFares);
}

} // namespace wayfare
