#pragma once

#include "FareSource.h"

namespace wayfare {

const FareSource &travelpayoutsSource();

} // namespace wayfare
