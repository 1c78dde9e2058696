#pragma once

#include "Timestamp.h"

#include <string>

namespace wayfare {

/// Where a downloaded price comes from.
struct Provenance
{
    /// As `--source` names it.
    std::string source;
    /// When the source last saw the price.
    Instant seen;

    bool operator==(const Provenance &) const = default;
};

} // namespace wayfare
