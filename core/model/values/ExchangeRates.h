#pragma once

#include "Date.h"
#include "Money.h"

#include <map>
#include <optional>

namespace wayfare {

/// What currencies are worth against one of them, each as of a date.
class ExchangeRates
{
public:
    /// Of two rates for one currency, the later holds.
    void add(Currency currency, double perBaseUnit, Date date);
    int count() const { return static_cast<int>(m_rates.size()); }

    struct Rate
    {
        double factor = 1;
        /// Of the older of the two currencies' rates.
        Date date;

        bool operator==(const Rate &) const = default;
    };
    /// Empty without a rate for either currency.
    std::optional<Rate> between(Currency from, Currency to) const;

    bool operator==(const ExchangeRates &) const = default;

private:
    std::map<Currency, Rate> m_rates;
};

} // namespace wayfare
