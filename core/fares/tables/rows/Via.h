#pragma once

#include "FareRow.h"
#include "FareTable.h"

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
    ViaReader(FareRow &row, Half half, FareTable &table);

    /// Gives a fare the segments of the present row and, if it lacks it, the number of its changes.
    void read(Fare &fare);

private:
    struct Reading
    {
        SegmentsIndex segments;
        std::optional<RowNotes::Cause> fault = {};
    };

    Reading work(const QString &text, const Fare &fare);

    FareRow &m_row;
    FareTable &m_table;
    FareField m_via;
    FareField m_stops;
    /// Rows with the same route share their segments.
    std::map<std::tuple<LocationIndex, LocationIndex, std::optional<std::uint8_t>, std::string_view>, Reading>
        m_readings;
};

} // namespace wayfare
