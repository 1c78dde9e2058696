#include "PriceRecorder.h"

namespace wayfare {

PriceRecorder::PriceRecorder(TripDocument &document, const LivePrices &live, const PlanSession &session,
                             QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_session(session)
{
    connect(&live, &LivePrices::downloadEnded, this, [this, &live] {
        m_isDue = live.isOn() && live.progress().sent > 0;
        recordOncePlanned();
    });
    connect(&live, &LivePrices::checked, this, [this](const PriceCheck &check) {
        if (check.givesTotal())
            m_document.recordPrice(check.after);
    });
    connect(&session, &PlanSession::changed, this, &PriceRecorder::recordOncePlanned);
    connect(&document, &TripDocument::replaced, this, [this] { m_isDue = false; });
}

void PriceRecorder::recordOncePlanned()
{
    if (!m_session.isBusy() && std::exchange(m_isDue, false) && m_session.solution().best)
        m_document.recordPrice(*m_session.solution().best);
}

} // namespace wayfare
