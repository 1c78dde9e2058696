#pragma once

#include "FareRow.h"
#include "FareTable.h"
#include "Namesakes.h"
#include "TimeZone.h"

namespace wayfare {

/// Turns the names of a table's places into its locations and their zones.
class TablePlaces
{
    Q_DECLARE_TR_FUNCTIONS(TablePlaces)

public:
    struct End
    {
        /// Invalid for what may be a code, or else a name that was cut off.
        LocationIndex location;
        /// Null for a place that the directory lacks.
        TimeZone *zone = nullptr;
    };

    /// The table must outlive it.
    TablePlaces(const FareRow &row, FareTable &table);

    /// Throws FileError beyond the limit on places.
    End read(const QString &text);
    /// One that has been read.
    End at(LocationIndex location) const { return {location, m_zonesOfLocations[location]}; }
    /// On the names so far that were guessed at, or are unknown.
    QStringList warnings() const;

private:
    Location locateAndNote(const QString &name);
    std::optional<Meaning> guess(const QString &name) const;

    FareTable &m_table;
    /// There, a name is meant as it stands.
    bool m_isOwnForm;
    /// The cities of the first rows: by their names, and at the other end from each name.
    std::map<QString, QGeoCoordinate> m_cities;
    std::map<QString, Surroundings> m_partners;
    TimeZones m_zones;
    IndexedVector<LocationIndex, TimeZone *> m_zonesOfLocations;
    std::map<QString, End> m_ends;
    QStringList m_guesses;
    QStringList m_unknown;
};

} // namespace wayfare
