#include "Cli.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

class PlanTips : public testing::Test
{
protected:
    /// The texts of the tips, after checking that each one's request saves what it says.
    QStringList tipsFor(const QByteArray &members, const QStringList &fares) const
    {
        const Cli run(
            QStringList{"plan", scratch.write("trip.wayfare", tripText(members)), "--tips", "--json"} +
            fares);
        EXPECT_EQ(run["tipsComplete"], true) << run.errors;
        QStringList texts;
        double largest = run["best"]["price"].toDouble();
        for (const auto &entry : run["tips"].toArray()) {
            const QJsonObject tip = entry.toObject();
            const QJsonObject file{{"format", "wayfare-trip"}, {"version", 1}, {"request", tip["request"]}};
            const Cli changed(
                QStringList{"plan", scratch.write("tip.wayfare", QJsonDocument(file).toJson()), "--json"} +
                fares);
            const double saving = tip["saving"].toDouble();
            EXPECT_NEAR(changed["best"]["price"].toDouble(), run["best"]["price"].toDouble() - saving, 0.001);
            EXPECT_LE(saving, std::exchange(largest, saving));
            texts.append(tip["text"].toString());
        }
        return texts;
    }

    Scratch scratch;
    QByteArray toRiga =
        R"("from": "Vienna", "start": "2027-06-10", "currency": "EUR", "doorToDoor": false,
        "stops": [{"place": "RIX", "nights": 3}])";
    QStringList table{
        "--fares",
        scratch.write("fares.csv",
                      "from,to,depart,minutes,price,stops,returnDepart,returnMinutes,returnStops\n"
                      "VIE,RIX,2027-06-10T08:00,120,100,0,,,\nRIX,VIE,2027-06-13T08:00,120,100,0,,,\n"
                      "RIX,VIE,2027-06-14T08:00,120,90,0,,,\nRIX,VIE,2027-06-12T08:00,120,80,0,,,\n"
                      "VIE,RIX,2027-06-07T08:00,120,85,0,,,\nRIX,VIE,2027-06-10T08:00,120,85,0,,,\n"
                      "VIE,RIX,2027-06-13T08:00,120,80,0,,,\nRIX,VIE,2027-06-16T08:00,120,80,0,,,\n"
                      "VIE,RIX,2027-06-14T08:00,120,1,0,,,\nRIX,VIE,2027-06-17T08:00,120,1,0,,,\n"
                      "BTS,RIX,2027-06-10T08:00,120,50,0,,,\nVIE,RIX,2027-06-10T22:00,240,40,0,,,\n"
                      "VIE,RIX,2027-06-10T09:00,120,130,0,2027-06-13T09:00,120,0\n"
                      "VIE,WAW,2027-06-10T06:00,60,10,0,,,\nWAW,RIX,2027-06-10T11:00,60,10,0,,,\n")};
};

TEST_F(PlanTips, NameThePlacesWhereThoseAreOpen)
{
    const QString fares =
        scratch.write("two.csv", "from,to,depart,price\nVIE,RIX,2027-06-10,50\nRIX,VIE,2027-06-13,50\nVIE,"
                                 "OPO,2027-06-09,10\nOPO,VIE,2027-06-12,10\n");
    EXPECT_THAT(
        tipsFor(
            R"("from": "Vienna", "start": "2027-06-10", "currency": "EUR", "doorToDoor": false, "stops": [{"anywhere": true, "nights": 3}])",
            {"--fares", fares})
            .join('\n')
            .toStdString(),
        testing::HasSubstr("(Porto): saves €80"));
}

TEST_F(PlanTips, CoverEachKindOfNearbyRequest)
{
    EXPECT_THAT(tipsFor(toRiga + R"(, "returnTickets": false, "everyLeg": {"overnight": false})", table),
                testing::ElementsAre("Allow connections on separate tickets: saves €80, 4 h more in transit",
                                     "Allow return tickets: saves €70",
                                     "Let every leg be overnight: saves €60",
                                     "Leave on Sun 13 Jun: saves €40", "Leave on Mon 7 Jun: saves €30",
                                     "Stay 2 nights in Riga: saves €20", "Stay 4 nights in Riga: saves €10"));
}

TEST_F(PlanTips, ForABalancedTripSayWhatTheyDoToItsTime)
{
    const QByteArray balanced =
        toRiga +
        R"(, "returnTickets": false, "everyLeg": {"overnight": false}, "objective": "balanced", "hourValue": )";
    EXPECT_THAT(tipsFor(balanced + "10", table),
                testing::Contains("Let every leg be overnight: saves €60, 2 h more in transit"));
    EXPECT_EQ(tipsFor(balanced + "100", table).filter("overnight"), QStringList());
}

TEST_F(PlanTips, HoldOnSamplePricesAndSaySo)
{
    const QStringList tips = tipsFor(
        R"("from": "Toronto", "start": "2027-06-10", "currency": "EUR", "maxChanges": 1, "keepOrder": true,
        "stops": [{"place": "Rome", "nights": 3}, {"place": "Lisbon", "nights": 2}, {"place": "Milan", "nights": 2}])",
        {});
    EXPECT_FALSE(tips.isEmpty());
    EXPECT_EQ(tips.filter("at sample prices"), tips);
}

TEST_F(PlanTips, AreListedOnlyWhenAskedFor)
{
    const QStringList plan = QStringList{"plan", scratch.write("trip.wayfare", tripText(toRiga))} + table;
    EXPECT_TRUE(Cli(plan + QStringList{"--json"})["tips"].isUndefined());
    EXPECT_THAT(Cli(plan + QStringList{"--tips"}).output,
                testing::HasSubstr("\nTips:\nStay 2 nights in Riga: saves €10\nAllow connections"));
}

} // namespace
} // namespace wayfare::test
