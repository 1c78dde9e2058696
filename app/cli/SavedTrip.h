#pragma once

#include "Console.h"
#include "FileError.h"
#include "PlaceResolver.h"
#include "RequestReview.h"
#include "TripFile.h"

namespace wayfare::cli {

/// A trip file whose chosen trip meets its request. Prints its warnings, and throws FileError.
inline TripFile loadSavedTrip(const QString &path)
{
    QStringList warnings;
    TripFile trip = loadTripFile(path, warnings);
    printWarnings(warnings);
    if (!trip.chosen)
        throw FileError(
            QCoreApplication::translate("SavedTrip", "%1: holds no result; plan it with --save first")
                .arg(path));
    Request request = trip.request;
    resolve(request, PlaceDirectory::bundled(), FareTable());
    if (!meets(request, *trip.chosen))
        throw FileError(
            QCoreApplication::translate(
                "SavedTrip", "%1: the result no longer meets the request; plan it with --save again")
                .arg(path));
    return trip;
}

} // namespace wayfare::cli
