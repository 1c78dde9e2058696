#pragma once

#include "Deadline.h"
#include "Doors.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace wayfare {

using LegOptionIndex = Index<struct LegOptionTag>;

/// A fare, a connection, half of a return ticket, a fixed leg, or one ride of a link, that some trip could
/// use.
struct LegOption
{
    /// The two halves of a ticket are options in a row. The graph cannot carry a choice from one arc to
    /// another, so one half bears the price, the known minutes and the counts of both.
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
    /// The check-out before it and the check-in after it. At the trip's two ends, dates of the calendar.
    Date leaves = {};
    Date lands = {};
    /// For the party. Both are from door to door.
    Money price = {};
    std::optional<Minutes> duration = {};
    /// One of these four is valid.
    FareIndex fare = {};
    LinkIndex link = {};
    FixedLegIndex fixed = {};
    ReturnIndex ticket = {};
    Half half = Half::None;
    /// For a connection: the fare that follows `fare`.
    FareIndex onward = {};
    /// Of a link.
    Timestamp departs = {};
    /// What the balanced trip would rather avoid.
    std::uint8_t oddHours = 0;
    std::uint8_t flights = 0;

    bool isWayBack() const { return half == Half::Onward || half == Half::Closing; }
};

struct TimedOption : LegOption
{
    DoorTimes times = {};
};

/// The fares, links and fixed legs that matter to a request. A leg option is left out if it breaks a rule by
/// itself, or if another on the same dates is no dearer, no slower and leaves the stays at its ends as much
/// time.
class LegOptions
{
public:
    /// The request and the fares must outlive it. Throws Interrupted, and as checkSolvable() does.
    LegOptions(const ResolvedTrip &request, const FareTable &fares, const Deadline &deadline);

    /// Holds the two days of every option.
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
    /// From door to door. Empty if no one-way fare joins the waypoints of an option on its true dates.
    std::optional<Money> cheapestOneWay(const LegOption &option) const;

    DoorTimes times(LegOptionIndex index) const { return timesOf(m_packed[index]); }
    /// Whether some landing at a waypoint may be too late for a leg that leaves it.
    bool leavesEarly(WaypointIndex from, const DoorTimes &times) const
    {
        return m_waypoints[from].shortStayRisk > Minutes(0) && isTight(m_waypoints[from], times, false);
    }
    /// Whether a leg may reach it too late for some departure.
    bool landsLate(WaypointIndex to, const DoorTimes &times) const
    {
        return m_waypoints[to].shortStayRisk > Minutes(0) && isTight(m_waypoints[to], times, true);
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

    /// Nor does a link or a fixed leg.
    struct Ride
    {
        LinkIndex link;
        FixedLegIndex fixed;
        Timestamp departs;
        DoorTimes times;
    };

    static constexpr std::uint16_t unknownMinutes = UINT16_MAX;

    /// A third of the size of a LegOption. On a large table, touching new memory takes most of the time
    /// before the first trip.
    struct Packed
    {
        std::int64_t price;
        /// A fare's index. Otherwise its complement is twice that of a compound, or one more than twice that
        /// of a ride.
        std::int32_t source;
        /// The limits keep those of two legs below `unknownMinutes`.
        std::uint16_t minutes;
        std::uint8_t oddHours;
        std::uint8_t flights;
        std::int16_t from;
        std::int16_t to;
        /// In days from the first date.
        std::int16_t leaves;
        std::int16_t lands;
    };

    /// A journey, and the transfers at its ends.
    struct Passage
    {
        Timestamp depart;
        Timestamp arrive;
        std::optional<Minutes> duration;
        Doors::Access before;
        Doors::Access after;
        bool isFlight = true;
        DoorTimes::Timing timing = DoorTimes::Timing::Fare;
    };

    /// In LegCollector.cpp.
    void collect(const Deadline &deadline);
    void add(const TimedOption &option);
    /// Those that are no half of a ticket and leave on a date. They come first, in this order.
    std::span<const Packed> singles(WaypointIndex from, WaypointIndex to, Date leaves) const;
    /// The one at an end of an option that is neither a link nor a fixed leg.
    const Fare &fareAt(const LegOption &option, bool isLanding) const;
    /// Of such an option.
    Passage passageOf(const LegOption &option) const;
    Passage passageOf(const Fare &fare, WaypointIndex from, WaypointIndex to) const
    {
        const bool isFlight = fare.mode == Mode::Flight;
        return {fare.depart,
                fare.arrive,
                fare.duration,
                m_doors.at(from, fare.from, isFlight),
                m_doors.at(to, fare.to, isFlight),
                isFlight,
                fare.isPlaceholder ? DoorTimes::Timing::Placeholder : DoorTimes::Timing::Fare};
    }
    Passage passageOf(const Leg &leg, WaypointIndex from, WaypointIndex to) const;
    /// Completes an option that has only its ends, its source and its own price.
    void addDoors(TimedOption &option, const Passage &passage) const;
    TimedOption doorToDoor(const LegOption &bare, const Passage &passage) const
    {
        TimedOption option{bare};
        addDoors(option, passage);
        return option;
    }
    TimedOption doorToDoor(const LegOption &bare) const { return doorToDoor(bare, passageOf(bare)); }
    /// By the calendar's rules at both its ends.
    bool fitsDates(const TimedOption &option) const
    {
        return m_waypoints[option.from].leavingDates.contains(option.times.leave.date()) &&
               m_waypoints[option.to].landingDates.contains(option.times.reach.date()) && isInRange(option);
    }
    bool isInRange(const LegOption &option) const
    {
        return m_dates.contains(option.leaves) && m_dates.contains(option.lands);
    }
    /// Leaving aside the price: `one` could take the place of `other`, of the same day, in any trip.
    bool isAsGood(const TimedOption &one, const TimedOption &other) const;
    static bool isTight(const Waypoint &waypoint, const DoorTimes &times, bool isLanding);
    DoorTimes timesOf(const Packed &packed) const;
    /// Most callers read only a few of its fields.
    [[gnu::always_inline]] LegOption unpacked(const Packed &packed) const
    {
        LegOption option{WaypointIndex(packed.from),
                         WaypointIndex(packed.to),
                         m_dates.first + packed.leaves,
                         m_dates.first + packed.lands,
                         Money(packed.price, m_currency),
                         packed.minutes == unknownMinutes ? std::nullopt
                                                          : std::optional(Minutes(packed.minutes))};
        option.oddHours = packed.oddHours;
        option.flights = packed.flights;
        if (const int other = ~packed.source; packed.source >= 0) {
            option.fare = FareIndex(packed.source);
        } else if (other % 2 == 1) {
            const Ride &ride = m_rides[other / 2];
            option.link = ride.link;
            option.fixed = ride.fixed;
            option.departs = ride.departs;
        } else {
            const Compound &compound = m_compounds[other / 2];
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
    /// Whether odd hours and flights count for anything.
    bool m_weighsComfort;
    DateRange m_dates;
    IndexedVector<WaypointIndex, Waypoint> m_waypoints;
    Doors m_doors;
    IndexedVector<LegOptionIndex, Packed> m_packed;
    std::size_t m_singleCount = 0;
    std::vector<Compound> m_compounds;
    std::vector<Ride> m_rides;
};

} // namespace wayfare
