#include "Selection.h"

#include "TripFitting.h"

#include <algorithm>

namespace wayfare {

ShownTrip Selection::state(const SearchState &search) const
{
    const std::optional<Itinerary> &best = search.solution().best;
    ShownTrip shown = m_held.trip ? m_held : ShownTrip{best};
    if (m_held.isChosen() && best && m_held.origin != ShownTrip::Origin::Unbookable &&
        m_held.trip->fareKind == best->fareKind &&
        search.areAlike(*m_held.trip, *best, search.plan->request->objective))
        shown.origin = ShownTrip::Origin::Best;
    const bool awaitsPrices = search.isBusy() || (search.plan->mistakes.empty() && search.lacksPrices());
    if (!shown.trip && awaitsPrices && !search.usesSamples)
        shown.lastTrip = m_lastTrip;
    return shown;
}

void Selection::hold(ShownTrip held)
{
    m_held = std::move(held);
    m_held.meetsRequest = !m_held.trip || meets(*m_plan->request, *m_held.trip);
    if (const std::optional<Itinerary> &trip = m_held.trip ? m_held.trip : m_plan->solution.best)
        m_lastTrip = hasLivePrices(*trip) ? trip : std::nullopt;
}

ShownTrip Selection::exchangeOnEdit(const TripSpec &before, const TripSpec &after)
{
    constexpr std::size_t mostRemembered = 50;
    ShownTrip earlier;
    if (const auto found = std::ranges::find(m_heldEarlier, after, &std::pair<TripSpec, ShownTrip>::first);
        found != m_heldEarlier.end()) {
        earlier = std::move(found->second);
        m_heldEarlier.erase(found);
    }
    if (m_held.isChosen())
        m_heldEarlier.emplace_front(before, m_held);
    if (m_heldEarlier.size() > mostRemembered)
        m_heldEarlier.pop_back();
    return earlier;
}

void Selection::follow(const TripDocument &document, const SearchState &search)
{
    if (m_plan == search.plan)
        return;
    const bool isFirstPlan = !std::exchange(m_plan, search.plan);
    const TripSpec before = std::exchange(m_request, document.request());
    ShownTrip next = before == m_request ? m_held : exchangeOnEdit(before, m_request);
    if (next.trip && search.isAwaitingPlan && (next.trip->fareKind == FareKind::Sample) != search.usesSamples)
        next = {};
    const Itinerary *saved = document.savedTrip();
    if ((isFirstPlan || search.showsSaved()) && !next.trip && saved && meets(*m_plan->request, *saved))
        next = {*saved, ShownTrip::Origin::Saved};
    hold(std::move(next));
}

} // namespace wayfare
