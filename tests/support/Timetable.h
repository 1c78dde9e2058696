#pragma once

#include "FareTable.h"
#include "Itinerary.h"
#include "ResolvedTrip.h"

#include <initializer_list>
#include <string>
#include <string_view>

// Tiny requests and timetables for tests that need no airport directory. Days are those of June 2027.

namespace wayfare::test {

Date june(int day);
Money euros(double amount);
Location location(const std::string &code);
/// A resolved place with these airports.
Place place(std::initializer_list<std::string> codes);
Stop stop(const std::string &code, int leastNights, int mostNights);
/// From and back to HOM.
ResolvedTrip request(DateRange start, std::initializer_list<Stop> stops);

/// One fare a line: `HOM AAA 1 50` has a date alone, and `HOM AAA 1T22:00 2T01:30 50` has times, in UTC
/// unless they have offsets. A number of changes may follow the price.
FareTable timetable(std::string_view lines);

/// `HOM-AAA@1 AAA-HOM@3 =90`
std::string describe(const std::optional<Itinerary> &itinerary);

} // namespace wayfare::test
