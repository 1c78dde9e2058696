#pragma once

#include "Moment.h"
#include "Table.h"

#include <set>

namespace wayfare {

struct MomentNotation
{
    enum class Zoning { AsWritten, Utc, Local };

    DateOrder order = DateOrder::DayFirst;
    NumberForm numbers = NumberForm::None;
    Zoning zone = Zoning::AsWritten;
    /// Its times are just the 00:00 that programs add to a date.
    bool hasFalseMidnights = false;
};

/// Which column of a table holds which field, and in which notation. It leaves the reader nothing to guess.
struct Mapping
{
    /// What makes a row a return ticket, unless it says so itself.
    enum class Returns {
        /// The date of its way back.
        ByDate,
        /// Anything that it tells of a way back.
        ByWayBack,
        All,
    };
    enum class PriceUnit { Major, Minor, Thousand };

    bool has(FareField field) const { return columns.contains(field); }

    std::map<FareField, ColumnIndex> columns;
    /// The four required columns have Wayfare's own names, so all is meant as it stands.
    bool isOwnForm = false;
    Returns returns = Returns::ByDate;
    /// Their yes means no: the header asks whether it is direct, one-way, or available.
    std::set<FareField> negated;

    std::map<FareField, MomentNotation> moments;
    /// Of a duration that is a bare number.
    std::map<FareField, double> minutesPerUnit;
    /// For the prices that could have either.
    DecimalMark decimalMark = DecimalMark::Point;
    PriceUnit priceUnit = PriceUnit::Major;
    /// By how the cells write them. The empty text is for prices that name none.
    std::map<QString, Currency> currencies;
    /// What weekdays are judged from, where only they tell the years.
    std::optional<Date> datedAsOf;
};

} // namespace wayfare
