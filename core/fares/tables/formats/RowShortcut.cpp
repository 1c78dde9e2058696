#include "RowShortcut.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <charconv>
#include <optional>

namespace wayfare {
namespace {

constexpr std::size_t notFound = std::string_view::npos;

std::string_view localName(std::string_view name)
{
    std::size_t start = name.size();
    while (start > 0 && name[start - 1] != ':' && name[start - 1] > ' ')
        --start;
    return name.substr(start);
}

struct Tag
{
    std::string_view name;
    std::string_view attributes;
    /// Up to the next tag.
    std::string_view text;
    /// 1 for a start, -1 for an end, and 0 for both in one.
    int depthStep = 0;
};

/// Empty for anything but an element's tag.
std::optional<Tag> takeTag(std::string_view &xml)
{
    const std::size_t end = xml.find('>');
    if (end == notFound || end < 2 || xml.front() != '<' || xml[1] == '!' || xml[1] == '?')
        return std::nullopt;
    const std::string_view inside = xml.substr(1, end - 1);
    const std::string_view text = xml.substr(end + 1, xml.find('<', end) - end - 1);
    xml.remove_prefix(end + 1 + text.size());
    if (inside.front() == '/')
        return Tag{{}, {}, text, -1};
    const auto nameEnd = static_cast<std::size_t>(
        std::ranges::find_if(inside, [](char byte) { return byte <= ' ' || byte == '/'; }) - inside.begin());
    return Tag{localName(inside.substr(0, nameEnd)), inside.substr(nameEnd), text,
               inside.back() == '/' ? 0 : 1};
}

/// False if the cell is no longer plain with it.
bool addPart(XmlCell &cell, const Tag &tag)
{
    if (tag.name == "v" || tag.name == "t" || tag.name == "p")
        return std::exchange(cell.text, tag.text).empty();
    cell.hasFormula = cell.hasFormula || tag.name == "f";
    return tag.name == "f" || tag.name == "is";
}

} // namespace

std::string_view XmlCell::attribute(std::string_view name) const
{
    for (std::size_t at = 0, sign = 0;
         (sign = attributes.find('=', at)) != notFound && sign + 1 < attributes.size();) {
        const std::size_t end = attributes.find(attributes[sign + 1], sign + 2);
        if (end == notFound)
            break;
        if (sign > at && attributes[sign - 1] == name.back() &&
            localName(attributes.substr(at, sign - at)) == name)
            return attributes.substr(sign + 2, end - sign - 2);
        at = end + 1;
    }
    return {};
}

std::size_t XmlCell::count(std::string_view name) const
{
    const std::string_view digits = attribute(name);
    std::size_t number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return number;
}

RowShortcut::RowShortcut(const std::string &rowTag, Converter convert, CellReader readCell,
                         std::string waitsFor)
    : m_startTag('<' + rowTag)
    , m_endTag("</" + rowTag + '>')
    , m_convert(std::move(convert))
    , m_readCell(std::move(readCell))
    , m_waitsFor(std::move(waitsFor))
{
}

std::string RowShortcut::filter(std::string_view piece)
{
    constexpr std::size_t longestRow = 1'000'000;
    std::string_view rest = m_pending += piece;
    const std::boyer_moore_horspool_searcher searcher(m_endTag.begin(), m_endTag.end());
    const auto findEnd = [&](std::string_view text) {
        return static_cast<std::size_t>(std::search(text.begin(), text.end(), searcher) - text.begin());
    };
    std::string passed;
    for (std::size_t end = 0; (end = findEnd(rest)) < rest.size();
         rest.remove_prefix(end + m_endTag.size())) {
        const std::string_view row = rest.substr(0, end);
        const std::size_t tagEnd = row.find('>', row.find(m_startTag));
        if (tagEnd != notFound && row.substr(0, tagEnd).find("<!") == notFound &&
            scanCells(row.substr(tagEnd + 1))) {
            m_converted.push_back(m_convert(m_cells));
            passed.append(row.substr(0, tagEnd + 1))
                .append("<converted>")
                .append(std::to_string(m_rowsTaken + m_converted.size()))
                .append("</converted>");
        } else {
            passed += row;
        }
        passed += m_endTag;
    }
    if (piece.empty() || rest.size() > longestRow)
        passed += std::exchange(rest, {});
    m_pending = std::string(rest);
    return passed;
}

bool RowShortcut::scanCells(std::string_view xml)
{
    m_cells.clear();
    if (xml.find('&') != notFound || !QByteArrayView(xml).isValidUtf8() ||
        (!m_waitsFor.empty() && xml.find(m_waitsFor) != notFound))
        return false;
    int depth = 0;
    while (const std::optional<Tag> tag = takeTag(xml)) {
        const bool isStart = tag->depthStep >= 0;
        if (isStart && depth == 0)
            m_cells.push_back({tag->attributes});
        else if (depth == 0 || (isStart && !addPart(m_cells.back(), *tag)))
            return false;
        depth += tag->depthStep;
    }
    return xml.empty() && depth == 0;
}

std::string RowShortcut::readRow(QXmlStreamReader &xml)
{
    std::deque<std::string> texts;
    std::vector<XmlCell> cells;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"converted" && !m_converted.empty()) {
            // The reader passes over some rows, such as those of a table in a comment.
            std::string row;
            for (const std::size_t number = xml.readElementText().toUInt();
                 m_rowsTaken < number && !m_converted.empty(); ++m_rowsTaken) {
                row = std::move(m_converted.front());
                m_converted.pop_front();
            }
            xml.skipCurrentElement();
            return row;
        }
        QString attributes;
        for (const QXmlStreamAttribute &attribute : xml.attributes())
            attributes += QStringLiteral(" %1='%2'")
                              .arg(attribute.name(), attribute.value().toString().replace(u'\'', u' '));
        XmlCell &cell = cells.emplace_back(XmlCell{texts.emplace_back(attributes.toStdString())});
        cell.text = texts.emplace_back(m_readCell(xml, cell.hasFormula));
    }
    return m_convert(cells);
}

} // namespace wayfare
