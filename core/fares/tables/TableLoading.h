#pragma once

#include "FareTableReader.h"
#include "TableReference.h"

#include <memory>

namespace wayfare {

/// The fare tables of a trip, read into one.
struct LoadedTables
{
    struct Problem
    {
        TableReference table;
        QString message;
    };

    /// Null if no table was read.
    std::shared_ptr<const FareTable> fares;
    QStringList fileNames;
    QStringList warnings;
    std::vector<Problem> problems;
    /// By absolute path, for the tables whose years were told by their weekdays.
    std::map<QString, Date> datedAsOf = {};

    /// As a trip file should remember them, so that they keep their meaning.
    std::vector<TableReference> withYearsSettled(std::vector<TableReference> tables) const;
};

enum class TableOrigin {
    /// The user has just named them. One may be a pipe, and one that cannot be read throws FileError.
    Named,
    /// A trip file remembers them. One that cannot be read is left out, as a problem. So is one that is no
    /// plain file: a trip from someone else could name a device or a pipe, which might never end.
    Remembered,
};

/// Each table is read with its own settings in place of those of `options`, whose onProgress then covers all
/// the tables. Throws Interrupted.
LoadedTables loadTables(const std::vector<TableReference> &tables, TableOrigin origin,
                        const ReadOptions &options);

} // namespace wayfare
