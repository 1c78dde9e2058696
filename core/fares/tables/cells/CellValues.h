#pragma once

#include "Mode.h"
#include "Party.h"
#include "Timestamp.h"

#include <QRegularExpression>

#include <optional>

// The small things that a cell of a fare table can hold. Each reader returns nothing for what it does not
// understand.

namespace wayfare {

/// Ignores case, and knows the letters of all scripts.
QRegularExpression wordPattern(const char *pattern);

/// `2h 10m`, `2 hrs 10 mins`, `02:10`, `PT2H10M`, `1d 2h` or `1 days 02:10:00`. A bare number counts in
/// `minutesPerUnit`.
std::optional<Minutes> readDuration(const QString &text, double minutesPerUnit = 1);
/// `0`, `non-stop`, `(1 stop)`, `two` or `2h 10m in Dubai`.
std::optional<int> readStops(const QString &text);
/// `40`, `-3` or `40 days`, without its sign.
std::optional<double> readCount(const QString &text);
/// `Economy`, `PREMIUM_ECONOMY` or `Business Class`.
std::optional<Cabin> readCabin(const QString &text);
/// `flight`, `Rail`, `bus` or `Fähre`.
std::optional<Mode> readTravelMode(const QString &text);
/// How many are included: `2`, `1 x 23 kg`, `20 kg`, `yes` or `not included`.
std::optional<int> readBagCount(const QString &text);
/// `true`, `No`, `1`, `✓`.
std::optional<bool> readYesOrNo(const QString &text);
/// True for the likes of `Round trip`, and false for those of `one-way`.
std::optional<bool> readIsReturn(const QString &text);
/// True for the likes of `inbound`, and false for those of `outbound`.
std::optional<bool> readIsWayBack(const QString &text);
/// `pm`, `A.M.`
std::optional<bool> readIsAfternoon(const QString &text);
/// As in `1 stop · Self transfer`.
bool saysSelfTransfer(const QString &text);
bool saysSoldOut(const QString &text);

/// Of a cell that holds one value for each flight of a journey, with bars between.
QStringList segmentsIn(const QString &text);

} // namespace wayfare
