#pragma once

#include "Area.h"
#include "NetworkSettings.h"
#include "Query.h"
#include "http/Http.h"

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

/// How to ask one service for fares and how to read its replies. It keeps no state, and sends nothing by
/// itself.
class FareSource
{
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
        bool sellsReturns = false;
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

    /// The airports or cities to ask for, so as to cover a city or an airport.
    virtual std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const = 0;
    /// What it calls an area in which it can find the cheapest cities; empty if it cannot.
    virtual std::string nameOfArea(const Area & /*area*/) const { return {}; }
    /// Why it has no prices for a party; empty if it has.
    virtual QString partyObstacle(const Party & /*party*/) const { return {}; }
    /// Why it cannot be used with this access; empty if it can.
    virtual QString accessObstacle(const ServiceAccess & /*access*/) const { return {}; }
    QString obstacle(const Party &party, const ServiceAccess &access) const
    {
        const QString cause = partyObstacle(party);
        return cause.isEmpty() ? accessObstacle(access) : cause;
    }

    virtual HttpRequest request(const Query &query, const ServiceAccess &access) const = 0;
    /// For a protocol with more to it than single requests: what one run sends through, in place of `plain`.
    virtual HttpSender connect(HttpSender plain) const { return plain; }
    /// Throws ReplyError.
    virtual Answer read(const Query &query, const QByteArray &body, Instant now) const = 0;
    /// For a source that lists its routes.
    virtual void askRoutes(const RouteInquiry & /*inquiry*/) const {}
};

} // namespace wayfare
