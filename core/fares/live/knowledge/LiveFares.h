#pragma once

#include "LiveConnections.h"
#include "LiveReturns.h"
#include "LiveSetup.h"
#include "Solution.h"

#include <QCoreApplication>

namespace wayfare {

/// The downloaded fares that concern one request, and the gaps among them, at one moment. It sends nothing.
class LiveFares
{
    Q_DECLARE_TR_FUNCTIONS(LiveFares)

public:
    /// Keeps pointers into the request, which must be resolved and free of mistakes. Throws TooLarge.
    /// With `extras.byStopCount`, it covers every number of optional stops.
    LiveFares(const ResolvedTrip &request, const LiveSetup &setup, Extras extras = {});

    Q_DISABLE_COPY_MOVE(LiveFares)
    ~LiveFares() = default;

    const std::vector<LiveLeg> &legs() const { return m_legs; }
    const std::vector<ReturnProspect> &returns() const { return m_returns; }
    const std::vector<Hub> &hubs() const { return m_connections.hubs; }
    struct HeldTicket
    {
        const QuotedFare *fare;
        Party party;
    };
    /// The return tickets that are held, each as last seen.
    std::vector<HeldTicket> tickets() const;
    /// Those for return tickets that concern the request's dates, and are fresh.
    int returnRequests() const;
    /// The searches for destinations that are yet to be sent.
    const std::vector<Query> &discoveries() const { return m_discoveries; }
    const ResolvedTrip &request() const { return m_request; }
    /// False if the trip would be too large with them.
    bool hasFurtherRoutes() const { return m_hasFurtherRoutes; }
    Instant now() const { return m_now; }
    /// The route must be one of this object's.
    const LiveLeg &legOf(const LiveRoute &route) const;
    /// The places from which a source's routes leave.
    std::set<std::string> origins(Source source) const;
    /// The one that serves a leg best; null if there is none.
    const LiveRoute *findRoute(Source source, const Leg &leg, const Party &party) const;
    /// As findRoute(), at a source that confirms the prices of others.
    const LiveRoute *findConfirmingRoute(const Leg &leg, const Party &party) const;

    /// The real fares, readied, after those of `tables` if it is not null. An indicative price gives way to
    /// the live prices of its day.
    FareTable table(const FareTable *tables) const;
    bool needsRates() const;
    QStringList warnings() const;

private:
    std::vector<Source> sourcesToAsk(const LiveSetup &setup);
    QStringList partyWarnings(const LiveRoute &route) const;
    void addRoutes(LiveLeg &liveLeg, Source source, const RouteMap &listedRoutes);
    void keepWithinLimit(int &routeDays);
    template <class Visit>
    void forEachRoute(Visit visit) const;

    const ResolvedTrip &m_request;
    Instant m_now;
    std::vector<Query> m_discoveries;
    /// Those that have no prices for the party, and why.
    std::map<Source, QString> m_passedOver;
    RouteEnds m_ends;
    bool m_hasFurtherRoutes = true;
    std::vector<LiveLeg> m_legs;
    std::vector<ReturnProspect> m_returns;
    LiveConnections m_connections;
    /// Of all three kinds.
    std::vector<KnownRoute *> m_routes;
};

} // namespace wayfare
