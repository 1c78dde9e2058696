#pragma once

#include "Grid.h"
#include "ZipArchive.h"

// The sheets of a workbook. Both throw FileError and Interrupted.

namespace wayfare {

/// Office Open XML, transitional or strict. Empty if the archive is something else.
std::vector<Grid> readXlsx(ZipArchive &archive);

/// OpenDocument. Empty if the archive is something else.
std::vector<Grid> readOds(ZipArchive &archive);

} // namespace wayfare
