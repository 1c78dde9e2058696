#pragma once

#include "ColumnProfile.h"
#include "TableSettings.h"

namespace wayfare {

/// Below this, a column fits by its values alone.
inline constexpr double fitByName = 3;

/// How well a column's header and values suit a field; 0 if it cannot hold it.
double fitOf(FareField field, const ColumnProfile &column);
/// Whether a header names just the day, the month or the year of leaving, given the words for that part.
bool isPartOfDate(const ColumnProfile &column, const char *part);

} // namespace wayfare
