#include "Commands.h"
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
        parser.setApplicationDescription(tr("Writes a saved trip as a calendar, a spreadsheet or a PDF."));
        parser.addPositionalArgument("TRIP", tr("A .wayfare file that holds a result."));
        parser.addOptions({{"format", tr("ics, csv or pdf (default: the suffix of the output)."), "NAME"},
                           {"output", tr("The file to write, or - for standard output."), "FILE"}});
        if (!parseArguments(parser, arguments))
            return ExitStatus::Done;
        const QString output = parser.value("output");
        if (parser.positionalArguments().size() != 1 || output.isEmpty())
            throw UsageError(tr("export takes exactly one trip file, and --output"));
        const QString name = parser.isSet("format") ? parser.value("format") : QFileInfo(output).suffix();
        const std::optional<ExportFormat> format = valueNamed<ExportFormat>(name, exportFormatNames);
        if (!format)
            throw UsageError("format", tr("ics, csv or pdf"), name);

        const QString path = parser.positionalArguments().constFirst();
        const SavedTrip trip(path);
        // QFileInfo takes any two files that do not exist for the same.
        const auto isOutput = [&, target = QFileInfo(output)](const QString &input) {
            return target.exists() ? QFileInfo(input) == target
                                   : QFileInfo(input).absoluteFilePath() == target.absoluteFilePath();
        };
        if (output == u"-" || output == u"/dev/stdout")
            printResult(std::string_view(exportTrip(trip.result, *format).toStdString()));
        else if (isTripFile(output) || std::ranges::any_of(trip.file.tables, isOutput, &TableReference::path))
            throw UsageError(tr("--output names a trip file, or one of this trip's fare tables"));
        else
            exportTripTo(output, trip.result, *format);
        return ExitStatus::Done;
    }
};

} // namespace

ExitStatus runExport(const QStringList &arguments)
{
    return ExportCommand::run(arguments);
}

} // namespace wayfare::cli
