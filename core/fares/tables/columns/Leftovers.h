#pragma once

#include "ColumnRecognition.h"

namespace wayfare {

/// What recognition has left over.
struct Leftovers
{
    /// Those that hold no field.
    std::vector<std::size_t> columns = {};
    /// Those that could still use a column.
    std::set<FareField> fields = {};
    /// The user named the column of the dates.
    bool isDepartChosen = false;
};

/// Fills in the doubts and the unused columns of `result`.
void reviewLeftovers(const std::vector<ColumnProfile> &columns, const Leftovers &leftovers,
                     Recognition &result);

} // namespace wayfare
