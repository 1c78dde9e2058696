#include "TipText.h"

#include "ChangeText.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "OrderText.h"

#include <algorithm>

namespace wayfare {

QString TipText::sentence(const Tip &tip)
{
    // Where the places are open, a change may lead to others.
    const QString places =
        tip.request.goesAnywhere() || tip.request.hasOptionalStops() ? OrderText::stays(tip.trip) : QString();
    const QString command = ChangeText::command(tip);
    const QString change =
        command.contains(places) ? command : QStringLiteral("%1 (%2)").arg(command, places);
    return QStringLiteral("%1: %2").arg(change, gain(tip));
}

QString TipText::gain(const Tip &tip)
{
    const bool isSample = tip.trip.fareKind == FareKind::Sample;
    const QString total =
        isSample ? tr("%1 in all at sample prices, within the budget") : tr("%1 in all, within the budget");
    const QString saving = isSample ? tr("saves %1 at sample prices") : tr("saves %1");
    QString price = tip.isForBudget() ? total.arg(ItineraryText::price(tip.trip))
                                      : saving.arg(Format::money(tip.saving, tip.isEstimated));
    // Whoever asks for the cheapest trip hears only of a great change in the time.
    constexpr Minutes great{3 * 60};
    const Minutes saved = tip.timeSaved.value_or(Minutes(0));
    const bool caresForTime = tip.isForBudget() || tip.request.objective != Objective::Cheapest;
    if (std::chrono::abs(saved) < (caresForTime ? Minutes(1) : great))
        return price;
    return (saved > Minutes(0) ? tr("%1, %2 less in transit") : tr("%1, %2 more in transit"))
        .arg(price, Format::duration(std::chrono::abs(saved), tip.isTimeEstimated));
}

QString TipText::dates(const Tip &tip)
{
    return QStringLiteral("%1 – %2 · %3")
        .arg(Format::shortDate(tip.trip.dates().first), Format::shortDate(tip.trip.dates().last),
             Format::nights(tip.trip.nights()));
}

QString TipText::outcome(const Tips &tips)
{
    return joined({budgetOutcome(tips), savingsOutcome(tips)}, QStringLiteral(" "));
}

QString TipText::budgetOutcome(const Tips &tips)
{
    if (!tips.budget)
        return {};
    if (!tips.budget->isComplete)
        return tr("The search ended before all was tried for the budget.");
    if (std::ranges::any_of(tips.list, &Tip::isForBudget))
        return {};
    return tips.budget->isOver
               ? tr("None of the changes tried brings the trip within the budget, alone or together.")
               : tr("The budget allows no quicker trip, and no more places.");
}

QString TipText::savingsOutcome(const Tips &tips)
{
    if (!tips.isComplete)
        return tr("The search ended before all small changes were tried.");
    return tips.list.empty() ? tr("None of the small changes tried saves money on these prices.") : QString();
}

} // namespace wayfare
