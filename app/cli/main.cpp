#include "Console.h"
#include "FileError.h"
#include "PlanCommand.h"
#include "RefreshCommand.h"
#include "SolveCommand.h"

#include <QCoreApplication>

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
        if (command == u"solve")
            return runSolve(arguments);
        if (command == u"--version")
            printResult(QStringLiteral("wayfare-cli " WAYFARE_VERSION "\n"));
        else if (command == u"--help" || command == u"-h" || command == u"help")
            printResult(tr("Usage: wayfare-cli COMMAND [options]\n\n"
                           "  plan TRIP        Find the best order, dates and flights for a trip file.\n"
                           "  refresh TRIP     Check the prices of a saved trip again.\n"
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
    const QCoreApplication application(argc, argv);
    return static_cast<int>(Program::run(QCoreApplication::arguments().mid(1)));
}
