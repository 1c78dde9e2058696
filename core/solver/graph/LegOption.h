#pragma once

#include "Doors.h"
#include "problem/ShortStays.h"

#include <cstdint>
#include <optional>

namespace wayfare {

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
    /// Only a late landing and an early departure can make a stay too short.
    bool leavesEarly = false;
    bool landsLate = false;
    /// It is a fare without times. Two such leave no time for a day trip.
    bool hasOnlyDates = false;

    bool isWayBack() const { return half == Half::Onward || half == Half::Closing; }
};

struct TimedOption : LegOption
{
    DoorTimes times = {};
};

} // namespace wayfare
