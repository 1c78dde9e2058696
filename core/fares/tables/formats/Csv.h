#pragma once

#include "Deadline.h"
#include "Grid.h"

#include <climits>

namespace wayfare {

/// Parts UTF-8 text as RFC 4180 does, with any line ends. A row whose quote is not closed properly counts as
/// one broken line, so that it cannot swallow those after it. Throws FileError and Interrupted.
Grid readCsv(std::string_view text, char delimiter, const Deadline &deadline, int mostRows = INT_MAX);

} // namespace wayfare
