#include "TripExport.h"

#include "CalendarExport.h"
#include "CsvExport.h"
#include "PdfExport.h"
#include "TextFile.h"

namespace wayfare {

QByteArray exportTrip(const Itinerary &trip, ExportFormat format)
{
    switch (format) {
    case ExportFormat::Calendar:
        return toCalendar(trip, currentInstant());
    case ExportFormat::Csv:
        return toCsv(trip);
    case ExportFormat::Pdf:
        break;
    }
    return toPdf(trip, currentInstant());
}

void exportTripTo(const QString &path, const Itinerary &trip, ExportFormat format)
{
    TextFile::write(path, (format == ExportFormat::Csv ? "\xEF\xBB\xBF" : "") + exportTrip(trip, format));
}

} // namespace wayfare
