#include "Confirmations.h"

#include "Itinerary.h"

namespace wayfare {
namespace {

Preference preferenceFor(Objective objective)
{
    return objective == Objective::Fastest ? Preference::Quick : Preference::Cheap;
}

/// The route and day that a downloaded ticket came from.
std::optional<Gap> originOf(const Ticket &ticket, const Itinerary &trip, const LiveFares &live)
{
    const std::optional<Source> source =
        ticket.provenance ? sourceFromKey(ticket.provenance->source) : std::nullopt;
    if (!source || ticket.isFixed())
        return std::nullopt;
    const Leg out = trip.firstLegOf(ticket);
    const Party party = trip.partyOn(ticket.legs.front());
    if (ticket.legs.size() == 1) {
        const LiveRoute *route = live.findRoute(*source, out, party);
        return route ? std::optional(Gap{route, out.depart.date(), route}) : std::nullopt;
    }
    for (const ReturnProspect &prospect : live.returns()) {
        for (const QuotedFare &fare : prospect.knowledge.fares()) {
            if (prospect.key.party == party && fare.provenance.seen == ticket.provenance->seen &&
                fare.price == ticket.sellersPrice() && fare.depart == out.depart &&
                fare.back.front().depart == trip.legs[ticket.legs.back()].depart &&
                prospect.mayLeaveOn(out.depart.date()))
                return Gap{&prospect, out.depart.date(), prospect.out, prospect.traits().nightsOf(fare)};
        }
    }
    return std::nullopt;
}

bool mayMove(const Itinerary &trip, std::size_t leg, int days, const ResolvedTrip &request)
{
    const auto allows = [&](std::size_t index, int more) {
        const Stay &stay = trip.stays[index];
        return request.stops[stay.stop].nights.contains(stay.nights + more);
    };
    return days == 0 ||
           ((leg == 0 || allows(leg - 1, days)) && (leg == trip.stays.size() || allows(leg, -days)));
}

} // namespace

std::vector<Question> renewals(const Itinerary &trip, const LiveFares &live, const Questions &questions,
                               Objective objective)
{
    std::vector<Question> found;
    for (const auto &[group, ticket] : trip.ticketsOfAll()) {
        const std::optional<Gap> own = originOf(*ticket, *group, live);
        if (!own)
            continue;
        const FareSource::Traits traits = own->route->traits();
        const LiveRoute *other =
            traits.isIndicative ? live.findConfirmingRoute(group->firstLegOf(*ticket), own->route->key.party)
                                : nullptr;
        const Preference preference = preferenceFor(objective);
        if (other && other->dates.contains(own->date) &&
            other->on(own->date).depth(preference) != RouteKnowledge::Depth::Settled &&
            questions.mayAsk(other->key, own->date)) {
            found.push_back({{Gap{other, own->date}.single(preference)}});
        } else if (live.now() - ticket->provenance->seen >= traits.freshFor) {
            if (std::optional<Question> question = questions.about(*own, objective))
                found.push_back(std::move(*question));
        }
    }
    return found;
}

std::vector<Question> confirmations(const Itinerary &trip, const LiveFares &live, const Questions &questions,
                                    Objective objective)
{
    std::vector<Question> found;
    for (const auto &[group, ticket] : trip.ticketsOfAll()) {
        const std::optional<Gap> own = originOf(*ticket, *group, live);
        if (!own || own->route->traits().isCalendar)
            continue;
        for (const int days : {0, -1, 1}) {
            const Gap gap{own->route, own->date + days, own->flown, own->isOneWay() ? 0 : own->nights - days};
            // A source that hints has not claimed to show a range's fares.
            if ((days == 0 || !gap.route->traits().hintsAtRanges) && gap.route->mayLeaveOn(gap.date) &&
                gap.nights >= 0 && !gap.day().isAskedAlone && questions.mayAsk(gap.route->key, gap.date) &&
                (group == &trip ? mayMove(trip, ticket->legs.front(), days, live.request()) : days == 0))
                found.push_back(
                    {{gap.single(preferenceFor(objective))}, !gap.day().hasFreshPrice && days != 0});
        }
    }
    return found;
}

} // namespace wayfare
