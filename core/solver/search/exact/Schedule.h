#pragma once

#include "Round.h"
#include "Tuning.h"

namespace wayfare {

/// How a round searches a branch.
enum class Stage {
    /// A beam over all arcs, ranked by the first bound.
    Dense,
    /// The same, but ranked by scarcity, because the first beam has found no trip.
    Lost,
    /// The same, but ranked by heuristics, for Aim::Trips.
    Guided,
    /// Sifting and a beam on a network of the very cheapest trips, to find one that makes the whole network
    /// small.
    Draft,
    /// Sifting and a beam on the network of all trips of interest.
    Sifted,
};

constexpr bool usesNetwork(Stage stage)
{
    return stage == Stage::Draft || stage == Stage::Sifted;
}

/// Whether trips with so many stops get the second relaxation. No proof is expected of longer ones.
constexpr bool isSiftable(int stopCount)
{
    return stopCount <= tuning::longestSiftedTrip;
}

/// When the stages begin.
struct Schedule
{
    /// The width of the round that takes up the second relaxation, for a short trip and for a long one.
    int siftingWidth = tuning::siftingWidth;
    int siftingWidthOfLongTrip = tuning::siftingWidthOfLongTrip;
    /// In stops. Only a long trip gets lost, or gets drafts.
    int longTrip = tuning::longTrip;

    Stage stageOf(const Round &round, const Scope &scope, bool hasOutgrownDrafts) const;
};

/// How many steps the first relaxation takes before a beam.
int multiplierStepsOf(const Round &round, Stage stage);

} // namespace wayfare
