#pragma once

#include "Deadline.h"
#include "Grid.h"

namespace wayfare {

/// Whether the text has the rule below the header of a table: `|---|---|`.
bool hasMarkdownTable(std::string_view text);

/// Each is named for the heading above it. Throws FileError and Interrupted.
std::vector<Grid> readMarkdownTables(std::string_view text, const Deadline &deadline);

} // namespace wayfare
