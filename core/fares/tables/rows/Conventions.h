#pragma once

#include "FareTableReader.h"
#include "Moment.h"
#include "TableLayout.h"

#include <map>

namespace wayfare {

/// Settles what single cells leave open (the order of day and month, the decimal mark, the currency and the
/// unit of durations) from the settings or else the whole table. Each is settled when first needed. What
/// stays open throws FileError, and what is assumed leaves a warning.
class Conventions
{
    Q_DECLARE_TR_FUNCTIONS(Conventions)

public:
    /// Both must outlive it.
    Conventions(const TableLayout &layout, const ReadOptions &options);

    const QStringList &warnings() const { return m_warnings; }
    /// From a copy that served other rows.
    void adoptWarnings(const Conventions &copy);

    /// For a date of a flight.
    DateOrder orderOf(const Moment &date);
    /// For a date of a search. Its column may have its own order, and never leaves the table refused.
    DateOrder orderOfSearch(const Moment &date);
    /// Whether the dates that start with their year go on with the day, as the whole table shows. If so, it
    /// warns.
    bool findYearDayMonth();
    /// What dates without a year are judged from.
    Date today() const;
    /// For a price such as 1.234, in the row given.
    DecimalMark decimalMark(const CsvReader &row, Currency currency);
    /// What a code or symbol stands for, or no text at all. Empty if it is unknown.
    std::optional<Currency> currency(std::string_view text);
    /// What 1 in the column of prices is worth in the currency.
    double priceUnit(Currency currency) const;
    double minutesPerUnit(const ColumnProfile &column);

private:
    DateOrder findDateOrder();
    DateOrder findOrderOfSearches();
    std::optional<Currency> findCurrency(std::string_view text);
    std::optional<Currency> currencyInHeader() const;
    Currency unnamedCurrency();

    const TableLayout &m_layout;
    const ReadOptions &m_options;
    QStringList m_warnings;
    std::optional<DateOrder> m_dateOrder;
    std::optional<DateOrder> m_orderOfSearches;
    bool m_isYearDayMonth;
    std::optional<DecimalMark> m_decimalMark;
    bool m_hasSoughtDecimalMark = false;
    std::map<std::string, std::optional<Currency>, std::less<>> m_currencies;
    std::map<const ColumnProfile *, double> m_minutesPerUnit;
};

} // namespace wayfare
