#include "PlaceDirectory.h"

#include "LooseNames.h"
#include "TextFolding.h"

#include <QResource>

#include <algorithm>

namespace wayfare {
namespace {

/// resources/data/README.md gives the columns.
template <class Function>
void forEachRow(const QString &resource, Function function)
{
    const QString text = QString::fromUtf8(QResource(resource).uncompressedData());
    for (const QStringView line : QStringView(text).split(u'\n', Qt::SkipEmptyParts))
        function(line.trimmed().split(u'\t'));
}

std::vector<City> readCities()
{
    std::vector<City> cities;
    forEachRow(QStringLiteral(":/data/cities.tsv"), [&](const QList<QStringView> &row) {
        QStringList names{folded(row[1])};
        for (const QStringView other : row[2].split(u'|', Qt::SkipEmptyParts))
            names.append(folded(other));
        const QGeoCoordinate position(row[5].toDouble(), row[6].toDouble());
        cities.push_back({row[0].toString(),
                          row[1].toString(),
                          row[3].toString(),
                          row[4].toString(),
                          position,
                          row[7].toInt(),
                          {},
                          names});
    });
    return cities;
}

bool isServed(const DirectoryEntry &entry)
{
    return entry.mainAirport().size != Airport::Size::Unserved;
}

/// Lower is closer.
enum class Match { Whole, Start, Word, Airport, Country, None };

/// Collects the completions of one text. Among equals, it keeps the order in which they were considered.
class Search
{
public:
    /// "LIS" asks for a code. "Lis" may as well start a name, so there the larger city decides.
    Search(const QString &name, std::optional<DirectoryEntry> coded, bool isUpperCase)
        : m_name(name)
        , m_laterWord(u' ' + name)
        , m_coded(coded)
        , m_codeMatch(isUpperCase ? Match::Whole : Match::Start)
    {
    }

    Match considerCity(const City &city)
    {
        const DirectoryEntry entry{&city};
        Match best = Match::None;
        for (const QString &name : city.foldedNames)
            best = std::min(best, match(name));
        // A village that is called "Ber" must not come before Berlin.
        const bool isMinor = city.mainAirport().size < Airport::Size::Large;
        if (entry == m_coded)
            best = std::min(best, m_codeMatch);
        else if (best == Match::Whole && (isMinor || m_codeMatch == Match::Whole))
            best = Match::Start;
        if (best != Match::None)
            m_found.emplace_back(best, entry);
        else if (isServed(entry) && m_name.size() > 3 && city.country.startsWith(m_name, Qt::CaseInsensitive))
            m_found.emplace_back(isMinor ? Match::None : Match::Country, entry);
        return best;
    }

    void considerAirport(const Airport &airport, Match cityMatch)
    {
        const DirectoryEntry entry{airport.city, &airport};
        const auto &siblings = airport.city->airports;
        const bool addsToCity =
            cityMatch == Match::None || (siblings.size() > 1 && isServed({airport.city, siblings[1]}));
        if (entry == m_coded && (addsToCity || m_codeMatch == Match::Whole))
            m_found.emplace_back(m_codeMatch, entry);
        else if (addsToCity && isServed(entry) &&
                 (cityMatch != Match::None || match(airport.foldedName) != Match::None))
            m_found.emplace_back(Match::Airport, entry);
    }

    std::vector<DirectoryEntry> closest(std::size_t limit)
    {
        std::ranges::stable_sort(m_found, {}, [](const auto &found) {
            return std::pair(found.first != Match::Whole && !isServed(found.second), found.first);
        });
        m_found.resize(std::min(limit, m_found.size()));
        std::vector<DirectoryEntry> entries(m_found.size());
        std::ranges::transform(m_found, entries.begin(), [](const auto &found) { return found.second; });
        return entries;
    }

private:
    Match match(const QString &name) const
    {
        if (name.startsWith(m_name))
            return name.size() == m_name.size() ? Match::Whole : Match::Start;
        return name.contains(m_laterWord) ? Match::Word : Match::None;
    }

    QString m_name;
    QString m_laterWord;
    std::optional<DirectoryEntry> m_coded;
    Match m_codeMatch;
    std::vector<std::pair<Match, DirectoryEntry>> m_found;
};

} // namespace

std::vector<const Airport *> City::servedAirports() const
{
    return {airports.begin(), std::ranges::find(airports, Airport::Size::Unserved, &Airport::size)};
}

LocationKey DirectoryEntry::key() const
{
    if (airport)
        return {LocationKey::Kind::Airport, airport->code.toStdString()};
    return {LocationKey::Kind::City, city->code.toStdString()};
}

const PlaceDirectory &PlaceDirectory::bundled()
{
    static const PlaceDirectory directory;
    return directory;
}

PlaceDirectory::PlaceDirectory()
    : m_cities(readCities())
{
    QHash<QString, std::vector<std::size_t>> airportsByCity;
    forEachRow(QStringLiteral(":/data/airports.tsv"), [&](const QList<QStringView> &row) {
        airportsByCity[row[2].toString()].push_back(m_airports.size());
        m_airports.push_back({row[0].toString(), row[1].toString(), nullptr,
                              QGeoCoordinate(row[3].toDouble(), row[4].toDouble()), row[5].toLatin1(),
                              static_cast<Airport::Size>(row[6].toInt()), folded(row[1])});
    });
    for (City &city : m_cities) {
        for (const std::size_t index : airportsByCity[city.code])
            city.airports.push_back(&m_airports[index]);
    }
    std::ranges::stable_sort(m_cities, std::greater(),
                             [](const City &city) { return std::pair(isServed({&city}), city.population); });

    for (const City &city : m_cities) {
        m_citiesByCode.insert(city.code, &city);
        for (const QString &name : city.foldedNames)
            m_citiesByName[name].push_back(&city);
        for (const std::size_t index : airportsByCity[city.code]) {
            m_airports[index].city = &city;
            m_airportsByCode.insert(m_airports[index].code, &m_airports[index]);
            if (const Airport *&named = m_airportsByName[m_airports[index].foldedName]; !named)
                named = &m_airports[index];
        }
    }
}

std::optional<DirectoryEntry> PlaceDirectory::findCode(const QString &code) const
{
    if (const Airport *airport = m_airportsByCode.value(code))
        return DirectoryEntry{airport->city, airport};
    if (const City *city = m_citiesByCode.value(code))
        return DirectoryEntry{city};
    return std::nullopt;
}

const City *PlaceDirectory::findCity(const QString &foldedName, const QString &foldedCountry) const
{
    for (const City *city : m_citiesByName.value(foldedName)) {
        if (foldedCountry.isEmpty() || foldedCountry == folded(city->countryCode) ||
            foldedCountry == folded(city->country))
            return city;
    }
    return nullptr;
}

std::vector<const City *> PlaceDirectory::citiesCalled(QStringView name) const
{
    return m_citiesByName.value(folded(name));
}

std::optional<DirectoryEntry> PlaceDirectory::find(QStringView text) const
{
    constexpr qsizetype longestName = 200;
    const std::optional<DirectoryEntry> entry = findExactly(text);
    return entry || text.size() > longestName ? entry : findLoosely(*this, text.toString().simplified());
}

std::optional<DirectoryEntry> PlaceDirectory::findExactly(QStringView text) const
{
    text = text.trimmed();
    const QString name = folded(text);
    const City *city = findCity(name);
    const bool isWrittenAsName = text.size() > 1 && text[0].isUpper() && text[1].isLower();
    if (const auto entry = findCode(name.toUpper()); entry && !(isWrittenAsName && city && isServed({city})))
        return entry;

    if (const qsizetype comma = text.lastIndexOf(u','); !city && comma > 0)
        city = findCity(folded(text.first(comma)), folded(text.sliced(comma + 1)));
    if (city)
        return DirectoryEntry{city};
    if (const Airport *airport = m_airportsByName.value(name); airport && !name.isEmpty())
        return DirectoryEntry{airport->city, airport};
    return std::nullopt;
}

std::optional<DirectoryEntry> PlaceDirectory::find(const LocationKey &key) const
{
    const QString code = QString::fromStdString(key.id);
    if (key.kind == LocationKey::Kind::Airport)
        return findCode(code);
    const City *city = key.kind == LocationKey::Kind::City ? m_citiesByCode.value(code) : nullptr;
    return city ? std::optional(DirectoryEntry{city}) : std::nullopt;
}

std::vector<DirectoryEntry> PlaceDirectory::search(QStringView text, std::size_t limit) const
{
    const QString name = folded(text);
    if (name.isEmpty())
        return {};
    Search search(name, findCode(name.toUpper()), text.toString().isUpper());
    for (const City &city : m_cities) {
        const Match cityMatch = search.considerCity(city);
        for (const Airport *airport : city.airports)
            search.considerAirport(*airport, cityMatch);
    }
    std::vector<DirectoryEntry> found = search.closest(limit);
    if (const std::optional<DirectoryEntry> whole = found.empty() ? find(text) : std::nullopt)
        found.push_back(*whole);
    return found;
}

const City *PlaceDirectory::nearestSpelling(QStringView text) const
{
    const QString name = folded(text);
    const City *nearest = nullptr;
    // Short names are too close to one another to guess at.
    int leastDistance = static_cast<int>(std::min<qsizetype>(name.size() / 4, 2)) + 1;
    for (const City &city : m_cities) {
        for (const QString &candidate : city.foldedNames) {
            if (!isServed({&city}) || std::abs(candidate.size() - name.size()) >= leastDistance)
                continue;
            if (const int distance = editDistance(name, candidate); distance < leastDistance) {
                leastDistance = distance;
                nearest = &city;
            }
        }
    }
    return nearest;
}

std::vector<const Airport *> PlaceDirectory::airportsNear(const QGeoCoordinate &position, double kilometres,
                                                          std::size_t limit) const
{
    std::vector<const Airport *> near;
    for (const Airport &airport : m_airports) {
        if (airport.size != Airport::Size::Unserved &&
            position.distanceTo(airport.position) <= kilometres * 1000)
            near.push_back(&airport);
    }
    const auto isSmall = [](const Airport *airport) { return airport->size == Airport::Size::Small; };
    if (!std::ranges::all_of(near, isSmall))
        std::erase_if(near, isSmall);
    std::ranges::sort(near, {},
                      [&](const Airport *airport) { return position.distanceTo(airport->position); });
    near.resize(std::min(limit, near.size()));
    return near;
}

std::vector<std::string> PlaceDirectory::namesFor(const DirectoryEntry &entry) const
{
    if (entry.airport)
        return {entry.airport->code.toStdString()};
    const City &city = *entry.city;
    for (const QString &name :
         {city.name, QString(city.name + QStringLiteral(", ") + city.countryCode), city.code}) {
        if (find(name) == entry)
            return {name.toStdString()};
    }
    std::vector<std::string> codes;
    codes.reserve(city.airports.size());
    for (const Airport *airport : city.airports)
        codes.push_back(airport->code.toStdString());
    return codes;
}

Location PlaceDirectory::locate(QStringView text) const
{
    const QString label = text.toString().simplified();
    const std::optional<DirectoryEntry> entry = find(label);
    if (!entry) {
        const QString id = folded(label);
        return {{LocationKey::Kind::Other, (id.isEmpty() ? label : id).toStdString()}, label.toStdString()};
    }
    const LocationKey key = entry->key();
    const bool isCode = entry == findCode(folded(label).toUpper()) || !findExactly(label);
    return {key, isCode ? key.id : label.toStdString()};
}

} // namespace wayfare
