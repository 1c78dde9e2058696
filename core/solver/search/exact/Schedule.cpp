#include "Schedule.h"

#include "Toolkit.h"

#include <algorithm>

namespace wayfare {

Stage Schedule::stageOf(const Round &round, const Scope &scope, bool hasOutgrownDrafts) const
{
    const bool hasTrip = round.goal.knownCost().has_value();
    const bool isLong = scope.stopCount() >= longTrip;
    if (!hasTrip && round.width > tuning::firstWidth && isLong)
        return Stage::Lost;
    if (round.aim == Aim::Trips)
        return Stage::Guided;
    if (!hasTrip || !isSiftable(scope.stopCount()) ||
        round.width < (isLong ? siftingWidthOfLongTrip : siftingWidth))
        return Stage::Dense;
    const bool wantsDraft = isLong && !hasOutgrownDrafts && round.width <= tuning::widestDraft;
    return wantsDraft && toolkitFor(round.problem).needsDrafts ? Stage::Draft : Stage::Sifted;
}

// A short trip is proven by its beams before many steps could pay; a long one needs good multipliers first.
int multiplierStepsOf(const Round &round, Stage stage)
{
    // The very first beam runs without steps, so that a trip comes at once.
    if (round.width == tuning::firstWidth && !round.goal.knownCost())
        return 0;
    const Toolkit &toolkit = toolkitFor(round.problem);
    const int stops = round.problem.stops().count();
    return std::min(usesNetwork(stage) ? toolkit.stepsBeforeSifting : tuning::mostMultiplierSteps,
                    std::max({2, stops * stops / tuning::squaredStopsPerStep,
                              round.width * toolkit.stepsPerBreadth / round.problem.sites().count()}));
}

} // namespace wayfare
