#pragma once

#include "Planner.h"
#include "TripDocument.h"

#include <QThreadPool>

namespace wayfare {

/// Keeps a plan in step with a document: it holds the fares, and plans again after every edit.
/// Every view of the results watches this.
class PlanSession : public QObject
{
    Q_OBJECT

public:
    enum class Phase {
        ReadingFares,
        Searching,
        Finished,
        /// The plan is the trip from the file; nothing has been searched.
        ShowingSaved,
    };

    /// The search's best trip and bound at some time after it began.
    struct Milestone
    {
        Seconds time;
        std::optional<Money> price;
        std::optional<double> lowerBound;
    };

    explicit PlanSession(TripDocument &document, QObject *parent = nullptr);

    Phase phase() const { return m_phase; }
    bool isBusy() const { return m_phase == Phase::ReadingFares || m_phase == Phase::Searching; }
    /// The request has changed, and has not been checked yet.
    bool isAwaitingPlan() const { return m_isAwaitingPlan; }
    /// Always of the document's present request, resolved.
    const Plan &plan() const { return m_plan; }
    const std::optional<Itinerary> &trip() const { return m_plan.report.solution.best; }
    const std::vector<Milestone> &milestones() const { return m_milestones; }
    /// Of the trip file, the fare tables and the plan.
    QStringList warnings() const;

    /// Empty for the sample fares.
    const QStringList &farePaths() const { return m_farePaths; }
    /// The names that only the fare tables know.
    QStringList otherPlaceNames() const;

    /// Reads tables on a worker thread, and plans on them. None gives the sample fares. If one cannot be
    /// read, faresRefused() says why and the earlier fares stay.
    void useFares(const QStringList &paths);
    /// Searches, even if the file holds a trip.
    void searchAgain();
    /// Settles for the best trip so far.
    void stop() { m_planner.stop(); }

signals:
    void changed();
    void faresChanged();
    void faresRefused(const QString &message);

private:
    struct LoadedFares
    {
        std::shared_ptr<const FareTable> table;
        QStringList warnings;
        QString error;
    };

    static LoadedFares readFares(const QStringList &paths, Currency currency);
    void adoptFares(const QStringList &paths, const LoadedFares &loaded);
    void followDocument();
    void record(const Plan &plan, Phase phase);

    TripDocument &m_document;
    Phase m_phase = Phase::Finished;
    Plan m_plan;
    std::vector<Milestone> m_milestones;
    bool m_isAwaitingPlan = false;
    bool m_prefersSavedTrip = true;
    QStringList m_farePaths;
    LoadedFares m_fares;
    int m_pendingReads = 0;
    Planner m_planner;
    /// Last, so that its thread ends before the other members do.
    QThreadPool m_reader;
};

} // namespace wayfare
