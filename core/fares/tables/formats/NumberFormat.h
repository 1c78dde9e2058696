#pragma once

#include "Column.h"

#include <QDateTime>

namespace wayfare {

/// A cell that owns its text.
struct TypedText
{
    std::string text = {};
    Cell::Type type = Cell::Type::Text;

    /// `06:20`, or with seconds if it has any. The hours may exceed 23.
    static TypedText clock(double seconds);
    /// With its currency, if `unit` is one.
    static TypedText number(double value, const QString &unit);

    Cell cell() const { return {text, type}; }
};

/// What a spreadsheet's number format makes of a number: a date, a time, a duration or an amount.
class NumberFormat
{
public:
    NumberFormat() = default;
    /// Such as `dd/mm/yyyy hh:mm` or `#,##0.00 [$€-407]`.
    explicit NumberFormat(const QString &code);
    /// One of those that ECMA-376 knows by a number alone.
    static NumberFormat builtIn(int id);

    /// `dayZero` is the date from which the workbook counts.
    TypedText show(double value, QDate dayZero) const;
    /// For a value that is stored as ISO 8601 has it: a date, a time, both, or a period such as
    /// `PT06H20M00S`.
    TypedText show(const QString &stored) const;

private:
    bool m_hasDate = false;
    bool m_hasTime = false;
    /// Its hours go on past 24.
    bool m_isElapsed = false;
    QString m_currency;
};

} // namespace wayfare
