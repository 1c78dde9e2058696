#include "BookingImport.h"
#include "Commands.h"
#include "FileError.h"
#include "SaveArguments.h"
#include "Strings.h"
#include "TripStorage.h"

namespace wayfare::cli {
namespace {

class ImportCommand
{
    Q_DECLARE_TR_FUNCTIONS(ImportCommand)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        QCommandLineParser parser;
        parser.setApplicationDescription(tr("Books the journeys and stays of confirmations into a trip."));
        parser.addPositionalArgument("TRIP", tr("A .wayfare file."));
        parser.addPositionalArgument("FILE...", tr("E-mails, pages, calendar files, PDFs or passes."));
        SaveArguments::addTo(parser, tr("Write the trip with its bookings to a trip file."));
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        QStringList files = parser.positionalArguments();
        if (files.size() < 2)
            throw UsageError(tr("import takes a trip file, and at least one confirmation"));

        const QString path = files.takeFirst();
        QStringList warnings;
        TripFile trip = loadTripFile(path, warnings);
        const SaveArguments saving(parser, path, trip, trip.chosen ? trip.chosen->fareKind : FareKind::Real);
        Confirmation found;
        for (const QString &file : std::as_const(files)) {
            found.append(Confirmation::readFile(file));
            if (!found.clues.empty())
                throw FileError(describe(file, found.clues.front()));
        }
        const BookingImport result = BookingImport::into(trip.request, found);
        printWarnings(warnings + found.warnings + result.notes);
        if (result.booked.isEmpty())
            throw FileError(tr("nothing could be booked into %1").arg(path));
        printResult(result.booked.join(u'\n') + u'\n');

        trip.request = result.request;
        saving.saveEdit(trip);
        printMessage(saving.isWanted() ? tr("note: plan the trip again to fit the rest around this")
                                       : tr("note: nothing was saved; add --save for that"));
        return ExitStatus::Done;
    }

private:
    static QString describe(const QString &file, const TextClues &clues)
    {
        QStringList mentioned = clues.flights + clues.airports;
        for (const Date date : clues.dates)
            mentioned.append(QString::fromStdString(date.toIso()));
        return tr("%1: it mentions %2, but that is too little to book without a check. Open it in the "
                  "window, "
                  "or write the leg into \"fixedLegs\".")
            .arg(file, joined(mentioned << clues.reference, QStringLiteral(", ")));
    }
};

} // namespace

ExitStatus runImport(const QStringList &arguments)
{
    return ImportCommand::run(arguments);
}

} // namespace wayfare::cli
