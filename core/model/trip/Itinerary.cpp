#include "Itinerary.h"

#include "Clock.h"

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
    if (fareKind != FareKind::Sample || legs[leg].isLink())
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

Money Itinerary::estimatedPart(std::size_t leg, const Purchase &purchase) const
{
    if (legs[leg].isEstimate() || purchase.isEstimate())
        return purchase.price;
    return purchase.price - purchase.sellersPrice();
}

Money Itinerary::estimatedPrice() const
{
    Money sum(0, price.currency());
    for (const Ticket &ticket : tickets) {
        for (const std::size_t leg : ticket.legs)
            sum += estimatedPart(leg, ticket.shareOf(leg));
    }
    for (const Leg &leg : legs) {
        for (const std::optional<Transfer> *transfer : {&leg.before, &leg.after}) {
            if (*transfer && (*transfer)->isPriceEstimate)
                sum += (*transfer)->price;
        }
    }
    for (const Stay &stay : stays)
        sum += stay.cost * (stay.isEstimate ? 1 : 0);
    return sum;
}

PriceParts Itinerary::priceParts() const
{
    const Money nothing(0, price.currency());
    PriceParts parts{nothing, nothing, nothing, nothing};
    for (const Ticket &ticket : tickets) {
        for (const std::size_t leg : ticket.legs) {
            const Purchase share = ticket.shareOf(leg);
            const Money bags = share.bagFee.value_or(nothing);
            parts.bags += bags;
            if (ticket.part ? firstLegOf(ticket).isFlight() : legs[leg].isFlight())
                parts.flights += share.sellersPrice();
        }
    }
    for (const Stay &stay : stays)
        parts.beds += stay.cost;
    parts.ground = price - parts.flights - parts.bags - parts.beds;
    return parts;
}

Money Itinerary::priceEach() const
{
    const int seats = std::max(1, party.seats());
    return {(price.minorUnits() + seats / 2) / seats, price.currency()};
}

DateRange Itinerary::bedDates(std::size_t stay) const
{
    const Date checkIn = checkInAfter(legs[stay].reach());
    return {checkIn, std::max(checkIn, checkOutBefore(legs[stay + 1].leave()))};
}

bool Itinerary::needsBedNightBefore(std::size_t stay) const
{
    return stays[stay].nights > 0 && bedDates(stay).first < legs[stay].reach().date();
}

void Itinerary::addUp()
{
    price = Money(0, tickets.front().price.currency());
    for (const Ticket &ticket : tickets)
        price += ticket.price;
    duration = Minutes(0);
    for (const Leg &leg : legs) {
        duration = duration && leg.duration ? std::optional(*duration + *leg.wholeDuration()) : std::nullopt;
        for (const Transfer &transfer : leg.transfers())
            price += transfer.price;
    }
    for (const Stay &stay : stays)
        price += stay.cost;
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

Stay stayBetween(const ResolvedTrip &request, StopIndex stop, const Place &place, const Leg &in,
                 const Leg &out)
{
    // Two fixed legs may leave less time between them than their transfers take.
    const int nights = std::max(0, checkOutBefore(out.leave()) - checkInAfter(in.reach()));
    const NightlyRate rate = request.nightlyRate(request.stops[stop], place);
    return {place.label, nights, rate.price * nights, stop, rate.isEstimate};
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
                    .isSelfTransfer = fare.isSelfTransfer,
                    .mode = fare.mode,
                    .isLandingEstimate = fare.isLandingEstimate};
    const FareTerms &terms = table.terms(fare.terms);
    const auto forParty = [times = fare.timesFor(party)](const auto &amount) {
        return amount ? std::optional(*amount * times) : std::nullopt;
    };
    return {{std::move(journey), SingleFare{fare.isPlaceholder}},
            {.price = fare.priceFor(party),
             .url = table.text(fare.url),
             .provenance = terms.provenance,
             .conversion = forParty(terms.conversion),
             .bagFee = forParty(terms.bagFee),
             .airportChange = forParty(terms.airportChange),
             .bags = terms.bags * fare.timesFor(party),
             .isApproximate = terms.isApproximate}};
}

} // namespace wayfare
