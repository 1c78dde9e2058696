#pragma once

#include "LiveRoute.h"

namespace wayfare {

/// Two routes of one source that a trip could fly on one ticket. Its nights are beds, which mostly agrees
/// with how a source counts them.
struct ReturnProspect : KnownRoute
{
    const LiveRoute *out = nullptr;
    const LiveRoute *back = nullptr;

    bool isFurther() const { return out->isFurther || back->isFurther; }
    bool isOpenJaw() const { return out->to() != back->from(); }
};

/// Keeps pointers into the legs. They have no knowledge yet.
std::vector<ReturnProspect> returnProspects(const ResolvedTrip &request, const std::vector<LiveLeg> &legs);

} // namespace wayfare
