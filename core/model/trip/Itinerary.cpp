#include "Itinerary.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace wayfare {

void Itinerary::setLegs(std::vector<PricedLeg> priced)
{
    legs.clear();
    tickets.clear();
    std::map<int, std::size_t> ticketNumbered;
    for (PricedLeg &next : priced) {
        const std::size_t index = legs.size();
        legs.push_back(std::move(next.leg));
        for (std::size_t part = 0; part < next.parts.size(); ++part) {
            Ticket &half = tickets.emplace_back(Ticket{std::move(next.parts[part]), {index}, part});
            half.commitment = next.purchase.commitment;
            half.reference = next.purchase.reference;
        }
        if (!next.parts.empty())
            continue;
        const std::size_t ticket =
            next.ticket ? ticketNumbered.try_emplace(*next.ticket, tickets.size()).first->second
                        : tickets.size();
        if (ticket == tickets.size())
            tickets.push_back({std::move(next.purchase), {index}});
        else
            tickets[ticket].addLeg(index, next.purchase);
    }
}

std::vector<PricedLeg> Itinerary::pricedLegs() const
{
    std::vector<PricedLeg> priced;
    priced.reserve(legs.size());
    for (std::size_t index = 0; index < legs.size(); ++index)
        priced.push_back({legs[index], purchaseOf(index)});
    for (const Ticket &ticket : tickets) {
        for (const std::size_t index : ticket.legs) {
            if (ticket.part) {
                Purchase &part = priced[index].parts.emplace_back(static_cast<const Purchase &>(ticket));
                part.commitment = Commitment::None;
                part.reference.clear();
            } else if (ticket.legs.size() > 1) {
                priced[index].ticket = static_cast<int>(ticket.legs.front());
            }
        }
    }
    return priced;
}

const Ticket &Itinerary::ticketOf(std::size_t leg, std::size_t part) const
{
    return *std::ranges::find_if(tickets, [&](const Ticket &ticket) {
        return std::ranges::count(ticket.legs, leg) > 0 && ticket.part.value_or(0) == part;
    });
}

Purchase Itinerary::purchaseOf(std::size_t leg) const
{
    const Ticket &ticket = ticketOf(leg);
    return ticket.part ? together(ticket, ticketOf(leg, 1)) : ticket.shareOf(leg);
}

Leg Itinerary::firstLegOf(const Ticket &ticket) const
{
    const Leg &leg = legs[ticket.legs.front()];
    return ticket.part ? Leg{leg.connection()->parts.at(*ticket.part)} : leg;
}

bool Itinerary::isInvented(std::size_t leg) const
{
    if (fareKind != FareKind::Sample || legs[leg].isOnGround())
        return false;
    const Purchase purchase = purchaseOf(leg);
    return !purchase.isBooked() && !purchase.provenance;
}

bool Itinerary::isBookedWhole() const
{
    return std::ranges::all_of(tickets, [](const Ticket &ticket) {
        return ticket.isBooked() && std::ranges::all_of(ticket.shares, &Purchase::isBooked);
    });
}

Money Itinerary::estimatedPrice() const
{
    Money sum(0, price.currency());
    for (const Ticket &ticket : tickets) {
        for (const std::size_t leg : ticket.legs) {
            if (const Purchase share = ticket.shareOf(leg); isEstimated(leg, share))
                sum += share.price;
        }
    }
    return sum;
}

Money Itinerary::priceEach() const
{
    const int seats = std::max(1, party.seats());
    return {(price.minorUnits() + seats / 2) / seats, price.currency()};
}

bool Itinerary::needsBedNightBefore(std::size_t stay) const
{
    constexpr std::chrono::hours morning{5};
    const Timestamp &lands = legs[stay].arrive;
    return stays[stay].nights > 0 && lands.hasTime() && lands.timeOfDay() < morning;
}

void Itinerary::addUp()
{
    price = Money(0, tickets.front().price.currency());
    for (const Ticket &ticket : tickets)
        price += ticket.price;
    Minutes known{0};
    for (const Leg &leg : legs) {
        known += leg.duration.value_or(Minutes(0));
        for (const Transfer &transfer : leg.transfers()) {
            price += transfer.price;
            known += transfer.duration;
        }
    }
    for (const Stay &stay : stays)
        price += stay.cost;
    const bool isKnown = std::ranges::all_of(legs, [](const Leg &leg) { return leg.duration.has_value(); });
    duration = isKnown ? std::optional(known) : std::nullopt;
}

bool Itinerary::hasSameFares(const Itinerary &other) const
{
    const auto essentials = [](const Leg &leg) {
        return std::tie(leg.from.key, leg.to.key, leg.depart, leg.arrive, leg.before, leg.after);
    };
    const auto terms = [](const Ticket &ticket) { return std::tie(ticket.legs, ticket.price); };
    return price == other.price && party == other.party && fareKind == other.fareKind &&
           std::ranges::equal(legs, other.legs, {}, essentials, essentials) &&
           std::ranges::equal(tickets, other.tickets, {}, terms, terms);
}

FixedLegIndex fixedLegOf(const ResolvedTrip &request, const Itinerary &trip, std::size_t leg)
{
    return request.fixedLegs.empty() ? FixedLegIndex()
                                     : request.fixedLegMatching(trip.legs[leg], trip.purchaseOf(leg));
}

void markFixedLegs(const ResolvedTrip &request, std::vector<PricedLeg> &legs)
{
    std::map<int, int> firstLegs;
    for (int index = 0; PricedLeg & priced : legs) {
        const FixedLegIndex match = request.fixedLegMatching(priced.leg, priced.purchase);
        const FixedLeg *fixed = match.isValid() ? &request.fixedLegs[match] : nullptr;
        priced.purchase.commitment = fixed ? fixed->purchase.commitment : Commitment::None;
        priced.purchase.reference = fixed ? fixed->purchase.reference : std::string();
        if (fixed && fixed->ticket)
            priced.ticket = firstLegs.try_emplace(*fixed->ticket, index).first->second;
        ++index;
    }
}

const Place *placeOfStay(const Stop &stop, const Itinerary &trip, std::size_t stay)
{
    const Place *found = nullptr;
    for (const Place &place : stop.options) {
        if ((!found || place.label == trip.stays[stay].place) && trip.legs[stay].reaches(place) &&
            trip.legs[stay + 1].leaves(place))
            found = &place;
    }
    return found;
}

PricedLeg legOf(const Link &link, const Place &from, const Place &to, Date leaves, const Party &party)
{
    const Journey journey{.from = {*meetingPoint(link.from, from), link.from.names.front()},
                          .to = {*meetingPoint(link.to, to), link.to.names.front()},
                          .depart = Timestamp(leaves),
                          .arrive = Timestamp(leaves + link.daysUnderWay()),
                          .duration = link.duration,
                          .changes = 0};
    return {{journey, GroundWay{link.kind == Link::Kind::Estimate}}, {link.price * party.seats(), link.url}};
}

PricedLeg legOf(const FareTable &table, const Fare &fare, const Party &party)
{
    Journey journey{.from = table.locations()[fare.from],
                    .to = table.locations()[fare.to],
                    .depart = fare.depart,
                    .arrive = fare.arrive,
                    .duration = fare.duration,
                    .changes = fare.changes,
                    .airline = table.text(fare.airline),
                    .flight = table.text(fare.flight),
                    .segments = table.segments(fare.segments),
                    .isSelfTransfer = fare.isSelfTransfer};
    return {{std::move(journey), Flight{fare.isPlaceholder}},
            {fare.priceFor(party), table.text(fare.url), table.provenance(fare.provenance),
             table.conversion(fare.provenance)}};
}

} // namespace wayfare
