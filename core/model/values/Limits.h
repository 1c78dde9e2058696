#pragma once

#include "Timestamp.h"

#include <stdexcept>

namespace wayfare {

/// The most that Wayfare plans. docs/reference/trip-file.md lists these for users.
namespace limits {

inline constexpr int stops = 300;
/// From the first start date to the last day of the longest stays.
inline constexpr int days = 800;
/// The ways to visit the stops: each place of a choice and each town of an area counts, and so do some return
/// tickets.
inline constexpr int sites = 2048;
inline constexpr int adults = 99;
inline constexpr int children = 99;
inline constexpr int companions = 8;
inline constexpr int cabinBags = 1;
inline constexpr int checkedBags = 2;
inline constexpr int overlandKilometres = 2000;
inline constexpr Minutes overlandDuration = 3 * wholeDay;
inline constexpr Minutes atAirport = wholeDay / 2;
inline constexpr Minutes transferDuration = wholeDay;
/// For the least time at a stop. Longer stays are counted in nights.
inline constexpr Minutes leastStay = 14 * wholeDay;
/// No leg, layovers included, takes longer.
inline constexpr Minutes legDuration = 14 * wholeDay;
/// The date line can move a landing this many dates, either way.
inline constexpr int dateLineDays = 2;

/// More could never be checked at a service.
inline constexpr int livePlaces = 100;
inline constexpr int liveRouteDays = 300'000;
/// At three fares each, these take about 300 MB.
inline constexpr int sampleRouteDays = 1'500'000;

} // namespace limits

/// A trip is beyond one of the limits. mistakeFor() says so to the user.
struct TooLarge : std::runtime_error
{
    enum class Cause {
        /// A total could overflow.
        Amounts,
        Sites,
        Days,
        /// Too many to get fares for.
        RouteDays,
        /// The search could not begin within its memory limit.
        Memory,
    };

    explicit TooLarge(Cause excess)
        : std::runtime_error("the trip is too large")
        , cause(excess)
    {
    }

    Cause cause;
};

} // namespace wayfare
