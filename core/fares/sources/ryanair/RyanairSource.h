#pragma once

#include "FareSource.h"

namespace wayfare {

const FareSource &ryanairSource();

} // namespace wayfare
