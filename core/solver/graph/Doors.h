#pragma once

#include "Joins.h"
#include "PrivateHire.h"

namespace wayfare {

/// When a leg leaves one place and reaches the next, as the stays there see it.
struct DoorTimes
{
    enum class Timing : std::uint8_t {
        Fare,
        /// It may begin or end a day trip even where times are missing.
        Link,
        /// It fits a stay of any hours.
        Placeholder,
    };

    Timestamp leave;
    Timestamp reach;
    Timing timing = Timing::Fare;
};

/// Whether a stay of so many nights between two legs has the time that its stop asks for.
bool leavesTime(const Stop &stop, const DoorTimes &in, const DoorTimes &out, int nights);

/// True if every stay that has its time with `other` at one end has it with `one` there too.
inline bool isNoTighter(const DoorTimes &one, const DoorTimes &other, bool isLanding)
{
    const Timestamp &mine = isLanding ? one.reach : one.leave;
    const Timestamp &theirs = isLanding ? other.reach : other.leave;
    if (one.timing < other.timing || mine.hasTime() != theirs.hasTime())
        return false;
    return !mine.hasTime() ||
           (mine.hasOffset() == theirs.hasOffset() && mine.utcOffset() == theirs.utcOffset() &&
            (isLanding ? mine.clock() <= theirs.clock() : mine.clock() >= theirs.clock()));
}

/// The transfers between waypoints and locations, as the search needs them: quickly, and for the party.
class Doors
{
public:
    struct Access
    {
        /// In minor units.
        std::int64_t price = 0;
        std::int64_t priceOfHire = 0;
        Minutes duration{0};
        bool takesAirportTime = false;
        std::optional<Mode> mode = {};

        std::int64_t priceFrom(const Timestamp &begins) const
        {
            return mode && needsHire(mode, duration, begins) ? priceOfHire : price;
        }
    };

    /// The waypoints must outlive it.
    Doors(const Party &party, const FareTable &table, const Joins::Waypoints &waypoints);

    Access at(WaypointIndex waypoint, const LocationKey &key, bool isFlight) const;
    Access at(WaypointIndex waypoint, LocationIndex location, bool isFlight) const
    {
        for (const Known &known : m_known[waypoint]) {
            if (known.location == location)
                return isFlight ? known.byAir : known.onGround;
        }
        return {};
    }

private:
    struct Known
    {
        LocationIndex location;
        Access byAir;
        Access onGround;
    };

    int m_seats;
    const Joins::Waypoints &m_waypoints;
    IndexedVector<WaypointIndex, std::vector<Known>> m_known;
};

} // namespace wayfare
