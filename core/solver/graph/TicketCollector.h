#pragma once

#include "Joins.h"
#include "LegOptions.h"

namespace wayfare {

/// Finds where in a trip each return ticket could be used, and adds its halves to the leg options.
class LegOptions::TicketCollector
{
public:
    /// Both must outlive it.
    TicketCollector(LegOptions &options, Joins &joins, GraphMeans means, const Deadline &deadline);

    /// After all other options. Leaves out a ticket that two of those beat.
    void addOptions(const Deadline &deadline);

private:
    struct Way
    {
        WaypointIndex from;
        WaypointIndex to;
    };

    struct Use
    {
        ReturnIndex ticket;
        Way out;
        Way back;

        bool isInARow;
    };

    void requireRoom() const { m_means.requireRoom(m_options.bytes() + m_uses.capacity() * sizeof(Use)); }
    void findWays(const Fare &journey, std::vector<Way> &ways);
    bool canPair(Way out, Way back) const;
    /// With its own dates, price and minutes, from door to door.
    TimedOption optionFor(const Use &use, bool isWayBack) const;
    bool allowsStay(const TimedOption &out, const TimedOption &back) const;
    /// Of the options that are as good. Empty if there is none.
    std::optional<Money> cheapestInPlaceOf(const TimedOption &half) const;
    void add(TimedOption out, TimedOption back);

    LegOptions &m_options;
    Joins &m_joins;
    GraphMeans m_means;
    std::vector<Use> m_uses;
};

} // namespace wayfare
