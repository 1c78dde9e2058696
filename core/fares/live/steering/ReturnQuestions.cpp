#include "ReturnQuestions.h"

#include "Itinerary.h"
#include "ReturnStays.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

using TicketDepth = ReturnProspect::Knowledge::Depth;

// All of these are judgements.

/// About the least that a return costs of its two one-way fares, in public samples.
constexpr double hopefulShare = 0.55;
/// Once tickets have been seen, another is hoped to be a little better than the best of them.
constexpr double hopedGain = 0.97;
/// A source that has given no ticket to so many requests has none for this trip.
constexpr int mostFruitlessRequests = 3;
/// Guesses are made on a few prospects in any case, and on more while the solver stays quick.
constexpr int prospectsGuessed = 4;
constexpr std::size_t prospectsWeighed = 60;
constexpr int mostGuesses = 8000;
constexpr int mostDaysAsked = 62;

DateRange daysAround(const ReturnProspect &prospect, const UsableLeg &leg, Date date)
{
    DateRange dates = prospect.out->dates;
    // A day that only its small hours make usable would crowd the others out of a reply.
    dates.last = std::max(date, leg.lastByDay);
    const Date first = dates.first + (date - dates.first) / mostDaysAsked * mostDaysAsked;
    return dates.intersected({first, first + (mostDaysAsked - 1)});
}

} // namespace

ReturnQuestions::ReturnQuestions(const LiveFares &live, const Questions &questions, const Guesses &guesses)
    : m_live(live)
    , m_questions(questions)
    , m_guesses(guesses)
{
}

bool ReturnQuestions::mayAskMore() const
{
    const LiveReturns &returns = m_live.returns();
    return returns.requestCount() < (returns.tickets().empty() ? mostFruitlessRequests : mostRequests);
}

std::vector<Question> ReturnQuestions::opening(Objective objective) const
{
    std::vector<Question> questions;
    if (!isPlainReturn(m_live.request()) || !m_live.request().fixedLegs.empty())
        return questions;
    const Preference preference = objective == Objective::Cheapest ? Preference::Cheap : Preference::Quick;
    int considered = 0;
    for (const ReturnProspect &prospect : m_live.returns().prospects()) {
        // The main airports come first. Lesser ones are asked for if a guess makes them worth it.
        if (prospect.isFurther() || ++considered > mostFruitlessRequests)
            continue;
        const Query query{
            .route = prospect.key,
            .dates = daysAround(prospect, m_live.legOf(*prospect.out).leg, prospect.out->dates.first),
            .preference = preference,
            .limits = prospect.limits(),
            .nights = prospect.nights};
        const bool isAnswered = std::ranges::any_of(prospect.record->answers, [&](const Answer &answer) {
            const Query &asked = answer.query;
            return asked.preference == preference && asked.dates.intersected(query.dates) == query.dates &&
                   asked.nights.contains(query.nights.min) && asked.nights.contains(query.nights.max) &&
                   !asked.departureHour && asked.limits.includes(query.limits) &&
                   m_live.now() - answer.fetched < prospect.out->traits().freshFor;
        });
        if (!isAnswered && m_questions.mayAsk(prospect.key, query.dates.first))
            questions.push_back({{query}});
    }
    return questions;
}

double ReturnQuestions::shareOfOneWays() const
{
    std::optional<double> least;
    for (const auto &[fare, held] : m_live.returns().tickets()) {
        const QuotedFare &back = fare.back.front();
        const auto prospect = std::ranges::find_if(
            m_live.returns().prospects(), [&, from = fare.from, to = fare.to](const ReturnProspect &each) {
                return each.out->serves(from, to) && each.back->serves(back.from, back.to);
            });
        if (prospect == m_live.returns().prospects().end())
            continue;
        const Money oneWays = m_guesses.likelyPrice(*prospect->out, fare.depart.date()) +
                              m_guesses.likelyPrice(*prospect->back, back.depart.date());
        least = std::min(least.value_or(1), fare.price.toMajor() / oneWays.toMajor());
    }
    return least ? std::max(hopefulShare, *least * hopedGain) : hopefulShare;
}

std::vector<std::pair<Fare, Fare>> ReturnQuestions::guessesOn(const ReturnProspect &prospect, double share,
                                                              FareTable &table) const
{
    const LiveRoute &there = *prospect.out;
    const LiveRoute &home = *prospect.back;
    std::multimap<Date, Fare> byCheckOut;
    // A second visit may add two days.
    for (const Guesses::LikelyFlight &back :
         m_guesses.likelyFlights(home, {home.dates.first, home.dates.last + 2}, table))
        byCheckOut.emplace(back.checkOut, back.fare);

    // Unusual nights are worth a request only at a source that has shown some ticket.
    const NightRange askable = m_live.returns().tickets().empty() ? prospect.nights : prospect.ticketNights();
    std::vector<std::pair<Fare, Fare>> guesses;
    for (const Guesses::LikelyFlight &out : m_guesses.likelyFlights(there, there.dates, table)) {
        const Date date = out.fare.depart.date();
        if (!there.mayLeaveOn(date) || !m_questions.mayAsk(prospect.key, date))
            continue;
        const auto end = byCheckOut.upper_bound(out.checkIn + prospect.nights.max);
        for (auto entry = byCheckOut.lower_bound(out.checkIn + prospect.nights.min); entry != end; ++entry) {
            const Fare &back = entry->second;
            const int nights = back.depart.date() - out.fare.arrive.date();
            const ReturnProspect::Knowledge known = prospect.on(date, nights, m_live.now());
            if (nights < 0 || !askable.contains(nights) || known.depth == TicketDepth::Settled)
                continue;
            const Money both = out.fare.price + back.price;
            const Money hoped(std::llround(std::ceil(share * static_cast<double>(both.minorUnits()))),
                              both.currency());
            guesses.emplace_back(out.fare, back).first.price =
                std::max(hoped, known.priceFloor.value_or(hoped));
        }
    }
    return guesses;
}

bool ReturnQuestions::addGuesses(FareTable &table, bool areOnlyPlain) const
{
    if (!mayAskMore())
        return false;
    const double share = shareOfOneWays();
    using Tickets = std::vector<std::pair<Fare, Fare>>;
    std::vector<std::pair<Money, Tickets>> ranked;
    for (const ReturnProspect *prospect : likeliest(areOnlyPlain)) {
        if (Tickets guesses = guessesOn(*prospect, share, table); !guesses.empty()) {
            const Money least = std::ranges::min(guesses, {}, [](const auto &guess) {
                                    return guess.first.price;
                                }).first.price;
            ranked.emplace_back(least + prospect->out->transferPrice() + prospect->back->transferPrice(),
                                std::move(guesses));
        }
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<Money, Tickets>::first);
    int prospects = 0;
    for (const auto &[least, guesses] : ranked) {
        if (prospects++ >= prospectsGuessed && table.returns().count() >= mostGuesses)
            break;
        for (const auto &[out, back] : guesses)
            table.add(out, back);
    }
    return !ranked.empty();
}

std::vector<const ReturnProspect *> ReturnQuestions::likeliest(bool areOnlyPlain) const
{
    std::map<const LiveRoute *, Money> cheapest;
    const auto cheapestOn = [&](const LiveRoute *route) {
        const auto [entry, isNew] =
            cheapest.try_emplace(route, m_guesses.likelyPrice(*route, route->dates.first));
        for (Date date = route->dates.first; isNew && date <= route->dates.last; ++date)
            entry->second = std::min(entry->second, m_guesses.likelyPrice(*route, date));
        return entry->second + route->transferPrice();
    };
    std::vector<const ReturnProspect *> prospects;
    for (const ReturnProspect &prospect : m_live.returns().prospects()) {
        // Many a further airport has no such flights at all.
        const bool isInDoubt =
            std::ranges::any_of(std::array{prospect.out, prospect.back}, [](const LiveRoute *route) {
                return route->isFurther && route->knowledge->fares().empty();
            });
        if (!isInDoubt && (!areOnlyPlain || prospect.out->to() == prospect.back->from()))
            prospects.push_back(&prospect);
    }
    std::ranges::stable_sort(prospects, {}, [&](const ReturnProspect *prospect) {
        return cheapestOn(prospect->out) + cheapestOn(prospect->back);
    });
    prospects.resize(std::min(prospects.size(), prospectsWeighed));
    return prospects;
}

std::optional<Question> ReturnQuestions::about(const ReturnProspect &prospect, Date date, int nights) const
{
    const TicketDepth depth = prospect.on(date, nights, m_live.now()).depth;
    if (depth == TicketDepth::Settled || !m_questions.mayAsk(prospect.key, date))
        return std::nullopt;
    return Question{{{.route = prospect.key,
                      .dates = depth == TicketDepth::NotAsked
                                   ? daysAround(prospect, m_live.legOf(*prospect.out).leg, date)
                                   : DateRange{date, date},
                      .limits = prospect.limits(),
                      .nights = depth == TicketDepth::OnItsDay || !prospect.nights.contains(nights)
                                    ? NightRange{nights, nights}
                                    : prospect.nights}},
                    true};
}

std::vector<Question> ReturnQuestions::about(const Itinerary &trip) const
{
    std::vector<Question> questions;
    for (const Ticket &ticket : trip.tickets) {
        const Leg &out = trip.legs[ticket.legs.front()];
        const Leg &back = trip.legs[ticket.legs.back()];
        if (!out.isPlaceholder() || ticket.legs.size() < 2)
            continue;
        const int nights = back.depart.date() - out.arrive.date();
        for (const ReturnProspect &prospect : m_live.returns().prospects()) {
            const bool isIt =
                prospect.out->key.from == out.from.label && prospect.out->key.to == out.to.label &&
                prospect.back->key.from == back.from.label && prospect.ticketNights().contains(nights) &&
                prospect.out->dates.contains(out.depart.date());
            if (const std::optional<Question> question =
                    isIt ? about(prospect, out.depart.date(), nights) : std::nullopt) {
                questions.push_back(*question);
                break;
            }
        }
    }
    return questions;
}

std::vector<Question> ReturnQuestions::confirmations(const Itinerary &trip) const
{
    std::vector<Question> questions;
    for (const LiveReturns::Held &held : m_live.returns().tickets()) {
        const QuotedFare &fare = held.fare;
        const ReturnProspect &prospect = *held.prospect;
        const auto isFlown = [&](const Ticket &ticket) {
            return ticket.isReturn() && !ticket.isFixed() && ticket.sellersPrice() == fare.price &&
                   trip.legs[ticket.legs.front()].depart == fare.depart &&
                   trip.legs[ticket.legs.back()].depart == fare.back.front().depart;
        };
        const Date date = fare.depart.date();
        if (m_live.now() - fare.provenance.seen >= prospect.out->traits().freshFor &&
            std::ranges::any_of(trip.tickets, isFlown) && m_questions.mayAsk(prospect.key, date) &&
            prospect.on(date, fare.nightsAway(), m_live.now()).depth != TicketDepth::Settled)
            questions.push_back({{{.route = prospect.key,
                                   .dates = {date, date},
                                   .limits = prospect.limits(),
                                   .nights = {fare.nightsAway(), fare.nightsAway()}}}});
    }
    return questions;
}

int expectedReturnRequests(const LiveFares &live)
{
    constexpr std::ptrdiff_t usual = 8;
    const LiveReturns &returns = live.returns();
    return returns.requestCount() > 0
               ? 0
               : static_cast<int>(std::min(
                     std::ranges::count(returns.prospects(), false, &ReturnProspect::isFurther), usual));
}

} // namespace wayfare
