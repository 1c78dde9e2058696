#pragma once

#include "DerivedColumns.h"

namespace wayfare {

/// Takes apart a column of cells such as `4 – 11 May 2027`, if no other has dates of flights. They are a
/// return ticket, unless they have times and are mostly as close as a flight's: those are a departure and its
/// landing.
void splitDateRanges(const std::vector<ColumnProfile> &columns, DerivedColumns &derived);

} // namespace wayfare
