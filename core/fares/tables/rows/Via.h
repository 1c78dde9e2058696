#pragma once

#include "FareRow.h"
#include "FareTable.h"

#include "CellMemo.h"
#include "CellValues.h"
#include <map>
#include <tuple>

namespace wayfare {

/// `STN LGW VIE`: the airports of the changes, and both of a change of airport.
std::string viaText(const std::vector<Segment> &segments);

/// Turns the `via` cells of a table into segments without times.
class ViaReader
{
public:
    /// Both must outlive it.
    ViaReader(FareRow &row, FareTable &table)
        : m_row(row)
        , m_table(table)
    {
    }

    /// Gives a fare the segments of the present row and, if it lacks it, the number of its changes.
    void read(Fare &fare);

private:
    struct Reading
    {
        SegmentsIndex segments;
        std::optional<RowNotes::Cause> fault = {};
    };

    Reading work(std::string_view text, const Fare &fare);

    FareRow &m_row;
    FareTable &m_table;
    /// Rows with the same route share their segments.
    std::map<std::tuple<LocationIndex, LocationIndex, std::optional<std::uint8_t>, std::string>, Reading>
        m_readings;
    CellMemo<std::optional<int>> m_stops{readStops};
};

} // namespace wayfare
