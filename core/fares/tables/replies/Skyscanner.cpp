#include "Offer.h"
#include "PriceText.h"

namespace wayfare {
namespace {

/// As the website has it, and the services that copy it.
Offer readSkyscannerItinerary(ReplyPart entry, const Envelope &around)
{
    const auto codeOf = [](ReplyPart place) {
        return place["displayCode"].orElse(place["display_code"]).orElse(place["id"]).text();
    };
    const auto flightOf = [&](ReplyPart part, ReplyPart carrier) {
        const std::string number = part["flightNumber"].text();
        return OfferedFlight{
            codeOf(part["origin"]),   codeOf(part["destination"]),
            part["departure"].text(), part["arrival"].text(),
            carrier["name"].text(),   number.empty() ? number : carrier["displayCode"].text() + number};
    };
    const ReplyPart price = entry["price"];
    const std::string sign = PriceText(QString::fromStdString(price["formatted"].text())).unit.toStdString();
    Offer offer{.price = price["raw"].orElse(price["amount"]).number(),
                .currency = sign.empty() ? around["currency"].text() : sign,
                .url = entry["deeplink"].text(),
                .isSelfTransfer = entry["isSelfTransfer"].text() == "true"};
    for (const ReplyPart leg : entry["legs"].all()) {
        OfferedJourney journey{flightOf(leg, leg["carriers"]["marketing"].orElse(leg["carriers"]).first())};
        for (const ReplyPart segment : leg["segments"].all())
            journey.flights.push_back(flightOf(segment, segment["marketingCarrier"]));
        if (const ReplyPart stops = leg["stopCount"].orElse(leg["stop_count"]);
            stops || !journey.flights.empty())
            journey.changes = stops ? stops.count() : static_cast<int>(journey.flights.size()) - 1;
        offer.journeys.push_back(journey);
    }
    return offer;
}

/// Version 3 of the partners' service, whose entries refer to tables beside them.
Offer readSkyscannerLiveItinerary(ReplyPart entry, const Envelope &around)
{
    const auto flightOf = [&](ReplyPart part) {
        const auto codeOf = [&](const char *key) {
            return around["places"][part[key].text()]["iata"].text();
        };
        const auto timeOf = [&](const char *key) {
            const ReplyPart time = part[key];
            return QString::asprintf(
                       "%d-%02d-%02dT%02d:%02d",
                       static_cast<int>(std::clamp(time["year"].number().value_or(0), 0.0, 9999.0)),
                       time["month"].count(), time["day"].count(), time["hour"].count(),
                       time["minute"].count())
                .toStdString();
        };
        const ReplyPart carrier =
            around["carriers"][part["marketingCarrierId"].orElse(part["marketingCarrierIds"].first()).text()];
        return OfferedFlight{
            codeOf("originPlaceId"),     codeOf("destinationPlaceId"),
            timeOf("departureDateTime"), timeOf("arrivalDateTime"),
            carrier["name"].text(),      carrier["iata"].text() + part["marketingFlightNumber"].text()};
    };
    const ReplyPart option = entry["pricingOptions"].first();
    const std::map<std::string, double> units{
        {"PRICE_UNIT_CENTI", 1e2}, {"PRICE_UNIT_MILLI", 1e3}, {"PRICE_UNIT_MICRO", 1e6}};
    const auto unit = units.find(option["price"]["unit"].text());
    Offer offer{.price =
                    option["price"]["amount"].number().value_or(0) / (unit == units.end() ? 1 : unit->second),
                .url = option["items"].first()["deepLink"].text(),
                .isSelfTransfer = option["transferType"].text().ends_with("SELF_TRANSFER")};
    for (const ReplyPart id : entry["legIds"].all()) {
        const ReplyPart leg = around["legs"][id.text()];
        OfferedJourney journey{flightOf(leg), leg["stopCount"].count()};
        for (const ReplyPart segment : leg["segmentIds"].all())
            journey.flights.push_back(flightOf(around["segments"][segment.text()]));
        offer.journeys.push_back(journey);
    }
    return offer;
}

/// The lowest price that others have seen for some dates.
Offer readSkyscannerQuote(ReplyPart entry, const Envelope &around)
{
    Offer offer{.price = entry["MinPrice"].number(),
                .currency = around["Currencies"].first()["Code"].text(),
                .seen = entry["QuoteDateTime"].text()};
    for (const ReplyPart leg : {entry["OutboundLeg"], entry["InboundLeg"]}) {
        const auto placeOf = [&](const char *key) {
            const ReplyPart place = around["Places"].find("PlaceId", leg[key]);
            return place["IataCode"].orElse(place["Name"]).text();
        };
        if (leg)
            offer.journeys.push_back(
                {{placeOf("OriginId"),
                  placeOf("DestinationId"),
                  leg["DepartureDate"].text().substr(0, 10),
                  {},
                  around["Carriers"].find("CarrierId", leg["CarrierIds"].first())["Name"].text()},
                 entry["Direct"].text() == "true" ? std::optional(0) : std::nullopt});
    }
    return offer;
}

} // namespace

std::optional<Offer> readSkyscannerOffer(ReplyPart entry, const Envelope &around)
{
    if (entry["price"]["raw"].orElse(entry["price"]["amount"]) && entry["legs"].first()["origin"].first() &&
        !entry["legs"].first()["departure"].text().empty())
        return readSkyscannerItinerary(entry, around);
    if (entry["pricingOptions"] && entry["legIds"])
        return readSkyscannerLiveItinerary(entry, around);
    if (entry["MinPrice"] && entry["OutboundLeg"])
        return readSkyscannerQuote(entry, around);
    return std::nullopt;
}

} // namespace wayfare
