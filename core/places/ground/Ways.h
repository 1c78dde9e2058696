#pragma once

#include "Locality.h"
#include "Mode.h"
#include "Money.h"
#include "Timestamp.h"

namespace wayfare {

// Offline estimates of travel over land and sea, which docs/reference/ground.md explains. Any thread may ask
// for them.

struct WayEstimate
{
    /// That of the longest part.
    Mode mode = Mode::Coach;
    Minutes duration{0};
    /// For one adult, in euros.
    Money price;
    bool isOvernight = false;

    bool operator==(const WayEstimate &) const = default;
};

/// Longer ways are not sought.
inline constexpr Minutes longestWay = 3 * wholeDay;

/// From centre to centre, the quickest first, and the same in both directions. Each mode has at most a day's
/// way and a night's. Empty where no road, railway or ferry goes. An area counts from its main town.
std::vector<WayEstimate> waysBetween(const Locality &one, const Locality &other,
                                     Minutes longest = longestWay);
std::vector<WayEstimate> waysBetween(const Locality &place, const Airport &airport,
                                     Minutes longest = longestWay);

/// A page on which the traveller can look a way up or book it. It lists the other modes too.
std::string lookUpUrl(const Locality &from, const Locality &to);
std::string lookUpUrl(const Locality &from, const Airport &to);

} // namespace wayfare
