#pragma once

#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <vector>

namespace wayfare {

/// A trip that has been fitted to a resolved request, with another leg at an index. Empty if that does not
/// join the same places; other rules are not checked.
std::optional<Itinerary> withOtherLeg(const ResolvedTrip &request, const Itinerary &trip, std::size_t index,
                                      PricedLeg other);

/// The trip with each fare that could take the place of one of its legs on the same day, its own included,
/// the cheapest first. A return ticket gives way only to another for the same two days. Each trip meets all
/// the rules of the resolved request, except that a fixed leg may give way.
std::vector<Itinerary> withOtherFlights(const ResolvedTrip &request, const FareTable &fares,
                                        const Itinerary &given, std::size_t leg);

} // namespace wayfare
