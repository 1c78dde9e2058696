#pragma once

#include "LaneKnowledge.h"
#include "LiveSetup.h"
#include "PlaceDirectory.h"
#include "PlanReport.h"
#include "TimeZone.h"
#include "UsableLegs.h"

namespace wayfare {

/// The downloaded fares that concern one request, and the gaps among them, at one moment. It sends nothing.
class LiveFares
{
    Q_DECLARE_TR_FUNCTIONS(LiveFares)

public:
    /// More route-days than this could never be checked.
    static constexpr int mostRouteDays = 300'000;

    /// One lane that serves a leg.
    struct Way
    {
        FareLane lane;
        DirectoryEntry from;
        DirectoryEntry to;
        /// Those of its leg that have not passed.
        DateRange dates;
        /// When a reasonable journey lands.
        DayShifts shifts;
        double kilometres = 0;
        FareStore::Record record = {};
        std::optional<LaneKnowledge> knowledge = {};

        const LaneKnowledge::Day &on(Date date) const { return knowledge->on(date); }
        bool serves(const std::string &fromAirport, const std::string &toAirport) const;
    };

    struct Hop
    {
        UsableLeg leg;
        /// Calendars first, since they fill a month at a time.
        std::vector<Way> ways;
    };

    /// Keeps pointers into the request, which must be resolved and free of mistakes. Throws TooLarge.
    LiveFares(const Request &request, const LiveSetup &setup);

    const std::vector<Hop> &hops() const { return m_hops; }
    const LegLimits &limits() const { return m_limits; }
    Instant now() const { return m_now; }
    /// Null if there is none.
    const Way *findWay(Source source, const std::string &fromAirport, const std::string &toAirport) const;

    /// The real offers, after those of `tables` if it is not null. An indicative price gives way to the live
    /// prices of its day.
    FareTable table(const FareTable *tables) const;
    Coverage coverage() const;
    bool needsRates() const;
    QStringList warnings() const;
    /// Which legs have not been asked for, and which have failed. Empty if all have an answer.
    QString describeGaps() const;
    /// Those known to have no flights on any usable day; empty if there are none.
    QString describeEmptyRoutes() const;

private:
    void addWays(Hop &hop, Source source, const RouteMap &ryanairRoutes);
    template <class Visit>
    void forEachWay(Visit visit) const;

    const Request &m_request;
    Instant m_now;
    LegLimits m_limits;
    TimeZones m_zones;
    std::vector<Hop> m_hops;
};

} // namespace wayfare
