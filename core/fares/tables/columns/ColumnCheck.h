#pragma once

#include "FareTableReader.h"
#include "TableLayout.h"

namespace wayfare {

/// Tells the user what is missing or was guessed among a table's columns.
class ColumnCheck
{
    Q_DECLARE_TR_FUNCTIONS(ColumnCheck)

public:
    /// Both must outlive it.
    ColumnCheck(const TableLayout &layout, const ReadOptions &options)
        : m_layout(layout)
        , m_options(options)
    {
    }

    /// Returns the warnings. Throws FileError unless each required field has one column.
    QStringList run() const;

private:
    void checkRequired() const;
    QString describe(Recognition::Doubt doubt, const QString &column) const;

    const TableLayout &m_layout;
    const ReadOptions &m_options;
};

} // namespace wayfare
