#include "TablePlaces.h"

#include "Completion.h"
#include "FareEnds.h"
#include "FileError.h"
#include "Formatting.h"
#include "Gazetteer.h"
#include "PlaceNames.h"
#include "PlaceText.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

constexpr std::size_t mostPlaceNames = 100'000;
constexpr qsizetype longestPlaceName = 200;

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

/// "Ban" may be Bangalore, as well as the code of an airstrip.
bool mayBeCutOff(const QString &name)
{
    const std::vector<Meaning> meanings = name.size() == 3 && name[0].isUpper() && name[1].isLower()
                                              ? flightEndsCalled(name)
                                              : std::vector<Meaning>();
    return !meanings.empty() && meanings.front().airport &&
           meanings.front().airport->size <= Airport::Size::Small;
}

} // namespace

TablePlaces::TablePlaces(const FareRow &row, FareTable &table)
    : m_table(table)
    , m_isOwnForm(row.mapping.isOwnForm)
{
    std::set<std::pair<QString, QString>> routes;
    for (const RowIndex index : row.table.firstRows()) {
        const QString from = row.column(FareField::From).at(index).string().left(longestPlaceName);
        const QString to = row.column(FareField::To).at(index).string().left(longestPlaceName);
        routes.insert({{from, to}, {to, from}});
    }
    for (const auto &[name, otherEnd] : routes) {
        if (const std::vector<Meaning> meanings = flightEndsCalled(name); !meanings.empty())
            m_partners[otherEnd].push_back(m_cities[name] = meanings.front().locality->position);
    }
}

TablePlaces::End TablePlaces::read(const QString &text)
{
    const auto [entry, isNew] = m_ends.try_emplace(text.left(longestPlaceName));
    if (m_ends.size() > mostPlaceNames)
        throw FileError(tr("more than %1 different places").arg(mostPlaceNames));
    if (isNew && (m_isOwnForm || !mayBeCutOff(entry->first))) {
        const Location location = locateAndNote(entry->first);
        const QByteArray zone = Gazetteer::bundled().zoneAt(location.key);
        entry->second = {m_table.addLocation(location), zone.isEmpty() ? nullptr : m_zones.find(zone)};
        m_zonesOfLocations.resize(m_table.locations().size());
        m_zonesOfLocations[entry->second.location] = entry->second.zone;
    }
    return entry->second;
}

/// Empty if the name's likeliest meaning fits the rest of the table.
std::optional<Meaning> TablePlaces::guess(const QString &name) const
{
    const std::vector<Meaning> meanings = flightEndsCalled(name);
    if (meanings.empty())
        return std::nullopt;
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
    if (isOtherInTrips && !partners.empty() && !m_isOwnForm)
        return inTrips.front();
    return !partners.empty() && (isOtherInTrips || std::ranges::any_of(meanings, isNearerRival))
               ? std::optional(meanings.front())
               : std::nullopt;
}

Location TablePlaces::locateAndNote(const QString &name)
{
    // Each guess at a spelling searches thousands of names.
    constexpr qsizetype mostGuessedAt = 100;
    static const QRegularExpression besideCode(
        QStringLiteral(R"(^(?:(?![A-Z]{2}).)*\b([A-Z]{3})\b(?:(?![A-Z]{2}).)*$)"));
    Location location = locate(name);
    if (const QString code = besideCode.match(name).captured(1);
        location.key.kind == LocationKey::Kind::Other && !m_isOwnForm &&
        PlaceDirectory::bundled().findCode(code))
        return locate(code);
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
        const Locality &place = *meant->locality;
        const QString own = place.city ? place.city->name : name;
        for (const QString &label : {own, own + QStringLiteral(", ") + place.countryCode}) {
            if (Location found = locate(label); found.key == meant->locations().front())
                return found;
        }
        return place.city ? locate(place.city->mainAirport().code)
                          : Location{meant->locations().front(), name.toStdString()};
    }
    if (isUnknown)
        m_unknown.append(excerpt(name));
    return location;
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
