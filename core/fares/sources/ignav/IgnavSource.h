#pragma once

#include "FareSource.h"

namespace wayfare {

const FareSource &ignavSource();

} // namespace wayfare
