#pragma once

#include "Deadline.h"
#include "problem/Scope.h"

#include <memory>

namespace wayfare {

class DenseSpace;
class Neighbourhood;
class NgRelaxation;
class SearchSpace;
class TourPricer;

/// The parts of the search that depend on the kind of problem. Rigid problems have quicker ones of their own.
struct Toolkit
{
    std::unique_ptr<DenseSpace> (*makeSpace)(const Problem &, const Scope &, OpeningIndex, const Deadline &);
    std::unique_ptr<SearchSpace> (*makeNetworkSpace)(const Problem &, const Scope &, OpeningIndex,
                                                     const NgRelaxation &);
    std::unique_ptr<Neighbourhood> (*makeNeighbourhood)(const Problem &);
    std::unique_ptr<TourPricer> (*makePricer)(const Problem &, const Deadline &);

    /// A beam pays for so many multiplier steps each time that its width holds the number of sites.
    int stepsPerBreadth;
    /// The most steps of the first relaxation in a round that goes on to the second.
    int stepsBeforeSifting;
    /// Its networks have millions of arcs until the best trip is known, and a draft finds that trip.
    bool needsDrafts;
    /// Its dense space implements rankHeuristically().
    bool ranksHeuristically;
};

const Toolkit &toolkitFor(const Problem &problem);

} // namespace wayfare
