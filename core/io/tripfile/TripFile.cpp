#include "TripFile.h"

#include "FieldJson.h"
#include "ItineraryJson.h"
#include "RequestJson.h"
#include "Upgrade.h"

#include <QDir>

namespace wayfare {
namespace {

constexpr int formatVersion = 1;

void checkFormat(const JsonValue &root)
{
    const std::optional<JsonValue> format = root.json().is_object() ? root.optional("format") : std::nullopt;
    if (!format || !format->json().is_string() ||
        QString::fromStdString(format->text()).toLower() != QLatin1String(tripFormatName))
        root.fail(JsonValue::tr("not a Wayfare trip: its \"format\" is not \"%1\"")
                      .arg(QLatin1String(tripFormatName)));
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

Json tableToJson(const TableReference &table, const QDir &folder)
{
    const TableSettings &settings = table.settings;
    Json json{{"path", folder.relativeFilePath(table.path).toStdString()}};
    if (settings.currency)
        json["currency"] = settings.currency->code();
    if (settings.dateOrder)
        json["dateOrder"] = dateOrderNames[static_cast<std::size_t>(*settings.dateOrder)];
    if (settings.decimalMark)
        json["decimalMark"] = decimalMarkNames[static_cast<std::size_t>(*settings.decimalMark)];
    if (!settings.encoding.isEmpty())
        json["encoding"] = settings.encoding.toStdString();
    for (const auto &[field, header] : settings.columns)
        json["columns"][nameOf(field).toStdString()] = header.toStdString();
    for (const auto &[field, value] : settings.values)
        json["set"][nameOf(field).toStdString()] = value.toStdString();
    if (!settings.sheet.isEmpty())
        json["sheet"] = settings.sheet.toStdString();
    if (settings.tripCurrency)
        json["tripCurrency"] = settings.tripCurrency->code();
    if (settings.datedAsOf)
        json["datedAsOf"] = settings.datedAsOf->toIso();
    return withUnknownKeys(std::move(json), table.unknownKeys);
}

TableReference readTable(const JsonValue &value, const QDir &folder)
{
    TableReference table{
        QDir::cleanPath(folder.absoluteFilePath(QString::fromStdString(value.required("path").text())))};
    TableSettings &settings = table.settings;
    settings.currency = value.at("currency", &JsonValue::currency);
    if (const auto order = value.optional("dateOrder"))
        settings.dateOrder = order->choice<DateOrder>(dateOrderNames);
    if (const auto mark = value.optional("decimalMark"))
        settings.decimalMark = mark->choice<DecimalMark>(decimalMarkNames);
    settings.encoding = QString::fromStdString(value.textAt("encoding"));
    settings.sheet = QString::fromStdString(value.textAt("sheet"));
    settings.tripCurrency = value.at("tripCurrency", &JsonValue::currency);
    settings.datedAsOf = value.at("datedAsOf", &JsonValue::date);
    for (const auto &[key, texts] : {std::pair("columns", &settings.columns), {"set", &settings.values}}) {
        const std::optional<JsonValue> object = value.optional(key);
        for (std::size_t field = 0; object && field < fareFieldNames.size(); ++field) {
            if (const auto text = object->optional(fareFieldNames[field]))
                (*texts)[static_cast<FareField>(field)] = QString::fromStdString(text->text());
        }
    }
    table.unknownKeys = value.takeUnknownKeys(tableToJson(table, folder));
    return table;
}

Json pastPriceToJson(const PastPrice &entry)
{
    Json json{{"seen", toJson(entry.seen)},
              {"price", toJson(entry.price)},
              {"currency", entry.price.currency().code()}};
    if (entry.estimated.minorUnits() != 0)
        json["estimatedPrice"] = toJson(entry.estimated);
    json["stays"] = entry.stays;
    addParty(entry.party, json);
    if (entry.isDoorToDoor)
        json["doorToDoor"] = true;
    return withUnknownKeys(std::move(json), entry.unknownKeys);
}

PastPrice readPastPrice(const JsonValue &value)
{
    const Currency currency = value.required("currency").currency();
    const std::optional<JsonValue> estimated = value.optional("estimatedPrice");
    PastPrice entry{value.required("seen").instant(),
                    value.required("price").money(currency),
                    estimated ? estimated->money(currency) : Money(0, currency),
                    {},
                    readParty(value)};
    for (const JsonValue &stay : value.listAt("stays"))
        entry.stays.push_back(stay.text());
    entry.isDoorToDoor = value.isTrueAt("doorToDoor");
    entry.unknownKeys = value.takeUnknownKeys({});
    return entry;
}

Source readSource(const JsonValue &value)
{
    std::array<const char *, sourceNames.size()> keys{};
    std::ranges::transform(sourceNames, keys.begin(),
                           [](const SourceNames &names) { return names.key.data(); });
    return value.choice<Source>(keys);
}

TripFile readTrip(const JsonValue &root, const QDir &folder)
{
    checkFormat(root);
    TripFile trip{readRequest(root.required("request"))};
    for (const JsonValue &table : root.listAt("fareTables"))
        trip.tables.push_back(readTable(table, folder));
    for (const JsonValue &source : root.listAt("liveSources"))
        trip.liveSources.insert(readSource(source));
    for (const JsonValue &record : root.listAt("placeIds"))
        trip.placeRecords.push_back({record.required("asked").text(), record.required("id").text(),
                                     record.textAt("name"), record.textAt("country"),
                                     record.takeUnknownKeys({})});
    for (const JsonValue &entry : root.listAt("priceHistory"))
        trip.history.push_back(readPastPrice(entry));
    std::ranges::stable_sort(trip.history, {}, &PastPrice::seen);
    if (const std::optional<JsonValue> results = root.optional("results")) {
        if (const std::optional<JsonValue> chosen = results->optional("chosen"))
            trip.chosen = readItinerary(*chosen);
        for (const JsonValue &pin : results->listAt("pinned"))
            trip.pinned.push_back(readItinerary(pin));
    }
    trip.unknownKeys = root.takeUnknownKeys({});
    return trip;
}

} // namespace

void TripFile::choose(Itinerary trip)
{
    if (chosen && trip.unknownKeys.empty() &&
        std::ranges::equal(trip.legs, chosen->legs, &Leg::isSameJourney))
        trip.unknownKeys = chosen->unknownKeys;
    chosen = std::move(trip);
}

TripFile parseTripFile(std::string_view text, const QString &path, QStringList &warnings)
{
    const QString prefix = path + QStringLiteral(": ");
    try {
        Json json = JsonValue::parse(text);
        upgrade(json);
        JsonValue::Log log;
        TripFile trip = readTrip({json, {}, log}, QFileInfo(path).absoluteDir());
        for (const QString &warning : std::as_const(log.warnings))
            warnings.append(prefix + warning);
        return trip;
    } catch (const FileError &error) {
        throw FileError(prefix + error.message());
    }
}

QByteArray toJsonText(const TripFile &trip, const QString &path)
{
    Json json{{"format", tripFormatName}, {"version", formatVersion}, {"request", toJson(trip.request)}};
    for (const PlaceRecord &record : trip.placeRecords)
        json["placeIds"].push_back(withUnknownKeys(
            {{"asked", record.asked}, {"id", record.id}, {"name", record.name}, {"country", record.country}},
            record.unknownKeys));
    for (const TableReference &table : trip.tables)
        json["fareTables"].push_back(tableToJson(table, QFileInfo(path).absoluteDir()));
    // Without the key, upgrade() would infer the sources from these.
    if (trip.chosen || !trip.history.empty())
        json["liveSources"] = Json::array();
    for (const Source source : trip.liveSources)
        json["liveSources"].push_back(namesOf(source).key);
    if (trip.chosen)
        json["results"]["chosen"] = toJson(*trip.chosen);
    for (const Itinerary &itinerary : trip.pinned)
        json["results"]["pinned"].push_back(toJson(itinerary));
    for (const PastPrice &entry : trip.history)
        json["priceHistory"].push_back(pastPriceToJson(entry));
    return QByteArray::fromStdString(withUnknownKeys(std::move(json), trip.unknownKeys).dump(2) + '\n');
}

} // namespace wayfare
