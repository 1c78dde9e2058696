#pragma once

#include <QCoreApplication>

#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace wayfare {

/// Splits UTF-8 text into rows and cells as RFC 4180 does, with any delimiter and any line ends.
/// Cells are trimmed, and rows of empty cells are passed over.
class CsvReader
{
    Q_DECLARE_TR_FUNCTIONS(CsvReader)

public:
    static constexpr std::size_t longestRow = 1'000'000;
    static constexpr std::size_t mostCells = 20'000;

    /// The text must outlive the reader.
    CsvReader(std::string_view text, char delimiter, int firstLine = 1)
        : m_text(text)
        , m_delimiter(delimiter)
        , m_line(firstLine)
    {
    }

    /// Works out a further cell from those of a row.
    using Derivation = std::function<std::string(std::span<const std::string_view>)>;
    /// From here on, each row has `width` cells of its own, then the derived ones, and then any excess.
    void derive(std::size_t width, std::vector<Derivation> derivations);

    /// False at the end of the text. Throws FileError for a row beyond the limits.
    bool readRow();
    /// Leaves it without cells, as before the first row.
    void forgetRow() { m_cells.clear(); }
    /// The part of the text that has been read.
    double progress() const
    {
        return static_cast<double>(m_position) / static_cast<double>(m_text.size() + 1);
    }

    /// In bytes, after the row that was read last.
    std::size_t position() const { return m_position; }
    /// A reader at the start of a line about halfway from here to the end. The line may lie within a quoted
    /// cell, which only reading up to it shows: see standsAt().
    CsvReader halfwayToEnd() const;
    bool standsAt(const CsvReader &other) const
    {
        return m_position == other.m_position && m_line == other.m_line;
    }

    char delimiter() const { return m_delimiter; }
    /// Valid until the next row is read.
    const std::vector<std::string_view> &cells() const { return m_cells; }
    /// Where the row starts, from 1.
    int line() const { return m_rowLine; }
    /// The row opens a quote that is not closed properly. It then ends with its line, so that it cannot
    /// swallow the rows after it.
    bool hasOpenQuote() const { return m_hasOpenQuote; }

private:
    void addDerivedCells();
    bool endsCell(std::size_t position) const;
    std::size_t afterSpaces(std::size_t position) const;
    std::string_view readCell();
    /// The position of the quote that closes the one at the current position, or npos.
    std::size_t closingQuote() const;
    std::string_view unquoted(std::string_view contents);

    std::string_view m_text;
    char m_delimiter;
    std::size_t m_position = 0;
    int m_line;
    int m_rowLine = 0;
    bool m_hasOpenQuote = false;
    std::vector<std::string_view> m_cells;
    std::size_t m_width = 0;
    std::shared_ptr<const std::vector<Derivation>> m_derivations;
    /// For derived cells, and those that had doubled quotes. Shared, so that the cells of a copy stay valid.
    std::vector<std::shared_ptr<const std::string>> m_rewritten;
};

} // namespace wayfare
