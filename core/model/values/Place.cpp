#include "Place.h"

namespace wayfare {

Transfer Transfer::forSeats(int seats) const
{
    Transfer all = *this;
    all.price = price * seats;
    if (conversion)
        all.conversion = *conversion * seats;
    return all;
}

std::vector<LocationKey> Place::servingLocations() const
{
    std::vector<LocationKey> keys = locations;
    for (const Transfer &transfer : transfers) {
        if (!contains(transfer.airport))
            keys.push_back(transfer.airport);
    }
    return keys;
}

const LocationKey *meetingPoint(const Place &linkEnd, const Place &place)
{
    if (const auto shared = std::ranges::find_first_of(place.locations, linkEnd.locations);
        shared != place.locations.end())
        return &*shared;
    if (linkEnd.locations.empty())
        return nullptr;
    const LocationKey &named = linkEnd.locations.front();
    return named.kind == LocationKey::Kind::Airport && place.transferAt(named) ? &named : nullptr;
}

TownIndex Place::townAt(const LocationKey &key) const
{
    for (const TownIndex town : towns.indices()) {
        if (std::ranges::count(towns[town].locations, key) > 0)
            return town;
    }
    return towns.empty() ? TownIndex() : TownIndex(0);
}

std::optional<Transfer> Place::transferFor(const LocationKey &key, bool isFlight, TownIndex town) const
{
    // Trains are written with a city's code, which its airport may share.
    const bool isInTown =
        key == locations.front() || (contains(key) && (key.kind != LocationKey::Kind::Airport ||
                                                       contains({LocationKey::Kind::City, key.id})));
    const Transfer *last = isFlight || !isInTown ? transferAt(key) : nullptr;
    // The key of an area as a whole is in none of its towns.
    if (!town.isValid() || townAt(key) == town || std::ranges::count(towns[townAt(key)].locations, key) == 0)
        return last ? std::optional(*last) : std::nullopt;

    Transfer whole = towns[town].crossings[townAt(key)];
    whole.airport = key;
    if (last) {
        whole.price += last->price;
        whole.duration += last->duration;
    }
    return whole;
}

bool isDetour(const Place &one, const Place &other, const LocationKey &from, const LocationKey &to)
{
    return one.isServedBy(from) && one.isServedBy(to) && other.isServedBy(from) && other.isServedBy(to);
}

} // namespace wayfare
