#include "TripExport.h"

#include "CalendarExport.h"
#include "CsvExport.h"
#include "PageExport.h"
#include "PdfExport.h"
#include "TextFile.h"

namespace wayfare {

namespace {

QByteArray pageOf(Itinerary trip, PageOptions options)
{
    // Bookings are those of the request's own party.
    if (!trip.home.empty())
        options.excludedLegs.clear();
    if (!options.hasReferences) {
        for (Ticket &ticket : trip.tickets) {
            ticket.reference.clear();
            for (Purchase &share : ticket.shares)
                share.reference.clear();
        }
        for (Stay &stay : trip.stays) {
            if (stay.booking)
                stay.booking->reference.clear();
        }
        for (ExcludedLeg &leg : options.excludedLegs)
            leg.reference.clear();
    }
    return toPage(trip, options.excludedLegs, currentInstant());
}

} // namespace

QByteArray exportTrip(const Itinerary &trip, ExportFormat format, const PageOptions &options)
{
    switch (format) {
    case ExportFormat::Calendar:
        return toCalendar(trip, currentInstant());
    case ExportFormat::Csv:
        return toCsv(trip);
    case ExportFormat::Page:
        return pageOf(trip, options);
    case ExportFormat::Pdf:
        break;
    }
    return toPdf(trip, currentInstant());
}

void exportTripTo(const QString &path, const Itinerary &trip, ExportFormat format, const PageOptions &options)
{
    TextFile::write(path,
                    (format == ExportFormat::Csv ? "\xEF\xBB\xBF" : "") + exportTrip(trip, format, options));
}

} // namespace wayfare
