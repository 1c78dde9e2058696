#include "Exchange.h"

#include "DataTable.h"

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

} // namespace wayfare
