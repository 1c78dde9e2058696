#pragma once

#include "cache/FareStore.h"

#include <memory>
#include <vector>

namespace wayfare {

/// Which services to plan on, and what has been downloaded from them.
struct LiveSetup
{
    /// Empty without live prices.
    std::vector<Source> sources;
    std::shared_ptr<FareStore> store;

    bool isOn() const { return !sources.empty(); }
    std::optional<Instant> nowIfOn() const { return isOn() ? std::optional(store->now()) : std::nullopt; }
};

} // namespace wayfare
