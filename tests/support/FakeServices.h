#pragma once

#include "FareTable.h"
#include "LoopbackServer.h"
#include "NetworkSettings.h"
#include "ResolvedTrip.h"

#include <QJsonObject>
#include <QTemporaryDir>

#include <memory>

// Stand-ins for the fare services that follow their contracts, and serve a fare table.

namespace wayfare::test {

using SharedFares = std::shared_ptr<const FareTable>;

/// Gives the 15 best fares or return tickets of a search, which may be between lists of places or to an area,
/// or each city's cheapest.
LoopbackServer::Handler fakeKiwi(const SharedFares &fares);
/// Gives each day's cheapest, last seen on 1 May 2027, to the token `secret-token`.
LoopbackServer::Handler fakeTravelpayouts(const SharedFares &fares);
LoopbackServer::Handler fakeRyanair(const SharedFares &fares);
/// Serves the key `secret-token`, and rejects what its contract does not name. Its calendar is off by up to
/// so many per cent.
LoopbackServer::Handler fakeIgnav(const SharedFares &fares, int percentOff = 0);
Response ignavError(int status, const QString &code, const QString &field = {});

QJsonObject kiwiArguments(const Received &request);
/// The dates that a Kiwi search covers.
DateRange kiwiDates(const Received &request);
/// An event stream around a JSON-RPC result.
QByteArray kiwiEvent(const QJsonObject &result);

/// Every service is at this address, and waits are short.
NetworkSettings settingsFor(const QUrl &address);

/// Sample fares for a request, as if they were real.
SharedFares inventedFares(const TripSpec &spec);
/// Bergamo to Stansted, and Gatwick to Orly with another airline.
SharedFares fareThroughLondon(Date date);
SharedFares dearerBy(const FareTable &fares, Money amount);
/// The one-way fares, and a ticket for each from an airport with each later one to it, at a part of their
/// price. The two leave so many days apart.
SharedFares withReturns(const FareTable &fares, const std::string &home, int percent,
                        NightRange days = {0, limits::days});

/// Gives this process, and those it starts, the cache, settings and tokens of another folder.
void moveHomeTo(const QString &folder);

/// For a test program's main(): points every service at a closed loopback port, and Wayfare's home and the
/// keychain's bus at an empty folder, for this process and those it starts.
class Isolation
{
public:
    Isolation();

private:
    QTemporaryDir m_folder;
};

} // namespace wayfare::test
