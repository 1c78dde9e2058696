#pragma once

#include "TableSettings.h"
#include "TripSpec.h"

#include <QStringList>

#include <vector>

namespace wayfare {

/// A fare table that a trip is planned on.
struct TableReference
{
    /// In a trip it is absolute, and its file holds it relative to itself.
    QString path;
    TableSettings settings = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const TableReference &) const = default;
};

/// With absolute paths and no settings, each once.
std::vector<TableReference> tablesAt(const QStringList &paths);
/// Gives each table the settings that are remembered for its path.
std::vector<TableReference> withRememberedSettings(std::vector<TableReference> tables,
                                                   const std::vector<TableReference> &remembered);

} // namespace wayfare
