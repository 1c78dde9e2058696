#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

class Tickets : public testing::Test
{
protected:
    Cli plan(const QByteArray &members, const QStringList &options = {"--json"}) const
    {
        const QString trip =
            scratch.write("trip.wayfare",
                          tripText(R"("from": "YYZ", "currency": "EUR", "start": "2027-06-01", )" + members));
        return Cli(QStringList{"plan", trip, "--fares", scratch.write("fares.csv", table)} + options);
    }

    static std::string compact(const QJsonValue &list)
    {
        return QJsonDocument(list.toArray()).toJson(QJsonDocument::Compact).toStdString();
    }

    Scratch scratch;
    QByteArray table = "from,to,depart,arrive,price,url,returnDepart,returnArrive\n"
                       "YYZ,LIM,2027-06-01T08:00,2027-06-01T16:00,500,,,\n"
                       "LIM,CUZ,2027-06-03T08:00,2027-06-03T09:30,60,,,\n"
                       "CUZ,LIM,2027-06-05T08:00,2027-06-05T09:30,60,,,\n"
                       "LIM,YYZ,2027-06-06T08:00,2027-06-06T18:00,500,,,\n"
                       "CUZ,YYZ,2027-06-05T08:00,2027-06-05T22:00,520,,,\n"
                       "YYZ,LIM,2027-06-01T08:00,2027-06-01T16:00,700,https://a.example/"
                       "long,2027-06-06T08:00,2027-06-06T18:00\n"
                       "LIM,CUZ,2027-06-03T08:00,2027-06-03T09:30,90,https://a.example/"
                       "short,2027-06-05T08:00,2027-06-05T09:30\n"
                       "YYZ,BOG,2027-06-01T06:00,2027-06-01T11:00,200,https://a.example/first,,\n"
                       "BOG,UIO,2027-06-01T15:00,2027-06-01T16:30,70,https://b.example/second,,\n";
    QByteArray peru =
        R"("stops": [{"place": "LIM", "nights": 2}, {"place": "CUZ", "nights": 2}, {"place": "LIM", "nights": 1}])";
    QByteArray toQuito = R"("to": "UIO", "connections": {"minHours": 3, "maxHours": 5})";
};

TEST_F(Tickets, OneTripHoldsAReturnAroundAnother)
{
    const QJsonValue best = plan(peru)["best"];
    EXPECT_EQ(best["price"], 790);
    EXPECT_EQ(compact(best["tickets"]),
              R"([{"legs":[0,3],"price":700,"saving":300,"url":"https://a.example/long"},)"
              R"({"legs":[1,2],"price":90,"saving":30,"url":"https://a.example/short"}])");
    EXPECT_EQ(best["legs"][3]["price"], 0);
    EXPECT_EQ(best["legs"][2]["ticket"], 1);
    EXPECT_EQ(plan(peru + R"(, "returnTickets": false)")["best"]["price"], 1120);
    EXPECT_EQ(plan(peru + R"(, "lastLeg": {"arrive": {"latest": "17:00"}})")["status"], "infeasible");

    const std::string text = plan(peru, {}).output;
    for (const char *part :
         {"Return ticket, with Sun 6 Jun · saves €300", "included",
          "Toronto Pearson ⇄ Lima  €700  https://a.example/long", "That saves €330 against one-way tickets."})
        EXPECT_THAT(text, HasSubstr(part));
}

TEST_F(Tickets, AreSavedAndExportedOnceEach)
{
    const QString saved = scratch.path("saved.wayfare");
    ASSERT_EQ(plan(peru, {"--save", saved}).status, 0);
    const std::string csv = Cli({"export", saved, "--format", "csv", "--output", "-"}).output;
    EXPECT_EQ(std::ranges::count(csv, '\n'), 5);
    EXPECT_THAT(csv, HasSubstr(",1,300,,,LIM,YYZ,2027-06-06T08:00-05:00,"));
    const QString calendar =
        QString::fromStdString(Cli({"export", saved, "--format", "ics", "--output", "-"}).output)
            .remove("\r\n ");
    EXPECT_EQ(calendar.count("URL:https://a.example/long"), 2);
    EXPECT_TRUE(calendar.contains("On the ticket of Tue 1 Jun"));
    ASSERT_EQ(Cli({"export", saved, "--output", scratch.path("trip.pdf")}).status, 0);
    if (hasPoppler()) {
        const std::string pdf = outputOf("pdftotext", {scratch.path("trip.pdf"), "-"});
        EXPECT_EQ(QByteArray::fromStdString(pdf).count("Book at a.example"), 2);
    }

    // The spreadsheet is a fare table that gives the same trip.
    table = QByteArray::fromStdString(csv);
    EXPECT_EQ(plan(peru)["best"]["price"], 790);
}

TEST_F(Tickets, CopiedIntoFixedLegsStayOnePurchase)
{
    const QJsonValue legs = plan(peru)["best"]["legs"];
    const Cli run = plan(peru + R"(, "returnTickets": false, "fixedLegs": )" +
                         compact(QJsonArray{legs[0], legs[3]}).c_str());
    EXPECT_EQ(run.errors, "");
    EXPECT_EQ(run["best"]["price"], 820);
    EXPECT_EQ(compact(run["best"]["tickets"][0]["legs"]), "[0,3]");
}

TEST_F(Tickets, ASecondVisitIsOfferedWhereItSaves)
{
    const QByteArray once = R"("stops": [{"place": "LIM", "nights": 2}, {"place": "CUZ", "nights": 2}])";
    const Cli run = plan(once);
    EXPECT_EQ(run["best"]["price"], 1080);
    EXPECT_EQ(run["secondVisit"]["saving"], 290);
    EXPECT_EQ(run["secondVisit"]["trip"]["stays"].toArray().size(), 3);
    EXPECT_THAT(plan(once, {}).output, HasSubstr("A second, short visit to Lima"));
    EXPECT_TRUE(plan(once + R"(, "returnBy": "2027-06-05")")["secondVisit"].isUndefined());
}

TEST_F(Tickets, AConnectionIsTwoTicketsAtTheTravellersRisk)
{
    const QJsonValue best = plan(toQuito)["best"];
    EXPECT_EQ(compact(best["tickets"]), R"([{"legs":[0],"price":200,"url":"https://a.example/first"},)"
                                        R"({"legs":[0],"price":70,"url":"https://b.example/second"}])");
    const QJsonValue leg = best["legs"][0];
    EXPECT_EQ(leg["minutes"], 690);
    EXPECT_EQ(leg["parts"][0]["to"], "BOG");
    EXPECT_EQ(leg["parts"][1]["ticket"], 1);

    const QString saved = scratch.path("saved.wayfare");
    EXPECT_THAT(plan(toQuito, {"--save", saved}).output,
                HasSubstr("A missed connection is at your own risk"));
    EXPECT_EQ(QJsonDocument::fromJson(contentsOf(saved))["request"]["connections"]["maxHours"], 5);
    for (const char *format : {"csv", "ics"}) {
        const std::string text =
            QString::fromStdString(Cli({"export", saved, "--format", format, "--output", "-"}).output)
                .remove("\r\n ")
                .toStdString();
        EXPECT_THAT(text, testing::AllOf(HasSubstr("missed connection is at your own risk"),
                                         HasSubstr("https://b.example/second")));
    }
    EXPECT_EQ(
        plan(R"("to": "UIO", "fixedLegs": )" + QByteArray(compact(best["legs"]).c_str()))["best"]["tickets"],
        best["tickets"]);
}

TEST_F(Tickets, WithoutATripTheyAreRemedies)
{
    const auto reason = [&](const QByteArray &members) {
        return plan(members)["reason"].toString().toStdString();
    };
    EXPECT_THAT(reason(R"("to": "UIO")"), HasSubstr("allow connections on separate tickets"));
    EXPECT_THAT(reason(R"("to": "UIO", "connections": {"minHours": 5, "maxHours": 9})"),
                HasSubstr("allow the usual waits"));
    table = "from,to,depart,price,returnDepart\nYYZ,LIM,2027-06-01,700,2027-06-03\n";
    EXPECT_THAT(reason(R"("stops": [{"place": "LIM", "nights": 2}], "returnTickets": false)"),
                HasSubstr("allow return tickets"));
}

TEST_F(Tickets, MistakesNameTheirKey)
{
    for (const auto &[members, cause] :
         {std::pair(R"("connections": {"minHours": 5, "maxHours": 4})",
                    "request.connections: The shortest wait"),
          {R"("connections": true, "selfTransfer": false)",
           "request.connections: A connection on separate tickets"},
          {R"("connections": {"minHours": -1})", "request.connections: This must be at least 0"},
          {R"("returnTickets": "sometimes")", "request.returnTickets"}}) {
        const Cli run = plan(QByteArray(R"("to": "UIO", )") + members);
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.errors, HasSubstr(cause));
    }
}

TEST_F(Tickets, AWayBackThatIsFixedAloneDrawsAWarning)
{
    const Cli run = plan(peru + R"(, "fixedLegs": [{"from": "LIM", "to": "YYZ", "depart": "2027-06-06T08:00",
        "arrive": "2027-06-06T18:00", "price": 0, "ticket": 0}])");
    EXPECT_THAT(compact(run["warnings"]), HasSubstr("the leg that pays for its ticket is not fixed"))
        << run.errors;
}

} // namespace
} // namespace wayfare::test
