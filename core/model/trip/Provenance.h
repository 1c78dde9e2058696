#pragma once

#include "Money.h"
#include "Party.h"
#include "Timestamp.h"

#include <optional>
#include <string>

namespace wayfare {

/// A price was given in another currency, and converted.
struct Conversion
{
    Money original;
    Date rateDate;
    /// At a rate that came with the program, which may be far from today's.
    bool isEstimate = false;

    bool operator==(const Conversion &) const = default;
};

/// Where a downloaded price comes from, and what it covers.
struct Provenance
{
    /// As `--source` names it.
    std::string source;
    /// When the source last saw the price.
    Instant seen;
    /// Included for the whole party; empty if the source does not say.
    std::optional<Bags> bags = {};

    bool operator==(const Provenance &) const = default;
};

} // namespace wayfare
