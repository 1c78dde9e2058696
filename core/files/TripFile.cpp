#include "TripFile.h"

#include "ItineraryJson.h"
#include "RequestJson.h"
#include "TextFile.h"

namespace wayfare {
namespace {

constexpr const char *formatName = "wayfare-trip";
constexpr int formatVersion = 1;
constexpr int largestTripMegabytes = 20;

void checkFormat(JsonValue &root)
{
    const std::optional<JsonValue> format = root.json().is_object() ? root.optional("format") : std::nullopt;
    if (!format || !format->json().is_string() ||
        QString::fromStdString(format->text()).toLower() != QLatin1String(formatName))
        root.fail(
            JsonValue::tr("not a Wayfare trip: its \"format\" is not \"%1\"").arg(QLatin1String(formatName)));
    const JsonValue version = root.required("version");
    if (version.integer() > formatVersion) {
        version.fail(
            JsonValue::tr("this is version %1 of the format, from a newer Wayfare; this one reads version %2")
                .arg(version.integer())
                .arg(formatVersion));
    }
    if (version.integer() < 1)
        version.failExpecting(QString::number(formatVersion));
}

/// Returns the unknown keys.
Json readResults(JsonValue results, TripFile &trip)
{
    if (const auto chosen = results.optional("chosen"))
        trip.chosen = readItinerary(*chosen);
    if (const auto pinned = results.optional("pinned")) {
        for (const JsonValue &itinerary : pinned->elements())
            trip.pinned.push_back(readItinerary(itinerary));
    }
    return results.unknownKeys();
}

TripFile readTrip(JsonValue root)
{
    checkFormat(root);
    TripFile trip{readRequest(root.required("request"))};
    const std::optional<JsonValue> results = root.optional("results");
    Json unknown = root.unknownKeys();
    if (Json unknownResults = results ? readResults(*results, trip) : Json(); !unknownResults.empty())
        unknown["results"] = std::move(unknownResults);
    trip.unknownKeys = packUnknownKeys(unknown);
    return trip;
}

const char *keyName(Field::Key key)
{
    using enum Field::Key;
    switch (key) {
    case From:
    case LinkFrom:
        return "from";
    case To:
    case LinkTo:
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
    case CabinBags:
        return "cabinBags";
    case CheckedBags:
        return "checkedBags";
    case Place:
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
    case LinkPrice:
        return "price";
    case LinkMinutes:
        return "minutes";
    }
    return "";
}

} // namespace

TripFile parseTripFile(std::string_view text, const QString &name, QStringList &warnings)
{
    const QString prefix = name + QStringLiteral(": ");
    try {
        const Json json = JsonValue::parse(text);
        QStringList keyWarnings;
        TripFile trip = readTrip({json, {}, keyWarnings});
        for (const QString &warning : std::as_const(keyWarnings))
            warnings.append(prefix + warning);
        return trip;
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
}

TripFile loadTripFile(const QString &path, QStringList &warnings)
{
    return parseTripFile(TextFile::read(path, largestTripMegabytes, warnings).toStdString(), path, warnings);
}

void saveTripFile(const QString &path, const TripFile &trip)
{
    Json json{{"format", formatName}, {"version", formatVersion}, {"request", toJson(trip.request)}};
    if (trip.chosen)
        json["results"]["chosen"] = toJson(*trip.chosen);
    for (const Itinerary &itinerary : trip.pinned)
        json["results"]["pinned"].push_back(toJson(itinerary));
    restoreUnknownKeys(trip.unknownKeys, json);
    TextFile::write(path, QByteArray::fromStdString(json.dump(2) + '\n'));
}

QString keyPath(const Request &request, const Field &field)
{
    const bool isChoice = field.key == Field::Key::Place && request.stops[field.stop].options.size() != 1;
    const QLatin1String key(isChoice ? "oneOf" : keyName(field.key));
    if (field.stop.isValid())
        return QStringLiteral("request.stops[%1].%2").arg(field.stop.value()).arg(key);
    if (field.link.isValid())
        return QStringLiteral("request.links[%1].%2").arg(field.link.value()).arg(key);
    return QStringLiteral("request.") + key;
}

} // namespace wayfare
