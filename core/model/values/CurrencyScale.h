#pragma once

#include "Money.h"

namespace wayfare {

/// Gives an invented or guessed amount a familiar size in a currency. It is not an exchange rate.
class CurrencyScale
{
public:
    explicit CurrencyScale(Currency currency);

    /// In whole units, and at least one.
    Money roughlyWorth(double euros) const;

private:
    Currency m_currency;
    double m_unitsPerEuro = 1;
};

/// What an hour in transit is worth to a traveller who has not said.
Money usualHourValue(Currency currency);

} // namespace wayfare
