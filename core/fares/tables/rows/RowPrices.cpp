#include "RowPrices.h"

#include "CellValues.h"

namespace wayfare {

RowPrices::RowPrices(FareRow &row)
    : m_row(row)
    , m_price(row, FareField::Price, [](const Cell &cell) { return PriceText(cell); })
    , m_currency(row, FareField::Currency, [this](const Cell &cell) { return currencyOf(cell.string()); })
    , m_tax(row, FareField::Tax, [this](const Cell &cell) { return sumIn(cell); })
    , m_seats(row, FareField::PriceFor, [this](const Cell &cell) { return sumIn(cell); })
    , m_soldOut(row, FareField::SoldOut,
                [this](const Cell &cell) {
                    return saysSoldOut(cell.string()) ||
                           readYesOrNo(cell.string()) == !m_row.mapping.negated.contains(FareField::SoldOut);
                })
    , m_priceSaysSoldOut(
          row, FareField::Price,
          [this](const Cell &cell) { return !m_price->amount() && saysSoldOut(cell.string()); })
    , m_signs(row, FareField::Price,
              [this](const Cell & /*cell*/) { return CurrencyMeanings(m_price->unit).all; })
{
}

std::optional<double> RowPrices::amountOf(const PriceText &price) const
{
    return price.isAmbiguous() ? price.with(m_row.mapping.decimalMark) : price.amount();
}

std::optional<double> RowPrices::sumIn(const Cell &cell) const
{
    double sum = 0;
    for (const QString &part : segmentsIn(cell.string())) {
        const std::optional<double> amount = amountOf(PriceText(Cell{part.toStdString(), cell.type}));
        if (!amount)
            return std::nullopt;
        sum += *amount;
    }
    return sum;
}

std::optional<Currency> RowPrices::currencyOf(const QString &unit) const
{
    const auto known = m_row.mapping.currencies.find(unit);
    return known == m_row.mapping.currencies.end() ? std::nullopt : std::optional(known->second);
}

std::optional<Currency> RowPrices::readCurrency()
{
    using Cause = RowNotes::Cause;
    if (!m_row.has(FareField::Currency)) {
        const std::optional<Currency> currency = currencyOf(m_price->unit);
        return currency ? currency : m_row.note(Cause::Price, FareField::Price);
    }
    if (!*m_currency)
        return m_row.note(Cause::Currency, FareField::Currency);
    if (!m_price->unit.isEmpty() && std::ranges::count(*m_signs, **m_currency) == 0)
        return m_row.note(m_signs->empty() ? Cause::Price : Cause::TwoCurrencies, FareField::Price);
    return *m_currency;
}

std::optional<Money> RowPrices::read()
{
    using Cause = RowNotes::Cause;
    if (!m_row.has(FareField::Price))
        return m_row.note(Cause::NoPrice);
    if (m_row.cell(FareField::Price).isMerged)
        return m_row.note(Cause::MergedPrice);
    const std::optional<double> amount = amountOf(*m_price);
    if (!amount || (m_row.has(FareField::Tax) && !*m_tax))
        return m_row.note(Cause::Price, amount ? FareField::Tax : FareField::Price);
    if (m_row.has(FareField::PriceFor) && !*m_seats)
        return m_row.note(Cause::Seats, FareField::PriceFor);
    const std::optional<Currency> currency = readCurrency();
    if (!currency)
        return std::nullopt;
    const std::array units{1.0, 1.0 / static_cast<double>(currency->minorUnitsPerMajor()), 1000.0};
    const double seats = m_price->isForEach ? 1 : std::max(1.0, m_seats->value_or(1));
    const std::optional<Money> price = Money::fromMajor(
        (*amount + m_tax->value_or(0)) * units.at(static_cast<std::size_t>(m_row.mapping.priceUnit)) / seats,
        *currency);
    return price && *amount > 0 && price->minorUnits() > 0 ? price : m_row.note(Cause::NoPrice);
}

} // namespace wayfare
