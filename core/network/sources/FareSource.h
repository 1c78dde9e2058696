#pragma once

#include "Http.h"
#include "NetworkSettings.h"
#include "PlaceDirectory.h"
#include "Query.h"

namespace wayfare {

/// How to ask one service for fares and how to read its replies. It keeps no state and sends nothing.
class FareSource
{
public:
    struct Traits
    {
        /// A query covers a calendar month and gives each day's best offer. Otherwise it covers any dates,
        /// and gives the best few of them all.
        bool isCalendar = false;
        /// Its prices are days old, and a live source should confirm them.
        bool isIndicative = false;
        /// Preference::Quick gives other offers than Preference::Cheap.
        bool tellsQuickFromCheap = true;
        /// It may say "no flights" to a first search and then have some.
        bool isUnsureWhenEmpty = false;
        /// How long an answer spares a request.
        Minutes freshFor{0};
    };

    static const FareSource &of(Source source);

    FareSource() = default;
    virtual ~FareSource() = default;
    Q_DISABLE_COPY_MOVE(FareSource)

    virtual Traits traits() const = 0;
    /// The airports or cities to ask for, so as to cover a city or an airport.
    virtual std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const = 0;
    /// Why it cannot be used for this request with these settings; empty if it can.
    virtual QString obstacle(const Request & /*request*/, const NetworkSettings & /*settings*/) const
    {
        return {};
    }

    virtual HttpRequest request(const Query &query, const NetworkSettings &settings) const = 0;
    /// Throws ReplyError.
    virtual Answer read(const Query &query, const QByteArray &body, Instant now) const = 0;
};

const FareSource &kiwiSource();
const FareSource &travelpayoutsSource();
const FareSource &ryanairSource();

/// Ryanair's list of all its routes, and of those from one airport.
HttpRequest ryanairNetworkRequest(const NetworkSettings &settings);
HttpRequest ryanairDestinationsRequest(const std::string &airport, const NetworkSettings &settings);

} // namespace wayfare
