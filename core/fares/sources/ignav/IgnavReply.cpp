#include "IgnavReply.h"

#include "AnswerBuilder.h"
#include "BookingLink.h"

namespace wayfare {
namespace {

std::optional<Minutes> ignavMinutes(const JsonPart &json)
{
    const std::optional<int> minutes = json["duration_minutes"].count(limits::legDuration.count());
    return minutes ? std::optional(Minutes(*minutes)) : std::nullopt;
}

StatedFare readIgnavLeg(const JsonPart &leg)
{
    StatedFare fare;
    for (const JsonPart &json : leg["segments"].items()) {
        const QString carrier = json["marketing_carrier_code"].text();
        const QString number = json["flight_number"].label();
        fare.segments.push_back({json["departure_airport"].text(), json["arrival_airport"].text(),
                                 json["departure_time_local"].text(), json["arrival_time_local"].text(),
                                 ignavMinutes(json),
                                 json["operating_carrier_name"].text(leg["carrier"].text(carrier)),
                                 number.isEmpty() ? number : QString(carrier + number)});
    }
    if (fare.segments.empty())
        return fare;
    const StatedJourney &first = fare.segments.front();
    const StatedJourney &last = fare.segments.back();
    static_cast<StatedJourney &>(fare) = {first.from, last.to, first.depart, last.arrive, ignavMinutes(leg)};
    fare.changes = static_cast<int>(fare.segments.size()) - 1;
    fare.nameFlights();
    return fare;
}

StatedFare readIgnavOffer(const JsonPart &offer)
{
    std::vector<JsonPart> legs = offer["legs"].items();
    for (const char *way : {"outbound", "inbound"}) {
        if (offer[way].isObject())
            legs.push_back(offer[way]);
    }
    StatedFare fare = readIgnavLeg(legs.empty() ? JsonPart() : legs.front());
    if (legs.size() > 1)
        fare.back.push_back(readIgnavLeg(legs.back()));
    fare.price = offer["price"]["amount"].number();
    fare.currency = offer["price"]["currency"].text();
    fare.offer = offer["ignav_id"].text();
    // Its newest replies no longer tell.
    const bool isOnSeparateTickets = offer["requires_self_transfer"].flag();
    fare.isSelfTransfer = isOnSeparateTickets && fare.changes > 0;
    for (StatedFare &back : fare.back)
        back.isSelfTransfer = isOnSeparateTickets && back.changes > 0;
    // Its `bags` cannot be believed, but what it says of those that were asked for can.
    const JsonPart bags = offer["baggage_pricing"];
    fare.isEstimate = bags["status"].text() == u"estimated";
    if (fare.isEstimate || bags["status"].text() == u"reported_included")
        fare.bags = KnownBags{bags["carry_on_bags"].count(UINT8_MAX), bags["checked_bags"].count(UINT8_MAX)};
    return fare;
}

Answer readIgnavCalendar(const Query &query, const JsonPart &days, Instant now)
{
    std::map<Date, Money> hints;
    bool hasAskedDay = false;
    for (const JsonPart &day : days.items()) {
        const std::optional<Date> date = Date::parse(day["departure_date"].text().toStdString());
        if (!date || !query.dates.contains(*date))
            continue;
        hasAskedDay = true;
        if (day["price"].value().is_null())
            continue;
        const std::optional<Currency> currency =
            Currency::fromCode(day["price"]["currency"].text().toStdString());
        const std::optional<Money> price =
            Money::fromMajor(day["price"]["amount"].number().value_or(0), currency.value_or(Currency()));
        if (!currency || !price || price->minorUnits() <= 0)
            Reply::failOnForm("price");
        hints[*date] = *price;
    }
    if (!hasAskedDay)
        Reply::failOnForm("dates");
    return {.query = query, .fetched = now, .hints = std::move(hints)};
}

} // namespace

Answer readIgnavReply(const Query &query, const QByteArray &body, Instant now)
{
    const JsonPart reply = Reply::json(body);
    if (reply["dates"].isArray())
        return readIgnavCalendar(query, reply["dates"], now);
    if (!reply["itineraries"].isArray())
        Reply::failOnForm("itineraries");
    AnswerBuilder builder(query, now);
    for (const JsonPart &offer : reply["itineraries"].items())
        builder.add(readIgnavOffer(offer));
    return builder.finish();
}

QUrl readIgnavLink(const QByteArray &body)
{
    const JsonPart reply = Reply::json(body);
    const std::size_t ways = std::max<std::size_t>(reply["itinerary"]["legs"].items().size(),
                                                   reply["itinerary"]["inbound"].isObject() ? 2 : 1);
    QUrl best;
    std::pair<bool, bool> bestRank;
    for (const JsonPart &option : reply["booking_options"].items()) {
        const bool isWhole = option["legs"].items().size() + option["leg_indexes"].items().size() >= ways;
        for (const JsonPart &link : option["links"].items()) {
            const QUrl url = bookingLink(link["url"].text().toStdString());
            const std::pair rank(isWhole, link["specificity"].text() == u"exact_flight");
            if (url.isValid() && (!best.isValid() || rank > bestRank))
                std::tie(best, bestRank) = std::tie(url, rank);
        }
    }
    if (!best.isValid())
        throw ReplyError(Reply::tr("it has no secure booking link for this offer"));
    return best;
}

} // namespace wayfare
