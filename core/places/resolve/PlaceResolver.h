#pragma once

#include "ExchangeRates.h"
#include "FareTable.h"
#include "Meaning.h"
#include "ResolvedTrip.h"

#include <map>
#include <vector>

namespace wayfare {

/// A place by itself, with its label, its locations, the airports nearby if it needs them, and each name in
/// its likeliest meaning.
Place resolved(const PlaceName &name);
Place resolved(const Meaning &meaning);

/// What resolving knows beside the request and the bundled data.
struct ResolveContext
{
    /// Null without fare tables. Of namesakes, one that they reach is preferred, and their cities are
    /// candidates for the stops that may be anywhere.
    const FareTable *tables = nullptr;
    /// More candidates.
    std::map<StopIndex, std::vector<LocationKey>> suggestions = {};
    /// Those that have been downloaded.
    ExchangeRates rates = {};
};

/// Looks up every place and airline, readies the fixed legs, and adds the transfers, the estimated links and
/// the candidates. It takes any request; findMistakes() tells whether the result makes sense.
ResolvedTrip resolve(const TripSpec &spec, const ResolveContext &context = {});

} // namespace wayfare
