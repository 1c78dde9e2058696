#pragma once

#include "FareSource.h"

namespace wayfare {

/// Between two requests. No rate is published.
inline constexpr std::chrono::milliseconds ryanairInterval{250};

/// Asks for the whole network, or if that list has moved, airport by airport.
void askRyanairRoutes(const RouteInquiry &inquiry);

} // namespace wayfare
