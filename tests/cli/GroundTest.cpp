#include "Cli.h"
#include "Patterns.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

class Ground : public testing::Test
{
protected:
    Cli plan(const QByteArray &members, const QByteArray &rows, const QStringList &options = {"--json"}) const
    {
        const QString trip = scratch.write(
            "trip.wayfare", tripText(members + R"(, "start": "2027-05-04", "currency": "EUR")"));
        return Cli(QStringList{"plan", trip, "--fares",
                               scratch.write("fares.csv", "from,to,depart,minutes,price\n" + rows)} +
                   options);
    }

    Scratch scratch;
    QByteArray kansai =
        R"("from": "ICN", "stops": [{"place": "Kyoto", "nights": 2}, {"place": "Osaka", "nights": 2}])";
    QByteArray kansaiFares =
        "ICN,KIX,2027-05-04,100,100\nITM,KIX,2027-05-06,20,1\nKIX,ICN,2027-05-08,100,100";
    QByteArray overland = R"(, "overland": {"maxKm": 400})";
    QByteArray budapest = R"("from": "Vienna", "to": "Budapest", "adults": 2)";
};

TEST_F(Ground, ATownIsReachedThroughATransfer)
{
    const QByteArray trip = R"("from": "ICN", "to": "Kyoto")";
    const Cli run = plan(trip, "ICN,KIX,2027-05-04,100,100");
    const QJsonValue transfer = run["best"]["transfers"][0];
    EXPECT_EQ(transfer["place"], "Kyoto");
    EXPECT_EQ(transfer["airport"], "KIX");
    EXPECT_GT(transfer["price"].toDouble(), 0);
    EXPECT_EQ(transfer["estimate"], true);
    EXPECT_EQ(run["best"]["minutes"], 100 + transfer["minutes"].toInt() + transfer["airportMinutes"].toInt());
    EXPECT_EQ(run["best"]["legs"][0]["minutes"], 100);

    const std::string text = plan(trip, "ICN,KIX,2027-05-04,100,100", {}).output;
    EXPECT_THAT(text, containsPattern("Reach Kyoto · by (train|coach) from KIX, ≈ [0-9].*, ≈ €[0-9]"));
    EXPECT_THAT(text, HasSubstr("Kyoto – KIX  https://"));
    EXPECT_THAT(plan(trip + R"(, "doorToDoor": false)", "ICN,KIX,2027-05-04,100,100", {}).output,
                HasSubstr("The airport for Kyoto is Osaka Kansai (KIX)\n"));
}

TEST_F(Ground, AFareOrALinkThatNamesThePlaceTakesNoTransfer)
{
    EXPECT_EQ(plan(R"("from": "Tokyo", "to": "Kioto")", "Tokyo,Kyoto,2027-05-04,140,90")["best"]["transfers"],
              QJsonArray());
    const Cli linked =
        plan(R"("from": "VIE", "to": "Kyoto", "links": [{"from": "VIE", "to": "Kyoto", "price": 5}],
        "transfers": [{"place": "VIE", "airport": "VIE", "price": 4, "minutes": 20}])",
             "ICN,KIX,2027-05-04,100,100");
    EXPECT_EQ(linked["best"]["price"], 5);
}

TEST_F(Ground, ACheapFlightToAFarAirportCanLose)
{
    const QByteArray trip = R"("from": "DUB", "to": "London", "adults": 2)";
    const QByteArray fares = "DUB,STN,2027-05-04,80,20\nDUB,LCY,2027-05-04,80,35";
    EXPECT_EQ(plan(trip + R"(, "doorToDoor": false)", fares)["best"]["price"], 40);
    const Cli run = plan(
        trip +
            R"(, "airportMinutes": {"after": 20}, "transfers": [{"place": "London", "airport": "STN", "price": 22, "minutes": 50},
        {"place": "London", "airport": "LCY", "price": 3.5, "minutes": 25}])",
        fares);
    EXPECT_EQ(run["best"]["legs"][0]["to"], "LCY");
    EXPECT_EQ(run["best"]["price"], 77);
    EXPECT_EQ(run["best"]["minutes"], 125);
    EXPECT_EQ(run["best"]["transfers"][0]["price"], 7);
    EXPECT_EQ(run["best"]["transfers"][0]["estimate"], false);
    EXPECT_EQ(run["best"]["estimatedPrice"], 0);
}

TEST_F(Ground, NoFlightJoinsPlacesThatShareItsAirportsButOverlandIsOffered)
{
    const Cli without = plan(kansai, kansaiFares);
    EXPECT_EQ(without["status"], "infeasible");
    EXPECT_THAT(without["reason"].toString().toStdString(), HasSubstr("overland"));

    const Cli with = plan(kansai + overland, kansaiFares);
    const QJsonValue leg = with["best"]["legs"][1];
    EXPECT_EQ(leg["estimate"], true);
    EXPECT_EQ(leg["link"], true);
    EXPECT_THAT(leg["url"].toString().toStdString(), testing::StartsWith("https://www.rome2rio.com/map/"));
    EXPECT_GT(leg["price"].toDouble(), 0);
    const double ground = leg["price"].toDouble() + with["best"]["transfers"][0]["price"].toDouble() +
                          with["best"]["transfers"][1]["price"].toDouble();
    EXPECT_EQ(with["best"]["estimatedPrice"], ground);
    EXPECT_EQ(with["best"]["price"], 200 + ground);
}

TEST_F(Ground, AnEstimateIsMarkedInTheTextAndInEveryExport)
{
    const QString saved = scratch.path("saved.wayfare");
    const std::string text = plan(kansai + overland, kansaiFares, {"--save", saved}).output;
    EXPECT_THAT(text, containsPattern("around ..:00 → around .* (train|coach), estimated +≈ €"));
    EXPECT_THAT(text,
                containsPattern("≈ €2..  \\(€[0-9]+ of it estimated\\)\nFlights €200 · Ground travel ≈ €"));
    EXPECT_FALSE(QJsonDocument::fromJson(contentsOf(saved))["request"].toObject().contains("links"));

    const auto exported = [&](const char *format) {
        return Cli({"export", saved, "--format", format, "--output", "-"}).output;
    };
    EXPECT_THAT(exported("csv"), containsPattern(",true,(Kyoto,Osaka|Osaka,Kyoto),"));
    EXPECT_THAT(exported("csv"), HasSubstr("KIX Kyoto (estimate)"));
    EXPECT_THAT(exported("ics"), containsPattern("\\((train|coach)\\\\, estimated times\\)"));
    if (!hasPoppler())
        return;
    const std::string pdf =
        outputOf("pdftotext", {scratch.write("trip.pdf", QByteArray::fromStdString(exported("pdf"))), "-"});
    for (const char *expected : {", estimated", "of it estimated", "Look it up", "Look up:", "from KIX, ≈",
                                 "Ground travel ≈", "bed from"})
        EXPECT_THAT(pdf, HasSubstr(expected));
}

TEST_F(Ground, ASavedTripExportsWhateverItsPlacesAreCalled)
{
    const QString saved = scratch.path("saved.wayfare");
    for (const char *places :
         {R"("stops": [{"place": "Kyoto", "nights": 2}], "to": "Kobe")",
          R"("stops": [{"place": "Osaka", "nights": 2}], "to": "Kansai")",
          R"("stops": [{"place": "Osaka", "nights": 2}], "to": "Japan")", R"("to": "Nara")"}) {
        const Cli run = plan(QByteArray(R"("from": "ICN", )") + places + R"(, "overland": {"maxKm": 500})",
                             kansaiFares, {"--save", saved});
        EXPECT_EQ(run.status, 0) << places << run.errors;
        EXPECT_EQ(Cli({"export", saved, "--format", "csv", "--output", "-"}).status, 0) << places;
    }
}

TEST_F(Ground, ALinkToAnAreaIsNoLinkToTheCityThatItGaveUp)
{
    const Cli run = plan(
        R"("from": "LIS", "stops": [{"place": "Heraklion", "nights": 1}, {"place": "Crete", "nights": 1}], "doorToDoor": false, "links": [
        {"from": "Heraklion", "to": "Crete", "price": 10}, {"from": "Crete", "to": "Heraklion", "price": 10}, {"from": "Crete", "to": "LIS", "price": 5}])",
        "LIS,HER,2027-05-04,200,100\nLIS,CHQ,2027-05-04,200,20");
    EXPECT_EQ(run["best"]["price"], 115);
}

TEST_F(Ground, TheUsersLinkReplacesStrikesOutOrIsRequired)
{
    const QByteArray fares = "VIE,BUD,2027-05-04,45,50";
    const auto priceWith = [&](const QByteArray &more) {
        return plan(budapest + overland +
                        R"(, "doorToDoor": false, "links": [{"from": "Vienna", "to": "Budapest", )" + more +
                        "}]",
                    fares)["best"]["price"];
    };
    EXPECT_LT(plan(budapest + overland, fares)["best"]["price"].toDouble(), 60);
    EXPECT_EQ(priceWith(R"("price": 40)"), 80);
    EXPECT_EQ(priceWith(R"("never": true)"), 100);
    EXPECT_EQ(priceWith(R"("price": 70)"), 100);
    EXPECT_EQ(priceWith(R"("price": 70, "required": true)"), 140);
}

TEST_F(Ground, MistakesAreNamedAtTheirKeys)
{
    for (const auto &[members, message] :
         {std::pair(R"("overland": {"maxKm": -1})",
                    "request.overland.maxKm: A way overland can be limited to between 0 and 2000 km"),
          {R"("links": [{"from": "Vienna", "to": "Rome", "price": 1, "required": true}])",
           "request.links[0].to: The trip must use this link"},
          {R"("links": [{"from": "Vienna", "to": "Rome", "never": true, "required": true}])", "not both"},
          {R"("transfers": [{"place": "Vienna", "airport": "Kyoto", "price": 1}])",
           "request.transfers[0].airport: Name an airport"},
          {R"("transfers": [{"place": "Vienna", "airport": "BTS", "price": -1}])",
           "request.transfers[0].price"}}) {
        const Cli run = plan(budapest + ", " + members, "VIE,BUD,2027-05-04,45,50");
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.errors, HasSubstr(message));
    }
    EXPECT_THAT(plan(budapest + R"(, "transfers": [{"place": "Rome", "airport": "FCO", "price": 1}])",
                     "VIE,BUD,2027-05-04,45,50")
                    .errors,
                HasSubstr("Rome is not on this trip"));
}

TEST_F(Ground, ARequiredLinkThatLeavesNoTripIsNamed)
{
    const Cli run = plan(
        budapest +
            R"(, "maxLegMinutes": 60, "links": [{"from": "Vienna", "to": "Budapest", "price": 9, "minutes": 160, "required": true}])",
        "VIE,BUD,2027-05-04,45,50");
    EXPECT_THAT(run.errors, HasSubstr("must use the link from Vienna to Budapest"));
    EXPECT_THAT(run.errors, HasSubstr("do not insist on the link"));
}

} // namespace

} // namespace wayfare::test
