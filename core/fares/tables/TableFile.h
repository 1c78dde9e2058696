#pragma once

#include "Deadline.h"
#include "Table.h"
#include "TableSettings.h"

namespace wayfare {

/// The sheets, tables or lists of a file that have rows.
struct TableFile
{
    Q_DECLARE_TR_FUNCTIONS(TableFile)

public:
    /// Goes by the contents, not the name. Throws FileError, whose message names no file, and Interrupted.
    TableFile(QByteArray bytes, const TableSettings &settings, const Deadline &deadline);

    /// Never empty.
    std::vector<Table> tables;
    bool isWorkbook = false;
    /// Its encoding had to be detected.
    QStringList encodingWarnings;
};

} // namespace wayfare
