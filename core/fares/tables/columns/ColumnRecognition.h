#pragma once

#include "ColumnProfile.h"
#include "TableSettings.h"

#include <map>
#include <set>

namespace wayfare {

/// Which column holds which field, judged by headers and values.
struct Recognition
{
    /// What a column that is not used may show to be wrong.
    enum class Doubt {
        /// The way back is left out, since it has a price of its own or was not recognised.
        ReturnDates,
        /// They may be the flights' dates, and those taken may be the searches'.
        LaterDates,
        /// Later dates without a header may be those of the ways back.
        UnnamedReturns,
        /// Rows go in several directions, but all have one origin.
        Directions,
        UnreadTimes,
        /// The table may be a history, whose older prices are then not set aside.
        UnreadSearches,
        /// A one-way fare has no length of stay.
        Stays,
    };

    Recognition() = default;
    /// `chosen` is taken as it is; an empty column there leaves the field out. `replaced` columns are used
    /// only if chosen.
    Recognition(const std::vector<ColumnProfile> &columns,
                const std::map<FareField, std::optional<std::size_t>> &chosen,
                const std::set<std::size_t> &replaced);

    std::map<FareField, std::size_t> fields;
    /// Fields that another column, with other values, fits as well.
    std::map<FareField, std::size_t> rivals;
    /// Fields whose column was taken for its values or its position alone.
    std::vector<FareField> guesses;
    std::map<Doubt, std::size_t> doubts;
    /// Further columns that look like dates, times or prices, and hold no field.
    std::vector<std::size_t> unused;
    /// The header of the prices says that each is for a return ticket.
    bool pricesReturns = false;
    /// A row that tells anything of a way back is a return ticket, even without its date.
    bool knowsReturnsByWayBack = false;
    /// "Days ago" count from when their own table was made, so they say nothing of another's prices.
    bool datesSearchesFromToday = false;
    /// The column of cabins is named so. One that is known by its values alone only tells apart the prices of
    /// a history.
    bool statesCabins = false;
};

/// What is left of a header without its word for the way back. Empty if it has no such word.
std::optional<QString> wayBackHeader(const QString &header);

/// How much a row looks like the header of a fare table.
int headerLikeness(const QStringList &cells);

} // namespace wayfare
