#pragma once

#include "Console.h"
#include "FileError.h"
#include "PlaceResolver.h"
#include "RequestReview.h"
#include "TripFile.h"
#include "TripFitting.h"

namespace wayfare::cli {

/// Prints its warnings, and throws FileError.
inline TripFile openTrip(const QString &path)
{
    QStringList warnings;
    TripFile trip = loadTripFile(path, warnings);
    printWarnings(warnings);
    return trip;
}

/// The result that the file at `path` holds. Throws FileError unless it meets the request.
inline Itinerary savedResult(const TripFile &trip, const QString &path)
{
    if (!trip.chosen)
        throw FileError(
            QCoreApplication::translate("SavedTrip", "%1: holds no result; plan it with --save first")
                .arg(path));
    Request request = trip.request;
    resolve(request);
    if (!meets(request, *trip.chosen))
        throw FileError(
            QCoreApplication::translate(
                "SavedTrip", "%1: the result no longer meets the request; plan it with --save again")
                .arg(path));
    return fittedTo(request, *trip.chosen).value();
}

} // namespace wayfare::cli
