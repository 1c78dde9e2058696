#pragma once

#include "Meaning.h"
#include "Plan.h"
#include "PriceCheck.h"
#include "Ways.h"

namespace wayfare {

/// The object that `plan --json` prints (docs/reference/json.md).
QByteArray toJsonText(const Plan &plan, Extras extras);
/// The object that `refresh --json` prints.
QByteArray toJsonText(const PriceCheck &check);

/// The array that `places --json` prints.
QByteArray toJsonText(const std::vector<Meaning> &meanings);
/// The array that `ground --json` prints.
QByteArray toJsonText(const std::vector<WayEstimate> &ways);

} // namespace wayfare
