#pragma once

#include "problem/Problem.h"

#include <QString>

#include <string>
#include <vector>

namespace wayfare {

/// A benchmark instance: one flight a day, to each city or area once and back.
struct Contest
{
    Problem problem;
    IndexedVector<SiteIndex, std::string> names;
    /// Where the last flight from each site lands; an area may have several airports.
    IndexedVector<SiteIndex, std::string> homeAfter;
    /// What the format calls the day of the first flight.
    int firstDay = 0;

    /// The total, then `FROM TO DAY PRICE` for each leg. Throws std::logic_error unless the path visits each
    /// stop once, by flights of the instance, for the cost that it claims.
    std::string describe(const Path &path) const;
};

/// Reads a Kiwi 2017, Kiwi 2018 or TSPLIB file, telling them apart by their first line. Throws FileError.
Contest readContest(const QString &path);

} // namespace wayfare
