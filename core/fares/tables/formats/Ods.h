#pragma once

#include "Sheet.h"
#include "ZipArchive.h"

#include <vector>

namespace wayfare {

/// The sheets of an OpenDocument spreadsheet. Throws FileError and Interrupted.
std::vector<Sheet> readOds(ZipArchive &archive);

} // namespace wayfare
