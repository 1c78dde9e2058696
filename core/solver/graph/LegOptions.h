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
using LegOptionIndex = Index<struct LegOptionTag>;

/// A place of the request in one role: the origin, the destination, or an option of a stop.
struct Waypoint
{
    const Place *place = nullptr;
    /// Invalid for the origin and the destination.
    StopIndex stop;
    /// What the rules allow, leaving aside the rest of the trip.
    DateRange landingDates;
    DateRange leavingDates;
    /// A departure this soon after midnight, or a landing this soon before, may make a stay here too short.
    Minutes shortStayRisk{0};
};

/// A fare, or a link on one date, that some trip could use.
struct LegOption
{
    WaypointIndex from;
    WaypointIndex to;
    Date leaves;
    Date lands;
    /// For the party. Both include the transfers.
    Money price;
    std::optional<Minutes> duration;
    /// One of these two is valid.
    FareIndex fare;
    LinkIndex link;
};

/// The fares and links that matter to a request. A leg option is left out if it breaks a rule by itself, or
/// if another on the same dates is no dearer, no slower and leaves the stays at its ends as much time.
class LegOptions
{
public:
    static constexpr WaypointIndex origin{0};
    static constexpr WaypointIndex destination{1};

    /// The request and the fares must outlive it. Throws Interrupted, and as checkSolvable() does.
    LegOptions(const Request &request, const FareTable &fares, const Deadline &deadline);

    /// Holds every departure and landing.
    DateRange dates() const { return m_dates; }
    const IndexedVector<WaypointIndex, Waypoint> &waypoints() const { return m_waypoints; }
    IndexRange<LegOptionIndex> indices() const { return m_packed.indices(); }

    LegOption operator[](LegOptionIndex index) const { return unpacked(m_packed[index]); }

    Date leavingDate(LegOptionIndex index) const { return m_dates.first + m_packed[index].leaves; }

    template <class Test>
    bool hasAny(Test test) const
    {
        return std::ranges::any_of(m_packed, [&](const Packed &packed) { return test(unpacked(packed)); });
    }

    Timestamp departure(const LegOption &option) const
    {
        return option.fare.isValid() ? m_fares.fares()[option.fare].depart : Timestamp(option.leaves);
    }
    Timestamp arrival(const LegOption &option) const
    {
        return option.fare.isValid() ? m_fares.fares()[option.fare].arrive : Timestamp(option.lands);
    }

    /// The minutes of its transfers from the place that it leaves, and to the one that it reaches.
    Minutes timeBefore(const LegOption &option) const;
    Minutes timeAfter(const LegOption &option) const;

    bool leavesEarly(const LegOption &option) const
    {
        const Minutes risk = m_waypoints[option.from].shortStayRisk;
        return risk > Minutes(0) && departure(option).hasTime() && departure(option).timeOfDay() < risk;
    }
    bool landsLate(const LegOption &option) const
    {
        const Minutes risk = m_waypoints[option.to].shortStayRisk;
        return risk > Minutes(0) && arrival(option).hasTime() &&
               wholeDay - arrival(option).timeOfDay() < risk;
    }

private:
    class Collector;

    /// Half the size of a LegOption. On a large table, touching new memory takes most of the time before the
    /// first trip.
    struct Packed
    {
        std::int64_t price;
        /// A fare's index, or the complement of a link's.
        std::int32_t fareOrLink;
        /// Negative if unknown.
        std::int32_t minutes;
        std::int16_t from;
        std::int16_t to;
        /// In days from the first date.
        std::int16_t leaves;
        std::int16_t lands;
    };

    void add(const LegOption &option);
    const Transfer *transferBefore(const LegOption &option) const;
    const Transfer *transferAfter(const LegOption &option) const;
    LegOption unpacked(const Packed &packed) const
    {
        return {WaypointIndex(packed.from),
                WaypointIndex(packed.to),
                m_dates.first + packed.leaves,
                m_dates.first + packed.lands,
                Money(packed.price, m_currency),
                packed.minutes < 0 ? std::nullopt : std::optional(Minutes(packed.minutes)),
                FareIndex(packed.fareOrLink),
                LinkIndex(~packed.fareOrLink)};
    }

    const Request &m_request;
    const FareTable &m_fares;
    Currency m_currency;
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    IndexedVector<LegOptionIndex, Packed> m_packed;
};

} // namespace wayfare
