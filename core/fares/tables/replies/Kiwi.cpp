#include "Offer.h"
#include "PriceText.h"
#include "Timestamp.h"

namespace wayfare {
namespace {

/// Of Tequila, and of Skypicker before it.
Offer readTequilaOffer(ReplyPart entry, const Envelope &around)
{
    // Both are the local clock: one ends in a false Z, and the other counts its seconds as if it were UTC.
    const auto timeOf = [](ReplyPart written, ReplyPart seconds) {
        const auto minutes = static_cast<int>(std::clamp(seconds.number().value_or(0), 0.0, 4e9) / 60);
        return written || !seconds ? written.text().substr(0, 16)
                                   : Timestamp(WallClock(Minutes(minutes))).toIso();
    };
    std::array<std::vector<OfferedFlight>, 2> ways;
    for (const ReplyPart flight : entry["route"].all()) {
        const std::string airline = flight["airline"].text();
        ways.at(flight["return"].count() > 0 ? 1 : 0)
            .push_back({flight["flyFrom"].text(), flight["flyTo"].text(),
                        timeOf(flight["local_departure"], flight["dTime"]),
                        timeOf(flight["local_arrival"], flight["aTime"]), airline,
                        airline + flight["flight_no"].text()});
    }
    const ReplyPart adult = entry["fare"]["adults"];
    const ReplyPart party = around["search_params"]["seats"];
    const PriceText written(QString::fromStdString(entry["price"].text()));
    Offer offer{.price = adult ? adult.number() : written.amount(),
                .currency = around["currency"] ? around["currency"].text() : written.unit.toStdString(),
                .seats = adult ? 1 : party["adults"].count() + party["children"].count(),
                .journeys = {OfferedJourney::of(ways.front())},
                .url = entry["deep_link"].text(),
                .isSelfTransfer = entry["virtual_interlining"].text() == "true" ||
                                  entry["pnr_count"].count() > (ways.back().empty() ? 1 : 2)};
    if (!ways.back().empty())
        offer.journeys.push_back(OfferedJourney::of(ways.back()));
    return offer;
}

/// Of the public search.
Offer readKiwiItinerary(ReplyPart entry, const Envelope &around)
{
    const ReplyPart party = around["passengers"];
    Offer offer{.price = entry["price"].number(),
                .currency = around["currency"].text(),
                .seats = party["adults"].count() + party["children"].count(),
                .url = entry["bookingUrl"].text(),
                .cabin = entry["outbound"]["cabinClass"].text()};
    for (const ReplyPart way : {entry["outbound"], entry["inbound"]}) {
        std::vector<OfferedFlight> flights;
        for (const ReplyPart flight : way["segments"].all())
            flights.push_back({flight["from"].text(), flight["to"].text(), flight["departureTime"].text(),
                               flight["arrivalTime"].text(), flight["carrierName"].text(),
                               flight["flightNumber"].text()});
        if (way)
            offer.journeys.push_back(OfferedJourney::of(flights));
    }
    return offer;
}

} // namespace

std::optional<Offer> readKiwiOffer(ReplyPart entry, const Envelope &around)
{
    if (entry["price"] && entry["route"].first()["flyFrom"])
        return readTequilaOffer(entry, around);
    if (entry["priceFormatted"] && entry["outbound"]["segments"].first()["departureTime"])
        return readKiwiItinerary(entry, around);
    return std::nullopt;
}

} // namespace wayfare
