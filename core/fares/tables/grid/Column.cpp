#include "Column.h"

#include <algorithm>
#include <array>

namespace wayfare {
namespace {

bool meansNoValue(std::string_view text)
{
    // NAN, in capitals, is Fiji's airport.
    static constexpr std::array<std::string_view, 19> marks{
        "nan", "NaN", "NaT",  "None", "-",    "–",    "—",   "--",   "NA",       "na",
        "N/A", "n/a", "#N/A", "null", "NULL", "Null", "\\N", "<NA>", "undefined"};
    return std::ranges::count(marks, text) > 0;
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    const auto isSpace = [](char byte) { return static_cast<unsigned char>(byte) <= ' '; };
    const auto isVisibleAscii = [](char byte) { return static_cast<signed char>(byte) > ' '; };
    if (text.empty() || (isVisibleAscii(text.front()) && isVisibleAscii(text.back())))
        return text;
    for (std::size_t size = 0; size != text.size();) {
        size = text.size();
        while (!text.empty() && isSpace(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && isSpace(text.back()))
            text.remove_suffix(1);
        for (const std::string_view space : {"\u00A0", "\u202F", "\u3000"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

QString Cell::string() const
{
    // No value that is understood is longer, and patterns need not try more.
    constexpr std::size_t longest = 600;
    return QString::fromUtf8(QByteArrayView(text.substr(0, longest)))
        .normalized(QString::NormalizationForm_KC)
        .simplified();
}

ValueIndex Column::indexOf(Cell cell)
{
    cell.text = trimmed(cell.text);
    if (cell.isEmpty())
        return blank;
    if (const auto known = m_indices.find(cell); known != m_indices.end())
        return known->second;
    cell.text = m_texts.emplace_back(cell.text);
    return m_indices[cell] = m_values.add(cell);
}

void Column::set(RowIndex row, Cell cell)
{
    if (const ValueIndex value = indexOf(cell); row.value() < m_rows.count()) {
        m_rows[row] = value;
    } else if (value != blank) {
        m_rows.resize(row.value(), blank);
        m_rows.push_back(value);
    }
}

Column Column::picked(std::span<const RowIndex> rows) const
{
    Column result;
    if (isEmpty())
        return result;
    IndexedVector<ValueIndex, ValueIndex> renumbered(m_values.size());
    result.m_rows.reserve(rows.size());
    for (const RowIndex row : rows) {
        ValueIndex &value = renumbered[valueAt(row)];
        if (!value.isValid())
            value = meansNoValue(at(row).text) ? blank : result.indexOf(at(row));
        result.m_rows.push_back(value);
    }
    return result;
}

Column Column::mapped(const std::function<QString(const QString &)> &change) const
{
    Column result;
    IndexedVector<ValueIndex, ValueIndex> renumbered;
    for (const Cell &cell : m_values)
        renumbered.push_back(cell.isEmpty() ? blank : result.indexOf({change(cell.string()).toStdString()}));
    result.m_rows.reserve(m_rows.size());
    for (const ValueIndex value : m_rows)
        result.m_rows.push_back(renumbered[value]);
    return result;
}

} // namespace wayfare
