#include "TripExport.h"

#include "export/CalendarExport.h"
#include "export/CsvExport.h"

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
    return toPdf(trip);
}

} // namespace wayfare
