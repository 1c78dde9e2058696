#pragma once

#include "ExchangeRates.h"
#include "FareSource.h"
#include "FareTable.h"

#include <array>
#include <climits>
#include <functional>
#include <set>

namespace wayfare {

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

    struct Day
    {
        /// It has a fare that keeps the rules on a leg.
        bool isPriced = false;
        bool hasFareBeyondLimits = false;
        /// The source has no other fare within the limits.
        bool isWhole = false;
        /// A request for each city's cheapest fare has covered it.
        bool isSwept = false;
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

        Depth depth(Preference preference) const { return depths[static_cast<std::size_t>(preference)]; }
        int narrowestRange(Preference preference) const
        {
            return narrowestRanges[static_cast<std::size_t>(preference)];
        }
    };

    using FareTest = std::function<bool(const QuotedFare &)>;

    /// `isAllowed` has the rules on a leg that go beyond the limits.
    RouteKnowledge(const RouteKey &key, const LegLimits &limits, DateRange dates, const RouteRecord &record,
                   const ExchangeRates &rates, Instant now, const FareTest &isAllowed);

    /// In the route's currency, and yet to leave.
    const std::vector<QuotedFare> &fares() const { return m_fares; }
    /// Knows nothing outside the dates given.
    const Day &on(Date date) const;

    bool needsRates() const { return m_needsRates; }
    /// Of the latest failure that still leaves a day unknown.
    const QString &failureCause() const { return m_failureCause; }

private:
    void takeAnswer(const Answer &given, const LegLimits &limits, const ExchangeRates &rates, Instant now);
    void takeFares(const Answer &answer, Instant now);
    void takeDepths(const Answer &answer, const LegLimits &limits);
    void takeCalendarDay(const Answer &answer, const LegLimits &limits, const QuotedFare *listed,
                         Day &day) const;
    static void takeSearchedDay(const Answer &answer, const LegLimits &limits, bool isListed, Day &day);
    template <class Change>
    void changeDays(DateRange dates, Change change);

    DateRange m_dates;
    FareSource::Traits m_traits;
    std::vector<Day> m_days;
    std::vector<QuotedFare> m_fares;
    bool m_needsRates = false;
    QString m_failureCause;
};

bool keeps(const LegLimits &limits, const QuotedFare &fare);
/// Empty if the price would be too large.
std::optional<QuotedFare> inCurrency(QuotedFare fare, Currency currency, const ExchangeRates &rates);
void addFare(FareTable &table, const QuotedFare &fare);

} // namespace wayfare
