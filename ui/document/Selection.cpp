#include "Selection.h"

#include "FixedLegEdits.h"
#include "ItineraryCheck.h"
#include "TripFitting.h"

namespace wayfare {

class Selection::Revision : public QUndoCommand
{
public:
    Revision(Selection &selection, const QString &description, Held after)
        : QUndoCommand(description)
        , m_selection(selection)
        , m_before(selection.m_held)
        , m_after(std::move(after))
    {
    }

    void undo() override { m_selection.hold(m_before); }
    void redo() override { m_selection.hold(m_after); }

private:
    Selection &m_selection;
    Held m_before;
    Held m_after;
};

Selection::Selection(TripDocument &document, const PlanSession &session, QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_session(session)
{
    connect(&document, &TripDocument::replaced, this, [this] { m_isNewDocument = true; });
    connect(&session, &PlanSession::changed, this, &Selection::followPlan);
}

const Itinerary *Selection::lastTrip() const
{
    const Plan &plan = m_session.plan();
    const bool awaitsPrices =
        m_session.isBusy() || (plan.mistakes.empty() && plan.report.coverage &&
                               plan.report.coverage->completeness == Completeness::Open);
    return m_lastTrip && !trip() && awaitsPrices && !m_session.usesSamples() ? &*m_lastTrip : nullptr;
}

Selection::Origin Selection::origin() const
{
    const std::optional<Itinerary> &best = m_session.solution().best;
    const std::optional<Itinerary> &held = m_held.trip;
    const bool isAsGood = held && best && m_heldMeetsRequest && held->fareKind == best->fareKind &&
                          held->price == best->price && held->duration == best->duration;
    return isAsGood && m_held.origin != Origin::Unbookable ? Origin::Best : m_held.origin;
}

bool Selection::isOutdated() const
{
    const Plan &plan = m_session.plan();
    return origin() == Origin::Picked && m_heldMeetsRequest && plan.fares && !m_session.isBusy() &&
           !findInventedLegs(*plan.request, *plan.fares, {&*m_held.trip, 1}).empty();
}

void Selection::pick(const Itinerary &trip)
{
    const bool isOther = this->trip() != trip;
    hold({trip, Origin::Picked});
    // Browsing a trip that was never saved is no reason for a question on closing.
    if (isOther && m_heldMeetsRequest && !m_document.path().isEmpty())
        m_document.markModified();
}

void Selection::revise(const QString &description, const Itinerary &trip, Origin origin)
{
    m_document.undoStack().push(new Revision(*this, description, {trip, origin}));
}

void Selection::keep(const QString &description, const Itinerary &trip, std::size_t leg,
                     FixedLegIndex replaced)
{
    fixLegs(description, trip, [&](TripSpec &request) { keepTicket(request, trip, leg, replaced); });
}

void Selection::fixLegs(const QString &description, Itinerary trip,
                        const std::function<void(TripSpec &)> &change)
{
    const bool wasPicked = origin() != Origin::Best;
    m_document.edit(description, change);
    const ResolvedTrip &resolved = *m_session.plan().request;
    if (!wasPicked || trip.legs.empty())
        return;
    // What was paid may differ from the fare.
    if (const std::optional<Itinerary> kept = fittedTo(resolved, withFixedPrices(resolved, std::move(trip))))
        hold({kept, Origin::Picked});
}

void Selection::pointAt(std::optional<std::size_t> leg)
{
    if (std::exchange(m_pointedLeg, leg) != leg)
        emit pointedLegChanged();
}

void Selection::hold(Held held)
{
    m_held = std::move(held);
    m_heldMeetsRequest = m_held.trip && meets(*m_session.plan().request, *m_held.trip);
    if (trip()) {
        const bool isLive = std::ranges::any_of(
            trip()->tickets, [](const Ticket &ticket) { return ticket.provenance.has_value(); });
        m_lastTrip = isLive ? trip() : std::nullopt;
    }
    emit changed();
}

Selection::Held Selection::exchangeOnEdit(const TripSpec &before, const TripSpec &after)
{
    constexpr std::size_t mostRemembered = 50;
    Held earlier;
    if (const auto found = std::ranges::find(m_heldEarlier, after, &std::pair<TripSpec, Held>::first);
        found != m_heldEarlier.end()) {
        earlier = std::move(found->second);
        m_heldEarlier.erase(found);
    }
    if (m_held.trip && m_heldMeetsRequest)
        m_heldEarlier.emplace_front(before, m_held);
    if (m_heldEarlier.size() > mostRemembered)
        m_heldEarlier.pop_back();
    return earlier;
}

void Selection::followPlan()
{
    const bool isNewDocument = std::exchange(m_isNewDocument, false);
    const TripSpec before = std::exchange(m_request, m_document.request());
    Held next = before == m_request ? m_held : exchangeOnEdit(before, m_request);
    if (isNewDocument) {
        m_heldEarlier.clear();
        m_lastTrip.reset();
    }
    const bool hasOtherFares = next.trip && m_session.isAwaitingPlan() &&
                               (next.trip->fareKind == FareKind::Sample) != m_session.usesSamples();
    if (isNewDocument || hasOtherFares)
        next = {};

    const Itinerary *saved = m_document.savedTrip();
    const bool showsSaved =
        isNewDocument || (m_session.phase() == PlanSession::Phase::ShowingSaved && !next.trip);
    if (showsSaved && saved && meets(*m_session.plan().request, *saved))
        next = {*saved, Origin::Saved};
    hold(std::move(next));
}

} // namespace wayfare
