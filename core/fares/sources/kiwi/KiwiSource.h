#pragma once

#include "FareSource.h"

namespace wayfare {

const FareSource &kiwiSource();

} // namespace wayfare
