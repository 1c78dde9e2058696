#pragma once

#include "Itinerary.h"

#include <QString>

#include <array>

namespace wayfare {

enum class ExportFormat { Calendar, Csv, Pdf };

/// Also their files' suffixes.
inline constexpr std::array exportFormatNames{"ics", "csv", "pdf"};

/// Text is in UTF-8. A PDF needs a QGuiApplication.
QByteArray exportTrip(const Itinerary &trip, ExportFormat format);
/// A CSV file gets a byte-order mark, without which Excel takes it for the local code page. Throws FileError.
void exportTripTo(const QString &path, const Itinerary &trip, ExportFormat format);

} // namespace wayfare
