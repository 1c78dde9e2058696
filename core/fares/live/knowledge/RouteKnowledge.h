#pragma once

#include "FareSource.h"
#include "FareTable.h"
#include "cache/FareStore.h"

#include <array>
#include <climits>
#include <functional>

namespace wayfare {

/// By so many nights a source may count a stay longer or shorter than its beds do, where flights are in the
/// small hours.
inline constexpr int mostOddNights = 2;

/// What the answers of a route add up to: its fares as last seen, and what may still be hidden on each day.
class RouteKnowledge
{
public:
    /// How far fresh answers reach for one preference.
    enum class Depth {
        NotAsked,
        /// Asked for among other days, so it may have fares that were crowded out.
        InRange,
        /// Asking again would bring nothing new.
        Settled,
    };

    /// For return tickets, it concerns those with one number of nights.
    struct Day
    {
        /// It has a fare that keeps the rules on a leg.
        bool isPriced = false;
        bool hasFareBeyondLimits = false;
        /// The source has no other fare within the limits.
        bool isWhole = false;
        /// A request for each city's cheapest fare has covered it.
        bool isSwept = false;
        bool isAskedAlone = false;
        bool hasFreshPrice = false;
        /// A reply with room to spare had nothing for this day.
        bool isProbablyEmpty = false;
        bool hasFailed = false;
        std::array<Depth, 2> depths{};
        /// By Preference: the fewest days among which it has been asked for.
        std::array<int, 2> narrowestRanges{INT_MAX, INT_MAX};
        /// No hidden fare is cheaper, or quicker.
        std::optional<Money> priceFloor;
        std::optional<Minutes> durationFloor;
        /// What its source says that its cheapest fare costs, without showing it.
        std::optional<Money> hint;

        Depth depth(Preference preference) const { return depths[static_cast<std::size_t>(preference)]; }
        int narrowestRange(Preference preference) const
        {
            return narrowestRanges[static_cast<std::size_t>(preference)];
        }
    };

    using FareTest = std::function<bool(const QuotedFare &)>;

    RouteKnowledge() = default;
    /// `scope` holds all that a trip could use. `isAllowed` has the rules on a leg that go beyond its limits.
    RouteKnowledge(Query scope, const RouteRecord &record, const ExchangeRates &rates, Instant now,
                   const FareTest &isAllowed);

    /// In the route's currency, and yet to leave.
    const std::vector<QuotedFare> &fares() const { return m_fares; }
    /// Of its fares and hints.
    std::optional<Money> cheapest() const { return m_cheapest; }
    /// Knows nothing outside its dates, nor of return tickets.
    const Day &on(Date date) const;
    /// Of return tickets too.
    Day on(Date date, int nights) const;

    /// For return tickets: the fresh answers and failures that concern its dates.
    const std::vector<Query> &asked() const { return m_asked; }
    bool needsRates() const { return m_needsRates; }
    /// Of the latest failure that still leaves a day unknown.
    const QString &failureCause() const { return m_failureCause; }

private:
    bool isFresh(Instant time) const { return m_now - time < m_traits.freshFor; }
    void takeAnswer(const Answer &given, const ExchangeRates &rates);
    void takeFailure(const Failure &failure);
    void noteAsked(const Query &query, Instant time);
    bool isSuperseded(const QuotedFare &earlier, const Answer &answer) const;
    void takeDay(const Answer &answer, Date date, int nights, Day &day) const;
    void takeCalendarDay(const Answer &answer, const QuotedFare *listed, Day &day) const;
    void takeSearchedDay(const Answer &answer, bool isListed, Day &day) const;

    Query m_scope;
    FareSource::Traits m_traits;
    Instant m_now;
    /// Those that are fresh and tell of all fares within the limits, in the route's currency.
    std::vector<Answer> m_answers;
    std::vector<Query> m_asked;
    /// Empty for return tickets, which have too many.
    std::vector<Day> m_days;
    std::vector<QuotedFare> m_fares;
    std::optional<Money> m_cheapest;
    bool m_needsRates = false;
    QString m_failureCause;
};

/// What a trip could ask one source for: one-way fares, return tickets, or halves of connections.
struct KnownRoute
{
    RouteKey key;
    DateRange dates;
    LegLimits limits = {};
    /// These two are for return tickets. The nights are the usual ones of the stay.
    NightRange nights = {0, 0};
    LegLimits backLimits = {};
    RouteKnowledge knowledge = {};

    FareSource::Traits traits() const { return FareSource::of(key.source).traits(); }
    bool mayLeaveOn(Date date) const
    {
        return dates.contains(date) && LegRule{limits.weekdays}.allowsDay(date);
    }
    const RouteKnowledge::Day &on(Date date) const { return knowledge.on(date); }
    Query query(DateRange days, Preference preference = Preference::Cheap) const
    {
        return {.route = key,
                .dates = days,
                .preference = preference,
                .limits = limits,
                .nights = nights,
                .backLimits = backLimits};
    }
};

/// Gives each its knowledge, in one reading of the cache.
void learn(const std::vector<KnownRoute *> &routes, FareStore &store, Instant now,
           const std::function<bool(const KnownRoute &, const QuotedFare &)> &isAllowed = {});

/// Empty if the price would be too large.
std::optional<QuotedFare> inCurrency(QuotedFare fare, Currency currency, const ExchangeRates &rates);
void addFare(FareTable &table, const QuotedFare &fare, const Party &party);

} // namespace wayfare
