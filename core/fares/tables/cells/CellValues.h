#pragma once

#include "Mode.h"
#include "Party.h"
#include "Timestamp.h"

#include <optional>
#include <string_view>

// The small things that a cell of a fare table can hold. Each reader returns nothing for what it does not
// understand.

namespace wayfare {

/// `2h 10m`, `2 hrs 10 mins`, `02:10`, `PT2H10M`, `1d 2h` or `1 days 02:10:00`. A bare number counts in
/// `minutesPerUnit`.
std::optional<Minutes> readDuration(std::string_view text, double minutesPerUnit = 1);
/// `0`, `non-stop`, `1 stop via Goa`, `two` or `2h 10m in Dubai`.
std::optional<int> readStops(std::string_view text);
/// `40`, `-3` or `40 days`, without its sign.
std::optional<double> readDayCount(std::string_view text);
/// `Economy`, `PREMIUM_ECONOMY` or `Business Class`.
std::optional<Cabin> readCabin(std::string_view text);
/// `flight`, `Rail`, `bus` or `Fähre`.
std::optional<Mode> readTravelMode(std::string_view text);
/// How many are included: `2`, `1 x 23 kg`, `20 kg`, `yes` or `not included`.
std::optional<int> readBagCount(std::string_view text);
/// `true`, `No`, `1`.
std::optional<bool> readYesOrNo(std::string_view text);
/// Whether a cell, such as `1 stop · Self transfer`, speaks of one.
bool saysSelfTransfer(std::string_view text);
/// For a column of them: also `✓`, `1.0` and those words.
std::optional<bool> readIsSelfTransfer(std::string_view text);
/// True for the likes of `Round trip`, and false for those of `one-way`.
std::optional<bool> readIsReturn(std::string_view text);
/// `pm`, `A.M.`
std::optional<bool> readIsAfternoon(std::string_view text);

/// Of a cell that holds one value for each flight of a journey, with bars between.
std::string_view firstSegment(std::string_view text);
std::string_view lastSegment(std::string_view text);
int segmentCount(std::string_view text);

/// The two sides of `LIS → AMS`, `LIS-AMS` or `06:20 – 10:15`.
std::optional<std::pair<std::string_view, std::string_view>> splitPair(std::string_view text);

std::string_view trimmed(std::string_view text);
/// Empty, or what programs write for no value: `NaN`, `N/A`, `null`, `-`.
bool isMissing(std::string_view text);

} // namespace wayfare
