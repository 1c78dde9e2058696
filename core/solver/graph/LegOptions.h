#pragma once

#include "Deadline.h"
#include "FareTable.h"
#include "Waypoint.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace wayfare {

using LegOptionIndex = Index<struct LegOptionTag>;

/// A fare, a connection, half of a return ticket, a fixed leg, or a link on one date, that some trip could
/// use.
struct LegOption
{
    /// The two halves of a ticket are options in a row. The graph cannot carry a choice from one arc to
    /// another, so one half bears the price and the known minutes of both.
    enum class Half : std::uint8_t {
        None,
        /// Of two legs in a row. It bears both and the stay between, and `lands` when the second does.
        Through,
        /// It `leaves` on the date that it lands.
        Onward,
        /// The trip's first leg.
        Opening,
        /// The trip's last leg. It bears both.
        Closing,
    };

    WaypointIndex from;
    WaypointIndex to;
    Date leaves;
    Date lands;
    /// For the party. Both include the transfers.
    Money price;
    std::optional<Minutes> duration;
    /// One of these four is valid.
    FareIndex fare = {};
    LinkIndex link = {};
    FixedLegIndex fixed = {};
    ReturnIndex ticket = {};
    Half half = Half::None;
    /// For a connection: the fare that follows `fare`.
    FareIndex onward = {};

    bool isWayBack() const { return half == Half::Onward || half == Half::Closing; }
};

/// The fares, links and fixed legs that matter to a request. A leg option is left out if it breaks a rule by
/// itself, or if another on the same dates is no dearer, no slower and leaves the stays at its ends as much
/// time.
class LegOptions
{
public:
    /// The request and the fares must outlive it. Throws Interrupted, and as checkSolvable() does.
    LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);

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

    /// With its transfers, and its own dates and minutes.
    PricedLeg leg(const LegOption &option) const;
    /// With its transfers. Empty if no one-way fare joins the waypoints of an option on its true dates.
    std::optional<Money> cheapestOneWay(const LegOption &option) const;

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
    class TicketCollector;

    /// What does not fit a Packed.
    struct Compound
    {
        FareIndex fare;
        FareIndex onward;
        ReturnIndex ticket;
        LegOption::Half half;
    };

    /// Half the size of a LegOption. On a large table, touching new memory takes most of the time before the
    /// first trip.
    struct Packed
    {
        std::int64_t price;
        /// A fare's index, or the complement of a link's. The fixed legs are counted after the links, and
        /// then the compounds.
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
    /// Those that are no half of a ticket and leave on a date. They come first, in this order.
    std::span<const Packed> singles(WaypointIndex from, WaypointIndex to, Date leaves) const;
    /// The one at an end of an option; null for a link or a fixed leg.
    const Fare *fareAt(const LegOption &option, bool isLanding) const;
    LegOption withTransfers(LegOption option) const;
    /// Leaving aside the price: `one` could take the place of `other` in any trip.
    bool isAsGood(const LegOption &one, const LegOption &other) const;
    /// Without the transfer.
    End plainEnd(const LegOption &option, bool isLanding) const;
    bool isTight(const LegOption &option, bool isLanding) const;
    const Transfer *transferAtEnd(const LegOption &option, bool isLanding) const;
    LegOption unpacked(const Packed &packed) const
    {
        LegOption option{WaypointIndex(packed.from),
                         WaypointIndex(packed.to),
                         m_dates.first + packed.leaves,
                         m_dates.first + packed.lands,
                         Money(packed.price, m_currency),
                         packed.minutes < 0 ? std::nullopt : std::optional(Minutes(packed.minutes))};
        if (const int other = ~packed.source; other < 0) {
            option.fare = FareIndex(packed.source);
        } else if (other < m_linkCount) {
            option.link = LinkIndex(other);
        } else if (other < m_ownCount) {
            option.fixed = FixedLegIndex(other - m_linkCount);
        } else {
            const Compound &compound = m_compounds[other - m_ownCount];
            option.fare = compound.fare;
            option.onward = compound.onward;
            option.ticket = compound.ticket;
            option.half = compound.half;
        }
        return option;
    }

    const ResolvedTrip &m_request;
    const FareTable &m_fares;
    Currency m_currency;
    int m_linkCount;
    /// The links and the fixed legs.
    int m_ownCount;
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    IndexedVector<LegOptionIndex, Packed> m_packed;
    std::size_t m_singleCount = 0;
    std::vector<Compound> m_compounds;
};

} // namespace wayfare
