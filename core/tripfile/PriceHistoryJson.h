#pragma once

#include "JsonValue.h"
#include "PriceHistory.h"

namespace wayfare {

PriceHistory readPriceHistory(const JsonValue &list);
Json toJson(const PriceHistory &history);

} // namespace wayfare
