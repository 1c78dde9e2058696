#include "Area.h"

#include "Gazetteer.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "TextFolding.h"

#include <QGeoPolygon>

#include <algorithm>

namespace wayfare {

struct Area::CountryGroup
{
    /// In English.
    QString name;
    QStringList countryCodes;
    std::set<std::string> keys = {};
    /// Empty if it is the whole of its countries.
    QGeoPolygon outline = {};
};

namespace {

/// Null if there is none.
const Area::CountryGroup *groupCalled(const QString &name)
{
    static const std::vector<Area::CountryGroup> groups = [] {
        std::vector<Area::CountryGroup> all;
        DataTable("continents.tsv").forEachRow([&](DataRow row) {
            Area::CountryGroup &added =
                all.emplace_back(Area::CountryGroup{row.text(), row.text().split(u' ')});
            added.keys.insert(nameKey(added.name));
            for (const QString &each : row.text().split(u'|', Qt::SkipEmptyParts))
                added.keys.insert(nameKey(each));
            for (const QString &corner : row.text().split(u'|', Qt::SkipEmptyParts))
                added.outline.addCoordinate(
                    {corner.section(u' ', 0, 0).toDouble(), corner.section(u' ', 1).toDouble()});
        });
        return all;
    }();
    const auto found = std::ranges::find_if(
        groups, [key = nameKey(name)](const Area::CountryGroup &group) { return group.keys.contains(key); });
    return found == groups.end() ? nullptr : &*found;
}

std::optional<Meaning> meaningAsArea(const PlaceName &place, const std::string &name, Area::Use use)
{
    if (std::optional<Meaning> recorded = recordedMeaning(place, name))
        return recorded;
    const QString text = QString::fromStdString(name);
    const Locality *coded =
        text.size() == 2 ? Gazetteer::bundled().find(text.toUpper().toStdString()) : nullptr;
    if (coded && coded->kind == Locality::Kind::Country)
        return Meaning::of(*coded);
    const std::vector<Meaning> meanings = meaningsOf(text);
    const auto wide = std::ranges::find_if(meanings, [&](const Meaning &meaning) {
        // USA is also the code of an airfield.
        return !meaning.airport &&
               (use == Area::Use::Destinations
                    ? meaning.locality->kind != Locality::Kind::Town
                    : isCode(text) && meaning.locality->kind == Locality::Kind::Country &&
                          meanings.front().airport && meanings.front().airport->size < Airport::Size::Large);
    });
    if (wide != meanings.end())
        return *wide;
    return meanings.empty() ? std::nullopt : std::optional(meanings.front());
}

} // namespace

Area::Area(const PlaceName &place, Use use)
    : m_use(use)
    , m_isWorld(place.names.empty())
{
    for (const std::string &name : place.names) {
        if (const CountryGroup *group = groupCalled(QString::fromStdString(name)))
            m_groups.push_back(group);
        else if (const std::optional<Meaning> meaning = meaningAsArea(place, name, use))
            m_parts.push_back(*meaning);
    }
}

QStringList Area::settle(Place &place, Use use)
{
    QStringList labels;
    QStringList unknown;
    for (const std::string &name : place.names) {
        const QString text = QString::fromStdString(name);
        if (const CountryGroup *group = groupCalled(text)) {
            labels.append(group->name);
        } else if (const std::optional<Meaning> meaning = meaningAsArea(place, name, use)) {
            place.meanings[name] = meaning->id();
            labels.append(meaning->label());
        } else {
            unknown.append(text);
        }
    }
    place.label = (labels + unknown).join(QStringLiteral(" / ")).toStdString();
    return unknown;
}

QString Area::groupName() const
{
    return m_groups.size() == 1 && m_parts.empty() ? m_groups.front()->name : QString();
}

QString Area::countryCode() const
{
    const bool isCountry =
        m_groups.empty() && m_parts.size() == 1 && m_parts.front().locality->kind == Locality::Kind::Country;
    return isCountry ? m_parts.front().locality->countryCode : QString();
}

bool Area::holds(const Meaning &part, const Locality &town) const
{
    const Locality &area = *part.locality;
    if (area.kind == Locality::Kind::Town)
        return &town == &area;
    if (area.kind == Locality::Kind::Country)
        return m_use == Use::Changes ? town.belongsTo(area) : town.countryCode == area.countryCode;
    // A circle says too little of a region's shape, but a coast bounds an island.
    return town.belongsTo(area) ||
           (area.kind == Locality::Kind::Island && town.land == area.land && town.liesAround(area)) ||
           (town.city && std::ranges::count(area.airports, town.city, &Airport::city) > 0);
}

bool Area::holds(const Locality &town) const
{
    const auto isInGroup = [&](const CountryGroup *group) {
        return group->countryCodes.contains(town.countryCode) &&
               (group->outline.isEmpty() || group->outline.contains(town.position));
    };
    return m_isWorld || std::ranges::any_of(m_groups, isInGroup) ||
           std::ranges::any_of(m_parts, [&](const Meaning &part) { return holds(part, town); });
}

bool Area::holds(const City &city) const
{
    // Looking up thousands of cities in the gazetteer takes a while, and mostly the country tells.
    const auto needsLookUp = [&](const Meaning &part) {
        const Locality &area = *part.locality;
        return area.kind != Locality::Kind::Country &&
               (area.countryCode == city.countryCode ||
                (area.radiusKilometres > 0 &&
                 area.position.distanceTo(city.position) < 2000.0 * area.radiusKilometres));
    };
    return std::ranges::any_of(m_parts, needsLookUp)
               ? holds(Gazetteer::bundled().of(city))
               : holds(Locality{.countryCode = city.countryCode, .position = city.position, .city = &city});
}

std::set<std::string> Area::codes() const
{
    std::set<std::string> codes;
    Area wide = *this;
    std::erase_if(wide.m_parts, [](const Meaning &part) { return part.airport != nullptr; });
    for (const Meaning &part : m_parts) {
        if (!part.airport)
            continue;
        codes.insert(part.airport->key().id);
        // A change that is known only by its city may be at this airport.
        if (const std::string city = part.airport->city->key().id; !PlaceDirectory::bundled().airport(city))
            codes.insert(city);
    }
    for (const City &city : PlaceDirectory::bundled().cities()) {
        for (const LocationKey &key :
             wide.holds(city) ? DirectoryEntry{&city}.locations() : std::vector<LocationKey>())
            codes.insert(key.id);
    }
    return codes;
}

} // namespace wayfare
