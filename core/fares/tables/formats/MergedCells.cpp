#include "MergedCells.h"

#include "ColumnFit.h"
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

/// Goes by the labels at the top of each column. Without any, each number may be a price.
class PriceTest
{
public:
    void notice(const std::vector<std::string_view> &cells)
    {
        constexpr int mostRows = 4;
        if (std::ranges::count(cells, std::string_view()) + 1 >= std::ssize(cells) || ++m_rows > mostRows)
            return;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (!cells[column].empty() && PriceParts(cells[column]).number.empty())
                m_labels[column] += QString::fromUtf8(QByteArrayView(cells[column].substr(0, 100))) + u' ';
        }
    }

    bool mayBePrice(std::size_t column, std::string_view text)
    {
        const PriceParts parts(text);
        const PriceReadings readings(parts.number);
        if (!(readings.withPoint || readings.withComma) || Moment::read(text))
            return false;
        if (!parts.unit.empty())
            return !CurrencyMeanings(parts.unit).all.empty();
        return m_labels[column].isEmpty() ||
               fitOf(FareField::Price, ColumnProfile(m_labels[column], {std::string(text)})) > 0;
    }

private:
    std::map<std::size_t, QString> m_labels;
    int m_rows = 0;
};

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
    PriceTest prices;
    std::string filled;
    std::size_t lastRow = 0;
    for (CsvReader reader(sheet.csv, ','); reader.readRow();) {
        const auto row = static_cast<std::size_t>(reader.line());
        const std::vector<std::string_view> &cells = reader.cells();
        std::erase_if(byColumn, [&](const auto &entry) { return entry.second.lastRow < row; });
        filled.append(row - std::exchange(lastRow, row) - 1, '\n');
        appendFilled(filled, cells, byColumn);
        archive.requireRoomFor(filled.size());
        prices.notice(cells);
        for (; next != merged.end() && next->firstRow <= row; ++next) {
            const std::string_view value =
                next->firstRow == row && next->column < cells.size() ? cells[next->column] : "";
            if (prices.mayBePrice(next->column, value))
                ++sheet.mergedPrices;
            else if (!value.empty())
                byColumn[next->column] = {std::string(value), next->lastRow};
        }
    }
    sheet.csv = std::move(filled);
}

} // namespace wayfare
