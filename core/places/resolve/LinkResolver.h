#pragma once

#include "ExchangeRates.h"
#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare {

/// Readies the user's links and adds their ways back, and then the estimates that `overland` asks for between
/// places that neither a link nor a ground fare of the `tables` joins. The places must have their towns.
void resolveLinks(ResolvedTrip &request, const FareTable *tables, const ExchangeRates &downloaded);

} // namespace wayfare
