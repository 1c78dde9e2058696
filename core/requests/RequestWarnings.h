#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

#include <QStringList>

namespace wayfare {

/// What may surprise in a resolved request without mistakes. The other arguments are those of
/// reviewRequest().
QStringList findWarnings(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt);

/// The earliest date that it is anywhere on earth.
Date earliestToday(Instant now);
/// Whether the trip's first leg may be a fixed one, so that its start needs no fares.
bool hasBegun(const ResolvedTrip &request);

} // namespace wayfare
