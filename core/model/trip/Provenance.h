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
    /// For a source that gives booking links only on request: its name for the offer.
    std::string offer = {};
    /// The source has itself estimated part of the price.
    bool isEstimate = false;

    bool operator==(const Provenance &) const = default;
};

} // namespace wayfare
