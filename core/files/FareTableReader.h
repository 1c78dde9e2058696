#pragma once

#include "FareTable.h"

#include <QStringList>

#include <string_view>

namespace wayfare {

/// Adds the rows of a fare table (docs/file-formats.md) to `table`. Rows that name no currency are in
/// `defaultCurrency`. Returns warnings, which count the skipped rows by cause and give their first lines.
/// Throws FileError if the file has no usable row or is ambiguous; `table` is then of no further use.
QStringList readFareTable(const QString &path, Currency defaultCurrency, FareTable &table);

/// As readFareTable(), from UTF-8 text. `name` is for the messages.
QStringList parseFareTable(std::string_view text, const QString &name, Currency defaultCurrency,
                           FareTable &table);

} // namespace wayfare
