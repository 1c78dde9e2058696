#include "HubQuestions.h"

#include <algorithm>

namespace wayfare {
namespace {

/// The cheapest days of a route cost less than is usual, and a guess must not hide them. A judgement.
constexpr double hopefulLengthShare = 0.5;

} // namespace

HubQuestions::HubQuestions(const LiveFares &live, const Questions &questions, const Guesses &guesses)
    : m_live(live)
    , m_questions(questions)
    , m_guesses(guesses)
{
}

bool HubQuestions::isOpen(const Feeder &feeder, Date date) const
{
    const RouteKnowledge::Day &day = feeder.knowledge.on(date);
    return day.depth(Preference::Cheap) == RouteKnowledge::Depth::NotAsked &&
           m_questions.mayAsk(feeder.key, date);
}

std::optional<Money> HubQuestions::priceOf(const Feeder &feeder, DateRange dates, double kilometres) const
{
    if (isOpen(feeder, dates.first) || isOpen(feeder, dates.last))
        return m_guesses.usualPrice(hopefulLengthShare * kilometres);
    std::optional<Money> cheapest;
    for (const QuotedFare &fare : feeder.knowledge.fares()) {
        if (dates.contains(fare.depart.date()))
            cheapest = std::min(fare.price, cheapest.value_or(fare.price));
    }
    return cheapest;
}

bool HubQuestions::addGuesses(FareTable &table) const
{
    const int before = table.fares().count();
    for (const Hub &hub : m_live.connections().hubs()) {
        const double firstKm = hub.from->position.distanceTo(hub.via->position) / 1000;
        const double secondKm = hub.via->position.distanceTo(hub.to->position) / 1000;
        const auto locationOf = [&](const Airport *airport) {
            return table.addLocation({airport->key(), airport->key().id});
        };
        constexpr double kilometresPerMinute = 14;
        Fare guess{.from = locationOf(hub.from),
                   .to = locationOf(hub.to),
                   .duration = m_live.request().connections->shortestWait +
                               Minutes(1 + static_cast<int>((firstKm + secondKm) / kilometresPerMinute)),
                   .changes = 1,
                   .isForParty = true,
                   .isPlaceholder = true,
                   .segments = table.addSegments(
                       {{hub.from->key().id, hub.via->key().id}, {hub.via->key().id, hub.to->key().id}})};
        for (Date date = hub.leg->dates.first; date <= hub.leg->dates.last; ++date) {
            const std::optional<Money> first = priceOf(*hub.first, {date, date}, firstKm);
            const std::optional<Money> second = priceOf(*hub.second, {date, date + 1}, secondKm);
            if (!first || !second ||
                !(isOpen(*hub.first, date) || isOpen(*hub.second, date) || isOpen(*hub.second, date + 1)))
                continue;
            guess.price = *first + *second;
            guess.depart =
                date > hub.leg->lastByDay ? Timestamp(WallClock(date.midnight())) : Timestamp(date);
            for (const int shift : {0, 1}) {
                guess.arrive = Timestamp(date + shift);
                table.add(guess);
            }
        }
    }
    return table.fares().count() > before;
}

std::vector<Question> HubQuestions::about(const Itinerary &trip) const
{
    std::vector<Question> questions;
    const auto ask = [&](const Feeder &feeder, Date date) {
        const std::vector<Query> queries{{feeder.key, monthOf(date)}};
        if (isOpen(feeder, date) && std::ranges::count(questions, queries, &Question::queries) == 0)
            questions.push_back({queries});
    };
    for (const Leg &leg : trip.legs) {
        for (const Hub &hub : m_live.connections().hubs()) {
            if (!leg.isPlaceholder() || leg.segments.empty() || hub.from->key() != leg.from.key ||
                hub.to->key() != leg.to.key || hub.via->key().id != leg.segments.front().to)
                continue;
            ask(*hub.first, leg.depart.date());
            ask(*hub.second, leg.depart.date());
            ask(*hub.second, leg.depart.date() + 1);
        }
    }
    return questions;
}

} // namespace wayfare
