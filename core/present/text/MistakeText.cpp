#include "MistakeText.h"

#include "Formatting.h"
#include "PlaceText.h"
#include "RuleText.h"

#include <limits>

namespace wayfare {

QString stopLabel(const Stop &stop)
{
    if (stop.anywhere)
        return RuleText::anywhere(*stop.anywhere);
    QStringList labels;
    for (const Place &place : stop.options)
        labels.append(PlaceText::name(place));
    return labels.join(Format::tr(" or "));
}

QString MistakeText::describeReversed(const FieldKey *key)
{
    if (key == &key::nights || key == &key::totalNights)
        return tr("The least number of nights is above the most.");
    if (key == &key::connections)
        return tr("The shortest wait is above the longest.");
    if (key == &key::optionalStops)
        return tr("The least number of stops is above the most.");
    return key == &key::beThere ? tr("The first date is after the last.")
                                : tr("The earliest date is after the latest.");
}

QString MistakeText::describeMissing(const FieldKey *key)
{
    if (key == &key::transferMinutes)
        return tr("Say how long it takes. This place is not on the map, so that cannot be estimated.");
    if (key == &key::hourValue)
        return tr("A balanced trip needs the value of an hour in transit.");
    if (key == &key::everyLeg || key == &key::firstLeg || key == &key::lastLeg)
        return tr("Name at least one weekday, or leave the list out.");
    return key == &key::avoidAirlines ? tr("Name an airline, or give its code.")
                                      : tr("Name a city or an airport.");
}

QString MistakeText::describeFixedLeg(const Mistake &mistake, const ResolvedTrip &request)
{
    const FixedLeg &fixed = request.fixedLegs[mistake.field.fixedLeg];
    const QString leg = RuleText::fixedLeg(fixed.leg);
    using enum Mistake::Kind;
    switch (mistake.kind) {
    case OffTrip:
        return (mistake.field.key == &key::from ? tr("The trip must include %1, but never leaves from %2.")
                                                : tr("The trip must include %1, but does not go to %2."))
            .arg(leg, PlaceText::end(mistake.field.key == &key::from ? fixed.leg.from : fixed.leg.to));
    case ImpossibleTimes:
        return tr("%1 lands before it leaves, or weeks later. Check its dates and times.").arg(leg);
    case Repeated:
        return tr("%1 is listed twice.").arg(leg);
    case OtherParty:
        return tr("The price of %1 is for %n traveller(s). Release it, or change the travellers back.",
                  nullptr, *fixed.seats)
            .arg(leg);
    case OtherCurrency:
        return tr("The price of %1 is too large to be given in %2.")
            .arg(leg, Format::currencyCode(request.currency));
    default:
        return {};
    }
}

QString MistakeText::describe(const Mistake &mistake, const ResolvedTrip &request)
{
    if (mistake.field.fixedLeg.isValid() && mistake.kind != Mistake::Kind::OutOfRange)
        return describeFixedLeg(mistake, request);
    const QString stop =
        mistake.field.stop.isValid() ? stopLabel(request.stops[mistake.field.stop]) : QString();
    using enum Mistake::Kind;
    switch (mistake.kind) {
    case Missing:
        return describeMissing(mistake.field.key);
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
    case PositionTaken:
        return tr("%1 already has this position.").arg(stopLabel(request.stops[mistake.otherStop]));
    case PositionAgainstOrder:
        return tr("The order is kept as listed, and %1 is not listed in this position.").arg(stop);
    case OffTrip:
        return tr("The trip must use this link, but does not go to this place.");
    case MoreInfantsThanAdults:
        return tr("Each infant travels on the lap of an adult, so there cannot be more infants than adults.");
    case MoreThanAreOptional:
        return tr("The trip has only %n optional stop(s).", nullptr, request.optionalCounts().max);
    case NeedsSelfTransfer:
        return tr("A connection on separate tickets needs a new check-in, which the trip rules out. Allow "
                  "that, or turn connections off.");
    case NotAnAirport:
        return tr("Name an airport, or a city that has one.");
    case TooManyStops:
        return tr("A trip can have up to %1 stops; this one has %2.")
            .arg(limits::stops)
            .arg(request.stops.count());
    case ImpossibleTimes:
    case Repeated:
    case OtherParty:
        break;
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
        return tr("The trip has too many places or flights to choose from. Shorten its lists of "
                  "alternatives, narrow where it may go, or have fewer day trips.");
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
