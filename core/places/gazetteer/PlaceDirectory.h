#pragma once

#include "Index.h"
#include "Place.h"

#include <QGeoCoordinate>
#include <QHash>
#include <QString>

#include <optional>
#include <vector>

namespace wayfare {

struct City;

/// Places share one if a traveller can go between them without a boat.
using LandMass = Index<struct LandMassTag>;

struct Airport
{
    enum class Size { Unserved, Small, Medium, Large, Hub };

    QString code;
    QString name;
    const City *city = nullptr;
    QGeoCoordinate position;
    /// An IANA name.
    QByteArray zone;
    Size size = Size::Unserved;
    /// 0 if it is not known.
    int runwayMetres = 0;
    LandMass land;
    /// Where its flights went, if it has closed or changed its code.
    const Airport *successor = nullptr;
    QString foldedName = {};

    bool isServed() const { return size != Size::Unserved; }
    LocationKey key() const { return {LocationKey::Kind::Airport, code.toStdString()}; }
};

/// What airlines sell as one destination.
struct City
{
    QString code;
    /// In English.
    QString name;
    QString countryCode;
    QGeoCoordinate position;
    int population = 0;
    /// Its entry in the gazetteer.
    std::string localityId;
    /// Its name and the others that fare tables use, folded.
    QStringList foldedNames;
    /// Never empty. The larger come first; closed ones are kept, for old fare tables.
    std::vector<const Airport *> airports;

    const Airport &mainAirport() const { return *airports.front(); }
    /// Those with scheduled flights.
    std::vector<const Airport *> servedAirports() const;
    LocationKey key() const { return {LocationKey::Kind::City, code.toStdString()}; }
};

/// A whole city, or one of its airports.
struct DirectoryEntry
{
    const City *city = nullptr;
    const Airport *airport = nullptr;

    const Airport &mainAirport() const { return airport ? *airport : city->mainAirport(); }
    /// The airport, or those of the city that are in service.
    std::vector<const Airport *> airports() const
    {
        return airport ? std::vector{airport} : city->servedAirports();
    }
    QGeoCoordinate position() const { return airport ? airport->position : city->position; }
    LocationKey key() const { return airport ? airport->key() : city->key(); }
    /// An airport stands for its city too if they share a code, or it is the city's only one in service.
    bool standsForCity() const;
    /// Where its fares may start or end, its own key first.
    std::vector<LocationKey> locations() const;
    bool operator==(const DirectoryEntry &) const = default;
};

/// The airports in their order, with the city in place of all those that it has in service.
std::vector<DirectoryEntry> groupedByCity(const std::vector<const Airport *> &airports);

/// The world's airports and their cities. It never changes, so any thread may use it.
class PlaceDirectory
{
public:
    /// Loaded on first use.
    static const PlaceDirectory &bundled();

    PlaceDirectory(const PlaceDirectory &) = delete;
    PlaceDirectory &operator=(const PlaceDirectory &) = delete;

    // These give null or nothing for what the directory lacks.

    const Airport *airport(const QString &code) const { return m_airportsByCode.value(code); }
    const Airport *airport(const std::string &code) const { return airport(QString::fromStdString(code)); }
    const Airport *airportCalled(const QString &foldedName) const
    {
        return m_airportsByName.value(foldedName);
    }
    const City *city(const QString &code) const { return m_citiesByCode.value(code); }
    /// In the order of cities().
    std::vector<const City *> citiesCalled(const QString &foldedName) const
    {
        return m_citiesByName.value(foldedName);
    }
    /// A code of both an airport and a city is the airport.
    std::optional<DirectoryEntry> findCode(const QString &code) const;
    std::optional<DirectoryEntry> find(const LocationKey &key) const;

    /// Airports with scheduled flights within a distance, the nearest first.
    std::vector<const Airport *> airportsWithin(const QGeoCoordinate &position, double kilometres) const;
    /// The nearest few of those. Small ones are left out unless there are no others.
    std::vector<const Airport *> airportsNear(const QGeoCoordinate &position, double kilometres,
                                              std::size_t limit) const;

    /// The larger first, and those without scheduled flights last.
    const std::vector<City> &cities() const { return m_cities; }
    const std::vector<Airport> &airports() const { return m_airports; }

private:
    PlaceDirectory();

    void readCities();
    void readAirports();

    std::vector<City> m_cities;
    std::vector<Airport> m_airports;

    QHash<QString, const City *> m_citiesByCode;
    QHash<QString, const Airport *> m_airportsByCode;
    QHash<QString, const Airport *> m_airportsByName;
    QHash<QString, std::vector<const City *>> m_citiesByName;
};

} // namespace wayfare
