#include "LiveFixture.h"
#include "LiveText.h"
#include "Timetable.h"

#include <QJsonArray>

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

/// What a plan on live prices may say of itself.
class Claims : public LiveFixture
{
protected:
    void flyOneWay(const std::string &rows)
    {
        request = parseRequest(R"("from": "OPO", "to": "RIX", "start": "2027-06-01", "currency": "EUR")");
        kiwi.setHandler(fakeKiwi(parseFares("from,to,depart,minutes,price,stops\n" + rows)));
    }

    /// Enough to fill a reply, all cheap, with a change and landing the next day.
    static std::string fifteenSlowFares()
    {
        std::string rows;
        for (int minute = 10; minute < 25; ++minute)
            rows += "OPO,RIX,2027-06-01T20:" + std::to_string(minute) + ",600,40,1\n";
        return rows;
    }

    inline static const std::string directFare = "OPO,RIX,2027-06-01T08:00,240,90,0\n";
};

TEST_F(Claims, ATighterLimitMakesTheAnswerUnknownUntilItIsAskedFor)
{
    flyOneWay(fifteenSlowFares() + directFare);
    download();
    request.maxChanges = 0;
    const Plan report = planOnCache();
    EXPECT_EQ(report.solution.status, Status::Unknown);
    EXPECT_THAT(reasonText(report).toStdString(), HasSubstr("ask for direct flights: Porto → Riga"));
    EXPECT_EQ(report.coverage->noFlights, 0);

    EXPECT_EQ(download().sent, 1);
    EXPECT_EQ(describe(planOnCache().solution.best), "OPO-RIX@1 =90");
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Complete);
}

TEST_F(Claims, AWholeReplyDoesProveThatNothingFits)
{
    flyOneWay("OPO,RIX,2027-06-01T20:00,600,40,1");
    download();
    request.maxChanges = 0;
    EXPECT_EQ(planOnCache().solution.status, Status::Infeasible);
}

TEST_F(Claims, AFullReplyProvesNothingOfWhatItLeftOut)
{
    flyOneWay(fifteenSlowFares() + directFare);
    request.returnBy = june(1);
    EXPECT_EQ(download().sent, 1);
    std::vector<Status> streamed;
    const Plan plan = Planner::plan(jobFor(request, nullptr, {}, setup()), {}, [&](const Plan &partial) {
        streamed.push_back(partial.solution.status);
    });
    EXPECT_EQ(plan.solution.status, Status::Unknown);
    EXPECT_THAT(streamed, testing::Each(Status::Unknown));
    EXPECT_EQ(plan.coverage->completeness, Completeness::Hidden);
    EXPECT_THAT(reasonText(plan).toStdString(), HasSubstr("one may still exist"));
    EXPECT_THAT(reasonText(plan).toStdString(), HasSubstr("come back as late as"));
}

TEST_F(Claims, AFullReplyOfOtherPlacesIsNotNoFlights)
{
    flyOneWay(directFare);
    const QJsonObject elsewhere{{"price", 9},
                                {"outbound", QJsonObject{{"from", "OPO"},
                                                         {"to", "MAD"},
                                                         {"departureTime", "2027-06-01T08:00:00"},
                                                         {"arrivalTime", "2027-06-01T10:15:00"}}}};
    kiwi.setHandler([&](const Received &) {
        return Response{kiwiEvent(
            {{"structuredContent",
              QJsonObject{{"currency", "EUR"},
                          {"itineraries", QJsonArray::fromVariantList(QVariantList(15, elsewhere))}}}})};
    });
    EXPECT_EQ(download().state, DownloadProgress::State::Done);
    EXPECT_EQ(planOnCache().solution.status, Status::Unknown);
    EXPECT_EQ(planOnCache().coverage->noFlights, 0);
}

TEST_F(Claims, AReplyWithAnUnreadableRowIsNotComplete)
{
    flyOneWay(directFare);
    kiwi.setHandler([good = fakeKiwi(parseFares("from,to,depart,minutes,price,stops\n" + directFare))](
                        const Received &asked) {
        return Response{good(asked).body.replace(R"("itineraries":[)", R"("itineraries":[{"price":5},)")};
    });
    EXPECT_EQ(download().sent, 1);
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Hidden);
}

TEST_F(Claims, ALegThatATableServesIsNotCalledEmpty)
{
    request = parseRequest(
        R"("from": "London", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "Paris", "nights": 2}])");
    kiwi.setHandler(fakeKiwi(parseFares("from,to,depart,minutes,price\nMAD,BCN,2027-06-01T10:00,70,30")));
    for (const char *day : {"2027-06-01", "2022-06-01"}) {
        request.start = {*Date::parse(day), *Date::parse(day)};
        DownloadJob withTable = job();
        withTable.tables = parseFares(std::string("from,to,depart,price\nLHR,CDG,") + day + ",30");
        downloadFares(withTable, {});
        const Plan report = Planner::plan(jobFor(request, withTable.tables, {}, setup()));
        EXPECT_EQ(report.solution.status, Status::Infeasible);
        EXPECT_THAT(reasonText(report).toStdString(), testing::Not(HasSubstr("London → Paris")));
        EXPECT_EQ(reasonText(report).contains("no flights for Paris → London"),
                  request.start.first == june(1));
    }
}

TEST_F(Claims, CompleteMeansThatTheTripIsTheBestOfAllFares)
{
    const Money optimum = trueBest().price;
    mostRequests = 5;
    int openTrips = 0;
    for (DownloadProgress::State state = DownloadProgress::State::BudgetSpent;
         state != DownloadProgress::State::Done;) {
        state = download().state;
        const Plan report = planOnCache();
        EXPECT_EQ(report.coverage->completeness == Completeness::Complete,
                  state == DownloadProgress::State::Done);
        if (report.coverage->completeness == Completeness::Complete) {
            EXPECT_EQ(report.solution.best->price, optimum);
        } else if (report.solution.best) {
            EXPECT_EQ(LiveText::caveat(*report.coverage, request.objective),
                      "Getting more prices may find a cheaper trip.");
            ++openTrips;
        }
    }
    EXPECT_GT(openTrips, 0);

    now += std::chrono::hours(7);
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Open) << "old prices may have fallen";
}

TEST_F(Claims, ASteeringSearchThatRanOutOfTimeIsNotDone)
{
    DownloadJob hurried = job();
    hurried.longestSteering = Seconds(0);
    const DownloadProgress end = downloadFares(hurried, {});
    EXPECT_EQ(end.state, DownloadProgress::State::Undecided);
    EXPECT_THAT(end.describe().toStdString(), HasSubstr("may find a better trip"));
}

} // namespace

} // namespace wayfare::test
