#include "CsvReader.h"

#include <algorithm>

namespace wayfare {
namespace {

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    const auto isSpace = [](char byte) { return static_cast<unsigned char>(byte) <= ' '; };
    while (!text.empty() && (isSpace(text.front()) || text.starts_with(noBreakSpace)))
        text.remove_prefix(isSpace(text.front()) ? 1 : noBreakSpace.size());
    while (!text.empty() && (isSpace(text.back()) || text.ends_with(noBreakSpace)))
        text.remove_suffix(isSpace(text.back()) ? 1 : noBreakSpace.size());
    return text;
}

} // namespace

bool CsvReader::readRow()
{
    while (m_position < m_text.size()) {
        m_cells.clear();
        m_rewritten.clear();
        m_hasOpenQuote = false;
        m_rowLine = m_line;
        for (bool hasMore = true; hasMore; ++m_position) {
            m_cells.push_back(trimmed(readCell()));
            hasMore = m_position < m_text.size() && m_text[m_position] == m_delimiter;
        }
        if (m_position < m_text.size() && m_text.substr(m_position - 1, 2) == "\r\n")
            ++m_position;
        ++m_line;
        if (!std::ranges::all_of(m_cells, &std::string_view::empty))
            return true;
    }
    return false;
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
    while (!endsCell(m_position))
        ++m_position;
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
    std::string &text = m_rewritten.emplace_back();
    for (std::size_t i = 0; i < contents.size(); i += contents[i] == '"' ? 2 : 1)
        text += contents[i];
    return text;
}

} // namespace wayfare
