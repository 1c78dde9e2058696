#include "KiwiReply.h"

#include "AnswerBuilder.h"
#include "Formatting.h"
#include "McpMessages.h"
#include "Refusal.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

[[noreturn]] void failWithKiwisMessage(const QString &error)
{
    static const QRegularExpression today(QStringLiteral(R"(Today is (\d\d/\d\d/\d{4}))"));
    Concessions wanted{.asksInEuros = error.contains(u"currency", Qt::CaseInsensitive)};
    if (const QDate date = QDate::fromString(today.match(error).captured(1), u"dd/MM/yyyy"); date.isValid())
        wanted.today = toDate(date);
    throw Refusal(Reply::tr("it reported an error: %1").arg(Reply::quoted(error)), wanted);
}

JsonPart findPayload(const JsonPart &response)
{
    if (response["error"].isObject())
        failWithKiwisMessage(response["error"]["message"].text());
    const JsonPart result = response["result"];
    const QString text = result["content"].first()["text"].text();
    if (result["isError"].flag())
        failWithKiwisMessage(text);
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

    for (const JsonPart &json : journey["segments"].items())
        fare.segments.push_back(readKiwiJourney(json));
    fare.nameFlights();
    return fare;
}

/// An offer's id has a part for each segment, and those of one ticket start alike.
void markSeparateTickets(const QString &id, StatedFare &fare)
{
    QStringList tickets;
    for (const QString &part : id.split(u'|'))
        tickets.append(part.section(u'_', 0, 0));
    const auto changesTicket = [](QStringList way) {
        way.removeDuplicates();
        return way.size() > 1;
    };
    const qsizetype outward = fare.back.empty() ? tickets.size() : std::ssize(fare.segments);
    fare.isSelfTransfer = changesTicket(tickets.mid(0, outward));
    for (StatedFare &back : fare.back)
        back.isSelfTransfer = changesTicket(tickets.mid(outward));
}

StatedFare readKiwiFare(const JsonPart &itinerary, const QString &currency)
{
    StatedFare fare = readKiwiWay(itinerary["outbound"]);
    if (itinerary["inbound"].isObject() && !itinerary["inbound"].isEmpty())
        fare.back.push_back(readKiwiWay(itinerary["inbound"]));
    markSeparateTickets(itinerary["id"].text(), fare);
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
    if (const QString error = payload["error"].text(); !error.isEmpty())
        failWithKiwisMessage(error);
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
