#include "Estimates.h"

#include <map>

namespace wayfare {
namespace {

/// The sums of a trip's estimates, by the two things that each lies between.
template <class Amount>
class Estimates
{
public:
    void add(const std::string &one, const std::string &other, Amount amount)
    {
        if (amount != 0)
            m_sums[std::minmax(one, other)] += amount;
    }
    bool isEmpty() const { return m_sums.empty(); }
    bool operator==(const Estimates &) const = default;

private:
    std::map<std::pair<std::string, std::string>, Amount> m_sums;
};

Estimates<std::int64_t> estimatedPrices(const Itinerary &trip, Estimates<std::int64_t> prices = {})
{
    for (const Itinerary &companion : trip.companions)
        prices = estimatedPrices(companion, std::move(prices));
    for (const Ticket &ticket : trip.tickets) {
        for (const std::size_t leg : ticket.legs)
            prices.add(trip.legs[leg].from.key.id, trip.legs[leg].to.key.id,
                       trip.estimatedPart(leg, ticket.shareOf(leg)).minorUnits());
    }
    for (const Leg &leg : trip.legs) {
        for (const Transfer &way : leg.transfers())
            prices.add(way.place, way.airport.id, way.isPriceEstimate ? way.price.minorUnits() : 0);
    }
    for (const Stay &stay : trip.stays)
        prices.add(stay.place, {}, stay.isEstimate ? stay.cost.minorUnits() : 0);
    return prices;
}

Estimates<int> estimatedMinutes(const Itinerary &trip, Estimates<int> minutes = {})
{
    for (const Itinerary &companion : trip.companions)
        minutes = estimatedMinutes(companion, std::move(minutes));
    for (const Leg &leg : trip.legs) {
        if (isDurationEstimated(leg))
            minutes.add(leg.from.key.id, leg.to.key.id, leg.duration.value_or(Minutes(0)).count());
        for (const Transfer &way : leg.transfers())
            minutes.add(way.place, way.airport.id, way.isEstimate ? way.duration.count() : 0);
    }
    return minutes;
}

} // namespace

bool isDurationEstimated(const Leg &leg)
{
    return leg.isEstimate() || leg.isLandingEstimate;
}

bool isDurationEstimated(const Itinerary &trip)
{
    return !estimatedMinutes(trip).isEmpty();
}

PriceParts estimatedParts(const Itinerary &trip)
{
    const Money nothing(0, trip.price.currency());
    PriceParts parts{nothing, nothing, trip.priceParts().bags, nothing};
    for (const Ticket &ticket : trip.tickets) {
        for (const std::size_t leg : ticket.legs) {
            const Purchase share = ticket.shareOf(leg);
            const bool isFlight =
                ticket.part ? trip.firstLegOf(ticket).isFlight() : trip.legs[leg].isFlight();
            if (isFlight && share.isEstimate())
                parts.flights += share.sellersPrice();
        }
    }
    for (const Stay &stay : trip.stays)
        parts.beds += stay.isEstimate ? stay.cost : nothing;
    for (const Itinerary &companion : trip.companions)
        parts.flights += estimatedParts(companion).flights;
    parts.ground = trip.estimatedPrice() - parts.flights - parts.bags - parts.beds;
    return parts;
}

bool isPriceGapEstimated(const Itinerary &one, const Itinerary &other)
{
    return estimatedPrices(one) != estimatedPrices(other);
}

bool isDurationGapEstimated(const Itinerary &one, const Itinerary &other)
{
    return estimatedMinutes(one) != estimatedMinutes(other);
}

} // namespace wayfare
