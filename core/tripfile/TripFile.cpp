#include "TripFile.h"

#include "ItineraryJson.h"
#include "PlaceJson.h"
#include "PlaceResolver.h"
#include "RequestJson.h"
#include "TextFile.h"
#include "Tickets.h"
#include "TripMeanings.h"

#include "PriceHistoryJson.h"
#include <QBuffer>
#include <QDir>

#include <set>

namespace wayfare {
namespace {

constexpr const char *formatName = "wayfare-trip";
constexpr int formatVersion = 1;
constexpr int largestTripMegabytes = 100;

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
        trip.chosen = readItinerary(*chosen, trip.request);
    if (const auto pinned = results.optional("pinned")) {
        for (const JsonValue &itinerary : pinned->elements())
            trip.pinned.push_back(readItinerary(itinerary, trip.request));
    }
    return results.unknownKeys();
}

template <class Enum, std::size_t Count>
std::optional<Enum> readChoice(JsonValue &object, const char *key,
                               const std::array<const char *, Count> &names)
{
    const std::optional<JsonValue> value = object.optional(key);
    const std::optional<Enum> choice =
        value ? valueNamed<Enum>(QString::fromStdString(value->text()), names) : std::nullopt;
    if (value && !choice)
        value->failExpecting(
            JsonValue::tr("\"%1\" or \"%2\"")
                .arg(QStringList(names.begin(), names.end() - 1).join(QStringLiteral("\", \"")),
                     QLatin1String(names.back())));
    return choice;
}

TableReference readTable(JsonValue value, const QDir &folder)
{
    TableReference table{
        QDir::cleanPath(folder.absoluteFilePath(QString::fromStdString(value.required("path").text())))};
    if (const auto currency = value.optional("currency"))
        table.settings.currency = currency->currency();
    table.settings.dateOrder = readChoice<DateOrder>(value, "dateOrder", dateOrderNames);
    table.settings.decimalMark = readChoice<DecimalMark>(value, "decimalMark", decimalMarkNames);
    if (const auto encoding = value.optional("encoding"))
        table.settings.encoding = QString::fromStdString(encoding->text());
    if (const auto sheet = value.optional("sheet"))
        table.settings.sheet = QString::fromStdString(sheet->text());
    if (const auto date = value.optional("datedAsOf"))
        table.settings.datedAsOf = date->date();
    Json within = Json::object();
    for (const auto &[key, texts] :
         {std::pair("columns", &table.settings.columns), {"set", &table.settings.values}}) {
        std::optional<JsonValue> object = value.optional(key);
        for (std::size_t field = 0; object && field < fareFieldNames.size(); ++field) {
            if (const auto text = object->optional(fareFieldNames[field]))
                (*texts)[static_cast<FareField>(field)] = QString::fromStdString(text->text());
        }
        if (Json others = object ? object->unknownKeys() : Json(); !others.empty())
            within[key] = std::move(others);
    }
    Json unknown = value.unknownKeys();
    unknown.update(within);
    table.unknownKeys = packUnknownKeys(unknown);
    return table;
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
    if (settings.datedAsOf)
        json["datedAsOf"] = settings.datedAsOf->toIso();
    restoreUnknownKeys(table.unknownKeys, json);
    return json;
}

/// The result tells what a name meant where the file does not, and the request tells where the results go.
void reconcilePlaces(TripFile &trip)
{
    if (!trip.chosen && trip.pinned.empty())
        return;
    settleByTrip(trip.request, trip.chosen ? *trip.chosen : trip.pinned.back());
    Request request = trip.request;
    resolve(request);
    if (trip.chosen)
        alignEnds(*trip.chosen, request);
    for (Itinerary &itinerary : trip.pinned)
        alignEnds(itinerary, request);
}

TripFile readTrip(JsonValue root, const QDir &folder)
{
    checkFormat(root);
    TripFile trip{readRequest(root.required("request"))};
    if (const auto tables = root.optional("fareTables")) {
        for (const JsonValue &table : tables->elements())
            trip.tables.push_back(readTable(table, folder));
    }
    if (const auto places = root.optional("placeIds"))
        readPlaceRecords(*places, trip.request);
    if (const auto history = root.optional("priceHistory"))
        trip.history = readPriceHistory(*history);
    const std::optional<JsonValue> results = root.optional("results");
    Json unknown = root.unknownKeys();
    if (Json unknownResults = results ? readResults(*results, trip) : Json(); !unknownResults.empty())
        unknown["results"] = std::move(unknownResults);
    trip.unknownKeys = packUnknownKeys(unknown);
    reconcilePlaces(trip);
    return trip;
}

} // namespace

std::vector<Source> TripFile::liveSources() const
{
    if (!chosen || chosen->fareKind == FareKind::Sample)
        return {};
    std::set<Source> sources;
    for (const Ticket &ticket : ticketsOf(*chosen)) {
        if (const std::optional<Source> source =
                sourceFromKey(ticket.offer->provenance.value_or(Provenance()).source))
            sources.insert(*source);
    }
    // Booked flights and trains name no source, but only live prices leave a history.
    if (sources.empty() && tables.empty() && !history.empty())
        sources.insert(usualSource);
    return {sources.begin(), sources.end()};
}

TripFile parseTripFile(std::string_view text, const QString &name, QStringList &warnings)
{
    const QString prefix = name + QStringLiteral(": ");
    try {
        const Json json = JsonValue::parse(text);
        QStringList keyWarnings;
        TripFile trip = readTrip({json, {}, keyWarnings}, QFileInfo(name).absoluteDir());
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

QByteArray toJsonText(const TripFile &trip, const QString &path)
{
    Json json{{"format", formatName}, {"version", formatVersion}, {"request", toJson(trip.request)}};
    Request request = trip.request;
    if (trip.chosen)
        settleByTrip(request, *trip.chosen);
    resolve(request);
    if (Json places = placeRecords(withoutCandidates(request)); !places.empty())
        json["placeIds"] = std::move(places);
    for (const TableReference &table : trip.tables)
        json["fareTables"].push_back(tableToJson(table, QFileInfo(path).absoluteDir()));
    if (trip.chosen)
        json["results"]["chosen"] = toJson(*trip.chosen);
    for (const Itinerary &itinerary : trip.pinned)
        json["results"]["pinned"].push_back(toJson(itinerary));
    if (!trip.history.empty())
        json["priceHistory"] = toJson(trip.history);
    restoreUnknownKeys(trip.unknownKeys, json);
    return QByteArray::fromStdString(json.dump(2) + '\n');
}

TripFile saveTripFile(const QString &path, const TripFile &trip)
{
    QByteArray text = toJsonText(trip, path);
    TripFile written;
    try {
        QStringList ignored;
        QBuffer buffer(&text);
        buffer.open(QIODevice::ReadOnly);
        written = parseTripFile(TextFile::decode(buffer, largestTripMegabytes, ignored).toStdString(), path,
                                ignored);
    } catch (const FileError &error) {
        throw FileError(JsonValue::tr("%1: not saved, since it could not be opened again: %2")
                            .arg(path, error.message().remove(path + QStringLiteral(": "))));
    }
    TextFile::write(path, text, TextFile::Readers::OwnerAlone);
    return written;
}

bool isTripFile(const QString &path)
{
    if (path.endsWith(u".wayfare", Qt::CaseInsensitive))
        return true;
    try {
        QStringList ignored;
        const QByteArray text =
            QFileInfo(path).isFile() ? TextFile::read(path, largestTripMegabytes, ignored) : "";
        return text.trimmed().startsWith('{') && text.toLower().contains('"' + QByteArray(formatName) + '"');
    } catch (const FileError &) {
        return false;
    }
}

} // namespace wayfare
