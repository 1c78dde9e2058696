#include "Gazetteer.h"

namespace wayfare {

namespace {

Locality parseLocality(DataRow row)
{
    constexpr std::string_view kindLetters = "tirc";
    Locality locality;
    locality.id = row.cell();
    locality.kind = static_cast<Locality::Kind>(kindLetters.find(row.cell()));
    locality.name = row.text();
    locality.countryCode = row.text();
    locality.regionId = (locality.countryCode + u'.' + row.text()).toStdString();
    locality.position = QGeoCoordinate{row.number(), row.number()};
    locality.renown = row.integer();
    locality.land = LandMass(row.integer());
    for (const QString &code : row.text().split(u' ', Qt::SkipEmptyParts)) {
        if (locality.kind == Locality::Kind::Town)
            locality.city = PlaceDirectory::bundled().city(code);
        else
            locality.airports.push_back(PlaceDirectory::bundled().airport(code));
    }
    locality.radiusKilometres = row.integer();
    locality.translations = {row.text(), row.text(), row.text()};
    locality.ownZone = QByteArrayView(row.cell()).toByteArray();
    return locality;
}

} // namespace

const Gazetteer &Gazetteer::bundled()
{
    static const Gazetteer gazetteer;
    return gazetteer;
}

const Locality *Gazetteer::find(std::string_view id) const
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_parsed.find(id); known != m_parsed.end())
        return &known->second;
    const Locality *found = nullptr;
    m_localities.forEachRowStartingWith(std::string(id) + '\t', [&](DataRow row) {
        found = &m_parsed.emplace(id, parseLocality(row)).first->second;
    });
    return found;
}

const Locality *Gazetteer::at(const LocationKey &key) const
{
    if (key.kind == LocationKey::Kind::Locality)
        return find(key.id);
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(key);
    return entry ? &of(*entry->city) : nullptr;
}

QByteArray Gazetteer::zoneAt(const LocationKey &key) const
{
    if (const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(key))
        return entry->mainAirport().zone;
    const Locality *locality = at(key);
    return locality ? locality->zone() : QByteArray();
}

std::vector<Gazetteer::Name> Gazetteer::namesWithKey(std::string key) const
{
    return namesStartingWith(key += '\t');
}

std::vector<Gazetteer::Name> Gazetteer::namesStartingWith(std::string_view prefix) const
{
    std::vector<Name> names;
    m_names.forEachRowStartingWith(
        prefix, [&](DataRow row) { names.push_back({row.cell(), row.cell(), row.integer()}); });
    return names;
}

} // namespace wayfare
