#include "Commands.h"
#include "Formatting.h"
#include "GroupTrips.h"
#include "SavedTrip.h"
#include "TripExport.h"
#include "TripStorage.h"

#include <QFileInfo>

namespace wayfare::cli {
namespace {

class ExportCommand
{
    Q_DECLARE_TR_FUNCTIONS(ExportCommand)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        QCommandLineParser parser;
        parser.setApplicationDescription(
            tr("Writes a saved trip as a calendar, a spreadsheet, a PDF or a page for a phone."));
        parser.addPositionalArgument("TRIP", tr("A .wayfare file that holds a result."));
        parser.addOptions(
            {{"format", tr("ics, csv, pdf or html (default: the suffix of the output)."), "NAME"},
             {"group", tr("With companions: only the trip and the share of the group from this home."),
              "HOME"},
             {"with-references", tr("Put the booking references into a page too.")},
             {"output", tr("The file to write, or - for standard output."), "FILE"}});
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        const QString output = parser.value("output");
        if (parser.positionalArguments().size() != 1 || output.isEmpty())
            throw UsageError(tr("export takes exactly one trip file, and --output"));
        const QString name = parser.isSet("format") ? parser.value("format") : QFileInfo(output).suffix();
        const std::optional<ExportFormat> format = valueNamed<ExportFormat>(name, exportFormatNames);
        if (!format)
            throw UsageError("format", tr("ics, csv, pdf or html"), name);

        const QString path = parser.positionalArguments().constFirst();
        const SavedTrip trip(path);
        const Itinerary result = parser.isSet("group") ? partOf(trip, parser.value("group")) : trip.result;
        const PageOptions options{parser.isSet("with-references"), trip.file.request.excludedLegs};

        // QFileInfo takes any two files that do not exist for the same.
        const auto isOutput = [&, target = QFileInfo(output)](const QString &input) {
            return target.exists() ? QFileInfo(input) == target
                                   : QFileInfo(input).absoluteFilePath() == target.absoluteFilePath();
        };
        if (output == u"-" || output == u"/dev/stdout")
            printResult(std::string_view(exportTrip(result, *format, options).toStdString()));
        else if (isTripFile(output) || std::ranges::any_of(trip.file.tables, isOutput, &TableReference::path))
            throw UsageError(tr("--output names a trip file, or one of this trip's fare tables"));
        else
            exportTripTo(output, result, *format, options);
        return ExitStatus::Done;
    }

private:
    /// A home is given as the trip file has it, or by its number, from 1 for the trip's own.
    static Itinerary partOf(const SavedTrip &trip, const QString &home)
    {
        std::vector homes{&trip.request.from};
        for (const Companion<Place> &companion : trip.request.companions)
            homes.push_back(&companion.from);
        QStringList names;
        for (const Place *place : homes)
            names.append(QString::fromStdString(place->names.front()));
        for (int group = 0; group < names.size(); ++group) {
            if (home.compare(names[group], Qt::CaseInsensitive) != 0 && home.toInt() != group + 1)
                continue;
            Itinerary part = tripOfGroup(trip.result, CompanionIndex(group - 1));
            if (part.legs.empty())
                throw UsageError(tr("the group from %1 stays at home").arg(names[group]));
            return part;
        }
        throw UsageError("group", Format::oneOf(names), home);
    }
};

} // namespace

ExitStatus runExport(const QStringList &arguments)
{
    return ExportCommand::run(arguments);
}

} // namespace wayfare::cli
