#include "GroundTables.h"

#include "Gazetteer.h"
#include "PlaceNames.h"
#include "TextFolding.h"

#include <QDir>

namespace wayfare {

namespace {

/// Null unless the likeliest of that name in the country is a town, or the only one.
const Locality *plainlyNamed(QStringView name, QStringView countryCode)
{
    const Gazetteer &gazetteer = Gazetteer::bundled();
    const Locality *area = nullptr;
    for (const Gazetteer::Name &found : gazetteer.namesWithKey(nameKey(name))) {
        const Locality &place = gazetteer.of(found);
        if (place.countryCode != countryCode)
            continue;
        if (area || place.name != name)
            return nullptr;
        if (place.kind == Locality::Kind::Town)
            return &place;
        area = &place;
    }
    return area;
}

} // namespace

QStringList corridorTables()
{
    QStringList names = QDir(":/data/ground/corridors").entryList(QDir::Files, QDir::Name);
    for (QString &name : names)
        name.prepend(u"corridors/");
    return names;
}

void forEachGroundRow(const QString &table, const std::function<void(DataRow)> &visit)
{
    DataTable(qPrintable("ground/" + table)).forEachRow([&](DataRow row) {
        if (const std::string_view first = DataRow(row).cell(); !first.empty() && !first.starts_with('#'))
            visit(row);
    });
}

std::optional<Meaning> placeInTable(std::string_view text)
{
    const QString whole = QString::fromUtf8(QByteArrayView(text));
    const qsizetype comma = whole.indexOf(u", ");
    if (comma < 0) {
        const Airport *airport = PlaceDirectory::bundled().airport(whole);
        return airport ? std::optional(Meaning::of({airport->city, airport})) : std::nullopt;
    }
    if (const Locality *place =
            plainlyNamed(QStringView(whole).first(comma), QStringView(whole).sliced(comma + 2)))
        return Meaning::of(*place);
    const std::vector<Meaning> meanings = meaningsOf(whole);
    return meanings.empty() ? std::nullopt : std::optional(meanings.front());
}

} // namespace wayfare
