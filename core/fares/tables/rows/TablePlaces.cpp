#include "TablePlaces.h"

#include "Completion.h"
#include "FareEnds.h"
#include "FileError.h"
#include "Formatting.h"
#include "Gazetteer.h"
#include "PlaceNames.h"
#include "PlaceText.h"

namespace wayfare {
namespace {

constexpr std::size_t mostPlaceNames = 100'000;
constexpr std::size_t longestPlaceName = 200;

/// A long name that is one letter off a large city's is hardly another place.
std::optional<Meaning> misspeltCity(const QString &name)
{
    constexpr qsizetype shortest = 7;
    constexpr int leastPopulation = 1'000'000;
    const std::optional<Lookalike> nearest = name.size() >= shortest ? lookalikeOf(name) : std::nullopt;
    const City *city = nearest && nearest->edits == 1 ? nearest->locality->city : nullptr;
    return city && city->population >= leastPopulation ? std::optional(Meaning::of(*nearest->locality))
                                                       : std::nullopt;
}

} // namespace

TablePlaces::TablePlaces(const TableLayout &layout, const FareRow &row, FareTable &table)
    : m_row(row)
    , m_table(table)
    , m_isOwnForm(layout.isOwnForm())
{
    const auto nameAt = [&](FareField field, std::size_t index) {
        return QString::fromStdString(layout.column(field)->values()[index].substr(0, longestPlaceName));
    };
    for (const auto &[end, otherEnd] :
         {std::pair(FareField::From, FareField::To), {FareField::To, FareField::From}}) {
        for (std::size_t index = 0; index < layout.column(end)->values().size(); ++index) {
            const QString name = nameAt(end, index);
            const std::vector<Meaning> meanings = flightEndsCalled(name);
            if (meanings.empty())
                continue;
            const QGeoCoordinate &position = meanings.front().locality->position;
            m_cities[name] = position;
            if (Surroundings &partners = m_partners[nameAt(otherEnd, index)];
                std::ranges::count(partners, position) == 0)
                partners.push_back(position);
        }
    }
}

TablePlaces::End TablePlaces::find(std::string_view name)
{
    const auto [entry, isNew] = m_ends.try_emplace(std::string(name.substr(0, longestPlaceName)));
    if (m_ends.size() > mostPlaceNames)
        throw FileError(
            tr("line %1: more than %2 different places").arg(m_row.csv().line()).arg(mostPlaceNames));
    if (isNew) {
        const Location location = locateAndNote(QString::fromStdString(entry->first));
        const QByteArray zone = Gazetteer::bundled().zoneAt(location.key);
        entry->second = {m_table.addLocation(location), zone.isEmpty() ? nullptr : m_zones.find(zone)};
    }
    return entry->second;
}

/// Empty if the name's likeliest meaning fits the rest of the table.
std::optional<Meaning> TablePlaces::guess(const QString &name) const
{
    const std::vector<Meaning> meanings = flightEndsCalled(name);
    if (meanings.empty())
        return std::nullopt;
    // "Ban" may be a name that was cut off.
    if (const Airport *airport = meanings.front().airport; airport && airport->size <= Airport::Size::Small &&
                                                           name.size() == 3 && name[0].isUpper() &&
                                                           name[1].isLower())
        return meanings.front();
    Surroundings all;
    for (const auto &[other, position] : m_cities) {
        if (other != name)
            all.push_back(position);
    }
    const Surroundings &partners = m_partners.contains(name) ? m_partners.at(name) : all;
    for (const Surroundings &surroundings :
         m_isOwnForm ? std::vector<Surroundings>() : std::vector{all, partners}) {
        if (const Meaning nearer = rankedAmong(meanings, surroundings).front();
            nearer != meanings.front() && !nearer.entries().empty())
            return nearer;
    }
    const Locality &taken = *meanings.front().locality;
    const auto isNearer = [&](const Meaning &other) {
        return std::ranges::all_of(partners, [&](const QGeoCoordinate &partner) {
            return other.locality->position.distanceTo(partner) < taken.position.distanceTo(partner);
        });
    };
    const auto isNearerRival = [&](const Meaning &other) {
        return !other.entries().empty() && isRival(other, meanings.front()) && isNearer(other);
    };
    // In a trip, the name may mean a town without flights.
    const std::vector<Meaning> inTrips =
        meanings.front().airport ? std::vector<Meaning>() : rankedAmong(meaningsOf(name), partners);
    const bool isOtherInTrips = !inTrips.empty() && inTrips.front().locality->kind == Locality::Kind::Town &&
                                inTrips.front().locality->countryCode != taken.countryCode &&
                                isNearer(inTrips.front());
    return !partners.empty() && (isOtherInTrips || std::ranges::any_of(meanings, isNearerRival))
               ? std::optional(meanings.front())
               : std::nullopt;
}

Location TablePlaces::locateAndNote(const QString &name)
{
    // Each guess at a spelling searches thousands of names.
    constexpr qsizetype mostGuessedAt = 100;
    Location location = locate(name);
    const Locality *locality =
        location.key.kind == LocationKey::Kind::Locality ? Gazetteer::bundled().at(location.key) : nullptr;
    const bool isUnknown = !m_isOwnForm && (location.key.kind == LocationKey::Kind::Other ||
                                            (locality && locality->renown < notableRenown));
    const std::optional<Meaning> meant =
        isUnknown && m_unknown.size() < mostGuessedAt ? misspeltCity(name) : guess(name);
    if (meant) {
        m_guesses.append(
            tr("\"%1\" was taken for %2, %3; write its code if another place is meant")
                .arg(excerpt(name), meant->locality->localName(), meant->locality->country().localName()));
        if (m_isOwnForm)
            return location;
        // The label must mean the same by itself, once the table is written out.
        const QString plain =
            meant->locality->city->name + QStringLiteral(", ") + meant->locality->countryCode;
        for (const QString &label : {meant->locality->city->name, plain}) {
            if (Location found = locate(label); found.key == meant->locations().front())
                return found;
        }
        return locate(meant->locality->city->mainAirport().code);
    }
    if (isUnknown)
        m_unknown.append(excerpt(name));
    return location;
}

void TablePlaces::adoptWarnings(const TablePlaces &other)
{
    (m_guesses += other.m_guesses).removeDuplicates();
    (m_unknown += other.m_unknown).removeDuplicates();
    for (const QString &zone : other.m_zones.outdated())
        m_zones.find(zone.toLatin1());
}

QStringList TablePlaces::warnings() const
{
    constexpr qsizetype mostGuessesListed = 20;
    QStringList warnings = m_guesses.mid(0, mostGuessesListed);
    if (!m_unknown.isEmpty())
        warnings.append(
            tr("no city or airport is known as %1; a trip must name such a place as the table does")
                .arg(Format::someOf(m_unknown)));
    if (const QString notice = PlaceText::outdatedZones(m_zones.outdated()); !notice.isEmpty())
        warnings.append(notice);
    return warnings;
}

} // namespace wayfare
