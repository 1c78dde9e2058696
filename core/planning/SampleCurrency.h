#pragma once

#include "Money.h"

namespace wayfare {

/// Gives invented prices a familiar size in a currency. It is not an exchange rate.
class SampleCurrency
{
public:
    explicit SampleCurrency(Currency currency);

    /// In whole units, and at least one.
    Money roughlyWorth(double euros) const;

private:
    Currency m_currency;
    double m_unitsPerEuro = 1;
};

/// What an hour in transit is worth to a traveller who has not said.
Money usualHourValue(Currency currency);

} // namespace wayfare
