#pragma once

#include "LiveRoute.h"

namespace wayfare {

/// Two routes of one source that a trip could fly on one ticket.
struct ReturnProspect
{
    /// What fresh answers say of the tickets that leave on one day and stay so many nights.
    struct Knowledge
    {
        enum class Depth { NotAsked, AmongDays, OnItsDay, Settled };

        Depth depth = Depth::NotAsked;
        /// No ticket that was left out is cheaper.
        std::optional<Money> priceFloor;
    };

    const LiveRoute *out = nullptr;
    const LiveRoute *back = nullptr;
    /// In beds. A source counts from the date of the landing to that of the departure, which mostly agrees.
    NightRange nights;
    RouteKey key;
    FareStore::Record record = {};

    bool isFurther() const { return out->isFurther || back->isFurther; }
    /// As a source may count them, where a flight is in the small hours.
    NightRange ticketNights() const { return {nights.min - 1, nights.max + 2}; }
    LegLimits limits() const;
    Knowledge on(Date date, int nightsAway, Instant now) const;
};

/// The downloaded return tickets that concern one request, and where more could be asked for.
class LiveReturns
{
public:
    struct Held
    {
        /// In the request's currency.
        QuotedFare fare;
        /// The key of the answer that had it.
        const ReturnProspect *prospect;
    };

    LiveReturns() = default;
    /// Keeps pointers into the legs.
    LiveReturns(const ResolvedTrip &request, const std::vector<LiveLeg> &legs, FareStore &store, Instant now);

    const std::vector<ReturnProspect> &prospects() const { return m_prospects; }
    const std::vector<Held> &tickets() const { return m_tickets; }
    /// The fresh answers and failures that concern the request's dates.
    int requestCount() const { return m_requestCount; }
    bool needsRates() const { return m_needsRates; }
    void addTo(FareTable &table) const;

private:
    void addSideTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs);
    void addWholeTrips(const ResolvedTrip &request, const std::vector<LiveLeg> &legs);
    void take(const Answer &answer, const ReturnProspect &prospect, const ExchangeRates &rates, Instant now);

    std::vector<ReturnProspect> m_prospects;
    std::vector<Held> m_tickets;
    int m_requestCount = 0;
    bool m_needsRates = false;
};

} // namespace wayfare
