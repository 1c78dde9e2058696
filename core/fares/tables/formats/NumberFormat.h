#pragma once

#include <QString>

#include <string>

namespace wayfare {

/// What a spreadsheet's number format makes of a number: a date, a time, a duration or an amount.
class NumberFormat
{
public:
    NumberFormat() = default;
    /// Such as `dd/mm/yyyy hh:mm` or `#,##0.00 [$€-407]`.
    explicit NumberFormat(const QString &code);
    /// One of those that ECMA-376 knows by a number alone.
    static NumberFormat builtIn(int id);

    /// Dates are year first, whatever the format. `startsIn1904` is a workbook's choice of calendar.
    std::string show(double value, bool startsIn1904) const;

private:
    bool m_hasDate = false;
    bool m_hasTime = false;
    /// Its hours go on past 24.
    bool m_isElapsed = false;
    /// The least that it shows.
    std::size_t m_decimals = 0;
    std::string m_currency;
};

/// `06:20`, or with seconds if it has any. The hours may exceed 23.
std::string clockOf(long long seconds);

} // namespace wayfare
