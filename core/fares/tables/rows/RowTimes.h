#pragma once

#include "FareRow.h"
#include "LegTimes.h"

namespace wayfare {

/// A date, a time or both, in the notation of its column.
struct CellMoment
{
    std::optional<Date> date(std::optional<Date> near = std::nullopt) const
    {
        return moment.date(order, near);
    }

    Moment moment;
    DateOrder order = DateOrder::DayFirst;
    bool isUnderstood = true;
};

/// `takesLast` is for a landing, which is that of a journey's last flight.
FieldValues<CellMoment> momentsIn(const FareRow &row, FareField field, bool takesLast = false);

/// Reads when one of a row's journeys leaves and lands, from whichever dates, times and durations it has.
class RowTimes
{
public:
    /// The row must outlive it.
    RowTimes(FareRow &row, Half half);

    /// Empty, with a note on the row, if they cannot be read. A zone is null where the place has none. For a
    /// way back, `earliest` is the date of the way out.
    std::optional<LegTimes> read(TimeZone *departureZone, TimeZone *arrivalZone,
                                 std::optional<Date> earliest);

private:
    /// The columns of leaving or of landing.
    struct Side
    {
        FieldValues<CellMoment> date;
        FieldValues<CellMoment> time;
        FieldValues<std::optional<bool>> isAfternoon;
    };

    /// One moment from the cells of a side, any of which may be blank.
    std::optional<CellMoment> readSide(Side &side, RowNotes::Cause fault);
    /// Finds the year, if that is missing.
    std::optional<Date> leavingDate(const CellMoment &depart, std::optional<Date> earliest);
    std::optional<LegTimes> settle(StatedTimes stated);

    FareRow &m_row;
    RowNotes::Cause m_badDeparture;
    Side m_leaving;
    Side m_landing;
    FieldValues<std::optional<Minutes>> m_duration;
    FieldValues<std::optional<int>> m_dayShift;
    FieldValues<CellMoment> m_seen;
    FieldValues<std::optional<double>> m_year;
    FieldValues<std::optional<double>> m_nights;
};

} // namespace wayfare
