#pragma once

#include "Questions.h"

namespace wayfare {

// What is worth asking about the real fares of a winning trip.

/// For those whose price is indicative or old.
std::vector<Question> renewals(const Itinerary &trip, const LiveFares &live, const Questions &questions,
                               Objective objective);

/// A reply for a range can miss a cheaper fare. So these ask singly for the day of each ticket, and for the
/// days beside it to which the stays let it move.
std::vector<Question> confirmations(const Itinerary &trip, const LiveFares &live, const Questions &questions,
                                    Objective objective);

} // namespace wayfare
