#pragma once

#include "Area.h"
#include "NetworkSettings.h"
#include "Query.h"
#include "Refusal.h"
#include "http/Http.h"

#include <QCoreApplication>

namespace wayfare {

/// What a source needs in order to find out where it flies. It ends by calling one of the last two.
struct RouteInquiry
{
    /// The answer must cover these.
    std::set<std::string> airports;
    /// From earlier inquiries.
    RouteMap held;
    QUrl address;
    std::function<void(HttpRequest, HttpCallback)> send;
    std::function<void(const RouteMap &)> onRoutes;
    std::function<void(const QString &cause)> onFailure;
};

/// A query as it is sent.
struct Call : Query
{
    /// Optional arguments that the service has refused.
    std::set<std::string> leftOut = {};
    /// Only fares from this price up.
    std::optional<Money> leastPrice = {};
};

/// How to ask one service for fares and how to read its replies. It keeps no state, and sends nothing by
/// itself.
class FareSource
{
    Q_DECLARE_TR_FUNCTIONS(FareSource)

public:
    struct Traits
    {
        /// A query covers a calendar month and gives each day's best fare. Otherwise it covers any dates,
        /// and gives the best few of them all.
        bool isCalendar = false;
        /// Its prices are days old, and a live source should confirm them.
        bool isIndicative = false;
        /// Its prices are live and of most airlines, so it can confirm those of any other source.
        bool confirmsOthers = false;
        /// It flies few routes, and askRoutes() tells which.
        bool listsRoutes = false;
        bool needsToken = false;
        /// Preference::Quick gives other fares than Preference::Cheap.
        bool tellsQuickFromCheap = true;
        /// It may say "no flights" to a first search and then have some.
        bool isUnsureWhenEmpty = false;
        /// How long an answer spares a request.
        Minutes freshFor{0};
        Manners manners = {};
        /// The most codes in a list of places; 1 if it takes no lists.
        int longestList = 1;
        /// The most fares in a reply, for a source that takes lists.
        int longestReply = 0;
        /// The most days in a query. No source without a limit says how many it takes, and two months hold
        /// the days of most routes.
        int longestRange = 62;
        /// A query of several days gives only hints, and one of a single day its fares.
        bool hintsAtRanges = false;
        /// It can be asked for the fares beyond a price.
        bool pagesByPrice = false;
        /// It can be asked for fares without self-transfers.
        bool tellsSelfTransfers = false;
        bool needsPauses = true;
        bool sellsReturns = false;
        /// It takes a return ticket's two dates of departure, and not the nights from landing.
        bool countsStayFromDeparture = false;

        int nightsBetween(const Timestamp &leaves, const Timestamp &lands, const Timestamp &returns) const
        {
            return returns.date() - (countsStayFromDeparture ? leaves : lands).date();
        }
        /// 0 for a one-way fare.
        int nightsOf(const QuotedFare &fare) const
        {
            return fare.back.empty() ? 0 : nightsBetween(fare.depart, fare.arrive, fare.back.front().depart);
        }
    };

    static const FareSource &of(Source source);

    FareSource() = default;
    virtual ~FareSource() = default;
    Q_DISABLE_COPY_MOVE(FareSource)

    virtual Traits traits() const = 0;
    virtual const char *usualAddress() const = 0;
    /// For a user who is choosing sources.
    virtual QString description() const = 0;
    /// What a user must be told whenever it is used; mostly nothing.
    virtual QString notice() const { return {}; }
    /// For a source that charges: what so many answered requests mean for the user's account.
    virtual QString bill(int /*requests*/) const { return {}; }

    /// The airports or cities to ask for, so as to cover a city or an airport.
    virtual std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const = 0;
    /// What it calls an area in which it can find the cheapest cities; empty if it cannot.
    virtual std::string nameOfArea(const Area & /*area*/) const { return {}; }
    /// Why it has no prices for a party; empty if it has.
    virtual QString partyObstacle(const Party & /*party*/) const { return {}; }
    /// Why it cannot be used with this access, for this party; empty if it can.
    static QString obstacle(Source source, const ServiceAccess &access, const Party &party = {});

    virtual HttpRequest request(const Call &query, const ServiceAccess &access) const = 0;
    /// For a protocol with more to it than single requests: what one run sends through, in place of `plain`.
    virtual HttpSender connect(HttpSender plain) const { return plain; }
    /// Throws ReplyError, which may be a Refusal.
    virtual Answer read(const Query &query, const QByteArray &body, Instant now) const = 0;
    /// For the body of an HTTP 400: how to ask instead, if it tells.
    virtual Concessions concessionsFor(const Query & /*query*/, const QByteArray & /*body*/) const
    {
        return {};
    }
    /// These two are for a source that names its offers, and gives their links on request. The second throws
    /// ReplyError.
    virtual HttpRequest linkRequest(const std::string & /*offer*/, const ServiceAccess & /*access*/) const
    {
        return {};
    }
    virtual QUrl readLink(const QByteArray & /*body*/) const { return {}; }
    /// For a source that lists its routes.
    virtual void askRoutes(const RouteInquiry & /*inquiry*/) const {}
};

/// The country whose prices to ask for, in capitals: that of the currency.
std::string marketOf(Currency currency);

} // namespace wayfare
