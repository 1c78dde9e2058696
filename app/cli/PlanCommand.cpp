#include "PlanCommand.h"

#include "FareTableReader.h"
#include "FileError.h"
#include "ItineraryText.h"
#include "PlanText.h"
#include "Planner.h"
#include "SearchArguments.h"
#include "TripFile.h"

namespace wayfare::cli {
namespace {

class PlanCommand
{
    Q_DECLARE_TR_FUNCTIONS(PlanCommand)

public:
    PlanCommand()
    {
        m_parser.setApplicationDescription(tr("Finds the best order, dates and flights for a trip file."));
        m_parser.addPositionalArgument("TRIP", tr("A .wayfare file."));
        m_parser.addOptions({
            {"fares", tr("A fare table; give it again for more. Without any, sample prices are used."),
             "FILE"},
            {"source", tr("A source of fares: sample."), "NAME"},
            {"objective", tr("cheapest, fastest or balanced, instead of the trip's own."), "NAME"},
            {"frontier", tr("Also list one trip for each best trade of price against time.")},
            {"by-start-date", tr("Also list the cheapest trip of each start date.")},
            {"alternatives", tr("Also list up to ten good trips in other orders.")},
            {"json", tr("Print one JSON object.")},
            {"save", tr("Write the trip and its result to a trip file."), "FILE"},
        });
        SearchArguments::addTo(m_parser);
    }

    ExitStatus run(const QStringList &arguments)
    {
        if (!parseArguments(m_parser, arguments))
            return ExitStatus::Done;
        if (m_parser.positionalArguments().size() != 1)
            throw UsageError(tr("plan takes exactly one trip file"));
        checkSources();
        const SearchArguments given(m_parser);
        const QString path = m_parser.positionalArguments().constFirst();

        const auto started = Deadline::Clock::now();
        QStringList warnings;
        TripFile trip = loadTripFile(path, warnings);
        trip.request.objective = objective().value_or(trip.request.objective);
        const PlanJob job{trip.request, loadFares(trip.request.currency, warnings), given.timeLimit,
                          given.search, extras()};
        const Seconds readingTime = Deadline::Clock::now() - started;
        printWarnings(warnings);

        Plan plan = Planner::plan(job);
        for (const FieldMessage &mistake : plan.mistakes)
            printMessage(
                tr("error: %1: %2: %3").arg(path, keyPath(plan.request, mistake.field), mistake.text));
        if (!plan.mistakes.empty())
            return ExitStatus::BadInput;

        printWarnings(plan.report.warnings);
        plan.report.warnings = warnings + plan.report.warnings;
        plan.report.loadTime += readingTime;
        print(plan);
        if (m_parser.isSet("save")) {
            if (plan.report.solution.best)
                trip.chosen = plan.report.solution.best;
            saveTripFile(m_parser.value("save"), trip);
        }
        return plan.report.solution.best ? ExitStatus::Done : ExitStatus::NoTrip;
    }

private:
    void checkSources() const
    {
        for (const QString &source : m_parser.values("source")) {
            if (source != u"sample")
                throw UsageError(
                    tr("--source: this release has no source \"%1\"; it has: sample").arg(excerpt(source)));
            if (m_parser.isSet("fares"))
                throw UsageError(tr("sample prices are never mixed with real fares; give --source sample or "
                                    "--fares, not both"));
        }
    }

    std::optional<Objective> objective() const
    {
        if (!m_parser.isSet("objective"))
            return std::nullopt;
        const QString name = m_parser.value("objective");
        if (const std::optional<Objective> known = objectiveFromName(name.toLower().toStdString()))
            return known;
        throw UsageError(
            tr("--objective: expected cheapest, fastest or balanced, but found \"%1\"").arg(excerpt(name)));
    }

    Extras extras() const
    {
        return {.listedOrder = true,
                .alternatives = m_parser.isSet("alternatives"),
                .frontier = m_parser.isSet("frontier"),
                .byStartDate = m_parser.isSet("by-start-date")};
    }

    std::shared_ptr<const FareTable> loadFares(Currency currency, QStringList &warnings) const
    {
        if (!m_parser.isSet("fares"))
            return nullptr;
        const auto table = std::make_shared<FareTable>();
        for (const QString &path : m_parser.values("fares"))
            warnings += readFareTable(path, currency, *table);
        return table;
    }

    static void printWarnings(const QStringList &warnings)
    {
        for (const QString &warning : warnings)
            printMessage(tr("warning: %1").arg(warning));
    }

    void print(const Plan &plan) const
    {
        const PlanReport &report = plan.report;
        const std::optional<Itinerary> &best = report.solution.best;
        if (report.fareKind == FareKind::Sample)
            printMessage(
                tr("note: these are %1; give real fares with --fares").arg(ItineraryText::sampleLabel()));
        if (!best)
            printMessage(tr("no trip: %1").arg(report.reason));
        if (m_parser.isSet("json"))
            printResult(QString::fromUtf8(toJsonText(report, extras())));
        else if (best)
            printResult(planText(plan.request, report.solution, extras()));
    }

    QCommandLineParser m_parser;
};

} // namespace

ExitStatus runPlan(const QStringList &arguments)
{
    return PlanCommand().run(arguments);
}

} // namespace wayfare::cli
