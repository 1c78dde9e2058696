#include "ReturnQuestions.h"

#include "Itinerary.h"
#include "ReturnStays.h"

#include <algorithm>
#include <cmath>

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

DateRange daysAround(const ReturnProspect &prospect, Date date)
{
    const DateRange dates = prospect.out->dates;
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
    for (const ReturnProspect &prospect : m_live.returns().prospects()) {
        const Query query{.route = prospect.key,
                          .dates = daysAround(prospect, prospect.out->dates.first),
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
        // The main airports come first. Lesser ones are asked for if a guess makes them worth it.
        if (!isAnswered && m_questions.mayAsk(prospect.key, query.dates.first))
            questions.push_back({{query}});
        if (&prospect - m_live.returns().prospects().data() + 1 == mostFruitlessRequests)
            break;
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
    Fare out = m_guesses.placeholderOn(there, table);
    Fare back = m_guesses.placeholderOn(home, table);
    std::map<Date, Money> pricesBack;
    for (Date date = home.dates.first; date <= home.dates.last + 2; ++date)
        pricesBack.emplace(date, m_guesses.likelyPrice(home, date));

    std::vector<std::pair<Fare, Fare>> guesses;
    for (Date date = there.dates.first; date <= there.dates.last; ++date) {
        if (!there.mayLeaveOn(date) || !m_questions.mayAsk(prospect.key, date))
            continue;
        const Money priceOut = m_guesses.likelyPrice(there, date);
        out.depart = Timestamp(date);
        out.arrive = Timestamp(date + Guesses::likelyShift(there, date));
        for (int nights = prospect.nights.min; nights <= prospect.nights.max; ++nights) {
            const auto priceBack = pricesBack.find(out.arrive.date() + nights);
            const ReturnProspect::Knowledge known = prospect.on(date, nights, m_live.now());
            if (priceBack == pricesBack.end() || known.depth == TicketDepth::Settled)
                continue;
            const Money both = priceOut + priceBack->second;
            const Money hoped(std::llround(std::ceil(share * static_cast<double>(both.minorUnits()))),
                              both.currency());
            out.price = std::max(hoped, known.priceFloor.value_or(hoped));
            back.depart = Timestamp(priceBack->first);
            back.arrive = Timestamp(priceBack->first + Guesses::likelyShift(home, priceBack->first));
            guesses.emplace_back(out, back);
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
            ranked.emplace_back(least, std::move(guesses));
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
        return entry->second;
    };
    std::vector<const ReturnProspect *> prospects;
    for (const ReturnProspect &prospect : m_live.returns().prospects()) {
        if (!areOnlyPlain || prospect.out->to == prospect.back->from)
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
    return Question{
        {{.route = prospect.key,
          .dates = depth == TicketDepth::NotAsked ? daysAround(prospect, date) : DateRange{date, date},
          .limits = prospect.limits(),
          .nights = depth == TicketDepth::OnItsDay ? NightRange{nights, nights} : prospect.nights}},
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
                prospect.back->key.from == back.from.label && prospect.nights.contains(nights) &&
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
    constexpr std::size_t usual = 8;
    const LiveReturns &returns = live.returns();
    return returns.requestCount() > 0 ? 0 : static_cast<int>(std::min(returns.prospects().size(), usual));
}

} // namespace wayfare
