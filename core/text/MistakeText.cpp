#include "MistakeText.h"

#include "Formatting.h"
#include "PlaceText.h"

#include <limits>

namespace wayfare {

using Key = Field::Key;

QString stopLabel(const Stop &stop)
{
    QStringList labels;
    for (const Place &place : stop.options)
        labels.append(PlaceText::name(place));
    return labels.join(Format::tr(" or "));
}

QString MistakeText::describeReversed(Key key)
{
    if (key == Key::Nights || key == Key::TotalNights)
        return tr("The least number of nights is above the most.");
    return key == Key::BeThere ? tr("The first date is after the last.")
                               : tr("The earliest date is after the latest.");
}

QString MistakeText::describe(const Mistake &mistake, const Request &request)
{
    const QString stop =
        mistake.field.stop.isValid() ? stopLabel(request.stops[mistake.field.stop]) : QString();
    using enum Mistake::Kind;
    switch (mistake.kind) {
    case Missing:
        if (mistake.field.key == Key::TransferMinutes)
            return tr("Say how long it takes. This place is not on the map, so that cannot be estimated.");
        return mistake.field.key == Key::HourValue
                   ? tr("A balanced trip needs the value of an hour in transit.")
                   : tr("Name a city or an airport.");
    case Reversed:
        return describeReversed(mistake.field.key);
    case OutOfRange:
        if (mistake.allowed.max == std::numeric_limits<int>::max())
            return tr("This must be at least %1.").arg(mistake.allowed.min);
        return tr("This must be at least %1 and at most %2.")
            .arg(mistake.allowed.min)
            .arg(mistake.allowed.max);
    case OtherCurrency:
        return tr("This amount is not in the trip's currency.");
    case GoesNowhere:
        return tr("The trip ends where it starts. Add a city, or end somewhere else.");
    case SameAsHome:
        return tr("%1 is where the trip starts, so it cannot also be a stop.").arg(stop);
    case SameAsEnd:
        return tr("%1 is where the trip ends, so it cannot also be a stop.").arg(stop);
    case SameAsOtherStop:
        return tr("%1 is in the trip twice.").arg(stop);
    case PositionTaken:
        return tr("%1 already has this position.").arg(stopLabel(request.stops[mistake.otherStop]));
    case PositionAgainstOrder:
        return tr("The order is kept as listed, and %1 is not listed in this position.").arg(stop);
    case OffTrip:
        return tr("The trip must use this link, but does not go to this place.");
    case Ambiguous:
        return tr("A link that the trip must use has to start or end at just one of its places.");
    case NotAnAirport:
        return tr("Name an airport, or a city that has one.");
    case TooManyStops:
        return tr("A trip can have up to %1 stops; this one has %2.")
            .arg(limits::stops)
            .arg(request.stops.count());
    }
    return {};
}

QString MistakeText::describe(const TooLarge &error, FareKind fares)
{
    switch (error.cause) {
    case TooLarge::Cause::Amounts:
        return tr("The amounts are too large to compare exactly. Remove the fares or costs that are far "
                  "above the rest.");
    case TooLarge::Cause::Sites:
        return tr("The trip has too many places to choose from. Shorten its lists of alternatives.");
    case TooLarge::Cause::Days:
        return tr("The start dates and the longest stays cover more than %1 days. Narrow them, or set a date "
                  "to be back by.")
            .arg(limits::days);
    case TooLarge::Cause::RouteDays:
        break;
    }
    return fares == FareKind::Sample
               ? tr("The trip is too large for sample prices. Use fewer cities or days, or a fare table.")
               : tr("The trip is too large for live prices. Use fewer cities or days, or a fare table.");
}

} // namespace wayfare
