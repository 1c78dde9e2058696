#pragma once

#include "Console.h"
#include "FileError.h"
#include "PlaceResolver.h"
#include "RequestReview.h"
#include "TripFile.h"
#include "TripFitting.h"

#include <QFileInfo>

namespace wayfare::cli {

/// Throws FileError if saving a trip there would destroy something else, or a trip of a newer Wayfare.
inline void requireReplaceable(const QString &path)
{
    try {
        if (QStringList ignored; QFileInfo(path).isFile() && QFileInfo(path).size() > 0)
            loadTripFile(path, ignored);
    } catch (const FileError &error) {
        throw FileError(
            QCoreApplication::translate("SavedTrip", "--save replaces only a trip file that it can read. %1")
                .arg(error.message()));
    }
}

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
    resolve(request);
    if (!meets(request, *trip.chosen))
        throw FileError(
            QCoreApplication::translate(
                "SavedTrip", "%1: the result no longer meets the request; plan it with --save again")
                .arg(path));
    trip.chosen = fittedTo(request, *trip.chosen);
    return trip;
}

} // namespace wayfare::cli
