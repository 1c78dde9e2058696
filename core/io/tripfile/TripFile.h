#pragma once

#include "Itinerary.h"
#include "PriceHistory.h"
#include "Source.h"
#include "TableReference.h"

#include <QStringList>

#include <optional>
#include <set>
#include <string_view>
#include <vector>

namespace wayfare {

/// What a name meant on saving, so that no later ranking can move it.
struct PlaceRecord
{
    std::string asked;
    std::string id;
    /// Should a later gazetteer lack the id, these still tell the place.
    std::string name;
    std::string country;
    UnknownKeys unknownKeys = {};

    bool operator==(const PlaceRecord &) const = default;
};

/// The contents of a `.wayfare` file (docs/reference/trip-file.md).
struct TripFile
{
    TripSpec request;
    std::optional<Itinerary> chosen = {};
    std::vector<Itinerary> pinned = {};
    std::vector<TableReference> tables = {};
    PriceHistory history = {};
    std::vector<PlaceRecord> placeRecords = {};
    /// Those whose prices it was saved on.
    std::set<Source> liveSources = {};
    UnknownKeys unknownKeys = {};

    /// Makes a trip the chosen one. If it is the one from before, that keeps its unknown keys.
    void choose(Itinerary trip);
    bool operator==(const TripFile &) const = default;
};

inline constexpr const char *tripFormatName = "wayfare-trip";

/// From UTF-8 text, as if it were in the file at `path`. It looks nothing up; TripStorage does. Throws
/// FileError.
TripFile parseTripFile(std::string_view text, const QString &path, QStringList &warnings);
/// What a file at `path` would hold.
QByteArray toJsonText(const TripFile &trip, const QString &path);

/// Where a field is in the file: `request.stops[1].nights`.
QString keyPath(const TripSpec &request, const Field &field);

} // namespace wayfare
