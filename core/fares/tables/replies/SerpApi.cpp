#include "Offer.h"

namespace wayfare {

std::optional<Offer> readSerpApiOffer(ReplyPart entry, const Envelope &around)
{
    if (!entry["flights"].first()["departure_airport"]["id"])
        return std::nullopt;
    // Some copies of the service give the date apart.
    const auto timeAt = [](ReplyPart airport) {
        return airport["date"].text() + ' ' + airport["time"].text();
    };
    std::vector<OfferedFlight> flights;
    for (const ReplyPart flight : entry["flights"].all()) {
        const ReplyPart from = flight["departure_airport"];
        const ReplyPart to = flight["arrival_airport"];
        flights.push_back({from["id"].text(), to["id"].text(), timeAt(from), timeAt(to),
                           flight["airline"].text(), flight["flight_number"].text()});
    }
    const ReplyPart search = around["search_parameters"].orElse(around["search_params"]);
    Offer offer{.price = entry["price"].number(),
                .currency = around["search_parameters"] && !search["currency"]
                                ? "USD"
                                : search["currency"].orElse(around["currency"]).text(),
                .seats = std::max(1, search["adults"].count()) + search["children"].count() +
                         search["infants_in_seat"].count(),
                .journeys = {OfferedJourney::of(flights)},
                .cabin = entry["flights"].first()["travel_class"].text(),
                .seen = around["search_metadata"]["created_at"].text()};
    // A reply lists one way of a return ticket: first the way out, and for its token the way back.
    const OfferedFlight shown = offer.journeys.front().whole;
    const std::string type = entry["type"].text();
    if (type == "Round trip" && search["departure_token"])
        offer.journeys.insert(offer.journeys.begin(),
                              OfferedJourney{{shown.to, shown.from, search["outbound_date"].text()}});
    else if (type == "Round trip" || (type.empty() && search["return_date"]))
        offer.journeys.push_back({{shown.to, shown.from, search["return_date"].text()}});
    else if (type.starts_with("Multi"))
        offer.journeys.resize(3);
    return offer;
}

} // namespace wayfare
