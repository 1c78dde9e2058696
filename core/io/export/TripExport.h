#pragma once

#include "Itinerary.h"

#include <QString>

#include <array>

namespace wayfare {

enum class ExportFormat { Calendar, Csv, Pdf, Page };

/// Also their files' suffixes.
inline constexpr std::array exportFormatNames{"ics", "csv", "pdf", "html"};

/// A page is made to be passed on, and a reference lets anyone change a booking.
struct PageOptions
{
    bool hasReferences = false;
    /// Those of the request, for its refunds.
    std::vector<ExcludedLeg> excludedLegs = {};
};

/// Text is in UTF-8. A PDF and a page need a QGuiApplication.
QByteArray exportTrip(const Itinerary &trip, ExportFormat format, const PageOptions &options = {});
/// A CSV file gets a byte-order mark, without which Excel takes it for the local code page. Throws FileError.
void exportTripTo(const QString &path, const Itinerary &trip, ExportFormat format,
                  const PageOptions &options = {});

} // namespace wayfare
