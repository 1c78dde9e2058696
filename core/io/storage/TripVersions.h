#pragma once

#include "TripFile.h"

// Comparing and merging what two programs have made of one trip file. `base` is what both started from.

namespace wayfare {

/// What a file holds that cannot be planned again.
struct Losses
{
    std::vector<FixedLeg> bookings = {};
    int pins = 0;
    int pastPrices = 0;
    /// Sample prices would take the place of real ones.
    bool realPrices = false;
    std::vector<BookedStay> beds = {};
    std::vector<ExcludedLeg> refunds = {};

    bool any() const
    {
        return !bookings.empty() || !beds.empty() || !refunds.empty() || pins > 0 || pastPrices > 0 ||
               realPrices;
    }
};

/// `result` is the kind of prices of the replacement's result, which it need not have yet.
Losses lossesOfReplacing(const TripFile &stored, const TripFile &replacement, std::optional<FareKind> result);

bool differInMoreThanHistory(TripFile one, const TripFile &other);
/// Theirs, and what I have added.
PriceHistory mergedHistory(const PriceHistory &base, const PriceHistory &mine, PriceHistory theirs);
/// Gives my version the bookings and the pins that they have added. Their booking of a leg that I have only
/// kept takes its place.
void adoptAdditions(const TripFile &base, TripFile &mine, const TripFile &theirs);

} // namespace wayfare
