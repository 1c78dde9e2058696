#pragma once

#include "DiagnosticText.h"
#include "Download.h"
#include "FakeServices.h"
#include "PlanText.h"
#include "Planner.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {

inline std::string textOf(const Diagnostics &diagnostics)
{
    return DiagnosticText::describeEach(diagnostics).join('\n').toStdString();
}

/// A trip from Porto, a server for each service, and a clock that stands in May 2027.
class LiveFixture : public testing::Test
{
protected:
    /// Each has a new store, so that only the cache carries over.
    LiveSetup setup() const
    {
        return {sources, std::make_shared<FareStore>(scratch.path("cache"), [now = now] { return now; })};
    }

    DownloadJob job() const
    {
        NetworkSettings settings = settingsFor(kiwi.url());
        settings.sources[Source::Travelpayouts].address = travelpayouts.url();
        settings.sources[Source::Ryanair].address = ryanair.url();
        settings.sources[Source::Ignav].address = ignav.url();
        settings.frankfurter = settings.centralBank = rates.url();
        return {request, nullptr, setup(), settings, mostRequests, extras};
    }

    DownloadProgress download() const { return downloadFares(job(), {}); }
    Plan planOnCache() const { return Planner::plan(jobFor(request, nullptr, extras, setup())); }
    /// Of the first stop that may be anywhere, on what has been downloaded.
    std::vector<Place> candidates() const
    {
        const SharedRequest resolved = jobFor(request, nullptr, extras, setup()).request;
        return std::ranges::find_if(resolved->stops,
                                    [](const Stop &stop) { return stop.anywhere.has_value(); })
            ->options;
    }
    /// With every fare known.
    Itinerary trueBest() const { return Planner::plan(jobFor(request, fares)).solution.best.value(); }

    TripSpec request = parseRequest(
        R"("from": "OPO", "start": {"earliest": "2027-06-01", "latest": "2027-06-12"}, "currency": "EUR",
        "stops": [{"place": "London", "nights": {"min": 2, "max": 4}}, {"place": "RIX", "nights": {"min": 2, "max": 3}},
                  {"place": "ATH", "nights": {"min": 3, "max": 4}}])");
    SharedFares fares = inventedFares(request);
    std::vector<Source> sources{Source::Kiwi};
    Extras extras;
    int mostRequests = RequestBudget::usual;
    Instant now = Timestamp::parse("2027-05-03T12:00Z")->instant();
    Scratch scratch;
    LoopbackServer kiwi{fakeKiwi(fares)};
    LoopbackServer travelpayouts{fakeTravelpayouts(fares)};
    LoopbackServer ryanair{fakeRyanair(fares)};
    LoopbackServer ignav{fakeIgnav(fares)};
    LoopbackServer rates{[](const Received &) {
        return Response{R"([{"date": "2027-04-30", "base": "EUR", "quote": "GBP", "rate": 0.5}])"};
    }};
};

} // namespace wayfare::test
