#include "Toolkit.h"

#include "Tuning.h"
#include "baselines/FlexiblePricer.h"
#include "rigid/Rigid.h"
#include "rigid/RigidNeighbourhood.h"
#include "rigid/RigidNetworkSpace.h"
#include "rigid/RigidPricer.h"
#include "rigid/RigidSpace.h"
#include "search/beam/FlexibleSpace.h"

namespace wayfare {
namespace {

template <class Part, class Interface, class... Arguments>
std::unique_ptr<Interface> makePart(Arguments... arguments)
{
    return std::make_unique<Part>(arguments...);
}

constexpr Toolkit flexibleToolkit{.makeSpace = makePart<FlexibleSpace>,
                                  .makeNetworkSpace = makePart<NetworkSpace>,
                                  .makeNeighbourhood = makePart<FlexibleNeighbourhood>,
                                  .makePricer = makePart<FlexiblePricer>,
                                  .stepsPerBreadth = 1,
                                  .stepsBeforeSifting = tuning::stepsBeforeSifting,
                                  .needsDrafts = true,
                                  .ranksHeuristically = false};

// Compared with a beam, a multiplier step costs a rigid problem far less.
constexpr Toolkit rigidToolkit{.makeSpace = makePart<RigidSpace>,
                               .makeNetworkSpace = makePart<RigidNetworkSpace>,
                               .makeNeighbourhood = makePart<RigidNeighbourhood>,
                               .makePricer = makePart<RigidPricer>,
                               .stepsPerBreadth = 10,
                               .stepsBeforeSifting = tuning::mostMultiplierSteps,
                               .needsDrafts = false,
                               .ranksHeuristically = true};

} // namespace

const Toolkit &toolkitFor(const Problem &problem)
{
    return isRigid(problem) ? rigidToolkit : flexibleToolkit;
}

} // namespace wayfare
