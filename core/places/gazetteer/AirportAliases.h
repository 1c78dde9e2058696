#pragma once

#include "PlaceDirectory.h"

namespace wayfare {

/// In capitals. Null for one that is not known.
const Airport *airportWithIcaoCode(const QString &code);
/// Those that have one of their foreign names at the start or the end of a folded text without spaces, each
/// with the rest of it.
std::vector<std::pair<const Airport *, QString>> airportsAliasedIn(const QString &letters);

} // namespace wayfare
