#include "LayoverText.h"

#include "Formatting.h"
#include "Gazetteer.h"

namespace wayfare {

QString LayoverText::where(const Layover &layover)
{
    QString code = displayText(layover.landsAt);
    const Airport *airport = PlaceDirectory::bundled().airport(layover.landsAt);
    if (!airport)
        return code;
    const QString city = Gazetteer::bundled().of(*airport->city).localName();
    return layover.changesAirport() ? city : QStringLiteral("%1 (%2)").arg(city, code);
}

QString LayoverText::change(const Layover &layover)
{
    return layover.duration ? tr("Change in %1: %2").arg(where(layover), Format::duration(*layover.duration))
                            : tr("Change in %1").arg(where(layover));
}

QStringList LayoverText::lines(const Leg &leg)
{
    QStringList lines;
    const auto warn = [&](const QString &text) { lines.append(warning(text)); };
    for (const Layover &layover : layoversOf(leg.segments)) {
        lines.append(change(layover));
        if (layover.changesAirport())
            warn(tr("Change of airport: land at %1, leave from %2")
                     .arg(displayText(layover.landsAt), displayText(layover.leavesFrom)));
        if (layover.changesAirline)
            warn(tr("Another airline: you may need to check in again"));
    }
    return lines;
}

QString LayoverText::brief(const Leg &leg)
{
    QStringList airports;
    for (const Layover &layover : layoversOf(leg.segments))
        airports.append(displayText(layover.changesAirport() ? layover.landsAt + " → " + layover.leavesFrom
                                                             : layover.landsAt));
    if (airports.isEmpty())
        return {};
    const QString text = tr("via %1").arg(airports.join(QStringLiteral(", ")));
    return leg.changesAirport() ? warning(text) : text;
}

} // namespace wayfare
