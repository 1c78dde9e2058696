#pragma once

#include "Mapping.h"
#include "TableQuestion.h"

namespace wayfare {

/// A mapping while it is being suggested, and what is still open about it.
class Draft
{
    Q_DECLARE_TR_FUNCTIONS(Draft)

public:
    /// Takes the columns and values that the settings give. Throws FileError if they name a column that the
    /// table lacks. Both must outlive it.
    Draft(Table &source, const TableSettings &given);

    /// Nobody has said which column holds it, or that none does.
    bool isOpen(FareField field) const { return !mapping.has(field) && !m_settled.contains(field); }
    void take(FareField field, ColumnIndex column) { mapping.columns[field] = column; }
    /// Gives it the same text in all rows.
    void takeValue(FareField field, const QString &value);
    /// Leaves it without a column for good.
    void leaveOut(FareField field);
    void ask(FareField field, TableQuestion question);

    const TableColumn &columnOf(FareField field) const { return table.columns[mapping.columns.at(field)]; }
    bool holds(FareField field, Look look) const { return mapping.has(field) && columnOf(field).looks(look); }
    /// Whether the header of its column does.
    bool says(FareField field, Tags any) const
    {
        return mapping.has(field) && columnOf(field).header.says(any);
    }
    /// Whether it has a column of times, or of dates with times other than midnight.
    bool hasTimeIn(FareField field) const;
    /// Those that hold values, and no field.
    std::vector<ColumnIndex> freeColumns() const;
    /// Of those, the ones with a look, whose headers have one of `says`, and nothing beyond `maySay`.
    std::vector<ColumnIndex> find(Look look, Tags says, Tags maySay) const;
    /// In quotes, for a message.
    QString quoted(ColumnIndex column) const;
    TableQuestion::Answer answerWith(const QString &text, FareField field, ColumnIndex column) const;

    Table &table;
    const TableSettings &settings;
    Mapping mapping;
    std::vector<TableQuestion> questions;
    QStringList warnings;
    /// Those that `--currency` would settle.
    QStringList currencyWarnings;

private:
    std::set<FareField> m_settled;
};

/// Gives each field the column that its header names and its values confirm, and asks where several or none
/// do.
void suggestColumns(Draft &draft);

/// For a table whose encoding was detected: asks for it instead, if what it gives cannot be understood.
void doubtEncoding(Draft &draft);

/// Looks among the other columns for what would change the meaning of a row, and asks about it.
void weighDoubts(Draft &draft);

// These settle how values are written, from the settings or else from all their cells.

/// `today` is what dates without a year are judged from.
void settleTimeNotations(Draft &draft, Date today);
void settlePriceNotation(Draft &draft, std::optional<Currency> tripCurrency);

} // namespace wayfare
