#include "TipText.h"

#include "ChangeText.h"
#include "Formatting.h"
#include "OrderText.h"

namespace wayfare {

QString TipText::sentence(const Tip &tip)
{
    // Where the places are open, a change may lead to others.
    const QString places =
        tip.request.goesAnywhere() || tip.request.hasOptionalStops() ? OrderText::stays(tip.trip) : QString();
    const QString command = ChangeText::command(tip);
    const QString change =
        command.contains(places) ? command : QStringLiteral("%1 (%2)").arg(command, places);
    return (tip.trip.fareKind == FareKind::Sample ? tr("%1: saves %2 at sample prices") : tr("%1: saves %2"))
        .arg(change, Format::money(tip.saving, tip.isEstimated));
}

QString TipText::dates(const Tip &tip)
{
    return QStringLiteral("%1 – %2 · %3")
        .arg(Format::shortDate(tip.trip.legs.front().depart.date()),
             Format::shortDate(tip.trip.legs.back().arrive.date()), Format::nights(tip.trip.nights()));
}

QString TipText::outcome(const Tips &tips)
{
    if (!tips.isComplete)
        return tr("The search ended before all small changes were tried.");
    return tips.list.empty() ? tr("None of the small changes tried saves money on these prices.") : QString();
}

} // namespace wayfare
