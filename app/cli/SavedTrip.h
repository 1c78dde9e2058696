#pragma once

#include "TripFile.h"

namespace wayfare::cli {

/// A trip file whose result meets its request.
struct SavedTrip
{
    /// Prints the file's warnings. Throws FileError.
    explicit SavedTrip(const QString &path);

    TripFile file;
    ResolvedTrip request;
    /// Fitted to the request.
    Itinerary result;
};

} // namespace wayfare::cli
