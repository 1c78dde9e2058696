#pragma once

#include "Planner.h"
#include "live/PriceChecker.h"

#include <QCommandLineParser>

namespace wayfare::cli {

/// The options that name sources of fares, and the downloading that they ask for.
class LiveArguments
{
    Q_DECLARE_TR_FUNCTIONS(LiveArguments)

public:
    static void addTo(QCommandLineParser &parser);

    /// Throws UsageError.
    explicit LiveArguments(const QCommandLineParser &parser);

    // These report on standard error. An interrupt from the keyboard ends them early, with what has arrived.
    DownloadProgress download(const PlanJob &job) const;
    PriceCheck check(const Request &request, const Itinerary &trip) const;

    LiveSetup setup{{}, std::make_shared<FareStore>()};
    bool wantsSamples = false;
    int mostRequests = RequestBudget::usual;

private:
    NetworkSettings settings() const;
};

} // namespace wayfare::cli
