#pragma once

#include "Index.h"

#include <QString>

#include <deque>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>

namespace wayfare {

using RowIndex = Index<struct RowTag>;
using ValueIndex = Index<struct ValueTag>;

struct Cell
{
    enum class Type : std::uint8_t {
        /// In a notation that is yet to be settled.
        Text,
        /// With a decimal point and no groups. A currency may follow.
        Number,
        /// A date, a time or both, as ISO 8601 has them.
        Moment,
    };

    /// UTF-8.
    std::string_view text = {};
    Type type = Type::Text;
    /// It is one cell of a workbook that spans several rows.
    bool isMerged = false;

    bool isEmpty() const { return text.empty(); }
    /// With single spaces, and the plain forms of wide letters and the like.
    QString string() const;
    bool operator==(const Cell &) const = default;
};

/// The cells of one column. It holds each different value once: tables repeat their dates, places and prices,
/// which then need reading only once.
class Column
{
public:
    /// The first value of every column. Rows that were never set have it.
    static constexpr ValueIndex blank{0};

    Column() = default;
    Column(Column &&) noexcept = default;
    Column &operator=(Column &&) = default;

    /// Copies the text, without the spaces around it.
    void set(RowIndex row, Cell cell);
    ValueIndex valueAt(RowIndex row) const { return row.value() < m_rows.count() ? m_rows[row] : blank; }
    const Cell &at(RowIndex row) const { return m_values[valueAt(row)]; }
    /// In the order in which they were first set.
    const IndexedVector<ValueIndex, Cell> &values() const { return m_values; }
    bool isEmpty() const { return m_values.size() == 1; }

    /// A column of these rows, in which what programs write for no value, such as `NaN`, is blank.
    Column picked(std::span<const RowIndex> rows) const;
    /// A column of texts, each made from one of this one's. Blanks stay blank.
    Column mapped(const std::function<QString(const QString &)> &change) const;

private:
    struct Hash
    {
        std::size_t operator()(const Cell &cell) const { return std::hash<std::string_view>()(cell.text); }
    };

    ValueIndex indexOf(Cell cell);

    std::deque<std::string> m_texts;
    IndexedVector<ValueIndex, Cell> m_values{Cell()};
    std::unordered_map<Cell, ValueIndex, Hash> m_indices;
    IndexedVector<RowIndex, ValueIndex> m_rows;
};

/// Without the spaces and control characters around it.
std::string_view trimmed(std::string_view text);

} // namespace wayfare
