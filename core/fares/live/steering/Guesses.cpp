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
};

Markup markupFor(Outlook outlook)
{
    switch (outlook) {
    case Outlook::Cautious:
        // Only large enough to lose against any real fare.
        return {4, 4, 4, 4};
    case Outlook::Likely:
        // Of five factors for a sweep from 1.25 to 1.7, those near this did best after 60 requests on seeds 1
        // to 6 of the steering benchmark. The other numbers are judgements.
        return {1.5, 1.25, 1, 1.1};
    case Outlook::Lucky:
        return {1.3, 1.15, 0.6, 1.05};
    case Outlook::VeryLucky:
        return {1.15, 1.05, 0.3, 1};
    case Outlook::Hopeful:
    case Outlook::Unseen:
        break;
    }
    return {1, 1, 0, 1};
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

Guesses::Guesses(const LiveFares &live, const Questions &questions, const FareTable &real)
    : m_live(live)
    , m_questions(questions)
    , m_real(real)
{
    const ResolvedTrip &request = live.request();
    std::vector<double> rates;
    for (const LiveLeg &liveLeg : live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (const std::vector<QuotedFare> &fares = route.knowledge->fares(); !fares.empty())
                rates.push_back(
                    static_cast<double>(std::ranges::min(fares, {}, &QuotedFare::price).price.minorUnits()) /
                    (route.times.kilometres + fixedKilometres));
        }
    }
    std::ranges::sort(rates);
    m_pricePerKilometre = rates.empty() ? usualPricePerKilometre(request) : rates[rates.size() / 2];
}

FareTable Guesses::table(Objective objective, Outlook outlook) const
{
    FareTable table = m_real;
    // A cheap flight that leaves in the small hours or lands a day late is rare, so it is not likely.
    const GuessedHours hours = outlook >= Outlook::Hopeful ? GuessedHours::All : GuessedHours::Usual;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            std::map<Minutes, std::vector<Fare>> byDuration;
            for (Date date = route.dates.first; date <= route.dates.last; ++date) {
                if (!needsGuess(liveLeg, route, date, objective, outlook))
                    continue;
                const auto [known, isNew] = byDuration.try_emplace(durationFor(route, date, outlook));
                if (isNew)
                    known->second = placeholdersOn(liveLeg.leg, route, objective, known->first, hours, table);
                const Money price = priceFor(route, date, outlook);
                for (const Fare &guess : known->second)
                    table.add(onDate(guess, date, price));
            }
        }
    }
    return table;
}

std::vector<Fare> Guesses::placeholdersOn(const UsableLeg &leg, const LiveRoute &route, Objective objective,
                                          Minutes quickest, GuessedHours hours, FareTable &table) const
{
    const Timestamp midnight{WallClock(Date().midnight())};
    const TermsIndex terms =
        table.addTerms({Provenance{std::string(namesOf(route.key.source).key), m_live.now()}});
    std::vector<Fare> guesses;
    for (const GuessedFlight &flight :
         guessedFlights(m_live.request(), leg, route, objective, quickest, hours))
        guesses.push_back({.from = table.addLocation({flight.from->airport, route.key.from}),
                           .to = table.addLocation({flight.to->airport, route.key.to}),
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
    for (const QuotedFare &fare : route.knowledge->fares()) {
        if (fare.depart.date() == date)
            cheapest = std::min(fare.price, cheapest.value_or(fare.price));
    }
    return cheapest ? *cheapest : priceFor(route, date, Outlook::Likely);
}

std::vector<Guesses::LikelyFlight> Guesses::likelyFlights(const LiveRoute &route, DateRange dates,
                                                          FareTable &table) const
{
    const std::vector<Fare> usual = placeholdersOn(m_live.legOf(route).leg, route, Objective::Cheapest,
                                                   route.times.quickest, GuessedHours::Usual, table);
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
    for (const QuotedFare &held : route.knowledge->fares()) {
        Fare fare = usual.front();
        std::tie(fare.depart, fare.arrive, fare.price) = std::tie(held.depart, held.arrive, held.price);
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

Money Guesses::usualPrice(double kilometres) const
{
    return asMoney(m_pricePerKilometre * (kilometres + fixedKilometres), m_live.request().currency);
}

bool Guesses::needsGuess(const LiveLeg &liveLeg, const LiveRoute &route, Date date, Objective objective,
                         Outlook outlook) const
{
    if (outlook != Outlook::Unseen)
        return m_questions.openPreference(route, date, objective) &&
               !m_questions.isLeftToCalendar(liveLeg, route, date, objective);
    // What an indicative source lacks, a confirming one would have.
    const auto confirms = [](const LiveRoute &other) { return other.traits().confirmsOthers; };
    return route.mayLeaveOn(date) && !route.on(date).isWhole &&
           !(route.traits().isIndicative && std::ranges::any_of(liveLeg.routes, confirms));
}

Money Guesses::priceFor(const LiveRoute &route, Date date, Outlook outlook) const
{
    const RouteKnowledge::Day &day = route.on(date);
    const Markup markup = markupFor(outlook);
    double price = m_pricePerKilometre * (route.times.kilometres + fixedKilometres) * markup.ofUsualPrice;
    if (day.priceFloor) {
        const bool isFromSweep = day.depth(Preference::Cheap) == RouteKnowledge::Depth::NotAsked;
        price = static_cast<double>(day.priceFloor->minorUnits()) *
                (isFromSweep ? markup.ofSweep : markup.ofFloor);
    }
    // A first trip goes through the main airports, unless they have no flights.
    if (outlook == Outlook::Cautious && route.isFurther)
        price *= markup.ofUsualPrice;
    return asMoney(price, m_live.request().currency);
}

Minutes Guesses::durationFor(const LiveRoute &route, Date date, Outlook outlook) const
{
    const Minutes quickest = route.on(date).durationFloor.value_or(route.times.quickest);
    const Minutes allowed =
        std::min(m_live.request().maxLegDuration.value_or(limits::legDuration), limits::legDuration);
    return std::min(std::chrono::round<Minutes>(quickest * markupFor(outlook).ofDuration),
                    std::max(quickest, allowed));
}

const LiveRoute *Guesses::routeOf(const Leg &leg, const Purchase &guess, Objective objective,
                                  Outlook outlook) const
{
    if (!leg.isPlaceholder() || !guess.provenance)
        return nullptr;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (route.key.from == leg.from.label && route.key.to == leg.to.label &&
                namesOf(route.key.source).key == guess.provenance->source &&
                route.dates.contains(leg.depart.date()) &&
                needsGuess(liveLeg, route, leg.depart.date(), objective, outlook) &&
                priceFor(route, leg.depart.date(), outlook) == guess.price)
                return &route;
        }
    }
    return nullptr;
}

} // namespace wayfare
