#pragma once

#include "Conversion.h"
#include "Party.h"
#include "Timestamp.h"

#include <optional>
#include <string>

namespace wayfare {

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
