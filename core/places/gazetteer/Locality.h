#pragma once

#include "PlaceDirectory.h"

#include <QCoreApplication>
#include <QStringList>

namespace wayfare {

/// How likely a traveller is to mean a place, in points. Ten points stand for ten times the people; airports,
/// being a capital and having a name in many languages add more.
using Renown = int;

/// A place with less is a village or a small town that few have heard of.
inline constexpr Renown notableRenown = 60;

/// An entry of the gazetteer.
struct Locality
{
    Q_DECLARE_TR_FUNCTIONS(Locality)

public:
    enum class Kind { Town, Island, Region, Country };

    /// Never changes between releases, since trip files record it.
    std::string id;
    Kind kind = Kind::Town;
    /// In English.
    QString name;
    QString countryCode;
    /// The id of the state or province that holds it.
    std::string regionId;
    /// For an area, that of its main town.
    QGeoCoordinate position;
    Renown renown = 0;
    LandMass land;
    /// Set if airlines sell it as a destination.
    const City *city = nullptr;
    /// An area's main airports.
    std::vector<const Airport *> airports = {};
    /// The extent of an area whose towns are not known by their `regionId`; otherwise 0.
    int radiusKilometres = 0;
    /// In German, Spanish and Portuguese; empty where `name` serves.
    QStringList translations = {};
    /// Empty where it is that of the country.
    QByteArray ownZone = {};

    /// In the user's language.
    QString localName() const;
    /// The IANA name of the zone that its timetables keep. For an area, that of its main town.
    QByteArray zone() const { return ownZone.isEmpty() ? country().ownZone : ownZone; }
    const Locality &country() const;
    /// Null for a country, and where the gazetteer lacks the region.
    const Locality *region() const;
    /// Whether it lies in a country, or in a state or province.
    bool belongsTo(const Locality &area) const;
    /// Whether it lies within the reach of an area that has a radius, or beside another town.
    bool liesAround(const Locality &other) const;
};

} // namespace wayfare
