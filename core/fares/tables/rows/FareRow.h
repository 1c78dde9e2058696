#pragma once

#include "Mapping.h"
#include "RowNotes.h"

namespace wayfare {

/// The row of a table that is being read: gives its cells by field, and collects what is wrong with them.
class FareRow
{
public:
    /// Both must outlive it.
    FareRow(const Table &source, const Mapping &meaning)
        : table(source)
        , mapping(meaning)
    {
        m_columns.fill(&m_none);
        for (const auto &[field, column] : mapping.columns)
            m_columns.at(static_cast<std::size_t>(field)) = &table.columns[column].cells;
    }
    Q_DISABLE_COPY_MOVE(FareRow)

    /// A blank one, if the table lacks the field.
    const Column &column(FareField field) const { return *m_columns[static_cast<std::size_t>(field)]; }
    const Cell &cell(FareField field) const { return column(field).at(index); }
    bool has(FareField field) const { return column(field).valueAt(index) != Column::blank; }

    /// These return nothing, so that a reader can return that.
    std::nullopt_t note(RowNotes::Cause cause, std::string_view value = {})
    {
        return notes.add(cause, table.lines[index], value);
    }
    std::nullopt_t note(RowNotes::Cause cause, FareField field) { return note(cause, cell(field).text); }

    const Table &table;
    const Mapping &mapping;
    RowIndex index;
    RowNotes notes;

private:
    Column m_none;
    std::array<const Column *, fareFieldNames.size()> m_columns{};
};

/// What the cells of one field say. Each different value is read once, when a row first needs it.
template <class Value>
class FieldValues
{
public:
    /// A blank cell gives `Value()`. The row must outlive it.
    FieldValues(const FareRow &row, FareField which, std::function<Value(const Cell &)> read)
        : field(which)
        , m_row(row)
        , m_column(row.column(which))
        , m_read(std::move(read))
        , m_values(m_column.values().size())
    {
        m_values.front().emplace();
    }
    FieldValues(const FareRow &row, FareField which, Value (*read)(const QString &))
        : FieldValues(row, which, std::function([read](const Cell &cell) { return read(cell.string()); }))
    {
    }

    /// In the present row.
    const Value &operator*()
    {
        std::optional<Value> &value = m_values[m_column.valueAt(m_row.index)];
        return value ? *value : value.emplace(m_read(m_column.at(m_row.index)));
    }
    const Value *operator->() { return &**this; }

    const FareField field;

private:
    const FareRow &m_row;
    const Column &m_column;
    std::function<Value(const Cell &)> m_read;
    IndexedVector<ValueIndex, std::optional<Value>> m_values;
};

/// The columns of one of a row's two journeys.
enum class Half : bool { Out, Back };

/// The field that holds for one half what `outward` holds for the way out.
inline FareField fieldOf(Half half, FareField outward)
{
    for (const auto &[back, out] : wayBackFields) {
        if (half == Half::Back && out == outward)
            return back;
    }
    return outward;
}

} // namespace wayfare
