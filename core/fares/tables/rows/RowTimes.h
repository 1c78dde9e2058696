#pragma once

#include "CellMemo.h"
#include "Conventions.h"
#include "FareRow.h"
#include "LegTimes.h"
#include "Moment.h"

namespace wayfare {

/// Reads when a row's leg leaves and lands, from whichever columns of dates, times and durations it has.
class RowTimes
{
public:
    /// All three must outlive it.
    RowTimes(const TableLayout &layout, Conventions &conventions, FareRow &row);

    /// Empty, with a note on the row, if they cannot be read. A zone is null where the place has none.
    /// A date without a year is the first from `earliest` on, if that is given.
    std::optional<LegTimes> read(TimeZone *departureZone, TimeZone *arrivalZone,
                                 std::optional<Date> earliest);

private:
    /// The columns of leaving or of landing.
    struct Side
    {
        Side(const TableLayout &layout, FareField date, FareField time, bool hasFalseMidnights);

        CellMemo<std::optional<Moment>> dates;
        std::function<std::optional<Moment>(std::string_view)> timesAmongDates;
        CellMemo<std::optional<Moment>> times;
    };

    std::string_view departureDate();
    /// One moment from a cell with its date and a cell with its time, either of which may be empty.
    std::optional<Moment> readMoment(Side &side, std::string_view dateText, std::string_view timeText,
                                     RowNotes::Cause cause);
    std::optional<Date> dateOf(const Moment &moment, std::optional<Date> near = std::nullopt);
    /// Finds the year, if that is missing.
    std::optional<Date> leavingDate(const Moment &depart, std::string_view text,
                                    std::optional<Date> earliest);

    std::optional<int> readDayShift() const;
    std::optional<LegTimes> settle(StatedTimes stated);

    Conventions &m_conventions;
    FareRow &m_row;
    Side m_leaving;
    Side m_landing;
    CellMemo<std::optional<Minutes>> m_durations;
    CellMemo<std::optional<Moment>> m_seenDates{Moment::read};

    bool m_isOwnForm;
    /// Its header is no more than "Date", so a date in the column of times is trusted above it.
    bool m_dateMayBeOfSearch;
    Date m_today;
    /// Where the day, the month and the year have a column each.
    std::string m_joinedDate;
};

} // namespace wayfare
