#include "PlaceAirports.h"

#include <algorithm>

namespace wayfare {

std::vector<DirectoryEntry> directoryEntries(const Place &place)
{
    std::vector<DirectoryEntry> entries;
    for (const std::string &name : place.names) {
        if (const std::optional<DirectoryEntry> entry =
                PlaceDirectory::bundled().find(QString::fromStdString(name)))
            entries.push_back(*entry);
    }
    return entries;
}

const City *cityOf(const Place &place)
{
    const std::vector<DirectoryEntry> entries = directoryEntries(place);
    return entries.empty() ? nullptr : entries.front().city;
}

bool isIn(const Place &place, const City &city)
{
    return std::ranges::count(directoryEntries(place), &city, &DirectoryEntry::city) > 0;
}

std::vector<const Airport *> airportsIn(const Place &place)
{
    std::vector<const Airport *> airports;
    for (const DirectoryEntry &entry : directoryEntries(place)) {
        for (const Airport *airport : entry.airports()) {
            if (std::ranges::count(airports, airport) == 0)
                airports.push_back(airport);
        }
    }
    return airports;
}

Place withAirport(const Place &place, const Airport &airport, bool isIncluded)
{
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    std::vector<const Airport *> airports = airportsIn(place);
    std::erase(airports, &airport);
    if (isIncluded)
        airports.push_back(&airport);

    Place changed;
    const auto add = [&](const std::string &name) {
        if (std::ranges::count(changed.names, name) == 0)
            changed.names.push_back(name);
    };
    for (const Airport *kept : airports) {
        const std::vector<const Airport *> served = kept->city->servedAirports();
        const bool isWholeCity =
            std::ranges::count(served, kept) > 0 && std::ranges::all_of(served, [&](const Airport *other) {
                return std::ranges::count(airports, other) > 0;
            });
        std::ranges::for_each(directory.namesFor({kept->city, isWholeCity ? nullptr : kept}), add);
    }
    for (const std::string &name : place.names) {
        if (!directory.find(QString::fromStdString(name)))
            add(name);
    }
    return changed;
}

} // namespace wayfare
