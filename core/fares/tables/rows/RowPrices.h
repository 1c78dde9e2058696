#pragma once

#include "FareRow.h"
#include "PriceText.h"

namespace wayfare {

/// Reads what a row's ticket costs one adult.
class RowPrices
{
public:
    /// The row must outlive it.
    explicit RowPrices(FareRow &row);

    /// Empty, with a note on the row, if it has no fare.
    std::optional<Money> read();
    /// All that the cell of the price says.
    const PriceText &text() { return *m_price; }
    bool isSoldOut() { return *m_soldOut || *m_priceSaysSoldOut; }

private:
    std::optional<double> amountOf(const PriceText &price) const;
    /// Of a cell with bars between several numbers. Empty unless each is one.
    std::optional<double> sumIn(const Cell &cell) const;
    std::optional<Currency> currencyOf(const QString &unit) const;
    std::optional<Currency> readCurrency();

    FareRow &m_row;
    FieldValues<PriceText> m_price;
    FieldValues<std::optional<Currency>> m_currency;
    FieldValues<std::optional<double>> m_tax;
    FieldValues<std::optional<double>> m_seats;
    FieldValues<bool> m_soldOut;
    FieldValues<bool> m_priceSaysSoldOut;
    /// Those that the sign beside each price may stand for.
    FieldValues<std::vector<Currency>> m_signs;
};

} // namespace wayfare
