#pragma once

#include "Diagnostic.h"
#include "Itinerary.h"

#include <algorithm>
#include <vector>

namespace wayfare {

/// What has become of the prices of a trip.
struct PriceCheck
{
    enum class Result {
        Unchanged,
        Repriced,
        /// No longer offered; the cheapest flight of its day that fits has taken its place.
        Replaced,
        /// No longer offered, and no flight of its day fits.
        Gone,
        Failed,
        NotChecked,
    };

    struct LegResult
    {
        Result result = Result::NotChecked;
        /// For Failed and NotChecked.
        std::optional<Diagnostic> cause = {};
    };

    std::ptrdiff_t count(Result result) const { return std::ranges::count(legs, result, &LegResult::result); }

    /// Links and booked legs have no price to check.
    std::ptrdiff_t countWithoutPrice() const
    {
        return std::ranges::count_if(before.pricedLegs(), [](const PricedLeg &priced) {
            return priced.leg.isLink() || priced.purchase.isBooked();
        });
    }
    bool isAllBooked() const
    {
        return countWithoutPrice() == std::ssize(legs) &&
               std::ranges::any_of(before.tickets, &Ticket::isBooked);
    }

    /// Whether `after` has a fresh price for all that is still to buy, and there is some.
    bool givesTotal() const
    {
        return count(Result::Gone) + count(Result::Failed) == 0 &&
               count(Result::NotChecked) <= countWithoutPrice() &&
               count(Result::NotChecked) < std::ssize(legs);
    }

    Itinerary before;
    /// Legs that are gone, failed or were not checked are as before.
    Itinerary after;
    std::vector<LegResult> legs;
};

} // namespace wayfare
