#pragma once

#include "Deadline.h"
#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <QString>

#include <functional>
#include <optional>
#include <vector>

namespace wayfare {

/// A change to a request that was tried, and gave a trip.
struct Remedy
{
    /// Continues "A trip exists if you".
    QString clause;
    /// For a button.
    QString command;
    std::function<void(TripSpec &)> apply;
};

/// Returns any trip for a request, if it finds one in time.
using TripFinder = std::function<std::optional<Itinerary>(const TripSpec &, const Deadline &)>;

/// For a request that no trip fits: loosens one rule at a time, until a few have helped or the deadline
/// passes.
std::vector<Remedy> findRemedies(const ResolvedTrip &request, const TripFinder &findTrip,
                                 const Deadline &deadline);

/// Where the least length of a trip could only be met with nights in transit; otherwise empty.
std::optional<Remedy> longerStays(const ResolvedTrip &request);
Remedy releasing(const ResolvedTrip &request, FixedLegIndex leg);

/// One sentence; empty without remedies.
QString describeRemedies(const std::vector<Remedy> &remedies);

} // namespace wayfare
