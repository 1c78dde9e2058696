#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Request.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace wayfare {

using WaypointIndex = Index<struct WaypointTag>;
using OfferIndex = Index<struct OfferTag>;

/// A place of the request in one role: the origin, the destination, or an option of a stop.
struct Waypoint
{
    const Place *place = nullptr;
    /// Invalid for the origin and the destination.
    StopIndex stop;
    /// What the rules allow, leaving aside the rest of the trip.
    DateRange landingDates;
    DateRange leavingDates;
    /// A departure this soon after midnight, or a landing this soon before, may spoil a connection here.
    Minutes connectionRisk{0};
};

/// A fare, or a link on one date, that some trip could use.
struct Offer
{
    WaypointIndex from;
    WaypointIndex to;
    Date leaves;
    Date lands;
    /// For the party.
    Money price;
    std::optional<Minutes> duration;
    /// One of these two is valid.
    FareIndex fare;
    LinkIndex link;
};

/// The fares and links that matter to a request. An offer is left out if it breaks a rule by itself, or if
/// another on the same dates is no dearer, no slower and connects at least as well.
class Offers
{
public:
    static constexpr WaypointIndex origin{0};
    static constexpr WaypointIndex destination{1};

    /// The request and the fares must outlive it. Throws Interrupted.
    Offers(const Request &request, const FareTable &fares, const Deadline &deadline);

    /// Holds every departure and landing.
    DateRange dates() const { return m_dates; }
    const IndexedVector<WaypointIndex, Waypoint> &waypoints() const { return m_waypoints; }
    IndexRange<OfferIndex> indices() const { return m_packed.indices(); }

    Offer operator[](OfferIndex index) const { return unpacked(m_packed[index]); }

    Date leavingDate(OfferIndex index) const { return m_dates.first + m_packed[index].leaves; }

    template <class Test>
    bool hasAny(Test test) const
    {
        return std::ranges::any_of(m_packed, [&](const Packed &packed) { return test(unpacked(packed)); });
    }

    Timestamp departure(const Offer &offer) const
    {
        return offer.fare.isValid() ? m_fares.fares()[offer.fare].depart : Timestamp(offer.leaves);
    }
    Timestamp arrival(const Offer &offer) const
    {
        return offer.fare.isValid() ? m_fares.fares()[offer.fare].arrive : Timestamp(offer.lands);
    }

    bool leavesEarly(const Offer &offer) const
    {
        const Minutes risk = m_waypoints[offer.from].connectionRisk;
        return risk > Minutes(0) && departure(offer).hasTime() && departure(offer).timeOfDay() < risk;
    }
    bool landsLate(const Offer &offer) const
    {
        const Minutes risk = m_waypoints[offer.to].connectionRisk;
        return risk > Minutes(0) && arrival(offer).hasTime() && wholeDay - arrival(offer).timeOfDay() < risk;
    }

private:
    class Collector;

    /// Half the size of an Offer. On a large table, touching new memory takes most of the time before the
    /// first trip.
    struct Packed
    {
        std::int64_t price;
        /// A fare's index, or the complement of a link's.
        std::int32_t source;
        /// Negative if unknown.
        std::int32_t minutes;
        std::int16_t from;
        std::int16_t to;
        /// In days from the first date.
        std::int16_t leaves;
        std::int16_t lands;
    };

    void add(const Offer &offer);
    Offer unpacked(const Packed &packed) const
    {
        return {WaypointIndex(packed.from),
                WaypointIndex(packed.to),
                m_dates.first + packed.leaves,
                m_dates.first + packed.lands,
                Money(packed.price, m_currency),
                packed.minutes < 0 ? std::nullopt : std::optional(Minutes(packed.minutes)),
                FareIndex(packed.source),
                LinkIndex(~packed.source)};
    }

    const FareTable &m_fares;
    Currency m_currency;
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    IndexedVector<OfferIndex, Packed> m_packed;
};

/// The dates that a search for this request on these fares covers.
DateRange searchedDates(const Request &request, const FareTable &fares, DayShifts shifts);

} // namespace wayfare
