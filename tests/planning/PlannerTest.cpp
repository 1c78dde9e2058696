#include "Planner.h"
#include "DiagnosticText.h"
#include "ExampleTrip.h"
#include "PlaceDirectory.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripStorage.h"
#include "advice/TableSummary.h"

#include <QEventLoop>
#include <QThread>

#include <gmock/gmock.h>

#include <span>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

/// Too many cities to prove while a test waits.
PlanJob endlessJob()
{
    TripSpec request = blankTrip(june(1), {});
    request.from = {{"LIS"}};
    for (const City &city : std::span(PlaceDirectory::bundled().cities()).first(45))
        request.stops.add({{.nights = {1, 2}}, {PlaceName{{city.mainAirport().code.toStdString()}}}});
    PlanJob job = jobFor(request);
    job.timeLimit = Seconds(3600);
    return job;
}

Plan waitFor(Planner &planner, void (Planner::*signal)(const Plan &))
{
    QEventLoop loop;
    Plan result;
    QObject::connect(&planner, signal, &loop, [&](const Plan &plan) {
        EXPECT_EQ(QThread::currentThread(), planner.thread());
        result = plan;
        loop.quit();
    });
    loop.exec();
    return result;
}

std::string messages(const Plan &plan)
{
    const QStringList texts =
        DiagnosticText::describeEach(plan.warnings) + DiagnosticText::describeEach(plan.mistakes);
    return texts.join('\n').toStdString();
}

TEST(Planner, SolvesTheExampleInEverySeasonOnSampleFares)
{
    for (const int day : {1, 120, 180, 270}) {
        const Plan plan = Planner::plan(jobFor(exampleTrip(june(day), {})));
        ASSERT_EQ(plan.solution.status, Status::Optimal);
        EXPECT_EQ(plan.solution.best->fareKind, FareKind::Sample);
        EXPECT_GT(plan.solution.best->legs.front().depart.date(), june(day));
    }
}

TripSpec tourOfCountries(const QByteArray &rules)
{
    return parseRequest(
        R"("from": "Dublin", "currency": "EUR", "start": {"earliest": "2027-03-01", "latest": "2027-07-31"},
        "totalNights": 7, )" +
        rules + R"("stops": [{"place": "Italy", "nights": {"min": 0, "max": 4}},
        {"place": "Spain", "nights": {"min": 2, "max": 4}}, {"place": "Poland", "nights": {"min": 2, "max": 4}}])");
}

TEST(Planner, ShowsATripWithoutConnectionsWhileItComposesThem)
{
    PlanJob job = jobFor(tourOfCountries(R"("connections": {}, )"));
    std::optional<Solution> first;
    const Plan plan = Planner::plan(job, {}, [&](const Plan &partial) {
        if (partial.solution.best && !first)
            first = partial.solution;
    });
    ASSERT_EQ(plan.solution.status, Status::Optimal);
    EXPECT_EQ(first.value().status, Status::Feasible);
    EXPECT_FALSE(first->lowerBound);
    EXPECT_TRUE(std::ranges::none_of(first->best->legs, [](const Leg &leg) { return leg.connection(); }));

    job.search.threads = 1;
    EXPECT_EQ(Planner::plan(job).solution.best, plan.solution.best);
}

TEST(Planner, KeepsItsFirstTripOrSaysSoWhenMemoryIsShort)
{
    PlanJob job = jobFor(tourOfCountries(R"("connections": {}, )"));
    job.search.memoryLimit = 1'000'000;
    const Plan cutShort = Planner::plan(job);
    EXPECT_EQ(cutShort.solution.status, Status::Feasible);
    EXPECT_EQ(messages(cutShort), "");

    QStringList warnings;
    job.request =
        jobFor(loadTripFile(fixture("requests/countries-8-day-trips.wayfare"), warnings).request).request;
    const Plan refused = Planner::plan(job);
    EXPECT_THAT(messages(refused), HasSubstr("more flights to choose from than fit in the memory allowed"));
    EXPECT_FALSE(refused.solution.best);
}

TEST(Planner, PlansTwoYears)
{
    const Plan plan = Planner::plan(jobFor(parseRequest(R"("from": "Lisbon", "currency": "EUR",
        "start": {"earliest": "2027-03-01", "latest": "2027-04-29"}, "totalNights": 731, "overland": {"maxKm": 700},
        "stops": [{"place": "Madrid", "nights": {"min": 300, "max": 400}}, {"place": "Rome", "nights": {"min": 300, "max": 400}}])")));
    ASSERT_EQ(plan.solution.status, Status::Optimal) << messages(plan);
    EXPECT_EQ(plan.solution.best->nights(), 731);
}

TEST(Planner, StreamsFromAWorkerAndStopsWithTheBestSoFar)
{
    Planner planner;
    planner.start(endlessJob());
    while (!waitFor(planner, &Planner::progressed).solution.best) {
    }
    planner.stop();
    EXPECT_EQ(waitFor(planner, &Planner::finished).solution.status, Status::Feasible);
}

TEST(Planner, ANewJobSilencesTheOneBefore)
{
    Planner planner;
    planner.start(endlessJob());
    waitFor(planner, &Planner::progressed);
    QObject::connect(&planner, &Planner::progressed,
                     [](const Plan &plan) { EXPECT_EQ(plan.request->stops.size(), 5U); });
    planner.start(endlessJob());
    planner.start(jobFor(exampleTrip(june(1), {})));
    EXPECT_EQ(waitFor(planner, &Planner::finished).solution.best.value().stays.size(), 5U);
}

TEST(Planner, PutsEachMistakeAtItsField)
{
    const Plan plan = Planner::plan(
        jobFor(parseRequest(R"("from": "LIS", "start": "2027-06-01", "currency": "EUR", "stops": [
        {"place": "Amsterdma", "nights": 2}, {"place": "London", "nights": 2}, {"place": "LHR", "nights": 2}, {"place": "Lisbon", "nights": {"min": 3, "max": 2}}])")));
    EXPECT_EQ(messages(plan), "No place or airport is known as \"Amsterdma\". Did you mean Amsterdam?\n"
                              "The least number of nights is above the most.");
    EXPECT_EQ(plan.mistakes.back().field, (Field{&key::nights, StopIndex(3)}));
}

TEST(Planner, RefusesMoreDaysThanTheLimitUnlessTheFaresEndSooner)
{
    const TripSpec request = parseRequest(R"("from": "LIS", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "AMS", "nights": {"min": 1, "max": 9999}}])");
    EXPECT_THAT(messages(Planner::plan(jobFor(request))),
                HasSubstr("cover 10000 days, and the limit is 800"));
    const Plan plan = Planner::plan(
        jobFor(request, parseFares("from,to,depart,price\nLIS,AMS,2027-06-01,5\nAMS,LIS,2027-06-30,5")));
    EXPECT_EQ(describe(plan.solution.best), "LIS-AMS@1 AMS-LIS@30 =10");
}

TEST(Planner, WarnsOfWhatItCannotUse)
{
    const TripSpec request = parseRequest(
        R"("from": "LHR", "start": "2027-06-01", "currency": "EUR", "maxChanges": 1, "objective": "fastest",
        "stops": [{"place": "LGW", "nights": 1}], "links": [{"from": "LHR", "to": "Oxfrod", "price": 9}])");
    const std::string warnings =
        messages(Planner::plan(jobFor(request, parseFares("from,to,depart,price\nLHR,LGW,2027-06-01,5"))));
    for (const char *expected : {"are the same city", "Oxfrod is not on this trip",
                                 "do not state their changes", "unknown duration"})
        EXPECT_THAT(warnings, HasSubstr(expected));
}

TEST(Planning, SuggestsOnlyATripThatATableHasFlightsFor)
{
    const auto fares = parseFares("from,to,depart,price\nOPO,RIX,2027-06-01,5\nOPO,ATH,2027-06-01,5\nRIX,OPO,"
                                  "2027-06-04,5\nRIX,ATH,2027-06-20,5\nATH,OPO,2027-06-20,5");
    TripSpec trip = summarise(*fares, {}).trip;
    trip.isDoorToDoor = false;
    const Plan plan = Planner::plan(jobFor(trip, fares));
    EXPECT_EQ(describe(plan.solution.best), "OPO-RIX@1 RIX-OPO@4 =10");
}

} // namespace
} // namespace wayfare::test
