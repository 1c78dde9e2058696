#pragma once

#include "ResolvedTrip.h"

namespace wayfare {

// Where a trip that meets a resolved request could use a return ticket, and the nights from its first landing
// to its second departure.

/// For two legs in a row, from a place to another and back. Empty if the request has no second visit to
/// `from`.
std::optional<NightRange> nightsOfSideTrip(const ResolvedTrip &request, const Place &from,
                                           const Place &there);
/// For the first and the last leg of several stops, with room for a short visit more. Empty unless the trip
/// ends where it starts.
std::optional<NightRange> nightsAroundTrip(const ResolvedTrip &request);

/// Whether the only trips are out to one stop and back.
bool isPlainReturn(const ResolvedTrip &request);

} // namespace wayfare
