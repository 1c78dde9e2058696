#pragma once

#include "DerivedColumns.h"

namespace wayfare {

/// Joins numbered columns, such as `from_1` and `from_2`, into one with bars between the flights. A row whose
/// flights end where they began, or have a stay of days between them, becomes a return ticket instead.
void joinNumberedColumns(const std::vector<ColumnProfile> &columns, DerivedColumns &derived);

} // namespace wayfare
