#pragma once

#include "Itinerary.h"
#include "Request.h"
#include "RequestCheck.h"
#include "Source.h"
#include "TableReference.h"

#include <QStringList>

#include "PriceHistory.h"
#include <optional>
#include <string_view>
#include <vector>

namespace wayfare {

/// The contents of a `.wayfare` file (docs/file-formats.md).
struct TripFile
{
    /// Its places are not resolved.
    Request request;
    std::optional<Itinerary> chosen;
    std::vector<Itinerary> pinned;
    std::vector<TableReference> tables;
    UnknownKeys unknownKeys;
    PriceHistory history = {};

    /// Those whose prices it was saved on.
    std::vector<Source> liveSources() const;
    bool operator==(const TripFile &) const = default;
};

// These throw FileError.

TripFile loadTripFile(const QString &path, QStringList &warnings);
/// From UTF-8 text, as if it were in the file at `name`.
TripFile parseTripFile(std::string_view text, const QString &name, QStringList &warnings);
/// What a file at `path` would hold.
QByteArray toJsonText(const TripFile &trip, const QString &path);
/// Returns the trip as it will open, and writes none that would not. A failure leaves the earlier file as it
/// was. A new file is for its owner alone, since it may hold booking references.
TripFile saveTripFile(const QString &path, const TripFile &trip);

/// By its name or its contents, even if it is damaged or from a newer Wayfare. Never throws.
bool isTripFile(const QString &path);

/// Where a field is in the file: `request.stops[1].nights`.
QString keyPath(const Request &request, const Field &field);

} // namespace wayfare
