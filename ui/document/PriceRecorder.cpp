#include "PriceRecorder.h"

#include "Formatting.h"

namespace wayfare {

PriceRecorder::PriceRecorder(TripDocument &document, const LivePrices &live, const PlanSession &session,
                             QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_session(session)
{
    connect(&live, &LivePrices::downloadEnded, this, [this, &live] {
        m_isDue = live.isOn() && live.progress().sent > 0;
        m_hasFailed = !live.progress().problems.isEmpty();
        recordOncePlanned();
    });
    connect(&live, &LivePrices::stateChanged, this, [this, &live] {
        if (live.isBusy() && live.progress().sent == 0)
            m_began = currentInstant();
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
    const std::optional<Itinerary> &best = m_session.solution().best;
    if (m_session.isBusy() || !std::exchange(m_isDue, false) || !best)
        return;
    const auto isNew = [this](const Ticket &ticket) {
        return ticket.provenance && ticket.provenance->seen >= m_began;
    };
    // A download that failed may have checked nothing.
    if (!m_hasFailed || std::ranges::any_of(best->tickets, isNew))
        m_document.recordPrice(*best);
}

} // namespace wayfare
