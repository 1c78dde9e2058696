#pragma once

#include "JobFactory.h"
#include "PriceChecker.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <set>

namespace wayfare::cli {

/// The options that name sources of fares, and the downloading that they ask for.
class LiveArguments
{
    Q_DECLARE_TR_FUNCTIONS(LiveArguments)

public:
    static void addTo(QCommandLineParser &parser);

    /// Throws UsageError.
    explicit LiveArguments(const QCommandLineParser &parser);

    bool wantsSamples() const { return m_wantsSamples; }
    bool namesLiveSource() const { return m_namesLiveSource; }
    /// Whether planning uses live prices, new or from the cache.
    bool isOn() const { return m_namesLiveSource || m_usesCache; }
    std::set<Source> sources() const
    {
        return {m_jobs.choice().sources.begin(), m_jobs.choice().sources.end()};
    }
    /// Plans on what has been downloaded from these sources, if there are any.
    void planFromCache(const std::vector<Source> &sources);
    PlanJob planJob(const JobSubject &subject) const { return m_jobs.planJob(subject, isOn()); }

    // These ask the usual source if none is named, and report on standard error. An interrupt from the
    // keyboard ends them early, with what has arrived.
    DownloadProgress download(const JobSubject &subject);
    PriceCheck check(const TripSpec &request, const Itinerary &trip);

private:
    static QStringList sourceKeys();
    DownloadJob prepare(const JobSubject &subject);

    JobFactory m_jobs{SourceChoice()};
    bool m_wantsSamples = false;
    bool m_namesLiveSource = false;
    bool m_usesCache = false;
};

} // namespace wayfare::cli
