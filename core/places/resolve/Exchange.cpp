#include "Exchange.h"

#include "DataTable.h"

#include <cmath>

namespace wayfare {
namespace {

/// Has every currency.
const ExchangeRates &bundledRates()
{
    static const ExchangeRates rates = [] {
        ExchangeRates all;
        DataTable("rates.tsv").forEachRow([&](DataRow row) {
            const Currency currency = Currency::fromCode(row.cell()).value();
            const double perEuro = row.number();
            all.add(currency, perEuro, Date::parse(row.cell()).value());
        });
        return all;
    }();
    return rates;
}

} // namespace

Exchange Exchange::between(Currency from, Currency to, const ExchangeRates &downloaded)
{
    const std::optional<ExchangeRates::Rate> rate = downloaded.between(from, to);
    return {from, to, rate ? *rate : bundledRates().between(from, to).value(), !rate};
}

Money estimateIn(Currency currency, Money euros)
{
    const double amount = euros.toMajor() * bundledRates().between(euros.currency(), currency).value().factor;
    const std::int64_t units = amount > 0 ? std::max<std::int64_t>(1, std::llround(amount)) : 0;
    return {units * currency.minorUnitsPerMajor(), currency};
}

std::optional<Conversion> convertTo(Currency currency, Money &price, const ExchangeRates &downloaded)
{
    if (price.currency() == currency)
        return std::nullopt;
    const Money stated = price;
    const Exchange exchange = Exchange::between(stated.currency(), currency, downloaded);
    price = exchange.convert(stated).value_or(stated);
    if (stated.minorUnits() == 0)
        return std::nullopt;
    return Conversion{stated, exchange.rate.date, exchange.isEstimate};
}

} // namespace wayfare
