#include "PlaceDirectory.h"

#include "DataTable.h"
#include "TextFolding.h"

#include <algorithm>
#include <cmath>

namespace wayfare {

std::vector<const Airport *> City::servedAirports() const
{
    return {airports.begin(), std::ranges::find_if_not(airports, &Airport::isServed)};
}

bool DirectoryEntry::standsForCity() const
{
    return !airport || airport->code == city->code || city->servedAirports() == std::vector{airport};
}

std::vector<LocationKey> DirectoryEntry::locations() const
{
    std::vector<LocationKey> keys{key()};
    if (!airport)
        std::ranges::transform(city->airports, std::back_inserter(keys), &Airport::key);
    else if (standsForCity())
        keys.push_back(city->key());
    return keys;
}

std::vector<DirectoryEntry> groupedByCity(const std::vector<const Airport *> &airports)
{
    const auto isGiven = [&](const Airport *airport) { return std::ranges::count(airports, airport) > 0; };
    std::vector<DirectoryEntry> entries;
    for (const Airport *airport : airports) {
        const bool isWhole =
            airport->isServed() && std::ranges::all_of(airport->city->servedAirports(), isGiven);
        if (const DirectoryEntry entry{airport->city, isWhole ? nullptr : airport};
            std::ranges::count(entries, entry) == 0)
            entries.push_back(entry);
    }
    return entries;
}

const PlaceDirectory &PlaceDirectory::bundled()
{
    static const PlaceDirectory directory;
    return directory;
}

PlaceDirectory::PlaceDirectory()
{
    readCities();
    readAirports();
    std::ranges::stable_sort(m_cities, std::greater(), [](const City &each) {
        return std::pair(each.mainAirport().isServed(), each.population);
    });
    for (const City &each : m_cities) {
        m_citiesByCode.insert(each.code, &each);
        for (const QString &name : each.foldedNames)
            m_citiesByName[name].push_back(&each);
        for (const Airport *own : each.airports) {
            m_airports[own - m_airports.data()].city = &each;
            if (const Airport *&named = m_airportsByName[own->foldedName]; !named)
                named = own;
        }
    }
}

void PlaceDirectory::readCities()
{
    DataTable("cities.tsv").forEachRow([&](DataRow row) {
        City &added = m_cities.emplace_back(City{row.text(), row.text(), row.text(),
                                                 QGeoCoordinate{row.number(), row.number()}, row.integer(),
                                                 std::string(row.cell())});
        for (const QString &name : QStringList{added.name} + row.text().split(u'|', Qt::SkipEmptyParts))
            added.foldedNames.append(folded(name));
    });
}

/// Their cities are left unset, since those are yet to be sorted.
void PlaceDirectory::readAirports()
{
    std::vector<std::pair<QString, QString>> citiesAndSuccessors;
    DataTable("airports.tsv").forEachRow([&](DataRow row) {
        Airport &added = m_airports.emplace_back(Airport{row.text(), row.text()});
        const QString cityCode = row.text();
        added.position = QGeoCoordinate{row.number(), row.number()};
        added.zone = QByteArrayView(row.cell()).toByteArray();
        added.size = static_cast<Airport::Size>(row.integer());
        added.runwayMetres = row.integer();
        added.land = LandMass(row.integer());
        added.foldedName = folded(added.name);
        citiesAndSuccessors.emplace_back(cityCode, row.text());
    });
    for (const Airport &each : m_airports)
        m_airportsByCode.insert(each.code, &each);
    for (std::size_t index = 0; index < m_airports.size(); ++index) {
        const auto &[cityCode, successor] = citiesAndSuccessors[index];
        m_airports[index].successor = airport(successor);
        std::ranges::lower_bound(m_cities, cityCode, {}, &City::code)->airports.push_back(&m_airports[index]);
    }
}

std::optional<DirectoryEntry> PlaceDirectory::findCode(const QString &code) const
{
    if (const Airport *found = airport(code))
        return DirectoryEntry{found->city, found};
    const City *found = city(code);
    return found ? std::optional(DirectoryEntry{found}) : std::nullopt;
}

std::optional<DirectoryEntry> PlaceDirectory::find(const LocationKey &key) const
{
    const QString code = QString::fromStdString(key.id);
    if (key.kind == LocationKey::Kind::Airport)
        return findCode(code);
    const City *found = key.kind == LocationKey::Kind::City ? city(code) : nullptr;
    return found ? std::optional(DirectoryEntry{found}) : std::nullopt;
}

std::vector<const Airport *> PlaceDirectory::airportsWithin(const QGeoCoordinate &position,
                                                            double kilometres) const
{
    constexpr double kilometresPerDegree = 111;
    std::vector<const Airport *> near;
    for (const Airport &each : m_airports) {
        if (each.isServed() &&
            std::abs(each.position.latitude() - position.latitude()) * kilometresPerDegree <= kilometres &&
            position.distanceTo(each.position) <= kilometres * 1000)
            near.push_back(&each);
    }
    std::ranges::stable_sort(near, {},
                             [&](const Airport *each) { return position.distanceTo(each->position); });
    return near;
}

std::vector<const Airport *> PlaceDirectory::airportsNear(const QGeoCoordinate &position, double kilometres,
                                                          std::size_t limit) const
{
    std::vector<const Airport *> near = airportsWithin(position, kilometres);
    const auto isSmall = [](const Airport *each) { return each->size == Airport::Size::Small; };
    if (!std::ranges::all_of(near, isSmall))
        std::erase_if(near, isSmall);
    near.resize(std::min(limit, near.size()));
    return near;
}

} // namespace wayfare
