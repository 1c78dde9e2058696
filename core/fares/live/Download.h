#pragma once

#include "Deadline.h"
#include "Diagnostic.h"
#include "LiveFares.h"
#include "NetworkSettings.h"
#include "Solution.h"
#include "http/ServiceClient.h"

#include <functional>

namespace wayfare {

struct DownloadJob
{
    /// As the user wrote it.
    TripSpec request;
    /// Fares that are held already; may be null.
    std::shared_ptr<const FareTable> tables;
    LiveSetup live;
    NetworkSettings settings;
    int mostRequests = RequestBudget::usual;
    /// What to gather fares for, beside the best trip.
    Extras extras = {};
    /// The longest that one search may take to decide what is worth asking.
    Seconds longestSteering{5};

    /// Resolved on what has been downloaded so far; null if it has mistakes.
    SharedRequest soundRequest() const;
};

/// For messages that come worded. Empty ones are left out.
Diagnostics verbatim(const QStringList &messages);

struct DownloadProgress
{
    enum class State {
        Running,
        /// Nothing that could be asked is expected to give a better trip.
        Done,
        /// More could be asked, but is unlikely to change the trip.
        Unpromising,
        BudgetSpent,
        /// The search could not tell in time whether more is worth asking.
        Undecided,
        Cancelled,
    };

    State state = State::Running;
    int sent = 0;
    /// In all, and rather too many than too few; never below `sent` or above the budget.
    int expected = 0;
    /// Of the best trip of real fares so far.
    std::optional<Money> price = {};
    bool isPriceEstimated = false;
    /// Sources and queries that failed.
    Diagnostics problems = {};
    /// Sentences on sources whose requests for the day are running low, or cost money, and on the cache.
    QStringList notes = {};
    /// Every source must be left alone for now, so trying again would send nothing.
    bool mustWait = false;

    /// A sentence on how it ended, or on how far it is.
    QString describe() const;
};

/// Downloads fares into the job's store on the calling thread, until the best trip is settled, the budget is
/// spent or the deadline passes. Does nothing for a request with mistakes.
///
/// `onProgress` is called before the first request and after replies. It may return another request to carry
/// on with.
DownloadProgress
downloadFares(DownloadJob job, const Deadline &deadline,
              const std::function<std::optional<TripSpec>(const DownloadProgress &)> &onProgress = {});

/// What a download would do.
struct DownloadForecast
{
    /// Roughly, and up to the budget.
    int requests = 0;
    /// A phrase for each source that must be left alone for now, or whose requests for the day are running
    /// low.
    QStringList restraints = {};
};

/// Empty if the request has mistakes or is too large.
std::optional<DownloadForecast> forecastDownload(const DownloadJob &job);

} // namespace wayfare
