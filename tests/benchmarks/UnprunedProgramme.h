#pragma once

#include "Workloads.h"

namespace wayfare::test {

/// The cheapest price of a reference workload, by the dynamic programme over every set of stops, with days as
/// the vectorised axis and no bound: what the solver is measured against. It keeps no route.
Money cheapestWithoutPruning(const Workload &workload);

} // namespace wayfare::test
