#include "TripFile.h"

namespace wayfare {
namespace {

const char *keyName(Field::Key key)
{
    using enum Field::Key;
    switch (key) {
    case From:
    case LinkFrom:
    case FixedFrom:
        return "from";
    case To:
    case LinkTo:
    case FixedTo:
        return "to";
    case Start:
        return "start";
    case Stops:
        return "stops";
    case HourValue:
        return "hourValue";
    case ReturnBy:
        return "returnBy";
    case TotalNights:
        return "totalNights";
    case MaxChanges:
        return "maxChanges";
    case MaxLegMinutes:
        return "maxLegMinutes";
    case Adults:
        return "adults";
    case Children:
        return "children";
    case Infants:
        return "infants";
    case OptionalStops:
        return "optionalStops";
    case EveryLegWeekdays:
        return "everyLeg.weekdays";
    case FirstLegWeekdays:
        return "firstLeg.weekdays";
    case LastLegWeekdays:
        return "lastLeg.weekdays";
    case AvoidAirlines:
        return "avoidAirlines";
    case AvoidChangesIn:
        return "avoidChangesIn";
    case MinHours:
        return "minHours";
    case FixedDepart:
        return "depart";
    case FixedArrive:
        return "arrive";
    case CabinBags:
        return "cabinBags";
    case CheckedBags:
        return "checkedBags";
    case Place:
    case TransferPlace:
        return "place";
    case Nights:
        return "nights";
    case Window:
        return "window";
    case BeThere:
        return "beThere";
    case Position:
        return "position";
    case NightlyCost:
        return "nightlyCost";
    case Overland:
        return "overland.maxKm";
    case Connections:
        return "connections";
    case TransferAirport:
        return "airport";
    case LinkPrice:
    case TransferPrice:
    case FixedPrice:
        return "price";
    case LinkMinutes:
    case TransferMinutes:
        return "minutes";
    }
    return "";
}

} // namespace

QString keyPath(const Request &request, const Field &field)
{
    QLatin1String key(keyName(field.key));
    if (field.key == Field::Key::Place && request.stops[field.stop].anywhere)
        key = QLatin1String("anywhere");
    else if (field.key == Field::Key::Place && request.stops[field.stop].options.size() != 1)
        key = QLatin1String("oneOf");
    if (field.stop.isValid())
        return QStringLiteral("request.stops[%1].%2").arg(field.stop.value()).arg(key);
    if (field.link.isValid())
        return QStringLiteral("request.links[%1].%2").arg(field.link.value()).arg(key);
    if (field.transfer.isValid())
        return QStringLiteral("request.transfers[%1].%2").arg(field.transfer.value()).arg(key);
    if (field.fixedLeg.isValid())
        return QStringLiteral("request.fixedLegs[%1].%2").arg(field.fixedLeg.value()).arg(key);
    return QStringLiteral("request.") + key;
}

} // namespace wayfare
