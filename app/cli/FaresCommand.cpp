#include "Commands.h"
#include "TableArguments.h"
#include "export/CsvExport.h"
#include "import/FareTableReader.h"

namespace wayfare::cli {

ExitStatus runFares(const QStringList &arguments)
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("FaresCommand", "Prints any fare table in Wayfare's own form."));
    parser.addPositionalArgument(
        "FILE", QCoreApplication::translate("FaresCommand", "Fare tables, which are printed as one."),
        "FILE...");
    TableArguments::addTo(parser);
    if (!parseArguments(parser, arguments))
        return ExitStatus::Done;
    if (parser.positionalArguments().isEmpty())
        throw UsageError(QCoreApplication::translate("FaresCommand", "fares takes at least one file"));

    const TableSettings settings = TableArguments(parser).over({});
    FareTable table;
    for (const QString &path : parser.positionalArguments())
        printWarnings(readFareTable(path, {settings}, table));
    writeFareTable(table, [](std::string_view piece) { printResult(piece); });
    return ExitStatus::Done;
}

} // namespace wayfare::cli
