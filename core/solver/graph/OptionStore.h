#pragma once

#include "LegOption.h"

#include <vector>

namespace wayfare {

/// Holds leg options in a quarter of their size. On a large table, touching new memory takes much of the time
/// before the first trip.
class OptionStore
{
public:
    /// No option has an earlier day.
    OptionStore(Date firstDate, Currency currency)
        : m_firstDate(firstDate)
        , m_currency(currency)
    {
    }

    int count() const { return m_packed.count(); }
    std::size_t bytes() const;
    /// What appending takes beside both, while a list is moved to a larger place.
    std::size_t bytesToAppend(const OptionStore &other) const;
    void reserve(std::size_t count) { m_packed.reserve(count); }
    void add(const TimedOption &option);
    void append(const OptionStore &other);

    Date leavingDate(LegOptionIndex index) const { return m_firstDate + m_packed[index].leaves; }
    /// Null unless it is a link or a fixed leg.
    const DoorTimes *timesOfRide(LegOptionIndex index) const
    {
        const int other = ~m_packed[index].source;
        return other % 2 == 1 ? &m_rides[other / 2].times : nullptr;
    }

    /// Most callers read only a few of its fields.
    [[gnu::always_inline]] LegOption operator[](LegOptionIndex index) const
    {
        const Packed &packed = m_packed[index];
        LegOption option{WaypointIndex(packed.from),
                         WaypointIndex(packed.to),
                         m_firstDate + packed.leaves,
                         m_firstDate + packed.lands,
                         Money(packed.price, m_currency),
                         packed.minutes == unknownMinutes ? std::nullopt
                                                          : std::optional(Minutes(packed.minutes))};
        option.oddHours = packed.oddHours;
        option.flights = packed.flights;
        option.leavesEarly = packed.leavesEarly;
        option.landsLate = packed.landsLate;
        option.hasOnlyDates = packed.hasOnlyDates;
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

private:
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

    struct Packed
    {
        std::int64_t price;
        /// A fare's index. Otherwise its complement is twice that of a compound, or one more than twice that
        /// of a ride.
        std::int32_t source;
        /// The limits keep those of two legs below `unknownMinutes`.
        std::uint16_t minutes;
        std::uint8_t oddHours;
        std::uint8_t flights : 2;
        bool leavesEarly : 1;
        bool landsLate : 1;
        bool hasOnlyDates : 1;
        std::int16_t from;
        std::int16_t to;
        /// In days from the first date.
        std::int16_t leaves;
        std::int16_t lands;
    };

    Date m_firstDate;
    Currency m_currency;
    IndexedVector<LegOptionIndex, Packed> m_packed;
    std::vector<Compound> m_compounds;
    std::vector<Ride> m_rides;
};

} // namespace wayfare
