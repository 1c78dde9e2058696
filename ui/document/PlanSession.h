#pragma once

#include "LivePrices.h"
#include "Planner.h"

#include <QTimer>

namespace wayfare {

/// What the window looks for beside the best trip. With optional stops, it also tries each number of them.
inline constexpr Extras windowExtras{
    .listedOrder = true, .alternatives = true, .frontier = true, .byStartDate = true};

/// Keeps a plan in step with a document and its fares: it plans again after every change to either.
class PlanSession : public QObject
{
    Q_OBJECT

public:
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
        /// Only where it is new.
        std::optional<Itinerary> trip;
        std::optional<double> lowerBound;
    };

    PlanSession(const TripDocument &document, const FareTables &tables, const LivePrices &live,
                QObject *parent = nullptr);

    Phase phase() const { return m_phase; }
    bool isBusy() const { return m_phase == Phase::ReadingFares || m_phase == Phase::Searching; }
    /// The request has changed, and has not been checked yet.
    bool isAwaitingPlan() const { return m_isAwaitingPlan; }
    bool usesSamples() const { return !m_tables.isReading() && job().usesSamples(); }
    /// Always of the document's present request, resolved.
    const Plan &plan() const { return m_plan; }
    const Solution &solution() const { return m_plan.report.solution; }
    const std::vector<Milestone> &milestones() const { return m_milestones; }
    const PlanJob &job() const { return m_job; }
    /// Those of the plan, except what a trip that has only been begun still lacks.
    std::vector<FieldMessage> mistakesToShow() const;
    /// Of the trip file, the fare tables and the plan.
    QStringList warnings() const;

    /// The best trip known for an objective; null if there is none yet.
    const Itinerary *bestFor(Objective objective) const;
    /// The request's, or else the usual one.
    Money hourValue() const;

    /// Searches, even while the saved trip is shown.
    void searchAgain();
    /// Settles for the best trip so far.
    void stop() { m_planner.stop(); }

signals:
    /// At once after an edit and for the first trip, and otherwise a few times a second at most.
    void changed();

private:
    PlanJob nextJob() const;
    void restart();
    /// Plans on fares that have grown, showing the present plan meanwhile.
    void catchUp();
    void record(const Plan &plan, bool isFinished);
    void announce();

    const TripDocument &m_document;
    const FareTables &m_tables;
    const LivePrices &m_live;
    Phase m_phase = Phase::Finished;
    PlanJob m_job{std::make_shared<const ResolvedTrip>()};
    Plan m_plan{m_job.request};
    std::vector<Milestone> m_milestones;
    bool m_isAwaitingPlan = false;
    bool m_mayShowSaved = true;
    bool m_isCatchingUp = false;
    bool m_hasNewFares = false;
    QTimer m_announcement;
    Planner m_planner;
};

} // namespace wayfare
