#pragma once

#include "ResolvedTrip.h"
#include "Source.h"

#include <string>
#include <variant>
#include <vector>

namespace wayfare {

struct NightCount
{
    int count = 0;

    bool operator==(const NightCount &) const = default;
};

/// Something that a sentence names. Its type decides how it is written, and a string is UTF-8.
using Value = std::variant<int, NightCount, std::string, Date, DateRange, Minutes, Weekdays, Currency, Cabin,
                           Source, Location, Place, Stop, Leg, NameNotes::Doubtful>;
/// In the order of the sentence's placeholders.
using Values = std::vector<Value>;

} // namespace wayfare
