#include "Commands.h"
#include "Contest.h"
#include "SearchArguments.h"

namespace wayfare::cli {

ExitStatus runSolve(const QStringList &arguments)
{
    const auto started = Deadline::Clock::now();
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QCoreApplication::translate("SolveCommand", "Solves a benchmark instance."));
    parser.addPositionalArgument(
        "INSTANCE", QCoreApplication::translate("SolveCommand", "A Kiwi 2017, Kiwi 2018 or TSPLIB file."));
    SearchArguments::addTo(parser);
    if (!parseArguments(parser, arguments))
        return ExitStatus::Done;
    if (parser.positionalArguments().size() != 1)
        throw UsageError(
            QCoreApplication::translate("SolveCommand", "solve takes exactly one instance file"));
    const SearchArguments given(parser);

    const Contest contest = readContest(parser.positionalArguments().constFirst());
    // A contest's limit is for the whole program, so a little is kept for starting, printing and freeing.
    const Seconds reserve = std::min(given.timeLimit * 0.03, Seconds(0.3));
    Incumbent incumbent(contest.problem);
    searchBestPath(contest.problem, incumbent, given.search,
                   Deadline().within(given.timeLimit - reserve - (Deadline::Clock::now() - started)));

    const Incumbent::Knowledge known = incumbent.knowledge();
    if (!known.best) {
        printMessage(known.isProven ? QCoreApplication::translate("SolveCommand", "no trip: none exists")
                                    : QCoreApplication::translate(
                                          "SolveCommand", "no trip: the search ended before it found one"));
        return ExitStatus::NoTrip;
    }
    printResult(QString::fromStdString(contest.describe(*known.best)));
    // Scripts read this line, so it is not translated.
    printMessage(known.isProven ? QStringLiteral("optimal")
                                : QStringLiteral("lower bound %1").arg(known.lowerBound / costStep));
    return ExitStatus::Done;
}

} // namespace wayfare::cli
