#pragma once

#include "LivePrices.h"
#include "TripDocument.h"

#include <QTimer>

namespace wayfare {

/// What the window looks for beside the best trip. With optional stops, it also tries each number of them.
inline constexpr Extras windowExtras{
    .listedOrder = true, .alternatives = true, .frontier = true, .byStartDate = true};

/// For those, and again for the tips. Nobody has asked for them, so they must not keep a laptop busy for
/// long.
inline constexpr Seconds windowTimeForExtras{6};

/// Resolves a document's request and plans it, again after every change to it or to its fares.
class PlanSession : public QObject
{
    Q_OBJECT

public:
    PlanSession();

    const SearchState &state() const { return m_state; }
    const PlanJob &job() const { return m_job; }
    void follow(const TripDocument &document, const TablesState &tables, const LivePrices &live);
    /// From now on, the open file's own trip no longer stands in for a search.
    void searchAgain(const TripDocument &document, const TablesState &tables, const LivePrices &live);
    /// Settles for the best trip so far.
    void stop() { m_planner.stop(); }
    void awaitFinalTrip(Seconds longest)
    {
        m_planner.await([this] { return m_state.hasFinalTrip(); }, longest);
    }

signals:
    /// At once for the first trip and the last, and otherwise a few times a second at most.
    void changed();

private:
    /// What a plan is of. A change to any of it voids the plan.
    struct Subject
    {
        int requestRevision = 0;
        int tablesRevision = 0;
        std::vector<Source> sources = {};

        bool operator==(const Subject &) const = default;
    };

    void prepareJob(const TripSpec &request, const TablesState &tables, const LivePrices &live);
    void restart(const TripDocument &document, const TablesState &tables, const LivePrices &live);
    void record(const Plan &plan, bool isFinished);

    SearchState m_state;
    Subject m_subject;
    PlanJob m_job{m_state.plan->request};
    /// The latest best trip, of whichever request.
    std::shared_ptr<const Itinerary> m_lastTrip;
    /// The arrivals of fares that the job knows.
    int m_arrivals = 0;
    /// The opening for which the user asked to search again.
    int m_searchedOpening = 0;
    /// The job is on fares that have grown, and the plan before it is shown meanwhile.
    bool m_isCatchingUp = false;
    QTimer m_announcement;
    Planner m_planner;
};

} // namespace wayfare
