#include "PlaceList.h"

#include "PlaceDirectory.h"

namespace wayfare {

PlaceList::PlaceList(const char *code)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().findCode(QLatin1String(code));
    m_places.push_back(entry ? entry->key() : LocationKey{LocationKey::Kind::Airport, code});
}

PlaceList PlaceList::ofArea(std::string name)
{
    PlaceList list;
    list.m_area = std::move(name);
    return list;
}

void PlaceList::add(const PlaceList &others)
{
    for (const LocationKey &place : others.m_places) {
        if (std::ranges::count(m_places, place) == 0)
            m_places.push_back(place);
    }
}

std::string PlaceList::text() const
{
    std::string text = m_area;
    for (const LocationKey &place : m_places)
        text += (text.empty() ? "" : ",") + place.id;
    return text;
}

bool PlaceList::holds(const std::string &airport) const
{
    const Airport *known = PlaceDirectory::bundled().airport(airport);
    return isArea() || std::ranges::any_of(m_places, [&](const LocationKey &place) {
               return place.id == airport || (known && place == known->city->key());
           });
}

bool PlaceList::mayMean(const std::string &airport) const
{
    constexpr double furthestMetres = 120'000;
    const Airport *known = PlaceDirectory::bundled().airport(airport);
    return !known || holds(airport) || std::ranges::any_of(m_places, [&](const LocationKey &place) {
        const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(place);
        return entry && entry->position().distanceTo(known->position) <= furthestMetres;
    });
}

} // namespace wayfare
