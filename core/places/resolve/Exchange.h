#pragma once

#include "ExchangeRates.h"
#include "Provenance.h"

namespace wayfare {

/// For amounts that the user gave in another currency than the trip's.
struct Exchange
{
    Currency from;
    Currency to;
    ExchangeRates::Rate rate;
    /// The rate came with the program.
    bool isEstimate = false;

    /// At the downloaded rate if there is one, and else at the bundled one.
    static Exchange between(Currency from, Currency to, const ExchangeRates &downloaded);

    /// Empty if the result is too large.
    std::optional<Money> convert(Money amount) const
    {
        return Money::fromMajor(amount.toMajor() * rate.factor, to);
    }
};

} // namespace wayfare
