#include "Selection.h"

namespace wayfare {

Selection::Selection(const TripDocument &document, const PlanSession &session, QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_session(session)
{
    connect(&document, &TripDocument::replaced, this, [this] { m_isNewDocument = true; });
    connect(&session, &PlanSession::changed, this, &Selection::followPlan);
}

Selection::Origin Selection::origin() const
{
    const std::optional<Itinerary> &best = m_session.solution().best;
    const bool isAsGood = m_held && best && m_heldMeetsRequest && m_held->fareKind == best->fareKind &&
                          m_held->price == best->price && m_held->duration == best->duration;
    return isAsGood ? Origin::Best : m_origin;
}

void Selection::pointAt(std::optional<std::size_t> leg)
{
    if (std::exchange(m_pointedLeg, leg) != leg)
        emit pointedLegChanged();
}

void Selection::hold(std::optional<Itinerary> trip, Origin origin)
{
    m_held = std::move(trip);
    m_origin = origin;
    m_heldMeetsRequest = m_held && meets(m_session.plan().request, *m_held);
    emit changed();
}

void Selection::followPlan()
{
    const bool isNewDocument = std::exchange(m_isNewDocument, false);
    const bool isEdited = std::exchange(m_request, m_document.request()) != m_document.request();
    const bool hasOtherFares = m_held && m_session.isAwaitingPlan() &&
                               (m_held->fareKind == FareKind::Sample) != m_session.usesSamples();
    const Itinerary *saved = m_document.savedTrip();
    const bool showsSaved =
        isNewDocument || (m_session.phase() == PlanSession::Phase::Resting && (isEdited || !m_held));
    if (showsSaved && saved && meets(m_session.plan().request, *saved))
        hold(*saved, Origin::Saved);
    else if (isNewDocument || isEdited || hasOtherFares)
        followBest();
    else
        emit changed();
}

} // namespace wayfare
