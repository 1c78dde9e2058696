#include "Guesses.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

// All of these are judgements.

/// About the least that a return costs of its two one-way fares, in public samples.
constexpr double hopefulShare = 0.55;
/// Once tickets have been seen, another is hoped to be a little better than the best of them.
constexpr double hopedGain = 0.97;
/// For one request's dates, while the answers are fresh.
constexpr int mostReturnRequests = 24;
/// A source that has given no ticket to so many requests has none for this trip.
constexpr int mostFruitlessRequests = 3;
/// Guesses are made on a few prospects in any case, and on more while the solver stays quick.
constexpr int prospectsGuessed = 4;
constexpr std::size_t prospectsWeighed = 60;
constexpr int mostGuessedTickets = 8000;
/// The cheapest days of a route cost less than is usual, and a guess must not hide them.
constexpr double hopefulLengthShare = 0.5;

Gap gapOn(const ReturnProspect &prospect, const Timestamp &leaves, const Timestamp &lands,
          const Timestamp &returns)
{
    return {&prospect, leaves.date(), prospect.out, prospect.traits().nightsBetween(leaves, lands, returns)};
}

/// The second flight of a connection may leave on the next day.
std::array<Gap, 3> halvesOf(const Hub &hub, Date date)
{
    return {{{hub.first, date}, {hub.second, date}, {hub.second, date + 1}}};
}

} // namespace

void Guesses::addReturns(FareTable &table, Returns returns) const
{
    const bool hasTickets = !m_live.tickets().empty();
    if (m_live.returns().empty() ||
        m_live.returnRequests() >= (hasTickets ? mostReturnRequests : mostFruitlessRequests))
        return;
    const double share = shareOfOneWays();
    std::multimap<Money, Tickets> ranked;
    for (const ReturnProspect *prospect : likeliestReturns(returns)) {
        // Unusual nights are worth a request only at a source that has shown some ticket.
        if (Tickets guesses = ticketsOn(*prospect, share, hasTickets, table); !guesses.empty()) {
            const Money least = std::ranges::min_element(guesses, {}, [](const auto &guess) {
                                    return guess.first.price;
                                })->first.price;
            ranked.emplace(least + prospect->out->transferPrice() + prospect->back->transferPrice(),
                           std::move(guesses));
        }
    }
    for (int prospects = 0; const auto &[least, guesses] : ranked) {
        if (prospects++ >= prospectsGuessed && table.returns().count() >= mostGuessedTickets)
            break;
        for (const auto &[out, back] : guesses)
            table.add(out, back);
    }
}

double Guesses::shareOfOneWays() const
{
    std::optional<double> least;
    for (const LiveFares::HeldTicket &held : m_live.tickets()) {
        const QuotedFare *fare = held.fare;
        const QuotedFare &back = fare->back.front();
        const auto prospect = std::ranges::find_if(m_live.returns(), [&](const ReturnProspect &each) {
            return each.key.party == held.party && each.out->serves(fare->from, fare->to) &&
                   each.back->serves(back.from, back.to);
        });
        if (prospect == m_live.returns().end())
            continue;
        const Money oneWays = likelyPrice(*prospect->out, fare->depart.date()) +
                              likelyPrice(*prospect->back, back.depart.date());
        least = std::min(least.value_or(1), fare->price.toMajor() / oneWays.toMajor());
    }
    return least ? std::max(hopefulShare, *least * hopedGain) : hopefulShare;
}

std::vector<const ReturnProspect *> Guesses::likeliestReturns(Returns returns) const
{
    std::map<const LiveRoute *, Money> cheapest;
    const auto cheapestOn = [&](const LiveRoute *route) {
        const auto [entry, isNew] = cheapest.try_emplace(route, likelyPrice(*route, route->dates.first));
        for (Date date = route->dates.first; isNew && date <= route->dates.last; ++date)
            entry->second = std::min(entry->second, likelyPrice(*route, date));
        return entry->second + route->transferPrice();
    };
    // Many a further airport has no such flights at all.
    const auto isInDoubt = [](const LiveRoute *route) {
        return route->isFurther && !route->knowledge.cheapest();
    };
    std::vector<const ReturnProspect *> prospects;
    for (const ReturnProspect &prospect : m_live.returns()) {
        if (!isInDoubt(prospect.out) && !isInDoubt(prospect.back) &&
            (returns == Returns::Any || !prospect.isOpenJaw()))
            prospects.push_back(&prospect);
    }
    std::ranges::stable_sort(prospects, {}, [&](const ReturnProspect *prospect) {
        return cheapestOn(prospect->out) + cheapestOn(prospect->back);
    });
    prospects.resize(std::min(prospects.size(), prospectsWeighed));
    return prospects;
}

Guesses::Tickets Guesses::ticketsOn(const ReturnProspect &prospect, double share, bool takesOddNights,
                                    FareTable &table) const
{
    const LiveRoute &home = *prospect.back;
    std::multimap<Date, Fare> byCheckOut;
    // A second visit may add two days.
    for (const LikelyFlight &back : likelyFlights(home, {home.dates.first, home.dates.last + 2}, table))
        byCheckOut.emplace(back.checkOut, back.fare);

    Tickets guesses;
    for (const LikelyFlight &out : likelyFlights(*prospect.out, prospect.dates, table)) {
        const auto end = byCheckOut.upper_bound(out.checkIn + prospect.nights.max);
        for (auto entry = byCheckOut.lower_bound(out.checkIn + prospect.nights.min); entry != end; ++entry) {
            const Fare &back = entry->second;
            const int nights = back.depart.date() - out.fare.arrive.date();
            const Gap gap = gapOn(prospect, out.fare.depart, out.fare.arrive, back.depart);
            const RouteKnowledge::Day day = gap.day();
            const std::optional<Preference> open =
                m_questions.openPreference(prospect, gap.date, day, m_objective);
            if (!open || nights < 0 || !(takesOddNights || prospect.nights.contains(nights)))
                continue;
            const Money both = out.fare.price + back.price;
            const Money hoped(std::llround(std::ceil(share * static_cast<double>(both.minorUnits()))),
                              both.currency());
            auto &[there, again] = guesses.emplace_back(out.fare, back);
            there.price = std::max(hoped, day.priceFloor.value_or(hoped));
            if (open == Preference::Quick)
                std::tie(there.duration, again.duration) =
                    std::pair(prospect.out->times.direct, home.times.direct);
        }
    }
    return guesses;
}

std::vector<Gap> Guesses::gapsOfReturn(const Leg &out, const Leg &back, Source source,
                                       const Party &party) const
{
    for (const ReturnProspect &prospect : m_live.returns()) {
        const Gap gap = gapOn(prospect, out.depart, out.arrive, back.depart);
        const int nights = back.depart.date() - out.arrive.date();
        const NightRange possible{prospect.nights.min - mostOddNights, prospect.nights.max + mostOddNights};
        if (prospect.key.source == source && prospect.key.party == party && prospect.out->isNamedBy(out) &&
            prospect.back->isNamedBy(back) && possible.contains(nights) &&
            m_questions.openPreference(prospect, gap.date, gap.day(), m_objective))
            return {gap};
    }
    return {};
}

void Guesses::addConnections(const Hub &hub, FareTable &table) const
{
    const auto isOpen = [&](const Gap &gap) {
        return m_questions.openPreference(*gap.route, gap.date, m_objective).has_value();
    };
    // Held or guessed; empty if the days have no flight.
    const auto priceOf = [&](const KnownRoute *feeder, DateRange dates,
                             double kilometres) -> std::optional<Money> {
        if (isOpen({feeder, dates.first}) || isOpen({feeder, dates.last}))
            return usualPrice(hopefulLengthShare * kilometres, hub.leg->party);
        std::optional<Money> cheapest;
        for (const QuotedFare &fare : feeder->knowledge.fares()) {
            if (dates.contains(fare.depart.date()))
                cheapest = std::min(fare.price, cheapest.value_or(fare.price));
        }
        return cheapest;
    };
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
               .terms = table.addTerms({.party = hub.leg->party}),
               .segments = table.addSegments(
                   {{hub.from->key().id, hub.via->key().id}, {hub.via->key().id, hub.to->key().id}})};
    for (Date date = hub.leg->dates.first; date <= hub.leg->dates.last; ++date) {
        const std::optional<Money> first = priceOf(hub.first, {date, date}, firstKm);
        const std::optional<Money> second = priceOf(hub.second, {date, date + 1}, secondKm);
        if (!first || !second || std::ranges::none_of(halvesOf(hub, date), isOpen))
            continue;
        guess.price = *first + *second;
        guess.depart = date > hub.leg->lastByDay ? Timestamp(WallClock(date.midnight())) : Timestamp(date);
        for (const int shift : {0, 1}) {
            guess.arrive = Timestamp(date + shift);
            table.add(guess);
        }
    }
}

std::vector<Gap> Guesses::gapsOfConnection(const Leg &leg, const Party &party) const
{
    std::vector<Gap> gaps;
    for (const Hub &hub : m_live.hubs()) {
        if (hub.leg->party == party && hub.from->key() == leg.from.key && hub.to->key() == leg.to.key &&
            hub.via->key().id == leg.segments.front().to)
            std::ranges::copy(halvesOf(hub, leg.depart.date()), std::back_inserter(gaps));
    }
    return gaps;
}

} // namespace wayfare
