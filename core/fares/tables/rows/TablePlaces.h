#pragma once

#include "CellMemo.h"
#include "FareRow.h"
#include "FareTable.h"
#include "Namesakes.h"
#include "TimeZone.h"

#include <map>
#include <unordered_map>

namespace wayfare {

/// Turns the names of a table's places into its locations and their zones.
class TablePlaces
{
    Q_DECLARE_TR_FUNCTIONS(TablePlaces)

public:
    struct End
    {
        LocationIndex location;
        /// Null for a place that the directory lacks.
        TimeZone *zone = nullptr;
    };

    /// The row and the table must outlive it.
    TablePlaces(const TableLayout &layout, const FareRow &row, FareTable &table);
    Q_DISABLE_COPY_MOVE(TablePlaces)

    /// Throws FileError beyond the limit on places.
    End read(std::string_view name) { return m_recent.read(name); }
    /// On the names so far that were guessed at, or are unknown.
    QStringList warnings() const;
    /// From the places of other rows.
    void adoptWarnings(const TablePlaces &other);

private:
    End find(std::string_view name);
    Location locateAndNote(const QString &name);
    std::optional<Meaning> guess(const QString &name) const;

    const FareRow &m_row;
    FareTable &m_table;
    /// There, a name is meant as it stands.
    bool m_isOwnForm;
    /// The cities of the first rows: by their names, and at the other end from each name.
    std::map<QString, QGeoCoordinate> m_cities;
    std::map<QString, Surroundings> m_partners;
    TimeZones m_zones;
    std::unordered_map<std::string, End> m_ends;
    CellMemo<End> m_recent{[this](std::string_view name) { return find(name); }};
    QStringList m_guesses;
    QStringList m_unknown;
};

} // namespace wayfare
