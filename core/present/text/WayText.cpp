#include "WayText.h"

#include "BookingLink.h"
#include "Estimates.h"
#include "Formatting.h"
#include "Gazetteer.h"
#include "PlaceText.h"
#include "PrivateHire.h"

namespace wayfare {
namespace {

bool takesNothing(const Transfer &transfer)
{
    return transfer.wholeDuration() == Minutes(0) && transfer.price.minorUnits() == 0;
}

/// In an area, the town.
QString doorName(const Transfer &transfer, const Location &end)
{
    return PlaceText::name(transfer.town.empty() ? transfer.place : transfer.town, end);
}

/// Whether it leads from one town of a country or region to another.
bool isCrossing(const Transfer &transfer, const Location &end)
{
    const Locality *town = Gazetteer::bundled().at(end.key);
    const bool isOfList = transfer.place.find(" / ") != std::string::npos;
    return !transfer.town.empty() && !isOfList && town && town->name.toStdString() != transfer.town;
}

/// A code is enough, since the leg's own line has the name.
QString shortName(const Location &end)
{
    return end.key.kind == LocationKey::Kind::Airport ? displayText(end.key.id) : WayText::tr("the airport");
}

/// Of an estimated transfer.
QString vehicle(const Leg &leg, bool isAfterLanding)
{
    const Mode mode = (isAfterLanding ? leg.after : leg.before).value().mode.value();
    if (!needsHire(leg, isAfterLanding))
        return WayText::mode(mode);
    return mode == Mode::Ferry ? WayText::tr("hired boat") : WayText::tr("taxi");
}

/// Empty if the way takes neither time nor money.
QString withFigures(const QString &way, const Transfer &transfer)
{
    const QString figures =
        joined({transfer.duration > Minutes(0) ? Format::duration(transfer.duration, transfer.isEstimate)
                                               : QString(),
                transfer.price.minorUnits() > 0 ? Format::money(transfer.price, transfer.isPriceEstimate)
                                                : QString()},
               QStringLiteral(", "));
    if (figures.isEmpty())
        return {};
    const QString original = transfer.conversion
                                 ? QStringLiteral(" (%1)").arg(Format::money(transfer.conversion->original))
                                 : QString();
    return way + QStringLiteral(", ") + figures + original;
}

} // namespace

QString WayText::mode(Mode mode, bool isOvernight)
{
    switch (mode) {
    case Mode::Train:
        return isOvernight ? tr("night train") : tr("train");
    case Mode::Coach:
        return isOvernight ? tr("night coach") : tr("coach");
    case Mode::Ferry:
        return isOvernight ? tr("night ferry") : tr("ferry");
    case Mode::Flight:
        break;
    }
    return tr("flight");
}

QString WayText::time(const Leg &leg, const Timestamp &moment, bool isEstimate)
{
    if (!moment.hasTime())
        return {};
    const QString clock = Format::timeOfDay(moment);
    //: A time of day.
    return leg.isLink() && leg.link()->isHourAssumed ? tr("around %1").arg(clock)
                                                     : Format::marked(clock, isEstimate);
}

QString WayText::departureTime(const Leg &leg)
{
    return time(leg, leg.depart, leg.isEstimate());
}

QString WayText::arrivalTime(const Leg &leg)
{
    return time(leg, leg.arrive, isDurationEstimated(leg));
}

QString WayText::doorTime(const Leg &leg, const Timestamp &door, Date ownDate, bool isEstimate)
{
    const QString clock = time(leg, door, isEstimate);
    //: A time of day, and its date.
    return clock.isEmpty() || door.date() == ownDate
               ? clock
               : tr("%1 on %2").arg(clock, Format::shortDate(door.date()));
}

QString WayText::wayOut(const Leg &leg)
{
    const Transfer &transfer = leg.before.value();
    const Location &end = leg.from;
    if (!transfer.mode)
        return tr("your way to %1").arg(shortName(end));
    if (isCrossing(transfer, end))
        return tr("%1 across %2 to %3")
            .arg(vehicle(leg, false), PlaceText::name(transfer.place, end), PlaceText::endWithCode(end));
    return tr("by %1 to %2").arg(vehicle(leg, false), shortName(end));
}

QString WayText::leaving(const Leg &leg, bool isBrief)
{
    if (!leg.before)
        return {};
    const Transfer &transfer = *leg.before;
    const QString door = doorName(transfer, leg.from);
    if (takesNothing(transfer))
        return tr("The airport for %1 is %2").arg(door, PlaceText::endWithCode(leg.from));
    return joined({tr("Leave %1 %2")
                       .arg(door, doorTime(leg, leg.leave(), leg.depart.date(), transfer.isEstimate))
                       .trimmed(),
                   withFigures(wayOut(leg), transfer),
                   isBrief || transfer.atAirport == Minutes(0)
                       ? QString()
                       : tr("allow %1 at the airport").arg(Format::duration(transfer.atAirport))});
}

QString WayText::reaching(const Leg &leg)
{
    if (!leg.after)
        return {};
    const Transfer &transfer = *leg.after;
    const QString door = doorName(transfer, leg.to);
    if (takesNothing(transfer))
        return tr("The airport for %1 is %2").arg(door, PlaceText::endWithCode(leg.to));
    const QString way = transfer.mode ? tr("by %1 from %2").arg(vehicle(leg, true), shortName(leg.to))
                                      : tr("your way from %1").arg(shortName(leg.to));
    const bool isEstimate = transfer.isEstimate || isDurationEstimated(leg);
    return joined(
        {tr("Reach %1 %2").arg(door, doorTime(leg, leg.reach(), leg.depart.date(), isEstimate)).trimmed(),
         withFigures(way, transfer)});
}

std::vector<WayText::LookUp> WayText::lookUps(const Leg &leg)
{
    std::vector<LookUp> links;
    for (const auto &[transfer, end] : {std::pair(&leg.before, &leg.from), {&leg.after, &leg.to}}) {
        if (const QUrl url = *transfer ? bookingLink((*transfer)->url) : QUrl(); url.isValid())
            links.push_back({doorName(**transfer, *end) + QStringLiteral(" – ") +
                                 (isCrossing(**transfer, *end) ? PlaceText::town(*end) : shortName(*end)),
                             url});
    }
    return links;
}

} // namespace wayfare
