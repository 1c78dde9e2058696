#pragma once

#include "PlanSession.h"

namespace wayfare {

/// Adds the trip's total to the document's history after each download and each refresh.
class PriceRecorder : public QObject
{
    Q_OBJECT

public:
    PriceRecorder(TripDocument &document, const LivePrices &live, const PlanSession &session,
                  QObject *parent = nullptr);

private:
    void recordOncePlanned();

    TripDocument &m_document;
    const PlanSession &m_session;
    /// A download has ended, and the plan on its fares has not.
    bool m_isDue = false;
    // Of the last download:
    Instant m_began;
    bool m_hasFailed = false;
};

} // namespace wayfare
