#include "SecondVisit.h"

#include "RequestEdits.h"
#include "Solution.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

constexpr std::size_t mostPlacesTried = 3;

struct Gateway
{
    Money cheapestReturn;
    StopIndex stop;
    std::size_t option = 0;
};

/// The cheapest ticket from the start and back to the end, by where it lands and where it leaves again.
std::map<std::pair<LocationIndex, LocationIndex>, Money> returnsFromHome(const ResolvedTrip &request,
                                                                         const FareTable &fares)
{
    IndexedVector<LocationIndex, std::pair<bool, bool>> servesEnds;
    for (const Location &location : fares.locations())
        servesEnds.add({request.from.isServedBy(location.key), request.end().isServedBy(location.key)});
    // Whoever leaves home late on the last day may take off on the next.
    const DateRange departures{request.start.first, request.start.last + 1};
    std::map<std::pair<LocationIndex, LocationIndex>, Money> cheapest;
    for (const ReturnFare &ticket : fares.returns()) {
        if (!servesEnds[ticket.out.from].first || !servesEnds[ticket.back.to].second ||
            ticket.out.price.currency() != request.currency || !departures.contains(ticket.out.depart.date()))
            continue;
        const Money price = ticket.out.priceFor(request.party);
        Money &least = cheapest.try_emplace({ticket.out.to, ticket.back.from}, price).first->second;
        least = std::min(least, price);
    }
    return cheapest;
}

/// The places whose return ticket alone costs less than the whole trip, the cheapest first.
std::vector<Gateway> gatewaysOf(const ResolvedTrip &request, const FareTable &fares, Money ceiling)
{
    const auto returns = returnsFromHome(request, fares);
    std::vector<Gateway> gateways;
    for (const StopIndex stop : request.stops.indices()) {
        const std::vector<Place> &options = request.stops[stop].options;
        for (std::size_t option = 0; option < options.size() && !request.stops[stop].anywhere; ++option) {
            Money least = ceiling;
            for (const auto &[ends, price] : returns) {
                if (options[option].isServedBy(fares.locations()[ends.first].key) &&
                    options[option].isServedBy(fares.locations()[ends.second].key))
                    least = std::min(least, price);
            }
            if (least < ceiling)
                gateways.push_back({least, stop, option});
        }
    }
    std::ranges::stable_sort(gateways, {}, &Gateway::cheapestReturn);
    gateways.resize(std::min(gateways.size(), mostPlacesTried));
    return gateways;
}

} // namespace

std::optional<SecondVisit> findSecondVisit(const ResolvedTrip &request, const FareTable &fares,
                                           const Itinerary &best, const TripFinder &findBest,
                                           const Deadline &deadline)
{
    if (!mayAddSecondVisit(request))
        return std::nullopt;
    std::optional<SecondVisit> found;
    const std::vector<Gateway> gateways = gatewaysOf(request, fares, best.price);
    for (auto left = static_cast<double>(gateways.size()); const Gateway &gateway : gateways) {
        TripSpec changed = request.spec;
        addSecondVisit(changed, gateway.stop, gateway.option);
        std::optional<Itinerary> trip = findBest(changed, deadline.share(1 / left--));
        const Itinerary &rival = found ? found->trip : best;
        if (trip && trip->endsOnFirstTicket() && trip->price < rival.price &&
            score(request, *trip).value_or(HUGE_VAL) < score(request, rival).value_or(HUGE_VAL))
            found = SecondVisit{gateway.stop, gateway.option, best.price - trip->price, std::move(*trip)};
    }
    return found;
}

} // namespace wayfare
