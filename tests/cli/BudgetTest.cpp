#include "Patterns.h"
#include "PortoTrip.h"

namespace wayfare::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Budget : public PortoTrip
{
protected:
    Budget()
    {
        table = "from,to,depart,minutes,price\n"
                "OPO,RIX,2027-06-10T08:00,600,100\nOPO,RIX,2027-06-10T09:00,400,190\nOPO,RIX,2027-06-10T10:"
                "00,240,200\n"
                "RIX,OPO,2027-06-13T08:00,240,100\nRIX,OPO,2027-06-12T08:00,240,100\n"
                "OPO,RIX,2027-06-17T08:00,600,80\nRIX,OPO,2027-06-20T08:00,240,80\nRIX,OPO,2027-06-19T08:00,"
                "240,80\n";
    }

    /// The texts of the offers, after checking that each one's request gives its trip, within the budget.
    std::vector<std::string> advice(const QByteArray &members, int budget) const
    {
        const Cli run = plan(members + ", \"budget\": " + QByteArray::number(budget));
        EXPECT_EQ(run["budgetAdviceComplete"], true) << run.errors;
        EXPECT_TRUE(run["tips"].isUndefined());
        std::vector<std::string> texts;
        for (const auto &entry : run["budgetAdvice"].toArray()) {
            const QJsonObject offer = entry.toObject();
            const QJsonObject file{{"format", "wayfare-trip"}, {"version", 1}, {"request", offer["request"]}};
            const Cli changed({"plan", scratch.write("offer.wayfare", QJsonDocument(file).toJson()),
                               "--fares", scratch.path("fares.csv"), "--json"});
            EXPECT_EQ(changed["best"]["price"], offer["trip"]["price"]) << changed.errors;
            EXPECT_GE(changed["best"]["budgetLeft"].toDouble(-1), 0);
            texts.push_back(offer["text"].toString().toStdString());
        }
        return texts;
    }

    /// Flights of 200, and beds of 150.
    QByteArray riga = R"("start": "2027-06-10", "stops": [{"place": "RIX", "nights": 3, "nightlyCost": 50}])";
    QByteArray fastest = R"(, "objective": "fastest")";
};

TEST_F(Budget, EachChangeThatIsEnoughIsOffered)
{
    EXPECT_THAT(advice(riga, 320),
                ElementsAre("Leave on Thu 17 Jun: €310 in all, within the budget",
                            "Stay up to 1 night less at each stop: €300 in all, within the budget"));
    EXPECT_THAT(
        advice(riga + fastest, 360),
        testing::Contains("Take the cheapest trip: €350 in all, within the budget, 6 h more in transit"));
}

TEST_F(Budget, ChangesAreCombinedOnlyAsFarAsNeeded)
{
    EXPECT_THAT(
        advice(riga, 270),
        ElementsAre(
            "Leave on Thu 17 Jun + Stay up to 1 night less at each stop: €260 in all, within the budget"));
}

TEST_F(Budget, ThatNothingHelpsIsSaid)
{
    EXPECT_THAT(advice(riga, 100), IsEmpty());
    EXPECT_THAT(plan(riga + R"(, "budget": 100)", {}).output,
                testing::AllOf(HasSubstr("€250 over the budget of €100"),
                               HasSubstr("To come within the budget:\nNone of the changes tried")));
}

TEST_F(Budget, SimplerBedsAreOfferedAndMarked)
{
    const QByteArray members =
        R"("start": "2027-06-10", "stops": [{"place": "RIX", "nights": 3}], "lodging": )";
    EXPECT_THAT(advice(members + R"("upscale")", static_cast<int>(price(members + R"("budget")")) + 1),
                testing::Contains(testing::StartsWith("Sleep in budget hotels: ≈ €")));
}

TEST_F(Budget, AStopIsLeftOutUnlessTheTravellerHasToBeThere)
{
    table = threeCities;
    const QByteArray members = R"("stops": [{"place": "MXP", "nights": 2}, {"place": "FCO", "nights": 2)";
    EXPECT_THAT(advice(members + "}]", 42),
                ElementsAre(HasSubstr("Leave out Milan"), HasSubstr("Leave out Rome")));
    EXPECT_THAT(advice(members + R"(, "beThere": {"first": "2027-06-02", "last": "2027-06-02"}}])", 42),
                ElementsAre(HasSubstr("Leave out Milan")));
}

TEST_F(Budget, WhatIsLeftBuysTheQuickestTrip)
{
    EXPECT_THAT(advice(riga, 450),
                ElementsAre("Take the quickest trip: €450 in all, within the budget, 6 h less in transit"));
    // No value of an hour would choose this one.
    EXPECT_THAT(
        advice(riga, 445),
        ElementsAre(
            "Keep the legs of a quicker trip: €440 in all, within the budget, 3 h 20 min less in transit"));
    EXPECT_THAT(advice(riga, 350), IsEmpty());
}

TEST_F(Budget, WhatIsLeftBuysTheMostPlaces)
{
    table = threeCities;
    const QByteArray members =
        R"("optionalStops": 1, "stops": [{"place": "MAD", "nights": 2, "optional": true},
        {"place": "FCO", "nights": 2, "optional": true}, {"place": "MXP", "nights": 2, "optional": true}])";
    EXPECT_THAT(advice(members, 78),
                ElementsAre(matchesPattern("Visit 2 of the optional stops .*: €45 in all.*")));
    EXPECT_THAT(advice(members, 79), ElementsAre(testing::StartsWith("Visit 3 of the optional stops")));
}

TEST_F(Budget, EveryTripInTheJsonHasWhatIsLeft)
{
    const Cli run = plan(riga + R"(, "budget": 400)", {"--json", "--frontier", "--by-start-date", "--tips"});
    EXPECT_EQ(run["best"]["budgetLeft"], 50);
    EXPECT_EQ(run["frontier"][2]["budgetLeft"], -50);
    EXPECT_EQ(run["byStartDate"][0]["budgetLeft"], 50);
    EXPECT_TRUE(plan(riga)["budgetAdvice"].isUndefined());
}

TEST_F(Budget, ThatANightLessSavesABedIsNoTip)
{
    EXPECT_EQ(plan(riga, {"--json", "--tips"})["tips"], QJsonArray());
}

} // namespace
} // namespace wayfare::test
