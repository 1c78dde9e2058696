#include "Towns.h"

#include "Gazetteer.h"
#include "PlaceAirports.h"

#include <algorithm>

namespace wayfare {
namespace {

bool isAirportCode(const std::string &name, const Meaning &meaning)
{
    return meaning.airport &&
           QString::fromStdString(name).trimmed().compare(meaning.airport->code, Qt::CaseInsensitive) == 0;
}

std::vector<Doorstep> doorstepsOf(const Place &place, const Meaning &meaning)
{
    const Locality &whole = *meaning.locality;
    if (meaning.airport || whole.kind == Locality::Kind::Town)
        return {{&whole, !meaning.airport || (!meaning.airport->isServed() && !meaning.airport->successor)}};
    std::vector<Doorstep> inside;
    bool hasYielded = false;
    for (const DirectoryEntry &entry : meaning.entries()) {
        const Locality &city = Gazetteer::bundled().of(*entry.city);
        if (!place.contains(entry.key()))
            hasYielded = true;
        else if (city.belongsTo(whole) || city.liesAround(whole))
            inside.push_back({&city});
    }
    if (inside.size() > 1)
        return inside;
    const bool isInCity = !inside.empty() && (hasYielded || whole.kind == Locality::Kind::Country);
    return {{isInCity ? inside.front().town : &whole, true}};
}

} // namespace

std::vector<Doorstep> doorstepsOf(const Place &place)
{
    std::vector<Doorstep> all;
    for (const std::string &name : place.names) {
        const std::optional<Meaning> meaning = recordedMeaning(place, name);
        if (!meaning || isAirportCode(name, *meaning))
            continue;
        std::ranges::copy_if(
            doorstepsOf(place, *meaning), std::back_inserter(all),
            [&](const Doorstep &next) { return std::ranges::count(all, next.town, &Doorstep::town) == 0; });
    }
    return all;
}

bool isAirportItself(const Place &place, const LocationKey &key)
{
    return std::ranges::any_of(place.names, [&](const std::string &name) {
        const std::optional<Meaning> meaning = recordedMeaning(place, name);
        return meaning && isAirportCode(name, *meaning) && std::ranges::count(meaning->locations(), key) > 0;
    });
}

TownIndex doorstepFor(const std::vector<Doorstep> &doorsteps, const Airport &airport)
{
    const auto nearest = std::ranges::min_element(doorsteps, {}, [&](const Doorstep &doorstep) {
        return doorstep.town->city == airport.city ? -1
                                                   : doorstep.town->position.distanceTo(airport.position);
    });
    return TownIndex(nearest - doorsteps.begin());
}

} // namespace wayfare
