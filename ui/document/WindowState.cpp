#include "WindowState.h"

#include "DiagnosticText.h"
#include "Worths.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

bool WindowState::hasNewPlan(const WindowState &before) const
{
    return search.plan != before.search.plan || search.phase != before.search.phase ||
           live.isBusy() != before.live.isBusy();
}

QStringList WindowState::warnings() const
{
    return document.warnings + tables.contents->warnings + DiagnosticText::describeEach(plan().warnings);
}

Diagnostics WindowState::mistakesToShow() const
{
    const bool isBegun = request().stops.empty() && !request().to;
    Diagnostics mistakes = plan().mistakes;
    std::erase_if(mistakes, [&](const Diagnostic &mistake) {
        const FieldKey *key = mistake.field.key;
        return (isBegun && (key == &key::stops || key == &key::to)) ||
               (key == &key::from && !mistake.field.link.isValid() && !mistake.field.fixedLeg.isValid() &&
                request().from.names.empty());
    });
    return mistakes;
}

Money SearchState::hourValue() const
{
    return plan->request->hourValue.value_or(usualWorths(*plan->request).hour);
}

TripRules SearchState::rulesFor(Objective objective) const
{
    TripRules rules = static_cast<const TripRules &>(*plan->request);
    rules.objective = objective;
    rules.hourValue = hourValue();
    return rules;
}

bool SearchState::needsBalancedSearch() const
{
    return plan->request->objective != Objective::Balanced && plan->mistakes.empty() &&
           plan->request->worthOfAvoiding(1, 1).minorUnits() > 0;
}

bool SearchState::areAlike(const Itinerary &one, const Itinerary &other, Objective objective) const
{
    const TripRules goal = rulesFor(objective);
    return one.price == other.price && one.duration == other.duration &&
           score(goal, one) == score(goal, other);
}

const Itinerary *WindowState::bestFor(Objective objective) const
{
    const auto bestOf = [](const Solution &found) { return found.best ? &*found.best : nullptr; };
    if (objective == resolved().objective)
        return bestOf(solution());
    if (objective == Objective::Balanced && search.needsBalancedSearch())
        return advice.balanced ? bestOf(*advice.balanced) : nullptr;
    const TripRules goal = search.rulesFor(objective);
    const auto rank = [&](const Itinerary &trip) { return score(goal, trip).value_or(HUGE_VAL); };
    const auto best = std::ranges::min_element(solution().frontier, {}, rank);
    return best != solution().frontier.end() && score(goal, *best) ? &*best : nullptr;
}

bool WindowState::isSureOf(Objective objective) const
{
    if (objective == resolved().objective)
        return solution().status == Status::Optimal;
    if (objective == Objective::Balanced && search.needsBalancedSearch())
        return advice.balanced && advice.balanced->status == Status::Optimal;
    return solution().isFrontierComplete;
}

bool SearchState::lacksPrices() const
{
    return plan->coverage && plan->coverage->completeness == Completeness::Open;
}

QStringList textsOf(const Diagnostics &mistakes, const std::function<bool(const Field &)> &isWanted)
{
    QStringList texts;
    for (const Diagnostic &mistake : mistakes) {
        if (isWanted(mistake.field))
            texts.append(DiagnosticText::describe(mistake));
    }
    return texts;
}

QStringList textsOf(const Diagnostics &mistakes, const Field &field)
{
    return textsOf(mistakes, [&](const Field &other) { return other == field; });
}

bool hasLivePrices(const Itinerary &trip, std::optional<Instant> since)
{
    return std::ranges::any_of(trip.ticketsOfAll(), [&](const auto &held) {
        return held.second->provenance && held.second->provenance->seen >= since;
    });
}

} // namespace wayfare
