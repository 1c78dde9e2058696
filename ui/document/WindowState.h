#pragma once

#include "JobFactory.h"
#include "PriceCheck.h"
#include "TableLoading.h"
#include "TripFile.h"
#include "advice/DateGrid.h"
#include "advice/TableSummary.h"

#include <functional>
#include <memory>
#include <optional>
#include <vector>

// What is large is shared, and is replaced when it changes. So a state is cheap to copy, and two pointers
// tell whether there is anything new to draw.

namespace wayfare {

struct DocumentState
{
    /// Counts the trips that have been opened.
    int opening = 0;
    /// Counts those and the changes of the request.
    int revision = 0;
    /// Without a chosen trip or a history.
    std::shared_ptr<const TripFile> contents = std::make_shared<const TripFile>();
    PriceHistory history;
    /// What its file held when it was last read or written.
    std::shared_ptr<const TripFile> stored = contents;
    /// Of the file with those contents. Empty unless the file has been seen to hold just them.
    QByteArray digest;
    /// Empty until the trip is saved.
    QString path;
    /// The file's name, or what an unsaved trip is called.
    QString name;
    /// Those of opening the file.
    QStringList warnings;
    bool isModified = false;
    /// Empty if there is no such step.
    std::optional<QString> undoText;
    std::optional<QString> redoText;
};

struct TablesState
{
    struct Contents : LoadedTables
    {
        TableSummary summary = {};
    };

    /// Counts the beginnings and the ends of reading.
    int revision = 0;
    /// From 0 to 1, while reading.
    std::optional<double> progress;
    std::shared_ptr<const Contents> contents = std::make_shared<const Contents>();
    /// They were last read because the user imported one.
    bool areImported = false;

    bool isReading() const { return progress.has_value(); }
};

struct LiveState
{
    enum class Activity { None, Downloading, Checking };

    /// Downloaded prices are planned on.
    bool isOn = false;
    SourceChoice choice;
    Activity activity = Activity::None;
    /// Of the running download or check, or else of the last.
    Instant began;
    DownloadProgress progress;
    /// At the pace so far; empty until a few replies have shown that.
    std::optional<Seconds> timeLeft;
    /// Empty until it is worked out, or if the request has mistakes or its tables are being read.
    std::optional<DownloadForecast> forecast;
    /// Counts the times that fares may have arrived.
    int arrivals = 0;
    /// How the open trip's last download and last check ended; null before the first.
    std::shared_ptr<const DownloadProgress> lastDownload;
    std::shared_ptr<const PriceCheck> lastCheck;

    bool isBusy() const { return activity != Activity::None; }
    bool isChecking() const { return activity == Activity::Checking; }
};

struct SearchState
{
    enum class Phase {
        ReadingFares,
        Searching,
        Finished,
        /// The file holds a trip on real fares that are not at hand, so nothing is searched until an edit.
        ShowingSaved,
    };

    /// The search's best trip and bound at some time after it began.
    struct Milestone
    {
        Seconds time;
        /// Null unless it is new.
        std::shared_ptr<const Itinerary> trip;
        std::optional<double> lowerBound;
    };

    Phase phase = Phase::Finished;
    /// The request has changed, and has not been checked yet.
    bool isAwaitingPlan = false;
    bool usesSamples = false;
    /// Always of the document's request.
    std::shared_ptr<const Plan> plan =
        std::make_shared<const Plan>(Plan{std::make_shared<const ResolvedTrip>()});
    std::vector<Milestone> milestones;

    bool isBusy() const { return phase == Phase::ReadingFares || phase == Phase::Searching; }
    bool isSearching() const { return phase == Phase::Searching; }
    bool showsSaved() const { return phase == Phase::ShowingSaved; }
    const Solution &solution() const { return plan->solution; }
    /// Searching on would find no better trip.
    bool hasFinalTrip() const { return !isBusy() || solution().status == Status::Optimal; }
    /// More requests may find a better trip.
    bool lacksPrices() const;
    /// The request as it would be for another objective.
    TripRules rulesFor(Objective objective) const;
    /// The balanced trip is not the one planned, and weighs more than the frontier knows of.
    bool needsBalancedSearch() const;
    /// Whether two trips cost and take the same, and are equally good for an objective.
    bool areAlike(const Itinerary &one, const Itinerary &other, Objective objective) const;
    /// The request's, or else the usual one.
    Money hourValue() const;
};

/// The trip that the itinerary and the map show.
struct ShownTrip
{
    enum class Origin {
        /// Also for a picked or saved trip that is as good as the best.
        Best,
        Picked,
        Saved,
        /// Its prices have been asked for again.
        Refreshed,
        /// Asking again showed that one of its flights is gone.
        Unbookable,
    };

    std::optional<Itinerary> trip = {};
    Origin origin = Origin::Best;
    /// A pinned trip may belong to an earlier request.
    bool meetsRequest = true;
    /// While an edit needs prices that are not held, and so has no trip: the last one shown, only to look at.
    std::optional<Itinerary> lastTrip = {};

    bool isBest() const { return origin == Origin::Best; }
    /// It may be saved, booked and priced again.
    bool isChosen() const { return trip && meetsRequest; }
    bool operator==(const ShownTrip &) const = default;
};

/// What nearby requests would cost.
struct AdviceState
{
    std::shared_ptr<const Tips> tips = std::make_shared<const Tips>();
    bool isSeekingTips = false;
    /// Null until its search has begun.
    std::shared_ptr<const DateGrid> grid;
    bool isFillingGrid = false;
    /// Where the balanced trip needs a search of its own. Null until that has ended.
    std::shared_ptr<const Solution> balanced;
    bool isSeekingBalanced = false;
};

/// All that a window shows at one moment. Its parts agree with one another.
struct WindowState
{
    DocumentState document;
    TablesState tables;
    LiveState live;
    SearchState search;
    ShownTrip shown;
    AdviceState advice;

    const TripSpec &request() const { return document.contents->request; }
    const ResolvedTrip &resolved() const { return *plan().request; }
    const Plan &plan() const { return *search.plan; }
    const Solution &solution() const { return search.solution(); }
    /// Searching or downloading.
    bool isBusy() const { return search.isBusy() || live.isBusy(); }
    /// The best trip known for an objective; null if there is none yet.
    const Itinerary *bestFor(Objective objective) const;
    /// Whether the search for that ran to its end.
    bool isSureOf(Objective objective) const;
    /// Those of the plan, except what a trip that has only been begun still lacks.
    Diagnostics mistakesToShow() const;
    /// Of the trip file, the fare tables and the plan.
    QStringList warnings() const;

    bool hasOtherTripOpen(const WindowState &before) const
    {
        return document.opening != before.document.opening;
    }
    bool hasNewRequest(const WindowState &before) const
    {
        return document.revision != before.document.revision;
    }
    /// Or whether a better one is on its way has changed.
    bool hasNewPlan(const WindowState &before) const;
    bool hasNewPlanOrTrip(const WindowState &before) const
    {
        return hasNewPlan(before) || shown != before.shown;
    }
    /// Messages stay until the next check replaces them, so that they do not blink with each edit.
    bool hasNewMistakes(const WindowState &before) const
    {
        return hasNewPlan(before) && !search.isAwaitingPlan;
    }
};

/// Of the mistakes whose field is wanted, in their order.
QStringList textsOf(const Diagnostics &mistakes, const std::function<bool(const Field &)> &isWanted);
QStringList textsOf(const Diagnostics &mistakes, const Field &field);

/// Whether any of its prices was downloaded, at `since` or later if that is given.
bool hasLivePrices(const Itinerary &trip, std::optional<Instant> since = {});

} // namespace wayfare
