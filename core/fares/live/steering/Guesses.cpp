#include "Guesses.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {

namespace {

using Outlook = Guesses::Outlook;

/// How a guess relates to what is known of its day.
struct Markup
{
    /// The route's cheapest fare of all, which a sweep gives.
    double ofSweep;
    /// The dearest fare of a reply that had no room for more.
    double ofFloor;
    /// What such a route usually costs, where there is no floor.
    double ofUsualPrice;
    double ofDuration;
    /// A hint is no floor, but seldom far above the fare.
    double ofHint;
};

Markup markupFor(Outlook outlook)
{
    switch (outlook) {
    case Outlook::Cautious:
        // Only large enough to lose against any real fare.
        return {4, 4, 4, 4, 1.1};
    case Outlook::Likely:
        // Of five factors for a sweep from 1.25 to 1.7, those near this did best after 60 requests on seeds 1
        // to 6 of the steering benchmark. The other numbers are judgements.
        return {1.5, 1.25, 1, 1.1, 1};
    case Outlook::Lucky:
        return {1.3, 1.15, 0.6, 1.05, 0.95};
    case Outlook::VeryLucky:
        return {1.15, 1.05, 0.3, 1, 0.9};
    case Outlook::Hopeful:
        return {1, 1, 0, 1, 0.9};
    case Outlook::Unseen:
        break;
    }
    return {1, 1, 0, 1, 0};
}

Fare onDate(Fare guess, Date date, Money price)
{
    const Minutes later = (date - guess.depart.date()) * wholeDay;
    guess.depart = guess.depart + later;
    guess.arrive = guess.arrive + later;
    guess.price = price;
    return guess;
}

Money asMoney(double minorUnits, Currency currency)
{
    const auto dearest = static_cast<double>(Money::largestMajorAmount * currency.minorUnitsPerMajor());
    return {std::llround(std::clamp(minorUnits, 1.0, dearest)), currency};
}

} // namespace

Guesses::Guesses(const LiveFares &live, const Questions &questions, const FareTable &real,
                 Objective objective, Outlook outlook)
    : m_live(live)
    , m_questions(questions)
    , m_real(real)
    , m_objective(objective)
    , m_outlook(outlook)
{
    const ResolvedTrip &request = live.request();
    std::vector<double> rates;
    for (const LiveLeg &liveLeg : live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (const std::optional<Money> cheapest = route.knowledge.cheapest())
                rates.push_back(static_cast<double>(cheapest->minorUnits()) /
                                (route.times.kilometres + fixedKilometres) / partyFactor(route.key.party));
        }
    }
    std::ranges::sort(rates);
    m_pricePerKilometre = rates.empty() ? usualPricePerKilometre(request) : rates[rates.size() / 2];
}

FareTable Guesses::table(Returns returns) const
{
    FareTable table = m_real;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            std::map<Minutes, std::vector<Fare>> byDuration;
            for (Date date = route.dates.first; date <= route.dates.last; ++date) {
                if (!needsGuess(liveLeg, route, date))
                    continue;
                const auto [known, isNew] = byDuration.try_emplace(durationFor(route, date));
                if (isNew)
                    known->second = placeholdersOn(liveLeg.leg, route, known->first, table);
                const Money price = priceFor(route, date, m_outlook);
                for (const Fare &guess : known->second)
                    table.add(onDate(guess, date, price));
            }
        }
    }
    if (m_outlook <= Outlook::Likely) {
        addReturns(table, returns);
        for (const Hub &hub : m_live.hubs())
            addConnections(hub, table);
    }
    return table;
}

std::vector<Fare> Guesses::placeholdersOn(const UsableLeg &leg, const LiveRoute &route, Minutes quickest,
                                          FareTable &table) const
{
    // A cheap flight that leaves in the small hours or lands a day late is rare, so it is not likely.
    const GuessedHours hours = m_outlook >= Outlook::Hopeful ? GuessedHours::All : GuessedHours::Usual;
    const Timestamp midnight{WallClock(Date().midnight())};
    const TermsIndex terms =
        table.addTerms({.provenance = Provenance{std::string(namesOf(route.key.source).key), m_live.now()},
                        .party = route.key.party});
    std::vector<Fare> guesses;
    for (const GuessedFlight &flight :
         guessedFlights(m_live.request(), leg, route, m_objective, quickest, hours))
        guesses.push_back({.from = table.addLocation({flight.from->airport, route.key.from.code()}),
                           .to = table.addLocation({flight.to->airport, route.key.to.code()}),
                           .depart = midnight + flight.departs,
                           .arrive = midnight + flight.lands,
                           .duration = flight.duration,
                           .changes = 0,
                           .isForParty = true,
                           .isPlaceholder = true,
                           .terms = terms});
    return guesses;
}

Money Guesses::likelyPrice(const LiveRoute &route, Date date) const
{
    std::optional<Money> cheapest;
    for (const QuotedFare &fare : route.knowledge.fares()) {
        if (fare.depart.date() == date)
            cheapest = std::min(fare.price, cheapest.value_or(fare.price));
    }
    return cheapest ? *cheapest : priceFor(route, date, Outlook::Likely);
}

std::vector<Guesses::LikelyFlight> Guesses::likelyFlights(const LiveRoute &route, DateRange dates,
                                                          FareTable &table) const
{
    const std::vector<Fare> usual =
        placeholdersOn(m_live.legOf(route).leg, route, route.times.quickest, table);
    if (usual.empty())
        return {};
    std::map<std::tuple<Date, Date, Date>, Fare> cheapest;
    std::set<Date> heldByDay;
    const auto consider = [&](const Fare &fare) {
        const auto [checkOut, checkIn] = route.bedDates(m_live.request(), fare.depart, fare.arrive);
        Fare &known = cheapest.try_emplace({fare.depart.date(), checkOut, checkIn}, fare).first->second;
        known = fare.price < known.price ? fare : known;
        return checkOut == fare.depart.date();
    };
    for (const QuotedFare &held : route.knowledge.fares()) {
        Fare fare = usual.front();
        std::tie(fare.depart, fare.arrive, fare.price, fare.duration) =
            std::tie(held.depart, held.arrive, held.price, held.duration);
        if (dates.contains(held.depart.date()) && consider(fare))
            heldByDay.insert(held.depart.date());
    }
    for (Date date = dates.first; date <= dates.last; ++date) {
        for (auto guess = usual.begin(); guess != usual.end() && !heldByDay.contains(date); ++guess)
            consider(onDate(*guess, date, priceFor(route, date, Outlook::Likely)));
    }
    std::vector<LikelyFlight> flights;
    flights.reserve(cheapest.size());
    for (const auto &[days, fare] : cheapest)
        flights.push_back({fare, std::get<1>(days), std::get<2>(days)});
    return flights;
}

double Guesses::partyFactor(const Party &party) const
{
    return static_cast<double>(party.seats()) / m_live.request().party.seats();
}

Money Guesses::usualPrice(double kilometres, const Party &party) const
{
    return asMoney(m_pricePerKilometre * partyFactor(party) * (kilometres + fixedKilometres) *
                       markupFor(m_outlook).ofUsualPrice,
                   m_live.request().currency);
}

bool Guesses::needsGuess(const LiveLeg &liveLeg, const LiveRoute &route, Date date) const
{
    if (m_outlook != Outlook::Unseen)
        return m_questions.openPreference(route, date, m_objective) &&
               !m_questions.isLeftToCalendar(liveLeg, route, date, m_objective);
    // What an indicative source lacks, a confirming one would have.
    const auto confirms = [](const LiveRoute &other) { return other.traits().confirmsOthers; };
    return route.mayLeaveOn(date) && !route.on(date).isWhole &&
           !(route.traits().isIndicative && std::ranges::any_of(liveLeg.routes, confirms));
}

Money Guesses::priceFor(const LiveRoute &route, Date date, Outlook outlook) const
{
    const RouteKnowledge::Day &day = route.on(date);
    const Markup markup = markupFor(outlook);
    double price = m_pricePerKilometre * partyFactor(route.key.party) *
                   (route.times.kilometres + fixedKilometres) * markup.ofUsualPrice;
    if (day.hint) {
        price = static_cast<double>(day.hint->minorUnits()) * markup.ofHint;
    } else if (day.priceFloor) {
        const bool isFromSweep = day.depth(Preference::Cheap) == RouteKnowledge::Depth::NotAsked;
        price = static_cast<double>(day.priceFloor->minorUnits()) *
                (isFromSweep ? markup.ofSweep : markup.ofFloor);
    }
    // A first trip goes through the main airports, unless they have no flights.
    if (outlook == Outlook::Cautious && route.isFurther)
        price *= markup.ofUsualPrice;
    return asMoney(price, m_live.request().currency);
}

Minutes Guesses::durationFor(const LiveRoute &route, Date date) const
{
    Minutes quickest = route.on(date).durationFloor.value_or(route.times.quickest);
    // Hints tell nothing of time, but one day's flights are much like another's.
    if (const std::vector<QuotedFare> &held = route.knowledge.fares();
        route.on(date).hint && !held.empty() && m_outlook != Outlook::Unseen)
        quickest = std::ranges::min_element(held, {}, &QuotedFare::duration)->duration;
    const Minutes allowed =
        std::min(m_live.request().maxLegDuration.value_or(limits::legDuration), limits::legDuration);
    return std::min(std::chrono::round<Minutes>(quickest * markupFor(m_outlook).ofDuration),
                    std::max(quickest, allowed));
}

std::vector<Gap> Guesses::gapsOf(const Ticket &ticket, const Itinerary &trip) const
{
    const Leg leg = trip.firstLegOf(ticket);
    if (!leg.isPlaceholder())
        return {};
    const Party party = trip.partyOn(ticket.legs.front());
    if (!leg.segments.empty())
        return gapsOfConnection(leg, party);
    const Source source = sourceFromKey(ticket.provenance.value().source).value();
    if (ticket.legs.size() > 1)
        return gapsOfReturn(leg, trip.legs[ticket.legs.back()], source, party);
    const Date date = leg.depart.date();
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (route.key.source == source && route.key.party == party && route.isNamedBy(leg) &&
                route.dates.contains(date) && needsGuess(liveLeg, route, date) &&
                priceFor(route, date, m_outlook) == ticket.price)
                return {{&route, date, &route}};
        }
    }
    return {};
}

} // namespace wayfare
