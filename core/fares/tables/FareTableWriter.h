#pragma once

#include "FareTable.h"

#include <functional>

namespace wayfare {

/// A fare table in Wayfare's own form, piece by piece. Known places are given by their codes.
void writeFareTable(const FareTable &table, const std::function<void(std::string_view)> &write);

} // namespace wayfare
