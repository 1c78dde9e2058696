#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Waypoint.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace wayfare {

using LegOptionIndex = Index<struct LegOptionTag>;

/// A fare, a fixed leg, or a link on one date, that some trip could use.
struct LegOption
{
    WaypointIndex from;
    WaypointIndex to;
    Date leaves;
    Date lands;
    /// For the party. Both include the transfers.
    Money price;
    std::optional<Minutes> duration;
    /// One of these three is valid.
    FareIndex fare = {};
    LinkIndex link = {};
    FixedLegIndex fixed = {};
};

/// The fares, links and fixed legs that matter to a request. A leg option is left out if it breaks a rule by
/// itself, or if another on the same dates is no dearer, no slower and leaves the stays at its ends as much
/// time.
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

    /// With its transfers.
    Leg leg(const LegOption &option) const;

    /// One end of a leg option, as the stay there sees it.
    struct End
    {
        Timestamp time;
        /// The minutes of the transfer.
        Minutes transfer{0};
        bool hasFreeTiming = false;
    };
    End departure(const LegOption &option) const;
    End landing(const LegOption &option) const;

    /// Whether some landing may be too late for it.
    bool leavesEarly(const LegOption &option) const
    {
        return m_waypoints[option.from].shortStayRisk > Minutes(0) && isTight(option, false);
    }
    /// Whether it may be too late for some departure.
    bool landsLate(const LegOption &option) const
    {
        return m_waypoints[option.to].shortStayRisk > Minutes(0) && isTight(option, true);
    }

private:
    class Collector;

    /// Half the size of a LegOption. On a large table, touching new memory takes most of the time before the
    /// first trip.
    struct Packed
    {
        std::int64_t price;
        /// A fare's index, or the complement of a link's. The fixed legs are counted after the links.
        std::int32_t source;
        /// Negative if unknown.
        std::int32_t minutes;
        std::int16_t from;
        std::int16_t to;
        /// In days from the first date.
        std::int16_t leaves;
        std::int16_t lands;
    };

    /// In LegCollector.cpp.
    void collect(const Deadline &deadline);
    void add(const LegOption &option);
    /// Without the transfer.
    End plainEnd(const LegOption &option, bool isLanding) const;
    bool isTight(const LegOption &option, bool isLanding) const;
    const Transfer *transferAtEnd(const LegOption &option, bool isLanding) const;
    LegOption unpacked(const Packed &packed) const
    {
        return {WaypointIndex(packed.from),
                WaypointIndex(packed.to),
                m_dates.first + packed.leaves,
                m_dates.first + packed.lands,
                Money(packed.price, m_currency),
                packed.minutes < 0 ? std::nullopt : std::optional(Minutes(packed.minutes)),
                FareIndex(packed.source),
                LinkIndex(~packed.source < m_linkCount ? ~packed.source : -1),
                FixedLegIndex(packed.source < 0 ? ~packed.source - m_linkCount : -1)};
    }

    const Request &m_request;
    const FareTable &m_fares;
    Currency m_currency;
    int m_linkCount;
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    IndexedVector<LegOptionIndex, Packed> m_packed;
};

} // namespace wayfare
