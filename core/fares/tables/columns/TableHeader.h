#pragma once

#include "CsvReader.h"

#include <QStringList>

namespace wayfare {

/// The names of a table's columns, and where its fares start.
struct TableHeader
{
    /// Finds the delimiter too. The text must outlive the result. Throws FileError if it is empty.
    static TableHeader find(std::string_view text, int firstLine);

    /// Stands before the first row of fares.
    CsvReader rows;
    /// Empty if the table has no header. Where it has two rows, they are joined: `Departure Date`.
    QStringList names = {};
    /// The likelier of those rows by itself. Saved trips may name their columns by it.
    QStringList plainNames = {};
};

} // namespace wayfare
