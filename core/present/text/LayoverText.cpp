#include "LayoverText.h"

#include "FlightText.h"
#include "Formatting.h"
#include "PlaceText.h"

namespace wayfare {

namespace {

QString townAt(const std::string &airport)
{
    const LocationKey key{LocationKey::Kind::Airport, airport};
    return PlaceText::town({key, airport});
}

} // namespace

QString LayoverText::where(const Layover &layover)
{
    return layover.changesAirport() ? townAt(layover.landsAt) : PlaceText::airport(layover.landsAt);
}

QString LayoverText::change(const Layover &layover)
{
    return layover.duration ? tr("Change in %1: %2").arg(where(layover), Format::duration(*layover.duration))
                            : tr("Change in %1").arg(where(layover));
}

QStringList LayoverText::lines(const Leg &leg, Depth depth)
{
    QStringList lines;
    const auto warn = [&](const QString &text) { lines.append(warning(text)); };
    if (depth == Depth::Flights && !leg.isLink())
        lines.append(leg.segments.size() > 1 ? describeFlight(leg.segments.front()) : describeFlight(leg));
    for (std::size_t next = 1; const Layover &layover : layoversOf(leg.segments)) {
        if (depth != Depth::Warnings)
            lines.append(change(layover));
        if (layover.changesAirport())
            warn(tr("Change of airport: land at %1, leave from %2")
                     .arg(PlaceText::airport(layover.landsAt), PlaceText::airport(layover.leavesFrom)));
        if (layover.changesAirline && !leg.isSelfTransfer)
            warn(tr("Another airline: you may need to check in again"));
        if (depth == Depth::Flights)
            lines.append(describeFlight(leg.segments[next++]));
    }
    if (leg.isSelfTransfer)
        warn(tr("Self-transfer: you must check in again at a change"));
    return lines;
}

QString LayoverText::brief(const Leg &leg)
{
    QStringList airports;
    for (const Layover &layover : layoversOf(leg.segments))
        airports.append(
            layover.changesAirport()
                ? QStringLiteral("%1 (%2)").arg(townAt(layover.landsAt),
                                                displayText(layover.landsAt + " → " + layover.leavesFrom))
                : townAt(layover.landsAt));
    if (airports.isEmpty())
        return {};
    const QString text = tr("via %1").arg(airports.join(QStringLiteral(", ")));
    return leg.changesAirport() ? warning(text) : text;
}

} // namespace wayfare
