#pragma once

#include "RandomTrip.h"
#include "graph/TripGraph.h"
#include "search/exact/Schedule.h"

#include <array>

namespace wayfare::test {

inline constexpr std::array everyKind{PlainRules(), rigidRules, timelessRules};

/// The second bound from the first round on, with drafts however short the trip.
inline constexpr Schedule siftingAtOnce{.siftingWidthOfLongTrip = 1, .longTrip = 0};

/// A trip as a problem.
struct Posed
{
    explicit Posed(TripCase trip)
        : given(std::move(trip))
    {
    }

    TripCase given;
    TripGraph graph{given.request, given.fares, {}};
    Problem problem = graph.problem({given.request, graph.ceilings()}, {});
};

} // namespace wayfare::test
