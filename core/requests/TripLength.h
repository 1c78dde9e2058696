#pragma once

#include "TripSpec.h"

namespace wayfare {

// The length of a trip as one setting, which the stays follow unless their nights were set by hand.

inline constexpr NightRange usualStay{2, 4};

/// A tenth more or less, and at least a night.
NightRange aboutNights(int nights);

/// Without a length, the stays that follow it go back to the usual.
void setLength(TripSpec &request, std::optional<NightRange> nights);
/// By hand: the stop no longer follows the length, and the others share what it leaves.
void setNights(TripSpec &request, StopIndex stop, NightRange nights);
/// Call after changing which stops are visited. Does nothing without a length.
void followLength(TripSpec &request);

} // namespace wayfare
