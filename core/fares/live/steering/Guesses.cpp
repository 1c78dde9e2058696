#include "Guesses.h"

#include "CurrencyScale.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

namespace {

using Outlook = Guesses::Outlook;

/// Take-off and fees cost about as much as flying this far. A judgement, used only until a route has a floor.
constexpr double fixedKilometres = 800;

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
                    (route.kilometres + fixedKilometres));
        }
    }
    std::ranges::sort(rates);
    constexpr double usualEurosPerKilometre = 0.03;
    m_pricePerKilometre =
        rates.empty()
            ? static_cast<double>(
                  CurrencyScale(request.currency).roughlyWorth(1000 * usualEurosPerKilometre).minorUnits()) *
                  request.party.seats() / 1000
            : rates[rates.size() / 2];
}

FareTable Guesses::table(Objective objective, Outlook outlook) const
{
    FareTable table = m_real;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            Fare guess = placeholderOn(route, table);
            // A cheap landing on a later day is rare, so it is not likely.
            const bool landsSoon = outlook > Outlook::Cautious && outlook < Outlook::Hopeful;
            const int latest =
                landsSoon ? std::max(route.shifts.least, route.shifts.most - 1) : route.shifts.most;
            for (Date date = route.dates.first; date <= route.dates.last; ++date) {
                if (!needsGuess(liveLeg, route, date, objective, outlook))
                    continue;
                guess.price = priceFor(route, date, outlook);
                guess.duration = durationFor(route, date, outlook);
                guess.depart = Timestamp(date);
                for (int shift = route.shifts.least; shift <= latest; ++shift) {
                    guess.arrive = Timestamp(date + shift);
                    table.add(guess);
                }
            }
        }
    }
    return table;
}

Fare Guesses::placeholderOn(const LiveRoute &route, FareTable &table) const
{
    return {.from = table.addLocation({route.from.key(), route.key.from}),
            .to = table.addLocation({route.to.key(), route.key.to}),
            .duration = durationFor(route, route.dates.first, Outlook::Hopeful),
            .changes = 0,
            .isForParty = true,
            .isPlaceholder = true,
            .terms = table.addTerms({Provenance{std::string(namesOf(route.key.source).key), m_live.now()}})};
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

int Guesses::likelyShift(const LiveRoute &route, Date date)
{
    const std::vector<QuotedFare> &fares = route.knowledge->fares();
    const auto cheapest = std::ranges::min_element(
        fares, {}, [&](const QuotedFare &fare) { return std::pair(fare.depart.date() != date, fare.price); });
    return cheapest == fares.end() ? route.shifts.least : cheapest->arrive.date() - cheapest->depart.date();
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
    double price = m_pricePerKilometre * (route.kilometres + fixedKilometres) * markup.ofUsualPrice;
    if (day.priceFloor) {
        const bool isFromSweep = day.depth(Preference::Cheap) == RouteKnowledge::Depth::NotAsked;
        price = static_cast<double>(day.priceFloor->minorUnits()) *
                (isFromSweep ? markup.ofSweep : markup.ofFloor);
    }
    return asMoney(price, m_live.request().currency);
}

Minutes Guesses::durationFor(const LiveRoute &route, Date date, Outlook outlook) const
{
    // With a jet stream behind it, an airliner may average a little over 1,000 km/h, but not 1,200.
    const Minutes quickest =
        route.on(date).durationFloor.value_or(Minutes(10 + static_cast<int>(route.kilometres / 20)));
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
