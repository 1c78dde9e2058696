#pragma once

#include "Place.h"

namespace wayfare {

/// One end of a route: an airport, a city, several of them, or an area.
class PlaceList
{
public:
    PlaceList() = default;
    PlaceList(LocationKey place)
        : m_places{std::move(place)}
    {
    }
    /// An airport's code, or else a city's.
    PlaceList(const char *code);

    /// By its source's name for it.
    static PlaceList ofArea(std::string name);

    /// Those that it lacks.
    void add(const PlaceList &others);

    const std::vector<LocationKey> &places() const { return m_places; }
    int count() const { return static_cast<int>(m_places.size()); }
    /// Of its first place.
    const std::string &code() const { return m_places.front().id; }
    bool isArea() const { return !m_area.empty(); }
    /// The area's name, or the codes with commas between.
    std::string text() const;

    /// An airport, or its city, is listed. An area is taken to hold any.
    bool holds(const std::string &airport) const;
    /// A service may mean this airport by one of the codes: it is close by, or Wayfare does not know it.
    bool mayMean(const std::string &airport) const;

    auto operator<=>(const PlaceList &) const = default;

private:
    std::vector<LocationKey> m_places;
    std::string m_area;
};

} // namespace wayfare
