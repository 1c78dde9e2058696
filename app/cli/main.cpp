#include "Commands.h"
#include "DiagnosticText.h"
#include "FileError.h"
#include "Formatting.h"
#include "Language.h"
#include "RequestCheck.h"

#include <QGuiApplication>

#include <memory>

namespace {

using namespace wayfare::cli;

class Program
{
    Q_DECLARE_TR_FUNCTIONS(Program)

public:
    static ExitStatus run(const QStringList &arguments)
    {
        try {
            return runCommand(arguments);
        } catch (const UsageError &error) {
            printMessage(tr("error: %1\nSee wayfare-cli --help.").arg(QString::fromUtf8(error.what())));
        } catch (const wayfare::FileError &error) {
            printMessage(tr("error: %1").arg(error.message()));
        } catch (const wayfare::TooLarge &error) {
            printMessage(tr("error: %1").arg(wayfare::DiagnosticText::describe(wayfare::mistakeFor(error))));
        } catch (const std::exception &error) {
            printMessage(tr("internal error: %1").arg(QString::fromUtf8(error.what())));
            return ExitStatus::InternalError;
        }
        return ExitStatus::BadInput;
    }

private:
    static ExitStatus runCommand(const QStringList &arguments)
    {
        const QString command = arguments.value(0);
        if (command == u"plan")
            return runPlan(arguments);
        if (command == u"refresh")
            return runRefresh(arguments);
        if (command == u"import")
            return runImport(arguments);
        if (command == u"fares")
            return runFares(arguments);
        if (command == u"places")
            return runPlaces(arguments);
        if (command == u"ground")
            return runGround(arguments);
        if (command == u"export")
            return runExport(arguments);
        if (command == u"solve")
            return runSolve(arguments);
        if (command == u"--version")
            printResult(QStringLiteral("wayfare-cli " WAYFARE_VERSION "\n"));
        else if (command == u"--help" || command == u"-h" || command == u"help")
            printResult(tr("Usage: wayfare-cli COMMAND [options]\n\n"
                           "  plan TRIP        Find the best order, dates and flights for a trip file.\n"
                           "  refresh TRIP     Check the prices of a saved trip again.\n"
                           "  import TRIP ...  Book what confirmations hold into a trip.\n"
                           "  fares FILE...    Print any fare table in Wayfare's own form.\n"
                           "  places TEXT      List what the name of a place could mean.\n"
                           "  ground FROM TO   Estimate the trains, coaches and ferries between two places.\n"
                           "  export TRIP      Write a saved trip as a calendar, spreadsheet, PDF or page.\n"
                           "  solve INSTANCE   Solve a Kiwi 2017, Kiwi 2018 or TSPLIB instance.\n\n"
                           "wayfare-cli COMMAND --help lists a command's options.\n"));
        else
            throw UsageError(command.isEmpty() ? tr("name a command")
                                               : tr("unknown command \"%1\"").arg(wayfare::excerpt(command)));
        return ExitStatus::Done;
    }
};

} // namespace

int main(int argc, char *argv[])
{
    // A PDF needs fonts, but no display.
    const bool draws = argc > 1 && qstrcmp(argv[1], "export") == 0;
#ifndef Q_OS_WIN // There, only the usual platform has fonts, and it is always at hand.
    if (draws)
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const std::unique_ptr<QCoreApplication> application =
        draws ? std::make_unique<QGuiApplication>(argc, argv)
              : std::make_unique<QCoreApplication>(argc, argv);
    // It shares the window's settings and cache.
    QCoreApplication::setApplicationName(QStringLiteral("wayfare"));
    wayfare::installLanguage();
    return static_cast<int>(Program::run(QCoreApplication::arguments().mid(1)));
}
