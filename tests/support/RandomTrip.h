#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

namespace wayfare::test {

struct TripCase
{
    ResolvedTrip request;
    FareTable fares;
};

/// Up to four stops, with a random mix of every rule. Its fares crowd around midnight, cross the date line,
/// often tie, and sometimes lack times.
TripCase randomSmallTrip(unsigned seed);

/// The same with up to three stops, and with companions, appointments and airlines to keep to.
TripCase randomTripWithPeople(unsigned seed);

struct PlainRules
{
    int startDays = 10;
    NightRange nights{2, 4};
    bool variesByDay = true;
    /// Of the pairs of places, in each direction.
    int percentServed = 100;
};

inline constexpr PlainRules rigidRules{1, {1, 1}};
inline constexpr PlainRules timelessRules{1, {1, 1}, false};

/// No other rule, and one fare for each pair and day, with a date and a duration. Day 1 is the first.
TripCase randomPlainTrip(unsigned seed, int stopCount, PlainRules rules = {});

struct FewRoutes
{
    /// Out of each place, for a hidden trip and at random.
    int routesEach = 3;
    /// Then half of a place's routes, rounded up, are its own, and the others lead back along those of
    /// others.
    bool goBothWays = false;
    /// On which a route is flown, beside the day that the hidden trip needs.
    int percentOfDays = 100;
};

/// As randomPlainTrip(), but on few routes, among which one trip is hidden.
TripCase randomHiddenTrip(unsigned seed, int stopCount, PlainRules rules, FewRoutes routes);

} // namespace wayfare::test
