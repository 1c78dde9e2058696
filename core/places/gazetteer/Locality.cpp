#include "Locality.h"

#include "Gazetteer.h"

namespace wayfare {

QString Locality::localName() const
{
    static const QStringList languages{"de", "es", "pt"};
    //: The code of the language in which places are named: de, es, pt, or else en.
    QString translation = translations.value(languages.indexOf(tr("en")));
    if (!translation.isEmpty())
        return translation;
    // A city state has its foreign names as a country.
    return city && kind == Kind::Town && country().kind == Kind::Country && country().name == name
               ? country().localName()
               : name;
}

const Locality &Locality::country() const
{
    const Locality *found = Gazetteer::bundled().find(countryCode.toStdString());
    return found ? *found : *this;
}

const Locality *Locality::region() const
{
    return regionId == id ? nullptr : Gazetteer::bundled().find(regionId);
}

bool Locality::belongsTo(const Locality &area) const
{
    // Territories have codes of their own, but people write "San Juan, USA".
    static const QHash<QString, QString> territories{
        {"CN", "HK MO"},         {"DK", "FO GL"},       {"FR", "BL GF GP MF MQ NC PF RE YT"},
        {"GB", "GG GI IM JE"},   {"NL", "AW BQ CW SX"}, {"NO", "SJ"},
        {"US", "AS GU MP PR VI"}};
    if (area.kind == Kind::Country)
        return countryCode == area.countryCode || territories.value(area.countryCode).contains(countryCode);
    return regionId == area.id;
}

bool Locality::liesAround(const Locality &other) const
{
    constexpr int townKilometres = 40;
    if (other.radiusKilometres == 0 && other.kind != Kind::Town)
        return false;
    // A radius is a rough figure, and a small place must not be lost at its edge.
    const double reach = other.radiusKilometres > 0 ? 1.2 * other.radiusKilometres + 5 : townKilometres;
    return this != &other && position.distanceTo(other.position) <= reach * 1000 &&
           (other.kind == Kind::Region || countryCode == other.countryCode);
}

} // namespace wayfare
