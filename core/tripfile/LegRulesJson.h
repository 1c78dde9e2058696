#pragma once

#include "ObjectReader.h"

namespace wayfare {

// The keys of a request that say which legs it may and must have, beside the limits on changes and minutes.

/// The request's currency must have been read.
void readLegRules(ObjectReader &reader, Request &request);
void addLegRules(const Request &request, Json &json);

} // namespace wayfare
