#include "PlaceResolver.h"

#include <set>

namespace wayfare {
namespace {

std::vector<LocationKey> locationsOf(const DirectoryEntry &entry)
{
    const City &city = *entry.city;
    std::vector<LocationKey> locations{entry.key()};
    if (!entry.airport) {
        for (const Airport *airport : city.airports)
            locations.push_back(DirectoryEntry{&city, airport}.key());
    } else if (entry.airport->code == city.code || city.servedAirports() == std::vector{entry.airport}) {
        locations.push_back(DirectoryEntry{&city}.key());
    }
    return locations;
}

QString labelOf(const DirectoryEntry &entry)
{
    const bool standsForCity = !entry.airport || locationsOf(entry).size() > 1;
    return standsForCity ? entry.city->name
                         : QStringLiteral("%1 (%2)").arg(entry.city->name, entry.airport->code);
}

} // namespace

void resolve(Place &place, const PlaceDirectory &directory)
{
    place.locations.clear();
    QStringList labels;
    for (const std::string &name : place.names) {
        const Location location = directory.locate(QString::fromStdString(name));
        const std::optional<DirectoryEntry> entry = directory.find(location.key);
        for (const LocationKey &key : entry ? locationsOf(*entry) : std::vector{location.key}) {
            if (!place.contains(key))
                place.locations.push_back(key);
        }
        if (!entry)
            labels.append(QString::fromStdString(location.label));
        else
            labels.append(place.names.size() == 1 ? labelOf(*entry) : entry->city->name);
    }
    labels.removeDuplicates();
    place.label = labels.join(QStringLiteral(" / ")).toStdString();
}

std::vector<UnknownPlace> resolve(Request &request, const PlaceDirectory &directory, const FareTable &fares)
{
    std::set<LocationKey> served;
    for (const Location &location : fares.locations())
        served.insert(location.key);
    for (Link &link : request.links) {
        for (Place *end : {&link.from, &link.to}) {
            resolve(*end, directory);
            served.insert(end->locations.begin(), end->locations.end());
        }
    }

    std::vector<UnknownPlace> unknown;
    const auto resolveAt = [&](Place &place, Field field) {
        resolve(place, directory);
        for (const std::string &name : place.names) {
            const LocationKey key = directory.locate(QString::fromStdString(name)).key;
            if (key.kind == LocationKey::Kind::Other && !served.contains(key))
                unknown.push_back({field, QString::fromStdString(name)});
        }
    };
    resolveAt(request.from, {Field::Key::From});
    if (request.to)
        resolveAt(*request.to, {Field::Key::To});
    for (const StopIndex stop : request.stops.indices()) {
        for (Place &place : request.stops[stop].options)
            resolveAt(place, {Field::Key::Place, stop});
    }
    return unknown;
}

} // namespace wayfare
