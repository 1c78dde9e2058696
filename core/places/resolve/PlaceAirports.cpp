#include "PlaceAirports.h"

#include "PlaceNames.h"
#include "Towns.h"

#include <algorithm>

namespace wayfare {

namespace {

std::optional<Meaning> meaningOfName(const PlaceName &place, const std::string &name)
{
    if (std::optional<Meaning> meaning = recordedMeaning(place, name))
        return meaning;
    const std::vector<Meaning> meanings = meaningsOf(QString::fromStdString(name));
    return meanings.empty() ? std::nullopt : std::optional(meanings.front());
}

void append(PlaceName &place, PlaceName part)
{
    place.names.push_back(part.names.front());
    place.meanings.merge(part.meanings);
}

} // namespace

std::optional<Meaning> recordedMeaning(const PlaceName &place, const std::string &name)
{
    const auto recorded = place.meanings.find(name);
    return recorded == place.meanings.end() ? std::nullopt : Meaning::withId(recorded->second);
}

std::vector<Meaning> meaningsIn(const PlaceName &place)
{
    std::vector<Meaning> meanings;
    for (const std::string &name : place.names) {
        if (const std::optional<Meaning> meaning = meaningOfName(place, name))
            meanings.push_back(*meaning);
    }
    return meanings;
}

const Locality *localityOf(const PlaceName &place)
{
    const std::vector<Meaning> meanings = meaningsIn(place);
    return meanings.empty() ? nullptr : meanings.front().locality;
}

std::vector<PlaceName> citiesIn(const PlaceName &place)
{
    // A judgement: Vienna and Budapest share their travellers, but London and Paris do not.
    constexpr double widestCityMetres = 300'000;
    std::vector<PlaceName> cities;
    for (const std::string &name : place.names) {
        const Locality *town = localityOf({{name}, place.meanings});
        auto city = std::ranges::find_if(cities, [&](const PlaceName &known) {
            const std::vector<Meaning> meanings = meaningsIn(known);
            return !town || meanings.empty() || std::ranges::any_of(meanings, [&](const Meaning &meaning) {
                return meaning.locality->position.distanceTo(town->position) <= widestCityMetres;
            });
        });
        if (city == cities.end())
            city = cities.emplace(city);
        city->names.push_back(name);
        if (const auto meaning = place.meanings.find(name); meaning != place.meanings.end())
            city->meanings.insert(*meaning);
    }
    return cities;
}

bool isIn(const PlaceName &place, const Locality &locality)
{
    return std::ranges::count(meaningsIn(place), &locality, &Meaning::locality) > 0;
}

std::vector<DirectoryEntry> directoryEntries(const Place &place)
{
    std::vector<DirectoryEntry> entries;
    for (const Meaning &meaning : meaningsIn(place))
        std::ranges::copy_if(meaning.entries(), std::back_inserter(entries),
                             [&](const DirectoryEntry &entry) {
                                 return entry.mainAirport().isServed() && place.contains(entry.key());
                             });
    std::vector<const Airport *> others;
    for (const Transfer &transfer : place.transfers) {
        if (transfer.airport.kind != LocationKey::Kind::Airport || place.contains(transfer.airport))
            continue;
        const Airport *airport = PlaceDirectory::bundled().airport(transfer.airport.id);
        if (airport->isServed())
            others.push_back(airport);
    }
    std::ranges::copy(groupedByCity(others), std::back_inserter(entries));
    return entries;
}

std::vector<const Airport *> airportsOf(const Place &place)
{
    std::vector<const Airport *> airports;
    for (const DirectoryEntry &entry : directoryEntries(place))
        std::ranges::copy_if(entry.airports(), std::back_inserter(airports), [&](const Airport *airport) {
            return std::ranges::count(airports, airport) == 0;
        });
    return airports;
}

std::vector<const Airport *> ownAirportsOf(const Place &place)
{
    std::vector<const Airport *> airports = airportsOf(place);
    std::erase_if(airports, [&](const Airport *airport) { return !place.contains(airport->key()); });
    return airports;
}

PlaceName townVia(const Airport &airport)
{
    const Meaning meaning = Meaning::of({airport.city, &airport});
    const std::string name =
        QStringLiteral("%1 (%2)").arg(meaning.locality->localName(), airport.code).toStdString();
    PlaceName place{{name}};
    if (meaningOfName(place, name) != meaning)
        place.meanings[name] = meaning.id();
    return place;
}

PlaceName withAirport(const Place &place, const Airport &airport, bool isIncluded)
{
    std::vector<const Airport *> airports = ownAirportsOf(place);
    std::erase(airports, &airport);
    if (isIncluded)
        airports.push_back(&airport);

    PlaceName changed;
    for (const std::string &name : place.names) {
        if (const std::optional<Meaning> meaning = meaningOfName(place, name);
            meaning && meaning->entries().empty())
            append(changed, placeFor(*meaning));
    }
    if (doorstepsOf(place).empty()) {
        for (const Airport *own : airports)
            append(changed, placeFor(Meaning::of({own->city, own})));
    } else {
        for (const DirectoryEntry &entry : groupedByCity(airports))
            append(changed, entry.airport ? townVia(*entry.airport) : placeFor(Meaning::of(entry)));
    }
    for (const std::string &name : place.names) {
        if (!meaningOfName(place, name))
            append(changed, {{name}});
    }
    return changed;
}

PlaceName withOwnAirportsOnly(const Place &place)
{
    PlaceName changed;
    for (const Airport *airport : ownAirportsOf(place))
        append(changed, townVia(*airport));
    return changed;
}

} // namespace wayfare
