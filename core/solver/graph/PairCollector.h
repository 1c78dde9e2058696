#pragma once

#include "ConnectionFinder.h"

namespace wayfare {

/// Makes the options between pairs of waypoints, other than the halves of tickets. Each thread needs its own.
class LegOptions::PairCollector
{
public:
    /// All must outlive it. `connections` may be null.
    PairCollector(const LegOptions &options, const Joins &joins, const JourneysByPair &journeys,
                  const ConnectionFinder *connections);

    /// By where they lead, and then by their day.
    OptionStore optionsFrom(WaypointIndex from, const Deadline &deadline);

private:
    [[gnu::always_inline]] void consider(const TimedOption &option)
    {
        const Rivals::Merits merits = m_options.meritsOf(option);
        if (m_options.fitsDates(option) && !m_rivals.beat(option.leaves, merits))
            m_rivals.offer(option, merits);
    }
    void considerRoute(WaypointIndex from, WaypointIndex to, const JourneysByPair::Route &route,
                       bool mayDetour);
    void considerLink(WaypointIndex from, WaypointIndex to, LinkIndex index);
    void orderRides(std::vector<std::optional<TimeOfDay>> &times, const Link &link,
                    FareFilter::Role role) const;
    void oweFixedLeg(WaypointIndex from, WaypointIndex to, FixedLegIndex index);
    void collect(WaypointIndex from, WaypointIndex to, const ConnectionFinder::FirstParts &firstParts,
                 const Deadline &deadline);

    const LegOptions &m_options;
    const ResolvedTrip &m_request;
    const Joins::Waypoints &m_waypoints;
    const Joins &m_joins;
    const JourneysByPair &m_journeys;
    const ConnectionFinder *m_connections;
    Rivals m_rivals;
    /// Of the pair at hand: those that the trip must take, for which no other can stand in.
    std::vector<TimedOption> m_owed;
};

} // namespace wayfare
