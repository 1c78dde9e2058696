#include "Terrain.h"

#include "GroundTables.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace wayfare {

namespace {

constexpr double earthKilometres = 6371;
constexpr double radiansPerDegree = std::numbers::pi / 180;

std::size_t bandOf(double latitude)
{
    return static_cast<std::size_t>(std::clamp(latitude + 90, 0.0, 180.0));
}

GlobePoint pointOf(const Meaning &place)
{
    const QGeoCoordinate &position = place.airport ? place.airport->position : place.locality->position;
    return {position.latitude(), position.longitude()};
}

float numberIn(DataRow &row)
{
    return static_cast<float>(row.number());
}

} // namespace

GlobePoint::GlobePoint(double latitude, double longitude)
    : m_latitude(static_cast<float>(latitude))
    , m_longitude(static_cast<float>(longitude))
{
    const double fromAxis = earthKilometres * std::cos(latitude * radiansPerDegree);
    m_kilometres = {static_cast<float>(fromAxis * std::cos(longitude * radiansPerDegree)),
                    static_cast<float>(fromAxis * std::sin(longitude * radiansPerDegree)),
                    static_cast<float>(earthKilometres * std::sin(latitude * radiansPerDegree))};
}

float GlobePoint::kilometresTo(const GlobePoint &other) const
{
    const float x = m_kilometres[0] - other.m_kilometres[0];
    const float y = m_kilometres[1] - other.m_kilometres[1];
    const float z = m_kilometres[2] - other.m_kilometres[2];
    return std::sqrt(x * x + y * y + z * z);
}

const Terrain &Terrain::bundled()
{
    static const Terrain terrain;
    return terrain;
}

Terrain::Terrain()
{
    readRates();
    readBorders();
    forEachGroundRow("roadless.tsv", [&, patches = 0](DataRow row) mutable {
        if (const std::optional<Meaning> place = placeInTable(row.cell()))
            add({pointOf(*place), numberIn(row), ++patches, 1});
    });
    forEachGroundRow("slow.tsv", [&](DataRow row) {
        if (const std::optional<Meaning> place = placeInTable(row.cell()))
            add({pointOf(*place), numberIn(row), 0, numberIn(row)});
    });
}

void Terrain::readRates()
{
    forEachGroundRow("countries.tsv", [&](DataRow row) {
        TravelRates &rates = m_countries[row.text()];
        rates.coach = {numberIn(row), numberIn(row)};
        rates.transferEuros = numberIn(row);
        rates.borderMinutes = numberIn(row);
        rates.train = {numberIn(row), numberIn(row)};
    });
}

void Terrain::readBorders()
{
    forEachGroundRow("borders.tsv", [&](DataRow row) {
        const auto withCode = [&](const QString &code) -> TravelRates & {
            return m_countries.try_emplace(code, country(code)).first->second;
        };
        TravelRates &one = withCode(row.text());
        const QString other = row.text();
        if (other == u"all") {
            one.isSealed = true;
        } else if (other == u"transit") {
            one.barsTransit = true;
        } else {
            one.closedTo.insert(&withCode(other));
            withCode(other).closedTo.insert(&one);
        }
    });
}

void Terrain::add(const Circle &circle)
{
    const double degrees = circle.kilometres / earthKilometres / radiansPerDegree;
    const double latitude = circle.centre.latitude();
    for (std::size_t band = bandOf(latitude - degrees); band <= bandOf(latitude + degrees); ++band)
        m_circles.at(band).push_back(circle);
}

const TravelRates &Terrain::country(const QString &code) const
{
    const auto found = m_countries.find(code);
    return found == m_countries.end() ? m_countries.at("other") : found->second;
}

Spot Terrain::spotAt(GlobePoint point, const TravelRates &country, LandMass land) const
{
    Spot spot{point, &country, land};
    for (const Circle &circle : m_circles.at(bandOf(point.latitude()))) {
        if (circle.centre.kilometresTo(point) <= circle.kilometres) {
            spot.patch = std::max(spot.patch, circle.patch);
            spot.slowness = std::max(spot.slowness, circle.slowness);
        }
    }
    return spot;
}

Spot Terrain::spotOf(const Meaning &place) const
{
    Spot spot = spotAt(pointOf(place), country(place.locality->countryCode),
                       place.airport ? place.airport->land : place.locality->land);
    spot.isAirport = place.airport != nullptr;
    return spot;
}

} // namespace wayfare
