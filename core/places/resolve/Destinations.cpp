#include "Destinations.h"

#include "Gazetteer.h"
#include "PlaceAirports.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

namespace {

Place candidateAt(const Locality &town)
{
    const Meaning meaning = Meaning::of(town);
    const std::string name = town.name.toStdString();
    return {{{name}, {{name, meaning.id()}}}, name, meaning.locations()};
}

} // namespace

void addCandidates(ResolvedTrip &request, const std::set<LocationKey> &withFares,
                   const std::map<StopIndex, std::vector<LocationKey>> &suggestions)
{
    const std::vector<const Place *> certain = certainPlaces(request);
    for (const StopIndex index : request.stops.indices()) {
        Stop &stop = request.stops[index];
        if (!stop.anywhere)
            continue;
        std::set<LocationKey> keys = withFares;
        std::ranges::copy(request.spec.stops[index].savedDestinations, std::inserter(keys, keys.end()));
        if (const auto suggested = suggestions.find(index); suggested != suggestions.end())
            keys.insert(suggested->second.begin(), suggested->second.end());
        for (const FixedLeg &fixed : request.fixedLegs)
            keys.insert({fixed.leg.from.key, fixed.leg.to.key});

        const Area area(*stop.anywhere, Area::Use::Destinations);
        std::set<const Locality *> seen;
        for (const LocationKey &key : keys) {
            const Locality *town = Gazetteer::bundled().at(key);
            if (town ? !seen.insert(town).second || !area.holds(*town) : !area.isWorld())
                continue;
            Place place = town ? candidateAt(*town) : Place{{{key.id}}, key.id, {key}};
            if (std::ranges::none_of(certain, [&](const Place *other) { return other->overlaps(place); }))
                stop.options.push_back(std::move(place));
        }
    }
}

std::vector<LocationKey> likelyDestinations(const TripSpec &request, const Area &area, int count)
{
    // Judgements: from Manchester they give Amsterdam, Dublin and Barcelona well before New York.
    constexpr double pointsPerSize = 6;
    constexpr double pointsPerTenfoldPeople = 3;
    constexpr double pointsPerTenfoldDistance = 25;
    constexpr double kilometresOfGettingAway = 500;
    constexpr double nextDoorKilometres = 200;
    constexpr double pointsAgainstNextDoor = 30;

    std::vector<const Locality *> anchors;
    for (const PlaceName *place : certainPlaces(request))
        anchors.push_back(localityOf(*place));
    std::erase(anchors, nullptr);

    std::vector homes{localityOf(request.from)};
    for (const Companion<PlaceName> &companion : request.companions)
        homes.push_back(localityOf(companion.from));
    std::erase(homes, nullptr);

    std::vector<std::pair<double, const City *>> ranked;
    for (const City &city : PlaceDirectory::bundled().cities()) {
        if (!city.mainAirport().isServed() || std::ranges::count(anchors, &city, &Locality::city) > 0 ||
            !area.holds(city))
            continue;
        double kilometres = anchors.empty() ? nextDoorKilometres : HUGE_VAL;
        for (const Locality *anchor : anchors)
            kilometres = std::min(kilometres, anchor->position.distanceTo(city.position) / 1000);
        // Companions must all get there.
        double fromHomes = 0;
        for (const Locality *home : homes.size() > 1 ? std::span(homes) : std::span<const Locality *>())
            fromHomes += home->position.distanceTo(city.position) / 1000 / static_cast<double>(homes.size());
        ranked.emplace_back(pointsPerSize * static_cast<int>(city.mainAirport().size) +
                                pointsPerTenfoldPeople * std::log10(city.population + 1000) -
                                pointsPerTenfoldDistance *
                                    std::log10(std::max(kilometres, fromHomes) + kilometresOfGettingAway) -
                                (kilometres < nextDoorKilometres ? pointsAgainstNextDoor : 0),
                            &city);
    }
    std::ranges::stable_sort(ranked, std::greater(), [](const auto &entry) { return entry.first; });
    std::vector<LocationKey> keys;
    for (const auto &[points, city] : ranked) {
        if (std::ssize(keys) < count)
            keys.push_back(city->key());
    }
    return keys;
}

} // namespace wayfare
