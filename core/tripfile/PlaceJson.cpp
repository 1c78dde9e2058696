#include "PlaceJson.h"

#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "PlanJson.h"

#include <deque>
#include <map>

namespace wayfare {

namespace {

Json airportCodes(const Place &place)
{
    Json codes = Json::array();
    for (const Airport *airport : airportsOf(place))
        codes.push_back(airport->code.toStdString());
    return codes;
}

template <class MaybeConstRequest>
auto placesWithRecords(MaybeConstRequest &request)
{
    auto places = allPlaces(request);
    std::ranges::copy(areaPlaces(request), std::back_inserter(places));
    return places;
}

/// Should a later gazetteer lack the id, the name and the country still tell the place.
std::optional<Meaning> readRecord(JsonValue &record)
{
    if (std::optional<Meaning> known = Meaning::withId(record.required("id").text()))
        return known;
    const std::optional<JsonValue> name = record.optional("name");
    const std::optional<JsonValue> country = record.optional("country");
    const std::vector<Meaning> meanings =
        name && country ? meaningsOf(QString::fromStdString(name->text() + ", " + country->text()))
                        : std::vector<Meaning>();
    return meanings.empty() ? std::nullopt : std::optional(meanings.front());
}

} // namespace

Json placeRecords(const Request &request)
{
    std::map<std::string, std::vector<Meaning>> uses;
    for (const Place *place : placesWithRecords(request)) {
        for (const std::string &name : place->names) {
            const std::optional<Meaning> meaning = recordedMeaning(*place, name);
            if (meaning && meaning->locations().front().id != name)
                uses[name].push_back(*meaning);
        }
    }
    Json records = Json::array();
    for (auto &[name, meanings] : uses) {
        // The last record of a name holds for all its further uses.
        while (meanings.size() > 1 && meanings.back() == meanings[meanings.size() - 2])
            meanings.pop_back();
        for (const Meaning &meaning : meanings)
            records.push_back({{"asked", name},
                               {"id", meaning.id()},
                               {"name", meaning.locality->name.toStdString()},
                               {"country", meaning.locality->countryCode.toStdString()}});
    }
    return records;
}

void readPlaceRecords(const JsonValue &records, Request &request)
{
    std::map<std::string, std::deque<std::string>> ids;
    for (JsonValue &record : records.elements()) {
        if (const std::optional<Meaning> meaning = readRecord(record))
            ids[record.required("asked").text()].push_back(meaning->id());
    }
    for (Place *place : placesWithRecords(request)) {
        for (const std::string &name : place->names) {
            std::deque<std::string> &recorded = ids[name];
            if (!recorded.empty())
                place->meanings[name] = recorded.front();
            if (recorded.size() > 1)
                recorded.pop_front();
        }
    }
}

Json describePlace(const Place &place)
{
    const Locality *locality = localityOf(place);
    return {{"asked", place.names.size() == 1 ? Json(place.names.front()) : Json(place.names)},
            {"name", place.names.size() == 1 && locality ? locality->name.toStdString() : place.label},
            {"country", locality ? Json(locality->countryCode.toStdString()) : Json()},
            {"airports", airportCodes(place)}};
}

QByteArray toJsonText(const std::vector<Meaning> &meanings)
{
    Json list = Json::array();
    for (const Meaning &meaning : meanings) {
        const Locality &locality = *meaning.locality;
        const Locality *region = locality.region();
        list.push_back({{"name", locality.name.toStdString()},
                        {"region", region ? Json(region->name.toStdString()) : Json()},
                        {"country", locality.countryCode.toStdString()},
                        {"airports", airportCodes(resolved(meaning))},
                        {"id", meaning.id()},
                        {"write", plainestName(meaning).toStdString()}});
    }
    return QByteArray::fromStdString(list.dump(2) + '\n');
}

} // namespace wayfare
