#pragma once

#include "RowTimes.h"
#include "TablePlaces.h"
#include "Via.h"

namespace wayfare {

/// Reads one of a row's journeys into a fare without a price.
class RowJourney
{
public:
    /// All must outlive it.
    RowJourney(FareRow &row, Half half, TablePlaces &places, FareTable &fares);

    /// Empty, with a note on the row, if it cannot be read. For the way back, `out` has the way out.
    std::optional<Fare> read(const Fare *out = nullptr);

private:
    struct Changes
    {
        std::optional<int> count;
        bool isUnderstood = true;
        bool isSelfTransfer = false;
    };

    Changes readChanges(const QString &text) const;
    /// Each of the flights' names once.
    TextIndex addNames(const Cell &cell);
    TextIndex readFlight();

    FareRow &m_row;
    TablePlaces &m_places;
    FareTable &m_fares;
    FieldValues<TablePlaces::End> m_from;
    FieldValues<TablePlaces::End> m_to;
    RowTimes m_times;
    FieldValues<Changes> m_changes;
    /// Empty unless some cell of the departures has one for each flight.
    std::optional<FieldValues<int>> m_flightCount;
    ViaReader m_via;
    FieldValues<TextIndex> m_airline;
    FieldValues<TextIndex> m_flight;
    FareField m_airlineCode;
};

} // namespace wayfare
