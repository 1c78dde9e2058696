#pragma once

#include "FakeServices.h"
#include "FareFetcher.h"
#include "TestFiles.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {

/// Days of one route, asked of a stand-in for Kiwi.com.
class Fetcher : public testing::Test
{
protected:
    static Query onDay(int day, Source source = Source::Kiwi)
    {
        return {{source, "OPO", "RIX"}, {june(day), june(day)}};
    }

    /// Asks for so many days from 1 June, and returns the problems.
    std::string fetch(int days = 1, int budget = 100, Source source = Source::Kiwi)
    {
        FareFetcher fetcher(store, settings, budget);
        for (int day = 1; day <= days; ++day)
            fetcher.ask(onDay(day, source));
        fetcher.waitForAll({});
        return fetcher.problems().join('\n').toStdString();
    }

    /// The first replies are these, and the rest are good.
    void startWith(const std::vector<Response> &responses)
    {
        server.setHandler(
            [responses, good = fakeKiwi(fares), next = std::size_t{0}](const Received &request) mutable {
                return next < responses.size() ? responses[next++] : good(request);
            });
    }

    void alwaysGive(const Response &response)
    {
        server.setHandler([response](const Received &) { return response; });
    }

    RouteRecord record(Source source = Source::Kiwi)
    {
        return *store.records({onDay(1, source).route}).front();
    }

    SharedFares fares = inventedFares(parseRequest(R"("from": "OPO", "to": "RIX", "currency": "EUR",
        "start": {"earliest": "2027-06-01", "latest": "2027-06-30"})"));
    LoopbackServer server{fakeKiwi(fares)};
    NetworkSettings settings = settingsFor(server.url());
    Scratch scratch;
    FareStore store{scratch.path("cache")};
};

} // namespace wayfare::test
