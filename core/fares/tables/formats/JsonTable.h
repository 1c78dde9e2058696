#pragma once

#include "Deadline.h"
#include "Sheet.h"

namespace wayfare {

/// Whether text starts like a JSON object, or a list of objects or lists.
bool looksLikeJson(std::string_view text);

/// A row for each entry of JSON Lines, or of the list of fares in a document. A nested key gives a header
/// such as `price.total` or `segments.1.from`. Throws FileError and Interrupted.
Sheet readJsonTable(std::string_view text, const Deadline &deadline);

} // namespace wayfare
