#pragma once

#include "Conversion.h"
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

/// One of Wayfare's own estimates in a trip's currency: at the bundled rate, so that it stays the same, and
/// in whole units.
Money estimateIn(Currency currency, Money euros);

/// Converts a price that was given in another currency, and says how. One that would be too large stays as it
/// is, which is a mistake of its request.
std::optional<Conversion> convertTo(Currency currency, Money &price, const ExchangeRates &downloaded);

} // namespace wayfare
