#pragma once

#include "DerivedColumns.h"

namespace wayfare {

/// For a column of origins or destinations beside one of their countries: gives the place, with its country
/// where that makes it another namesake. Empty if there is no such column, or the places are codes.
std::optional<CsvReader::Derivation> placeWithCountry(const std::vector<ColumnProfile> &columns,
                                                      std::size_t place, bool isArrival);

} // namespace wayfare
