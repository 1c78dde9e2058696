#pragma once

#include "Place.h"

#include <QGeoCoordinate>
#include <QHash>
#include <QStringList>

#include <optional>
#include <vector>

namespace wayfare {

struct City;

struct Airport
{
    enum class Size { Unserved, Small, Medium, Large };

    QString code;
    QString name;
    const City *city = nullptr;
    QGeoCoordinate position;
    /// An IANA name.
    QByteArray zone;
    Size size = Size::Unserved;
    QString foldedName = {};
};

struct City
{
    QString code;
    QString name;
    QString countryCode;
    QString country;
    QGeoCoordinate position;
    int population = 0;
    /// Never empty. The larger come first; closed ones are kept, for old fare tables.
    std::vector<const Airport *> airports;
    /// The name and its other forms, folded.
    QStringList foldedNames;

    const Airport &mainAirport() const { return *airports.front(); }
    /// Those with scheduled flights.
    std::vector<const Airport *> servedAirports() const;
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
    LocationKey key() const;
    bool operator==(const DirectoryEntry &) const = default;
};

/// The world's airports and their cities. It never changes, so any thread may use it.
class PlaceDirectory
{
public:
    /// Loaded on first use.
    static const PlaceDirectory &bundled();

    PlaceDirectory(const PlaceDirectory &) = delete;
    PlaceDirectory &operator=(const PlaceDirectory &) = delete;

    /// What a whole text names: an airport code, a city code, a city ("Paris" or "Paris, US") or an airport's
    /// full name; failing those, what findLoosely() makes of it. Of namesakes, the larger city is meant.
    /// "Goa" is the city, "GOA" and "goa" are the code.
    std::optional<DirectoryEntry> find(QStringView text) const;
    std::optional<DirectoryEntry> find(const LocationKey &key) const;

    /// The larger first.
    std::vector<const City *> citiesCalled(QStringView name) const;

    /// Completions for a part of a code, a name or a country: the closest matches first, and among equals the
    /// larger city.
    std::vector<DirectoryEntry> search(QStringView text, std::size_t limit) const;
    /// The city with scheduled flights that a misspelt name most likely means.
    const City *nearestSpelling(QStringView text) const;

    /// Airports with scheduled flights within a distance, the nearest first. Small ones are left out unless
    /// there are no others.
    std::vector<const Airport *> airportsNear(const QGeoCoordinate &position, double kilometres,
                                              std::size_t limit) const;

    /// Names for a trip file that mean exactly this entry.
    std::vector<std::string> namesFor(const DirectoryEntry &entry) const;
    /// One end of a fare. A text that the directory does not know gives a location of the kind Other.
    Location locate(QStringView text) const;

    /// The larger first, and those without scheduled flights last.
    const std::vector<City> &cities() const { return m_cities; }
    const std::vector<Airport> &airports() const { return m_airports; }

private:
    PlaceDirectory();

    std::optional<DirectoryEntry> findExactly(QStringView text) const;
    std::optional<DirectoryEntry> findCode(const QString &code) const;
    const City *findCity(const QString &foldedName, const QString &foldedCountry = {}) const;

    std::vector<City> m_cities;
    std::vector<Airport> m_airports;

    QHash<QString, const City *> m_citiesByCode;
    QHash<QString, const Airport *> m_airportsByCode;
    QHash<QString, std::vector<const City *>> m_citiesByName;
    QHash<QString, const Airport *> m_airportsByName;
};

} // namespace wayfare
