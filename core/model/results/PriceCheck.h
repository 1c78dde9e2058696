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

    // These three count the companions' legs too.
    std::ptrdiff_t legCount() const
    {
        return sum([](const PriceCheck &part) { return std::ssize(part.legs); });
    }
    std::ptrdiff_t count(Result result) const
    {
        return sum([&](const PriceCheck &part) {
            return std::ranges::count(part.legs, result, &LegResult::result);
        });
    }
    /// Links and booked legs have no price to check.
    std::ptrdiff_t countWithoutPrice() const
    {
        return sum([](const PriceCheck &part) {
            return std::ranges::count_if(part.before.pricedLegs(), [](const PricedLeg &priced) {
                return priced.leg.isLink() || priced.purchase.isBooked();
            });
        });
    }

    bool isAllBooked() const
    {
        return countWithoutPrice() == legCount() && std::ranges::any_of(before.tickets, &Ticket::isBooked);
    }

    /// Whether `after` has a fresh price for all that is still to buy, and there is some.
    bool givesTotal() const
    {
        return count(Result::Gone) + count(Result::Failed) == 0 &&
               count(Result::NotChecked) <= countWithoutPrice() && count(Result::NotChecked) < legCount();
    }

    Itinerary before;
    /// Legs that are gone, failed or were not checked are as before.
    Itinerary after;
    std::vector<LegResult> legs;
    /// Of each one's own journeys.
    std::vector<PriceCheck> companions = {};

private:
    template <class Count>
    std::ptrdiff_t sum(Count countOf) const
    {
        std::ptrdiff_t total = countOf(*this);
        for (const PriceCheck &companion : companions)
            total += countOf(companion);
        return total;
    }
};

} // namespace wayfare
