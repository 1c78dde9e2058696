#pragma once

#include "Date.h"
#include "Money.h"

namespace wayfare {

/// A bed that has been booked. Every trip spends those nights at its stop.
struct BookedStay
{
    std::string name = {};
    /// Of the check-in and the check-out.
    DateRange dates = {};
    /// For all its nights and everyone, in any currency.
    std::optional<Money> price = {};
    std::string reference = {};

    int nights() const { return dates.last - dates.first; }
    bool operator==(const BookedStay &) const = default;
};

} // namespace wayfare
