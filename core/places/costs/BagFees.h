#pragma once

#include "Money.h"
#include "Party.h"

#include <string_view>

namespace wayfare {

/// In euros, for one seat and one direction, to add the bags that a fare lacks. `airline` is as fares give
/// it: a code, a name, several of those, or empty. docs/reference/estimates.md gives the rules.
Money estimateBagFee(std::string_view airline, double kilometres, Bags missing);

} // namespace wayfare
