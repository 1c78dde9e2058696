#pragma once

#include "Grid.h"
#include "JsonDocument.h"

namespace wayfare {

/// Adds a row for each offer of SerpApi, Amadeus, Skyscanner or Kiwi, wherever it lies in the document.
void addOffers(const JsonTree &document, Grid &grid);

} // namespace wayfare
