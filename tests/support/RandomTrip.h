#pragma once

#include "FareTable.h"
#include "Request.h"

namespace wayfare::test {

struct TripCase
{
    Request request;
    FareTable fares;
};

/// Up to four stops, with a random mix of every rule. Its fares crowd around midnight, cross the date line,
/// often tie, and sometimes lack times.
TripCase randomSmallTrip(unsigned seed);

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

} // namespace wayfare::test
