#include "PlaceAirports.h"

#include "PlaceNames.h"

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

PlaceName withAirport(const Place &place, const Airport &airport, bool isIncluded)
{
    std::vector<const Airport *> airports = airportsOf(place);
    std::erase_if(airports,
                  [&](const Airport *other) { return other == &airport || !place.contains(other->key()); });
    if (isIncluded)
        airports.push_back(&airport);

    PlaceName changed;
    const auto add = [&](PlaceName part) {
        changed.names.push_back(part.names.front());
        changed.meanings.merge(part.meanings);
    };
    for (const std::string &name : place.names) {
        if (const std::optional<Meaning> meaning = meaningOfName(place, name);
            meaning && meaning->entries().empty())
            add(placeFor(*meaning));
    }
    for (const DirectoryEntry &entry : groupedByCity(airports))
        add(placeFor(Meaning::of(entry)));
    for (const std::string &name : place.names) {
        if (!meaningOfName(place, name))
            add({{name}});
    }
    return changed;
}

} // namespace wayfare
