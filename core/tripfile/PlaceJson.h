#pragma once

#include "JsonValue.h"
#include "Meaning.h"

namespace wayfare {

// A trip file's `placeIds` records what each name meant, so that no later ranking can move it.

/// For a resolved request without its candidates. Codes need no record.
Json placeRecords(const Request &request);
/// Settles the request's names. A record of a name that it does not have is dropped.
void readPlaceRecords(const JsonValue &records, Request &request);

/// An entry of `places` in the JSON output, for a resolved place.
Json describePlace(const Place &place);

} // namespace wayfare
