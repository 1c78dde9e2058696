#pragma once

#include "Meaning.h"

#include <array>
#include <map>
#include <set>

namespace wayfare {

/// What travel is like in a country, where no table lists the way.
struct TravelRates
{
    struct Rate
    {
        float kilometresPerHour = 0;
        float eurosFor100Kilometres = 0;
    };

    Rate coach;
    /// Zero unless most of its towns have a station.
    Rate train;
    /// For an airport 15 km from the centre.
    float transferEuros = 0;
    float borderMinutes = 0;
    /// A way may start or end in it, but not pass through.
    bool barsTransit = false;
    bool isSealed = false;
    std::set<const TravelRates *> closedTo = {};

    bool isOpenTo(const TravelRates &other) const
    {
        return this == &other || !(isSealed || other.isSealed || closedTo.contains(&other));
    }
};

/// A position in which distances are quick to measure.
class GlobePoint
{
public:
    GlobePoint(double latitude, double longitude);

    float latitude() const { return m_latitude; }
    float longitude() const { return m_longitude; }
    /// Along the chord, which is 1% short at 3,000 km.
    float kilometresTo(const GlobePoint &other) const;

private:
    float m_latitude;
    float m_longitude;
    std::array<float, 3> m_kilometres{};
};

/// A point, with all that decides which roads it has.
struct Spot
{
    GlobePoint point;
    const TravelRates *country = nullptr;
    LandMass land;
    /// The number of the cut-off patch that it lies in; 0 outside any.
    int patch = 0;
    /// How many times longer a road takes than elsewhere in the country.
    float slowness = 1;
    bool isAirport = false;

    /// Whether a road between the two could exist.
    bool mayDriveTo(const Spot &other) const
    {
        return land == other.land && patch == other.patch && country->isOpenTo(*other.country);
    }
};

/// The countries' rates and borders, and the regions with slow roads or none.
class Terrain
{
public:
    static const Terrain &bundled();

    const TravelRates &country(const QString &code) const;
    Spot spotAt(GlobePoint point, const TravelRates &country, LandMass land) const;
    Spot spotOf(const Meaning &place) const;

private:
    struct Circle
    {
        GlobePoint centre;
        float kilometres;
        int patch;
        float slowness;
    };

    Terrain();
    void readRates();
    void readBorders();
    void add(const Circle &circle);

    std::map<QString, TravelRates> m_countries;
    /// By the degrees of latitude that they touch, from the South Pole.
    std::array<std::vector<Circle>, 181> m_circles;
};

} // namespace wayfare
