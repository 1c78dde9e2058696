#include "CsvReader.h"

#include "CellValues.h"
#include "FileError.h"

#include <algorithm>
#include <numeric>

namespace wayfare {

bool CsvReader::readRow()
{
    while (m_position < m_text.size()) {
        m_cells.clear();
        m_rewritten.clear();
        m_hasOpenQuote = false;
        m_rowLine = m_line;
        const std::size_t rowStart = m_position;
        for (bool hasMore = true; hasMore; ++m_position) {
            const std::string_view cell = trimmed(readCell());
            m_cells.emplace_back(cell.begin(), cell.end());
            if (m_position - rowStart > longestRow || m_cells.size() > mostCells)
                throw FileError(tr("line %1 is beyond the limit of %2 MB or %3 cells")
                                    .arg(m_rowLine)
                                    .arg(longestRow / 1'000'000)
                                    .arg(mostCells));
            hasMore = m_position < m_text.size() && m_text[m_position] == m_delimiter;
        }
        if (m_position < m_text.size() && m_text.substr(m_position - 1, 2) == "\r\n")
            ++m_position;
        ++m_line;
        if (!std::ranges::all_of(m_cells, &std::string_view::empty)) {
            if (m_derivations)
                addDerivedCells();
            return true;
        }
    }
    return false;
}

void CsvReader::derive(std::size_t width, std::vector<Derivation> derivations)
{
    m_width = width;
    if (!derivations.empty())
        m_derivations = std::make_shared<std::vector<Derivation>>(std::move(derivations));
}

void CsvReader::addDerivedCells()
{
    m_cells.resize(std::max(m_cells.size(), m_width));
    for (auto position = static_cast<std::ptrdiff_t>(m_width); const Derivation &derivation : *m_derivations)
        m_cells.emplace(m_cells.begin() + position++,
                        *m_rewritten.emplace_back(std::make_shared<std::string>(derivation(m_cells))));
}

CsvReader CsvReader::halfwayToEnd() const
{
    const std::size_t start = std::min(m_position, m_text.size());
    CsvReader middle = *this;
    middle.forgetRow();
    middle.m_position =
        std::min(m_text.find('\n', std::midpoint(start, m_text.size())), m_text.size() - 1) + 1;
    middle.m_line =
        m_line + static_cast<int>(std::ranges::count(m_text.substr(start, middle.m_position - start), '\n'));
    return middle;
}

bool CsvReader::endsCell(std::size_t position) const
{
    return position == m_text.size() || m_text[position] == m_delimiter || m_text[position] == '\n' ||
           m_text[position] == '\r';
}

std::size_t CsvReader::afterSpaces(std::size_t position) const
{
    while (position < m_text.size() && m_text[position] == ' ')
        ++position;
    return position;
}

std::string_view CsvReader::readCell()
{
    m_position = afterSpaces(m_position);
    const std::size_t start = m_position;
    if (!endsCell(start) && m_text[start] == '"') {
        if (const std::size_t close = closingQuote(); close != std::string_view::npos) {
            m_position = afterSpaces(close + 1);
            return unquoted(m_text.substr(start + 1, close - start - 1));
        }
        m_hasOpenQuote = true;
    }
    const auto *const end = std::find_if(
        m_text.data() + start, m_text.data() + m_text.size(), [delimiter = m_delimiter](char byte) {
            return byte == delimiter ||
                   (static_cast<unsigned char>(byte) <= '\r' && (byte == '\n' || byte == '\r'));
        });
    m_position = static_cast<std::size_t>(end - m_text.data());
    return m_text.substr(start, m_position - start);
}

std::size_t CsvReader::closingQuote() const
{
    std::size_t quote = m_text.find('"', m_position + 1);
    while (quote != std::string_view::npos && m_text.substr(quote, 2) == "\"\"")
        quote = m_text.find('"', quote + 2);
    return quote != std::string_view::npos && endsCell(afterSpaces(quote + 1)) ? quote
                                                                               : std::string_view::npos;
}

std::string_view CsvReader::unquoted(std::string_view contents)
{
    for (std::size_t i = 0; i < contents.size(); ++i) {
        if (contents[i] == '\n' || (contents[i] == '\r' && contents.substr(i, 2) != "\r\n"))
            ++m_line;
    }
    if (contents.find('"') == std::string_view::npos)
        return contents;
    std::string text;
    for (std::size_t i = 0; i < contents.size(); i += contents[i] == '"' ? 2 : 1)
        text += contents[i];
    return *m_rewritten.emplace_back(std::make_shared<std::string>(std::move(text)));
}

} // namespace wayfare
