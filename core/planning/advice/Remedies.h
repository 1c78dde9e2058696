#pragma once

#include "Deadline.h"
#include "Itinerary.h"
#include "Request.h"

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
    /// Works on the request as written, as well as on the resolved one.
    std::function<void(Request &)> apply;
};

/// Returns any trip for a resolved request, if it finds one in time.
using TripFinder = std::function<std::optional<Itinerary>(const Request &, const Deadline &)>;

/// For a request that no trip fits: loosens one rule at a time, until a few have helped or the deadline
/// passes.
std::vector<Remedy> findRemedies(const Request &request, const TripFinder &findTrip,
                                 const Deadline &deadline);

/// Where the least length of a trip could only be met with nights in transit; otherwise empty.
std::optional<Remedy> longerStays(const Request &request);
/// For a resolved request.
Remedy releasing(const Request &request, FixedLegIndex leg);

/// One sentence; empty without remedies.
QString describeRemedies(const std::vector<Remedy> &remedies);

} // namespace wayfare
