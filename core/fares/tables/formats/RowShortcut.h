#pragma once

#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

class QXmlStreamReader;

namespace wayfare {

/// A cell of a workbook, as its XML has it.
struct XmlCell
{
    /// As they stand in the tag, without entities.
    std::string_view attributes;
    std::string_view text = {};
    bool hasFormula = false;

    /// By its name without a prefix; empty if there is none.
    std::string_view attribute(std::string_view name) const;
    /// 0 unless the attribute is a whole number.
    std::size_t count(std::string_view name) const;
};

/// Qt's XML reader would take several seconds over the tags of a long sheet. This stands before it, converts
/// the rows whose cells have one plain text each, and leaves a marker in their place. All other XML passes
/// through, and is checked as usual.
class RowShortcut
{
public:
    using Converter = std::function<std::string(std::span<const XmlCell>)>;
    /// Reads up to the end of a cell, and gives its text.
    using CellReader = std::function<std::string(QXmlStreamReader &, bool &hasFormula)>;

    /// `rowTag` is the name of a row, with its usual prefix. A row whose XML holds `waitsFor` is converted
    /// only when the reader comes to it.
    RowShortcut(const std::string &rowTag, Converter convert, CellReader readCell, std::string waitsFor = {});

    /// Takes the next piece of a document, or nothing at its end, and gives what the reader is to see.
    std::string filter(std::string_view piece);
    /// At the start of a row: reads to its end, and gives it converted, whichever way it came.
    std::string readRow(QXmlStreamReader &xml);

private:
    bool scanCells(std::string_view xml);

    std::string m_startTag;
    std::string m_endTag;
    Converter m_convert;
    CellReader m_readCell;
    std::string m_waitsFor;
    /// What may be the start of a row.
    std::string m_pending;
    std::vector<XmlCell> m_cells;
    std::deque<std::string> m_converted;
    std::size_t m_rowsTaken = 0;
};

} // namespace wayfare
