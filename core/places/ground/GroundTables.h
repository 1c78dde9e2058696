#pragma once

#include "DataTable.h"
#include "Meaning.h"

#include <functional>
#include <optional>

namespace wayfare {

// The tables in resources/data/ground, which its README describes.

/// Their names, such as `corridors/africa.tsv`.
QStringList corridorTables();

/// Leaves out comments and empty lines.
void forEachGroundRow(const QString &table, const std::function<void(DataRow)> &visit);

/// What `Name, CC` or an airport's code stands for. It agrees with meaningsOf(), but is quick enough for
/// thousands of names.
std::optional<Meaning> placeInTable(std::string_view text);

} // namespace wayfare
