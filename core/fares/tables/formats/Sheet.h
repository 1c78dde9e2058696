#pragma once

#include <QStringList>

#include <string>
#include <string_view>

namespace wayfare {

/// Of a file, and of what it unpacks to.
inline constexpr int largestTableMegabytes = 1000;

/// One table of a file, as comma-separated text. Its lines are numbered like the rows of the original.
struct Sheet
{
    QString name = {};
    std::string csv = {};
    bool isHidden = false;
    /// Cells whose formula was saved without its value.
    int unsavedFormulas = 0;
    /// Prices whose cell is merged over several rows.
    int mergedPrices = 0;
    /// On what the file holds beside it.
    QStringList warnings = {};
};

/// Adds a cell as CsvReader will read it back. A line break becomes a space.
void appendCell(std::string &csv, std::string_view text);
/// In a form that no decimal mark can make ambiguous, and without the noise of binary fractions. A time such
/// as 7.30 needs its zeros.
std::string plainNumber(double value, std::size_t leastDecimals = 0);

} // namespace wayfare
