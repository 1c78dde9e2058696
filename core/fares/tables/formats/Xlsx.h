#pragma once

#include "Sheet.h"
#include "ZipArchive.h"

#include <vector>

namespace wayfare {

/// The worksheets of an Office Open XML workbook. Throws FileError and Interrupted.
std::vector<Sheet> readXlsx(ZipArchive &archive);

} // namespace wayfare
