#include "SavedTrip.h"

#include "Console.h"
#include "FileError.h"
#include "PlaceResolver.h"
#include "TripFitting.h"
#include "TripStorage.h"

namespace wayfare::cli {

SavedTrip::SavedTrip(const QString &path)
{
    QStringList warnings;
    file = loadTripFile(path, warnings);
    printWarnings(warnings);
    if (!file.chosen)
        throw FileError(
            QCoreApplication::translate("SavedTrip", "%1: holds no result; plan it with --save first")
                .arg(path));
    request = resolve(file.request);
    if (!meets(request, *file.chosen))
        throw FileError(
            QCoreApplication::translate(
                "SavedTrip", "%1: the result no longer meets the request; plan it with --save again")
                .arg(path));
    result = fittedTo(request, *file.chosen).value();
}

} // namespace wayfare::cli
