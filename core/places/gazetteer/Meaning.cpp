#include "Meaning.h"

#include "Gazetteer.h"

#include <algorithm>

namespace wayfare {

namespace {

constexpr std::string_view airportPrefix = "airport/";

} // namespace

Meaning Meaning::of(const DirectoryEntry &entry)
{
    const Locality &city = Gazetteer::bundled().of(*entry.city);
    return {&city, entry.airport, city.renown};
}

std::optional<Meaning> Meaning::withId(const std::string &id)
{
    if (id.starts_with(airportPrefix)) {
        const Airport *found = PlaceDirectory::bundled().airport(id.substr(airportPrefix.size()));
        return found ? std::optional(of({found->city, found})) : std::nullopt;
    }
    const Locality *found = Gazetteer::bundled().find(id);
    return found ? std::optional(of(*found)) : std::nullopt;
}

std::string Meaning::id() const
{
    return airport ? std::string(airportPrefix) + airport->code.toStdString() : locality->id;
}

QString Meaning::label() const
{
    return DirectoryEntry{locality->city, airport}.standsForCity()
               ? locality->name
               : QStringLiteral("%1 (%2)").arg(locality->name, airport->code);
}

std::vector<DirectoryEntry> Meaning::entries() const
{
    if (airport) {
        const Airport *inUse = airport->successor ? airport->successor : airport;
        return {{inUse->city, inUse}};
    }
    const City *city = locality->city;
    if (city && city->mainAirport().isServed())
        return {{city}};
    return groupedByCity(locality->airports);
}

std::vector<LocationKey> Meaning::locations() const
{
    std::vector<LocationKey> keys;
    const auto add = [&](const DirectoryEntry &entry) {
        std::ranges::copy_if(entry.locations(), std::back_inserter(keys),
                             [&](const LocationKey &key) { return std::ranges::count(keys, key) == 0; });
    };
    if (locality->city)
        add({locality->city, airport});
    else
        keys.push_back({LocationKey::Kind::Locality, locality->id});
    std::ranges::for_each(entries(), add);
    return keys;
}

} // namespace wayfare
