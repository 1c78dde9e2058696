#include "Commands.h"
#include "FileError.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LiveArguments.h"
#include "PlanJson.h"
#include "PlanText.h"
#include "Planner.h"
#include "SavedTrip.h"
#include "SearchArguments.h"
#include "TableArguments.h"
#include "TableLoading.h"
#include "TripFile.h"
#include "advice/Tips.h"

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
            {"fares", tr("A fare table; give it again for more."), "FILE"},

            {"objective", tr("cheapest, fastest or balanced, instead of the trip's own."), "NAME"},
            {"frontier", tr("Also list one trip for each best trade of price against time.")},
            {"by-start-date", tr("Also list the cheapest trip of each start date.")},
            {"by-stop-count", tr("Also list the cheapest trip for each number of optional stops.")},
            {"alternatives", tr("Also list up to ten good trips in other orders, or to other destinations.")},
            {"tips", tr("Also list small changes to the request that would save money.")},
            {"json", tr("Print one JSON object.")},
            {"save", tr("Write the trip and its result to a trip file."), "FILE"},
        });
        TableArguments::addTo(m_parser);
        LiveArguments::addTo(m_parser);
        SearchArguments::addTo(m_parser);
    }

    ExitStatus run(const QStringList &arguments)
    {
        if (!parseArguments(m_parser, arguments))
            return ExitStatus::Done;
        if (m_parser.positionalArguments().size() != 1)
            throw UsageError(tr("plan takes exactly one trip file"));
        LiveArguments live(m_parser);
        if (live.wantsSamples() && (m_parser.isSet("fares") || live.namesLiveSource()))
            throw UsageError(
                tr("sample prices are never mixed with real fares; give --source sample by itself"));
        const SearchArguments given(m_parser);
        const QString path = m_parser.positionalArguments().constFirst();

        const auto started = Deadline::Clock::now();
        QStringList warnings;
        TripFile trip = loadTripFile(path, warnings);
        requireReplaceable(m_parser.value("save"));
        trip.request.objective = objective().value_or(trip.request.objective);
        const JobSubject subject{trip.request, loadFares(trip, warnings), extras()};
        PlanJob job = live.planJob(subject);
        job.timeLimit = given.timeLimit;
        job.search = given.search;
        printWarnings(warnings);
        const DownloadProgress download =
            live.namesLiveSource() ? live.download(subject) : DownloadProgress();
        warnings += download.problems + download.allowances;
        const Seconds readingTime = Deadline::Clock::now() - started;

        Plan plan = Planner::plan(job);
        for (const FieldMessage &mistake : plan.mistakes)
            printMessage(
                tr("error: %1: %2: %3").arg(path, keyPath(plan.request, mistake.field), mistake.text));
        if (!plan.mistakes.empty())
            return ExitStatus::BadInput;

        printWarnings(plan.report.warnings);
        plan.report.warnings = warnings + plan.report.warnings;
        plan.report.loadTime += readingTime;
        plan.report.requestsSent = download.sent;
        if (m_parser.isSet("tips"))
            plan.report.tips = findTips(job, plan, Deadline().within(job.timeLimit));
        print(plan);
        if (m_parser.isSet("save")) {
            // The resolved request knows what its names meant on these fares.
            trip.request = plan.request;
            if (plan.report.solution.best)
                trip.chosen = plan.report.solution.best;
            if (plan.report.solution.best && download.sent > 0)
                addPrice(trip.history, *trip.chosen, currentInstant());
            saveTripFile(m_parser.value("save"), trip);
        }
        if (plan.report.solution.best)
            return ExitStatus::Done;
        const bool hasFailed =
            !download.problems.isEmpty() || plan.report.coverage.value_or(Coverage()).failed > 0;
        return hasFailed ? ExitStatus::SourceFailed : ExitStatus::NoTrip;
    }

private:
    std::optional<Objective> objective() const
    {
        if (!m_parser.isSet("objective"))
            return std::nullopt;
        const QString name = m_parser.value("objective");
        if (const std::optional<Objective> known = objectiveFromName(name.toLower().toStdString()))
            return known;
        throw UsageError("objective", tr("cheapest, fastest or balanced"), name);
    }

    Extras extras() const
    {
        return {.listedOrder = true,
                .alternatives = m_parser.isSet("alternatives"),
                .frontier = m_parser.isSet("frontier"),
                .byStartDate = m_parser.isSet("by-start-date"),
                .byStopCount = m_parser.isSet("by-stop-count")};
    }

    /// The tables that are named take the place of those that the trip remembers.
    std::shared_ptr<const FareTable> loadFares(TripFile &trip, QStringList &warnings) const
    {
        const TableArguments given(m_parser);
        if (!m_parser.isSet("fares")) {
            if (!trip.tables.empty())
                printMessage(
                    tr("note: the fare tables that the trip remembers are used only if --fares names them"));
            return nullptr;
        }
        const std::vector<TableReference> remembered = std::exchange(trip.tables, {});
        std::vector<TableReference> asNamed;
        for (const QString &path : m_parser.values("fares")) {
            TableReference table = withRememberedSettings(tablesAt({path}), remembered).front();
            table.settings = given.over(table.settings);
            trip.tables.push_back(table);
            // Messages name the file as the user did.
            asNamed.push_back({path, table.settings});
        }
        const LoadedTables loaded =
            loadTables(asNamed, TableOrigin::Named,
                       {.tripCurrency = trip.request.currency,
                        .savedTripDate = trip.chosen ? std::optional(trip.chosen->legs.front().depart.date())
                                                     : std::nullopt});
        trip.tables = loaded.withYearsSettled(trip.tables);
        warnings += loaded.warnings;
        return loaded.fares;
    }

    void print(const Plan &plan) const
    {
        const PlanReport &report = plan.report;
        const std::optional<Itinerary> &best = report.solution.best;
        if (report.fareKind == FareKind::Sample)
            printMessage(
                tr("note: these are %1; get real ones with --source %2, or give your own with --fares")
                    .arg(ItineraryText::sampleLabel(), Format::sourceKey(usualSource)));
        if (!best)
            printMessage(tr("no trip: %1").arg(report.reason));
        if (m_parser.isSet("json"))
            printResult(QString::fromUtf8(toJsonText(report, extras())));
        else
            printResult(planText(plan.request, report, extras()));
    }

    QCommandLineParser m_parser;
};

} // namespace

ExitStatus runPlan(const QStringList &arguments)
{
    return PlanCommand().run(arguments);
}

} // namespace wayfare::cli
