#pragma once

#include "LiveSetup.h"
#include "PlaceDirectory.h"
#include "RouteKnowledge.h"
#include "Solution.h"
#include "TimeZone.h"
#include "UsableLegs.h"

#include <QCoreApplication>

namespace wayfare {

/// A route on which one source could serve a leg, with what is known of it.
struct LiveRoute
{
    RouteKey key;
    DirectoryEntry from;
    DirectoryEntry to;
    /// Those of its leg that have not passed.
    DateRange dates;
    /// When a reasonable journey lands.
    DayShifts shifts;
    double kilometres = 0;
    LegLimits limits = {};
    /// Those of its leg.
    Weekdays weekdays = {};
    FareStore::Record record = {};
    std::optional<RouteKnowledge> knowledge = {};

    const RouteKnowledge::Day &on(Date date) const { return knowledge->on(date); }
    FareSource::Traits traits() const { return FareSource::of(key.source).traits(); }
    /// Each is the code of an airport, or else of a city.
    bool serves(const std::string &fromAirport, const std::string &toAirport) const;
    bool mayLeaveOn(Date date) const { return dates.contains(date) && LegRule{weekdays}.allowsDay(date); }
    /// Whether a question may span a date. Where few weekdays will do, the others would crowd them out of a
    /// reply.
    bool maySpan(Date date) const;
};

/// A usable leg, with all its routes.
struct LiveLeg
{
    UsableLeg leg;
    /// Calendars first, since they fill a month at a time.
    std::vector<LiveRoute> routes;
};

/// The downloaded fares that concern one request, and the gaps among them, at one moment. It sends nothing.
class LiveFares
{
    Q_DECLARE_TR_FUNCTIONS(LiveFares)

public:
    /// Keeps pointers into the request, which must be resolved and free of mistakes. Throws TooLarge.
    /// With `extras.byStopCount`, it covers every number of optional stops.
    LiveFares(const Request &request, const LiveSetup &setup, Extras extras = {});

    const std::vector<LiveLeg> &legs() const { return m_legs; }
    /// The searches for destinations that are yet to be sent.
    const std::vector<Query> &discoveries() const { return m_discoveries; }
    const Request &request() const { return m_request; }
    Instant now() const { return m_now; }
    /// The route must be one of this object's.
    const LiveLeg &legOf(const LiveRoute &route) const;
    /// The places from which a source's routes leave.
    std::set<std::string> origins(Source source) const;
    /// The one that serves a leg best; null if there is none.
    const LiveRoute *findRoute(Source source, const Leg &leg) const;
    /// As findRoute(), at a source that confirms the prices of others.
    const LiveRoute *findConfirmingRoute(const Leg &leg) const;

    /// The real fares, after those of `tables` if it is not null. An indicative price gives way to the live
    /// prices of its day.
    FareTable table(const FareTable *tables) const;
    bool needsRates() const;
    QStringList warnings() const;

private:
    std::vector<Source> sourcesToAsk(const LiveSetup &setup);
    QStringList partyWarnings(const LiveRoute &route) const;
    void addRoutes(LiveLeg &liveLeg, Source source, const RouteMap &listedRoutes);
    template <class Visit>
    void forEachRoute(Visit visit) const;

    const Request &m_request;
    Instant m_now;
    std::vector<Query> m_discoveries;
    /// Those that have no prices for the party, and why.
    std::map<Source, QString> m_passedOver;
    TimeZones m_zones;
    std::vector<LiveLeg> m_legs;
};

} // namespace wayfare
