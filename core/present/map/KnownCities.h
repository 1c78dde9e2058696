#pragma once

#include "Locality.h"

#include <vector>

namespace wayfare {

/// The cities with flights and the large ones without, those that travellers know best first.
const std::vector<const Locality *> &knownCities();

} // namespace wayfare
