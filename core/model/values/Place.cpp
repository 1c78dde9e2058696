#include "Place.h"

namespace wayfare {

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

const Transfer *transferOf(const Place &place, const LocationKey &key, bool isLink)
{
    const Transfer *transfer = place.transferAt(key);
    return transfer && isLink && key == place.locations.front() ? nullptr : transfer;
}

bool isDetour(const Place &one, const Place &other, const LocationKey &from, const LocationKey &to)
{
    return one.isServedBy(from) && one.isServedBy(to) && other.isServedBy(from) && other.isServedBy(to);
}

} // namespace wayfare
