#pragma once

#include "Sheet.h"
#include "ZipArchive.h"

#include <vector>

namespace wayfare {

/// A cell that is merged with those below it. Rows count from 1, and columns from 0.
struct MergedCell
{
    std::size_t column;
    std::size_t firstRow;
    std::size_t lastRow;
};

/// Gives each cell's value to the rows that it spans, unless they are empty. A price stays in the
/// first row, and is counted: beside two flights it may be that of both. Throws FileError if the sheet
/// outgrows the archive's limit.
void fillMergedCells(Sheet &sheet, std::vector<MergedCell> merged, const ZipArchive &archive);

} // namespace wayfare
