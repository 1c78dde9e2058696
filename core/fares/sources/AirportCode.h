#pragma once

#include "PlaceDirectory.h"

namespace wayfare {

/// The airport that a service means by a code, in capitals or not. Null if it is unknown.
inline const Airport *airportWithCode(const QString &code)
{
    return PlaceDirectory::bundled().airport(code.toUpper());
}

} // namespace wayfare
