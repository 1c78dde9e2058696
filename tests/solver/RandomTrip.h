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

/// So many stops of two to four nights, no other rule, and one dated fare for each pair and day.
TripCase randomPlainTrip(unsigned seed, int stopCount);

} // namespace wayfare::test
