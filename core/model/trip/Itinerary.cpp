#include "Itinerary.h"

#include "Clock.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace wayfare {

Party Itinerary::everyone() const
{
    Party all = party;
    for (const Itinerary &companion : companions)
        all = all + companion.party;
    return all;
}

std::vector<const Leg *> Itinerary::arrivalsAt(std::size_t stay) const
{
    std::vector arrivals{&legs[stay]};
    for (const Itinerary &companion : companions) {
        if (stay == 0 && companion.wayThere())
            arrivals.push_back(companion.wayThere());
    }
    return arrivals;
}

std::vector<const Leg *> Itinerary::departuresFrom(std::size_t stay) const
{
    std::vector departures{&legs[stay + 1]};
    for (const Itinerary &companion : companions) {
        if (stay + 1 == stays.size() && companion.wayHome())
            departures.push_back(companion.wayHome());
    }
    return departures;
}

std::vector<const Itinerary *> Itinerary::withCompanions() const
{
    std::vector all{this};
    for (const Itinerary &companion : companions)
        all.push_back(&companion);
    return all;
}

std::vector<std::pair<const Itinerary *, const Ticket *>> Itinerary::ticketsOfAll() const
{
    std::vector<std::pair<const Itinerary *, const Ticket *>> all;
    for (const Itinerary *group : withCompanions()) {
        for (const Ticket &ticket : group->tickets)
            all.emplace_back(group, &ticket);
    }
    return all;
}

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
    return std::ranges::all_of(companions, &Itinerary::isBookedWhole) &&
           std::ranges::all_of(tickets, [](const Ticket &ticket) {
               return ticket.isBooked() && std::ranges::all_of(ticket.shares, &Purchase::isBooked);
           });
}

int Itinerary::unpricedLegs() const
{
    int count = 0;
    for (std::size_t leg = 0; leg < legs.size(); ++leg)
        count += purchaseOf(leg).isPriceUnknown ? 1 : 0;
    return count;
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
    for (const Itinerary &companion : companions)
        sum += companion.estimatedPrice();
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
    for (const Itinerary &companion : companions) {
        parts.flights += companion.priceParts().flights;
        parts.bags += companion.priceParts().bags;
    }
    parts.ground = price - parts.flights - parts.bags - parts.beds;
    return parts;
}

Money Itinerary::priceEach() const
{
    const int seats = std::max(1, everyone().seats());
    return {(price.minorUnits() + seats / 2) / seats, price.currency()};
}

DateRange Itinerary::datesOfAll() const
{
    DateRange all = dates();
    for (const Itinerary &companion : companions) {
        if (const Leg *leg = companion.wayThere())
            all.first = std::min(all.first, leg->leave().date());
        if (const Leg *leg = companion.wayHome())
            all.last = std::max(all.last, leg->reach().date());
    }
    return all;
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
    price = Money(0, (tickets.empty() ? price : tickets.front().price).currency());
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
    for (const Itinerary &companion : companions) {
        price += companion.price;
        duration =
            duration && companion.duration ? std::optional(*duration + *companion.duration) : std::nullopt;
    }
}

bool Itinerary::hasSameFares(const Itinerary &other) const
{
    const auto essentials = [](const Leg &leg) {
        return std::tie(leg.from.key, leg.to.key, leg.depart, leg.arrive, leg.before, leg.after);
    };
    const auto terms = [](const Ticket &ticket) { return std::tie(ticket.legs, ticket.price); };
    return price == other.price && party == other.party && fareKind == other.fareKind &&
           std::ranges::equal(legs, other.legs, {}, essentials, essentials) &&
           std::ranges::equal(tickets, other.tickets, {}, terms, terms) &&
           std::ranges::equal(companions, other.companions, &Itinerary::hasSameFares);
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

void noteCommitments(const ResolvedTrip &request, Itinerary &trip)
{
    for (std::size_t index = 0; Stay & stay : trip.stays) {
        const std::vector<const Leg *> arrivals = trip.arrivalsAt(index++);
        stay.appointments.clear();
        if (!stay.stop.isValid() || stay.stop.value() >= request.stops.count())
            continue;
        stay.booking = request.stops[stay.stop].booking;
        for (Appointment appointment : request.stops[stay.stop].appointments) {
            const auto suits = [&](Date day) {
                return appointment.mayBeOn(day) && std::ranges::all_of(arrivals, [&](const Leg *leg) {
                           return appointment.on(day).allowsArrival(leg->reach(), leg->isPlaceholder());
                       });
            };
            // Others may arrive a day later, and just too late.
            constexpr int longestWait = 8;
            const Date first = arrivals.front()->reach().date();
            Date day = first;
            while (day < first + longestWait && !suits(day))
                ++day;
            appointment.date = appointment.date.value_or(day);
            appointment.weekdays.reset();
            stay.appointments.push_back(std::move(appointment));
        }
    }
}

bool dropsCommitment(const Itinerary &trip, const Itinerary &other)
{
    const auto titlesOf = [](const Itinerary &each) {
        std::multiset<std::string> titles;
        for (const Stay &stay : each.stays) {
            std::ranges::transform(stay.appointments, std::inserter(titles, titles.end()),
                                   &Appointment::title);
            if (stay.booking)
                titles.insert(stay.booking->name);
        }
        return titles;
    };
    return !std::ranges::includes(titlesOf(trip), titlesOf(other));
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
    const BedPrice cost = request.costOfStay(request.stops[stop], place, nights);
    return {place.label, nights, cost.price, stop, cost.isEstimate};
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
