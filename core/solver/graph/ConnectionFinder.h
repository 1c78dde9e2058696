#pragma once

#include "JourneysByPair.h"
#include "LegOptions.h"

namespace wayfare {

/// Pairs the one-way fares that leave one waypoint with those that reach another, at the airports between.
/// There are hundreds for each that is worth keeping, so their doors are worked out once for each fare, and
/// most pairs lose on a few sums. Threads may share it.
class LegOptions::ConnectionFinder
{
    using HubIndex = Index<struct HubTag>;

    /// A fare and the door at its far end, as the hub sees them.
    struct Part
    {
        struct Door
        {
            /// With the fare.
            std::int64_t price;
            Date day;
            std::int16_t minutes;
            std::uint8_t oddHours;
        };

        WallClock atHub;
        FareIndex fare;
        std::int16_t offset;
        bool hasOffset;
        bool isFlight;
        /// Negative if it is unknown.
        Minutes duration;
        /// As part of a short connection, and of a long one.
        std::array<Door, 2> doors;
    };

public:
    struct Pair
    {
        WaypointIndex from;
        WaypointIndex to;
        /// As Joins::shareAirports().
        bool mayDetour;
    };

    /// For each location where a change may be made, the fares that land there, by their time.
    using FirstParts = std::vector<std::pair<LocationIndex, std::vector<Part>>>;

    /// The request must have connections. The first three must outlive it. Throws Interrupted and TooLarge.
    ConnectionFinder(const LegOptions &options, const Joins &joins, const JourneysByPair &journeys,
                     GraphMeans means, const Deadline &deadline);

    FirstParts firstPartsFrom(WaypointIndex from) const;
    /// Those that keep the rules on a leg. The first parts are those from the pair's first waypoint.
    void offer(Pair pair, const FirstParts &firstParts, Rivals &rivals, const Deadline &deadline) const;
    std::size_t bytes() const { return m_bytes; }

private:
    /// By their time.
    using SecondParts = IndexedVector<HubIndex, std::vector<Part>>;

    void numberHubs();
    void addParts(const JourneysByPair::Route &route, WaypointIndex waypoint, bool isFirst,
                  std::vector<Part> &parts) const;
    SecondParts secondPartsTo(WaypointIndex to) const;
    bool isAtAnEnd(Pair pair, LocationIndex location) const;
    /// The least of the first few, from the door.
    static Minutes usualMinutes(std::span<const Part> parts);
    void offerVia(Pair pair, HubIndex hub, std::span<const Part> firsts, Rivals &rivals) const;
    bool mayWin(const Part &first, const Part &second, Rivals &rivals) const;
    void offerJoined(Pair pair, FareIndex first, FareIndex second, Rivals &rivals) const;

    const LegOptions &m_options;
    const Connections &m_rule;
    const FareTable &m_table;
    const Joins &m_joins;
    const JourneysByPair &m_journeys;
    /// Invalid where no connection may be made.
    IndexedVector<LocationIndex, HubIndex> m_hubs;
    IndexedVector<HubIndex, JourneysByPair::Offsets> m_offsets;
    IndexedVector<WaypointIndex, SecondParts> m_secondParts;
    std::size_t m_bytes = 0;
};

} // namespace wayfare
