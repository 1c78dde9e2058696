#pragma once

#include "FareSource.h"
#include "ListQuery.h"

namespace wayfare {

/// What one request should find out.
struct Question
{
    /// One, or the members of a ListQuery.
    std::vector<Query> queries;
    /// An earlier answer suggests that there are no flights, so that needs no second opinion.
    bool expectsNone = false;

    bool isList() const { return queries.front().sharing != Sharing::None; }
    /// Its answer has a price for each of many days.
    bool givesOverview() const
    {
        const FareSource::Traits traits = FareSource::of(source()).traits();
        return traits.isCalendar || (traits.hintsAtRanges && queries.front().dates.dayCount() > 1);
    }
    Source source() const { return queries.front().route.source; }
};

} // namespace wayfare
