#pragma once

#include "PlaceDirectory.h"

namespace wayfare {

/// The code that stands beside a name: `Heathrow (LHR)`, `DEL - Delhi` or `Delhi DEL`.
std::optional<DirectoryEntry> findCodeBesideName(const QString &text);

/// The airport that people mean by `London Gatwick`, `Tenerife (South)` or `Schiphol`. Null if none or
/// several fit.
const Airport *findAirportByWords(const QString &text);

} // namespace wayfare
