#include "Steering.h"

#include "Challenge.h"
#include "Clock.h"
#include "Confirmations.h"
#include "CurrencyScale.h"
#include "Itinerary.h"
#include "RequestEdits.h"

#include <algorithm>

namespace wayfare {

namespace {

/// By how much the real price is likely to exceed a guess, going by the days of its route that were asked
/// for.
double expectedSurprise(const LiveRoute &route, const Leg &leg, Money guess)
{
    const double guessed = guess.toMajor();
    // From the date of the departure to those of the beds at its two ends, with the guess's transfers.
    const auto shiftsOf = [before = timeBetween(leg.leave(), leg.depart).value(),
                           after = timeBetween(leg.arrive, leg.reach()).value()](const auto &flight) {
        return std::pair(checkOutBefore(flight.depart - before) - flight.depart.date(),
                         checkInAfter(flight.arrive + after) - flight.depart.date());
    };
    // An unknown route counts as one day that was a little dearer, or much dearer if the guess leaves in the
    // small hours or lands late.
    const bool isRare = shiftsOf(leg).first < 0 ||
                        leg.dayShift() > wholeDaysIn(route.times.direct + route.times.zoneShift.least);
    double total = guessed * (isRare ? 1 : 0.25);
    int days = 1;
    for (Date date = route.dates.first; date <= route.dates.last; ++date) {
        if (route.on(date).depth(Preference::Cheap) != RouteKnowledge::Depth::Settled)
            continue;
        double cheapest = 2 * guessed;
        for (const QuotedFare &fare : route.knowledge.fares()) {
            if (fare.depart.date() == date && shiftsOf(fare) == shiftsOf(leg))
                cheapest = std::min(cheapest, fare.price.toMajor());
        }
        total += std::max(0.0, cheapest - guessed);
        ++days;
    }
    return total / days;
}

/// Takes the first of a trip's destinations out of the request's candidates. False if it has none.
bool dropDestination(ResolvedTrip &request, const Itinerary &trip)
{
    const auto stay = std::ranges::find_if(
        trip.stays, [&](const Stay &each) { return request.stops[each.stop].anywhere.has_value(); });
    for (Stop &stop : request.stops) {
        if (stop.anywhere && stay != trip.stays.end())
            std::erase_if(stop.options, [&](const Place &place) { return place.label == stay->place; });
    }
    return stay != trip.stays.end();
}

} // namespace

Steering::Steering(const LiveFares &live, const FareTable *tables, Questions::Permissions permissions)
    : m_request(live.request())
    , m_live(live)
    , m_questions(live, std::move(permissions))
    , m_real(live.table(tables))
{
}

std::vector<Steering::Variant> Steering::variants(Extras extras) const
{
    std::vector<Variant> variants{{m_request, true}};
    const auto add = [&](Objective objective, DateRange start) {
        ResolvedTrip request = m_request;
        request.objective = objective;
        request.start = start;
        request.hourValue = request.hourValue.value_or(usualHourValue(request.currency));
        if (objective != m_request.objective || start != m_request.start)
            variants.push_back({std::move(request), false, start == m_request.start});
    };
    if (extras.frontier) {
        for (const Objective objective : {Objective::Cheapest, Objective::Fastest, Objective::Balanced})
            add(objective, m_request.start);
    }
    for (Date date = m_request.start.first; extras.byStartDate && date <= m_request.start.last; ++date)
        add(Objective::Cheapest, {date, date});
    const int mostOptional = withAnyStopCount(m_request).optionalCounts().max;
    for (int count = 0; extras.byStopCount && mostOptional > 0 && count <= mostOptional; ++count) {
        ResolvedTrip &request = variants.emplace_back(Variant{m_request}).request;
        request.objective = Objective::Cheapest;
        request.optionalStops = {count, count};
    }
    return variants;
}

Steering::Advice Steering::next(Extras extras, Seconds timeToSolve, const Deadline &deadline)
{
    if (std::vector<Question> hints = m_questions.missingHints(m_request.objective); !hints.empty())
        return {std::move(hints)};
    bool isInDoubt = false;
    for (const Variant &variant : variants(extras)) {
        Advice advice = pursue(variant, timeToSolve, deadline);
        advice.isForFrontier = variant.isForFrontier;
        if (!advice.questions.empty() || deadline.hasPassed())
            return advice;
        isInDoubt = isInDoubt || advice.isInDoubt;
    }
    if (std::vector<Question> questions = pursueSecondVisit(timeToSolve, deadline); !questions.empty())
        return {std::move(questions)};
    if (!extras.alternatives || !m_request.goesAnywhere())
        return {{}, isInDoubt};

    // The next best destinations, each without those before.
    constexpr int destinationsCompared = 5;
    Variant rest{m_request};
    std::optional<Itinerary> trip = m_best;
    for (int found = 1; trip && found < destinationsCompared && dropDestination(rest.request, *trip);
         ++found) {
        Advice advice = pursue(rest, timeToSolve, deadline);
        if (!advice.questions.empty() || deadline.hasPassed())
            return advice;
        trip = advice.trip;
    }
    return {{}, isInDoubt};
}

Steering::Advice Steering::pursue(const Variant &variant, Seconds timeToSolve, const Deadline &deadline)
{
    using enum Guesses::Outlook;
    const Objective objective = variant.request.objective;
    std::optional<Itinerary> real =
        challenge(variant.request, m_real, std::nullopt, Sought::Best, deadline.within(timeToSolve)).winner;

    const auto explore = [&](Guesses::Outlook outlook) -> Advice {
        const Guesses guesses(m_live, m_questions, m_real, objective, outlook);
        const Challenge result =
            challenge(variant.request, guesses.table(), real, Sought::Best, deadline.within(timeToSolve));
        if (!result.winner)
            return {{}, !result.isDecided};
        std::vector<Question> questions = questionsAbout(*result.winner, guesses);
        // A winner without guesses is one that the search of the real fares had no time to find.
        const bool isReal = questions.empty();
        if (isReal)
            real = result.winner;
        return {std::move(questions), isReal};
    };
    // Until there is a real trip, the quickest way to one matters most.
    Advice advice = explore(real ? Likely : Cautious);
    if (advice.questions.empty() && real)
        advice.questions = renewals(*real, m_live, m_questions, objective);
    // Without a real trip, only flights at unusual hours are left to try.
    for (const Guesses::Outlook outlook : {Lucky, VeryLucky, Hopeful}) {
        if (advice.questions.empty() && variant.isThorough &&
            (real ? m_questions.isPatient() : outlook == Hopeful && !advice.isInDoubt))
            advice = explore(outlook);
    }
    if (advice.questions.empty() && real && variant.isThorough)
        advice.questions = confirmations(*real, m_live, m_questions, objective);
    if (variant.isThorough)
        m_best = real;
    advice.trip = std::move(real);
    return advice;
}

std::vector<Question> Steering::pursueSecondVisit(Seconds timeToSolve, const Deadline &deadline) const
{
    if (!m_best || m_best->stays.empty() || !mayAddSecondVisit(m_request) || m_live.tickets().empty())
        return {};
    const StopIndex first = m_best->stays.front().stop;
    const Stop &stop = m_request.stops[first];
    if (stop.anywhere)
        return {};
    const ResolvedTrip request =
        withSecondVisit(m_request, first, placeOfStay(stop, *m_best, 0) - stop.options.data());
    const Guesses guesses(m_live, m_questions, m_real, request.objective, Guesses::Outlook::Likely);
    const std::optional<Itinerary> winner =
        challenge(request, guesses.table(Guesses::Returns::WithoutOpenJaws), m_best, Sought::Best,
                  deadline.within(timeToSolve))
            .winner;
    if (!winner || !winner->endsOnFirstTicket())
        return {};
    // Once the visit pays on real fares, it can be offered.
    if (challenge(request, m_real, m_best, Sought::AnyBetter, deadline.within(timeToSolve)).winner)
        return {};
    return questionsAbout(*winner, guesses);
}

std::vector<Question> Steering::questionsAbout(const Itinerary &trip, const Guesses &guesses) const
{
    std::vector<Question> sweeps;
    std::vector<Question> questions;
    std::optional<Question> mostTelling;
    double largestSurprise = -1;
    for (const auto &[group, ticket] : trip.ticketsOfAll()) {
        for (const Gap &gap : guesses.gapsOf(*ticket, *group)) {
            const std::optional<Question> question = m_questions.about(gap, guesses.objective());
            if (!question || std::ranges::count(questions, question->queries, &Question::queries) > 0)
                continue;
            const Query &query = question->queries.front();
            const RouteKnowledge::Day day = gap.day();
            const bool isNew = day.depth(query.preference) == RouteKnowledge::Depth::NotAsked &&
                               (query.preference == Preference::Quick || !day.priceFloor);
            if (query.sharing == Sharing::Destinations) {
                sweeps.push_back(*question);
            } else if (isNew || !gap.isOneWay() ||
                       (guesses.outlook() == Guesses::Outlook::Cautious && !day.hint)) {
                questions.push_back(*question);
            } else if (const double surprise =
                           expectedSurprise(*gap.flown, group->firstLegOf(*ticket), ticket->price);
                       surprise > largestSurprise) {
                largestSurprise = surprise;
                mostTelling = question;
            }
        }
    }
    // Their floors will change the trip, so sweeps go alone.
    if (!sweeps.empty())
        return sweeps;
    // One dear leg is enough to rule a trip out, so days that have a floor are asked for one at a time.
    if (questions.empty() && mostTelling)
        questions.push_back(*mostTelling);
    return questions;
}

} // namespace wayfare
