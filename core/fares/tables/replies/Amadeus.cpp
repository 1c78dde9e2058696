#include "Offer.h"

namespace wayfare {

std::optional<Offer> readAmadeusOffer(ReplyPart entry, const Envelope &around)
{
    // The first version of the service has other names, and wraps each flight.
    const ReplyPart journeys = entry["itineraries"].orElse(entry["services"]);
    const auto flightIn = [](ReplyPart segment) { return segment["flightSegment"].orElse(segment); };
    if (!flightIn(journeys.first()["segments"].first())["departure"]["iataCode"])
        return std::nullopt;
    const std::vector<ReplyPart> travellers = entry["travelerPricings"].all();
    const auto adult = std::ranges::find(
        travellers, "ADULT", [](ReplyPart traveller) { return traveller["travelerType"].text(); });
    const ReplyPart traveller = adult == travellers.end() ? entry["travelerPricings"].first() : *adult;
    const ReplyPart own = traveller["price"].orElse(entry["pricePerAdult"])["total"];
    const ReplyPart details = traveller["fareDetailsBySegment"].first();
    const ReplyPart bags = details["includedCheckedBags"];
    Offer offer{.price = own.orElse(entry["price"]["grandTotal"]).orElse(entry["price"]["total"]).number(),
                .currency = entry["price"]["currency"].orElse(around["meta"]["currency"]).text(),
                .seats = own ? 1 : static_cast<int>(travellers.size()),
                .cabin = details["cabin"].text(),
                .checkedBags = bags["weight"].count() > 0 ? "1" : bags["quantity"].text()};
    for (const ReplyPart journey : journeys.all()) {
        std::vector<OfferedFlight> flights;
        for (const ReplyPart segment : journey["segments"].all()) {
            const ReplyPart flight = flightIn(segment);
            const ReplyPart carrier = flight["carrierCode"];
            flights.push_back({flight["departure"]["iataCode"].text(), flight["arrival"]["iataCode"].text(),
                               flight["departure"]["at"].text(), flight["arrival"]["at"].text(),
                               around["dictionaries"]["carriers"][carrier.text()].orElse(carrier).text(),
                               carrier.text() + flight["number"].text()});
        }
        offer.journeys.push_back(OfferedJourney::of(flights));
    }
    return offer;
}

} // namespace wayfare
