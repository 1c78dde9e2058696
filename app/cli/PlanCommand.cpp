#include "BookingText.h"
#include "Commands.h"
#include "DiagnosticText.h"
#include "FileError.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "LiveArguments.h"
#include "PlanJson.h"
#include "PlanText.h"
#include "Planner.h"
#include "SaveArguments.h"
#include "SearchArguments.h"
#include "TableArguments.h"
#include "TableLoading.h"
#include "TripStorage.h"
#include "advice/BudgetAdvice.h"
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
        });
        SaveArguments::addTo(m_parser, tr("Write the trip and its result to a trip file."));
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
        const TripFile opened = loadTripFile(path, warnings);
        TripFile trip = opened;
        if (choosesNoPrices())
            live.planFromCache({trip.liveSources.begin(), trip.liveSources.end()});
        trip.liveSources = live.isOn() ? live.sources() : std::set<Source>();
        trip.request.objective = objective().value_or(trip.request.objective);
        const JobSubject subject{trip.request, loadFares(trip, warnings), extras()};
        const SaveArguments saving(m_parser, path, opened,
                                   !subject.tables && !live.isOn() ? FareKind::Sample : FareKind::Real);
        printWarnings(warnings);
        const DownloadProgress download =
            live.namesLiveSource() ? live.download(subject) : DownloadProgress();
        warnings += DiagnosticText::describeEach(download.problems) + download.notes;
        PlanJob job = live.planJob(subject);
        job.timeLimit = given.timeLimit;
        job.search = given.search;
        if (trip.chosen)
            job.lastTrip = std::make_shared<const Itinerary>(*trip.chosen);
        const Seconds readingTime = Deadline::Clock::now() - started;

        Plan plan = Planner::plan(job);
        for (const Diagnostic &mistake : plan.mistakes)
            printMessage(
                tr("error: %1: %2: %3")
                    .arg(path, keyPath(trip.request, mistake.field), DiagnosticText::describe(mistake)));
        if (!plan.mistakes.empty())
            return ExitStatus::BadInput;

        const QStringList ownWarnings = DiagnosticText::describeEach(plan.warnings);
        printWarnings(ownWarnings);
        plan.warnings = verbatim(warnings + ownWarnings);
        plan.loadTime += readingTime;
        plan.requestsSent = download.sent;
        if (m_parser.isSet("tips"))
            plan.tips = findTips(job, plan, Deadline().within(job.timeLimit));
        else if (trip.request.budget)
            plan.tips = findBudgetAdvice(job, plan, Deadline().within(job.timeLimit));
        print(plan);
        printBookingNews(opened, plan);
        trip.request = plan.request->spec;
        if (plan.solution.best) {
            trip.choose(*plan.solution.best);
            if (download.sent > 0)
                addPrice(trip.history, *trip.chosen, currentInstant());
            saving.save(trip);
            return ExitStatus::Done;
        }
        saving.saveRequest(trip);
        const bool hasFailed = !download.problems.empty() || plan.coverage.value_or(Coverage()).failed > 0;
        return hasFailed ? ExitStatus::SourceFailed : ExitStatus::NoTrip;
    }

private:
    std::optional<Objective> objective() const
    {
        if (!m_parser.isSet("objective"))
            return std::nullopt;
        const QString name = m_parser.value("objective");
        if (const std::optional<Objective> known = valueNamed<Objective>(name, objectiveNames))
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

    /// Then the trip is planned on those that it was saved with.
    bool choosesNoPrices() const { return !m_parser.isSet("fares") && !m_parser.isSet("source"); }

    /// The tables that are named take the place of those that the trip remembers.
    std::shared_ptr<const FareTable> loadFares(TripFile &trip, QStringList &warnings) const
    {
        const TableArguments given(m_parser);
        const QStringList named = m_parser.values("fares");
        if (named.isEmpty() && !choosesNoPrices()) {
            if (!trip.tables.empty())
                printMessage(
                    tr("note: with --source, the trip's fare tables are used only if --fares names them"));
            return nullptr;
        }
        if (!named.isEmpty())
            trip.tables = withRememberedSettings(tablesAt(named), trip.tables);
        for (TableReference &table : trip.tables)
            table.settings = given.over(table.settings);
        // Messages name a file as the user did.
        std::vector<TableReference> asNamed = trip.tables;
        for (TableReference &table : asNamed) {
            const auto isIt = [&](const QString &path) {
                return tablesAt({path}).front().path == table.path;
            };
            if (const auto path = std::ranges::find_if(named, isIt); path != named.end())
                table.path = *path;
        }
        const LoadedTables loaded =
            loadTables(asNamed, named.isEmpty() ? TableOrigin::Remembered : TableOrigin::Named,
                       {.tripCurrency = trip.request.currency,
                        .savedTripDate = trip.chosen ? std::optional(trip.chosen->legs.front().depart.date())
                                                     : std::nullopt});
        if (!loaded.problems.empty())
            throw FileError(
                tr("%1\nThe trip remembers this fare table. Name another with --fares, or give --source.")
                    .arg(loaded.problems.front().message));
        trip.tables = loaded.withYearsSettled(trip.tables);
        warnings += loaded.warnings;
        return loaded.fares;
    }

    void print(const Plan &plan) const
    {
        if (plan.fareKind == FareKind::Sample)
            printMessage(
                tr("note: these are %1; get real ones with --source %2, or give your own with --fares")
                    .arg(ItineraryText::sampleLabel(), Format::sourceKey(usualSource)));
        if (!plan.solution.best)
            printMessage(tr("no trip: %1").arg(reasonText(plan)));
        if (m_parser.isSet("json"))
            printResult(QString::fromUtf8(toJsonText(plan, extras())));
        else
            printResult(planText(plan, extras()));
    }

    /// With --json, standard output has room for nothing else.
    void printBookingNews(const TripFile &opened, const Plan &plan) const
    {
        QStringList lines;
        if (opened.chosen && plan.solution.best && opened.request.bookingCount() > 0)
            lines = BookingText::changes(*opened.chosen, *plan.solution.best);
        if (!lines.isEmpty())
            lines.prepend(tr("What changed:"));
        lines += BookingText::refunds(opened.request.excludedLegs);
        if (!lines.isEmpty() && m_parser.isSet("json"))
            printMessage(lines.join(u'\n'));
        else if (!lines.isEmpty())
            printResult(u'\n' + lines.join(u'\n') + u'\n');
    }

    QCommandLineParser m_parser;
};

} // namespace

ExitStatus runPlan(const QStringList &arguments)
{
    return PlanCommand().run(arguments);
}

} // namespace wayfare::cli
