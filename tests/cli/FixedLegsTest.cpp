#include "PortoTrip.h"

#include <set>

namespace wayfare::test {
namespace {

using testing::HasSubstr;
using testing::Not;

using FixedLegs = PortoTrip;

TEST_F(FixedLegs, TheRestIsPlannedAroundAFixedLeg)
{
    const QByteArray members =
        R"("adults": 2, "doorToDoor": false, "maxChanges": 0, "stops": [{"anywhere": true, "nights": 2}], "fixedLegs": [{"from": "Porto",
        "to": "LIN", "depart": "2027-06-01T10:00", "arrive": "2027-06-01T13:30", "price": 77, "booked": true, "reference": "X1"}])";
    table = "from,to,depart,price,stops\nOPO,MAD,2027-06-01,4,0\nMAD,OPO,2027-06-03,4,0\nMXP,OPO,2027-06-03,"
            "20,0\n";
    const Cli run = plan(members);
    EXPECT_EQ(run["best"]["price"], 117);
    const QJsonValue leg = run["best"]["legs"][0];
    EXPECT_EQ(leg["minutes"], 150);
    EXPECT_EQ(leg["booked"], true);
    EXPECT_THAT(plan(members, {}).output, HasSubstr("Booked · reference X1"));

    EXPECT_THAT(reason(members + R"(, "start": "2027-06-02")"),
                HasSubstr("The trip must include Tue 1 Jun 10:00, Porto → Milan Linate, which does not fit"));
    table.replace("MXP,OPO,2027-06-03", "MXP,OPO,2027-06-04");
    EXPECT_THAT(reason(members), HasSubstr("give up the booking of Tue 1 Jun"));
}

TEST_F(FixedLegs, AFixedLegLandsWhenAFareWould)
{
    const auto fixed = [&](const QByteArray &times) {
        return plan(toRiga + R"("fixedLegs": [{"from": "OPO", "to": "RIX", "price": 5, )" + times + "}]");
    };
    EXPECT_EQ(
        fixed(R"("depart": "2027-06-01T18:00Z", "arrive": "2027-06-01T22:30Z")")["best"]["legs"][0]["arrive"],
        "2027-06-02T01:30+03:00");
    EXPECT_EQ(fixed(R"("depart": "2027-06-01", "minutes": 2000)")["best"]["legs"][0]["arrive"], "2027-06-02");
    const QJsonValue unlanded = fixed(R"("depart": "2027-06-01T22:00")")["best"]["legs"][0];
    EXPECT_EQ(unlanded["arrive"], "2027-06-02T04:05+03:00");
    EXPECT_EQ(unlanded["arriveEstimate"], true);
    EXPECT_THAT(
        fixed(R"("depart": "2027-06-01T22:00", "mode": "train")")["warnings"][0].toString().toStdString(),
        HasSubstr("taken to land on the day it leaves"));
    EXPECT_THAT(
        fixed(
            R"("depart": "2027-06-01", "pricedWith": {"cabin": "first", "bags": {"cabin": 0, "checked": 0}})")
            ["warnings"][0]
                .toString()
                .toStdString(),
        HasSubstr("is for another class"));
}

TEST_F(FixedLegs, ACopiedSampleLegStaysMarkedAndABookedOneIsNot)
{
    const QJsonValue leg = Cli({"plan", write(toRiga + R"("adults": 1)"), "--json"})["best"]["legs"][0];
    const QByteArray copied = toRiga + R"("fixedLegs": [)" + QJsonDocument(leg.toObject()).toJson() + ']';
    EXPECT_THAT(plan(copied, {}).errors, HasSubstr("sample"));

    const QString saved = scratch.path("saved.wayfare");
    const QByteArray booked =
        toRiga +
        R"("fixedLegs": [{"from": "OPO", "to": "RIX", "depart": "2027-06-01", "price": 5, "booked": true}])";
    ASSERT_EQ(Cli({"plan", write(booked), "--save", saved}).status, 0);
    EXPECT_THAT(Cli({"export", saved, "--format", "ics", "--output", "-"}).output,
                testing::AllOf(HasSubstr("Booked"), Not(HasSubstr("sample"))));
}

} // namespace
} // namespace wayfare::test
