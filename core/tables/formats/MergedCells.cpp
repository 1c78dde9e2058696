#include "MergedCells.h"

#include "CsvReader.h"
#include "Moment.h"
#include "PriceText.h"

#include <algorithm>
#include <map>

namespace wayfare {
namespace {

struct Spanning
{
    std::string value;
    std::size_t lastRow;
};

bool mayBePrice(std::string_view text)
{
    const PriceParts parts(text);
    const PriceReadings readings(parts.number);
    return (readings.withPoint || readings.withComma) && !Moment::read(text) &&
           (parts.unit.empty() || !CurrencyMeanings(parts.unit).all.empty());
}

void appendFilled(std::string &csv, std::vector<std::string_view> cells,
                  const std::map<std::size_t, Spanning> &byColumn)
{
    for (const auto &[column, spanning] : byColumn) {
        cells.resize(std::max(cells.size(), column + 1));
        cells[column] = spanning.value;
    }
    for (const std::string_view cell : cells) {
        appendCell(csv, cell);
        csv += ',';
    }
    csv.back() = '\n';
}

} // namespace

void fillMergedCells(Sheet &sheet, std::vector<MergedCell> merged, const ZipArchive &archive)
{
    if (merged.empty())
        return;
    std::ranges::sort(merged, {}, &MergedCell::firstRow);
    auto next = merged.begin();
    std::map<std::size_t, Spanning> byColumn;
    std::string filled;
    std::size_t lastRow = 0;
    for (CsvReader reader(sheet.csv, ','); reader.readRow();) {
        const auto row = static_cast<std::size_t>(reader.line());
        const std::vector<std::string_view> &cells = reader.cells();
        std::erase_if(byColumn, [&](const auto &entry) { return entry.second.lastRow < row; });
        filled.append(row - std::exchange(lastRow, row) - 1, '\n');
        appendFilled(filled, cells, byColumn);
        archive.requireRoomFor(filled.size());
        for (; next != merged.end() && next->firstRow <= row; ++next) {
            const std::string_view value =
                next->firstRow == row && next->column < cells.size() ? cells[next->column] : "";
            if (!value.empty() && !mayBePrice(value))
                byColumn[next->column] = {std::string(value), next->lastRow};
        }
    }
    sheet.csv = std::move(filled);
}

} // namespace wayfare
