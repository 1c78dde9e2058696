#include "Csv.h"

#include "FileError.h"

#include <csv.h>

#include <algorithm>

namespace wayfare {
namespace {

constexpr std::size_t longestRow = 1'000'000;

/// The length of the first line, with its end.
std::size_t lineLength(std::string_view text)
{
    const auto end = static_cast<std::size_t>(
        std::ranges::find_if(text, [](char byte) { return byte == '\n' || byte == '\r'; }) - text.begin());
    return std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
}

/// Feeds libcsv line by line, so that each row has its line's number.
class CsvRow
{
public:
    explicit CsvRow(char delimiter)
    {
        csv_init(&m_parser, 0);
        csv_set_delim(&m_parser, static_cast<unsigned char>(delimiter));
        csv_set_blk_size(&m_parser, 65'536);
        // By default, tabs count as spaces too.
        csv_set_space_func(&m_parser, [](unsigned char byte) { return byte == ' ' ? 1 : 0; });
    }
    ~CsvRow() { csv_free(&m_parser); }
    Q_DISABLE_COPY_MOVE(CsvRow)

    /// Takes a row off the text. Returns its number of lines, or 0 if it is broken; then it takes nothing.
    int take(std::string_view &text)
    {
        // Within one line, a stray quote does no harm.
        const int lines = take(text, 0, 1);
        return lines > 0 ? lines : take(text, CSV_STRICT, INT_MAX);
    }

    void addTo(Grid &grid, int line) const
    {
        if (m_cells.empty())
            return;
        grid.addRow(line);
        grid.widths.push_back(static_cast<std::uint32_t>(m_ends.size()));
        for (std::size_t column = 0, start = 0; column < m_ends.size(); start = m_ends[column++])
            grid.set(column, {std::string_view(m_cells).substr(start, m_ends[column] - start)});
    }

private:
    int take(std::string_view &text, unsigned char options, int mostLines)
    {
        csv_set_opts(&m_parser, options);
        m_cells.clear();
        m_ends.clear();
        m_hasEnded = false;
        std::string_view rest = text;
        for (int lines = 1; lines <= mostLines && !rest.empty() && text.size() - rest.size() < longestRow;
             ++lines) {
            const std::string_view line = rest.substr(0, lineLength(rest));
            rest.remove_prefix(line.size());
            if (line.size() > longestRow || !feed(line) || (rest.empty() && !feed("\n")))
                break;
            if (m_hasEnded || (lines == 1 && trimmed(line).empty())) {
                text = rest;
                return lines;
            }
        }
        csv_fini(&m_parser, nullptr, nullptr, nullptr);
        return 0;
    }

    bool feed(std::string_view text)
    {
        const auto addCell = [](void *start, std::size_t size, void *self) {
            CsvRow &row = *static_cast<CsvRow *>(self);
            row.m_ends.push_back(row.m_cells.append(static_cast<const char *>(start), size).size());
        };
        const auto endRow = [](int /*byte*/, void *self) { static_cast<CsvRow *>(self)->m_hasEnded = true; };
        return csv_parse(&m_parser, text.data(), text.size(), addCell, endRow, this) == text.size();
    }

    csv_parser m_parser{};
    /// Their texts in a row, and where each ends.
    std::string m_cells;
    std::vector<std::size_t> m_ends;
    bool m_hasEnded = false;
};

} // namespace

Grid readCsv(std::string_view text, char delimiter, const Deadline &deadline, int mostRows)
{
    Grid grid;
    grid.delimiter = delimiter;
    CsvRow row(delimiter);
    for (int line = 1; !text.empty() && grid.lines.count() + std::ssize(grid.brokenLines) < mostRows;) {
        deadline.checkNowAndThen(line);
        if (const int lines = row.take(text); lines > 0) {
            row.addTo(grid, std::exchange(line, line + lines));
        } else {
            if (lineLength(text) > longestRow)
                throw FileError(
                    QCoreApplication::translate("CsvReader", "line %1 is beyond the limit of 1 MB")
                        .arg(line));
            grid.brokenLines.push_back(line++);
            text.remove_prefix(lineLength(text));
        }
    }
    return grid;
}

} // namespace wayfare
