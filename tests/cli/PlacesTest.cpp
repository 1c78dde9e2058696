#include "Cli.h"
#include "TestFiles.h"
#include "ZoneChanges.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;

class PlaceNames : public testing::Test
{
protected:
    QString writeTrip(const QByteArray &members) const
    {
        return scratch.write("trip.wayfare",
                             tripText(members + R"(, "start": "2027-05-04", "currency": "EUR")"));
    }
    QString writeFares(const QByteArray &rows) const
    {
        return scratch.write("fares.csv", "from,to,depart,price\n" + rows);
    }

    Scratch scratch;
    QByteArray valencia =
        R"("from": "Dublin", "doorToDoor": false, "stops": [{"place": "Valencia", "nights": 3}])";
    QByteArray bothValencias =
        "DUB,VLC,2027-05-04,41\nVLC,DUB,2027-05-07,52\nDUB,VLN,2027-05-04,400\nVLN,DUB,2027-05-07,500";
};

TEST_F(PlaceNames, PlacesListsWhatATextCouldMean)
{
    const Cli run({"places", "Portland", "--json"});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(run.json[0]["name"], "Portland");
    EXPECT_EQ(run.json[0]["region"], "Oregon");
    EXPECT_EQ(run.json[0]["country"], "US");
    EXPECT_EQ(run.json[0]["airports"], QJsonArray{"PDX"});
    EXPECT_EQ(run.json[1]["write"], "Portland, Maine");
    EXPECT_THAT(Cli({"places", "Bath"}).output, HasSubstr("BRS (about 1 h"));
}

TEST_F(PlaceNames, ALookalikeIsOnlySuggested)
{
    const Cli run({"places", "Barcelnoa", "--json"});
    EXPECT_EQ(run.status, 1);
    EXPECT_EQ(run.output, "[]\n");
    EXPECT_THAT(run.errors, HasSubstr("Did you mean Barcelona"));
    EXPECT_EQ(Cli({"places"}).status, 2);
}

TEST_F(PlaceNames, APlanSaysWhichNamesakeItTook)
{
    const Cli run({"plan", writeTrip(valencia), "--fares", writeFares(bothValencias), "--json"});
    EXPECT_EQ(run["best"]["price"], 93);
    EXPECT_THAT(run.errors, HasSubstr(R"("Valencia" was taken for Valencia, Spain.)"));
    EXPECT_THAT(run.errors, HasSubstr(R"(write "Valencia, Venezuela")"));
    EXPECT_EQ(run["places"][1].toObject(),
              QJsonDocument::fromJson(
                  R"({"asked": "Valencia", "name": "Valencia", "country": "ES", "airports": ["VLC"]})")
                  .object());
}

TEST_F(PlaceNames, AResultNamesTheCountryWhereItCouldBeDoubted)
{
    const Cli run(
        {"plan", writeTrip(R"("from": "STN", "to": "GOA")"), "--fares", writeFares("STN,GOA,2027-05-04,41")});
    EXPECT_THAT(run.output, HasSubstr("London Stansted → Genoa, Italy"));
}

TEST_F(PlaceNames, AClosedAirportLeadsToItsSuccessor)
{
    const QString trip = writeTrip(R"("from": "HAN", "to": "PNH")");
    const Cli run({"plan", trip, "--fares", writeFares("HAN,KTI,2027-05-04,96"), "--json"});
    EXPECT_EQ(run["best"]["price"], 96);
    EXPECT_THAT(run.errors, HasSubstr("PNH has been replaced by KTI"));
    EXPECT_EQ(Cli({"plan", trip, "--fares", writeFares("HAN,PNH,2027-05-04,80"), "--json"})["best"]["price"],
              80);
}

TEST_F(PlaceNames, AReleasedFileKeepsTheNamesakeOfItsResult)
{
    const QString released = fixture("version-1-namesake.wayfare");
    const Cli run({"plan", released, "--fares", writeFares(bothValencias), "--json"});
    EXPECT_EQ(run["best"]["priceParts"]["flights"], 900);
    EXPECT_EQ(run["places"][1]["country"], "VE");
    EXPECT_THAT(Cli({"export", released, "--format", "csv", "--output", "-"}).output, HasSubstr("DUB,VLN"));
}

TEST_F(PlaceNames, ANewFileKeepsItsMeaningWithoutAResult)
{
    const QString saved = scratch.path("saved.wayfare");
    EXPECT_EQ(
        Cli({"plan", writeTrip(valencia), "--fares", writeFares("DUB,VLN,2027-05-04,400"), "--save", saved})
            .status,
        1);
    EXPECT_EQ(QJsonDocument::fromJson(contentsOf(saved))["request"]["stops"][0]["place"], "Valencia");
    EXPECT_EQ(Cli({"plan", saved, "--fares", writeFares(bothValencias), "--json"})["best"]["price"], 900);

    // A name that is edited by hand is looked up afresh.
    const QString edited =
        scratch.write("edited.wayfare",
                      contentsOf(saved).replace(R"("place": "Valencia")", R"("place": "Valencia, Spain")"));
    EXPECT_EQ(Cli({"plan", edited, "--fares", writeFares(bothValencias), "--json"})["best"]["price"], 93);
}

TEST_F(PlaceNames, ChangedClocksAreRightAndOldZoneDataIsNamed)
{
    const Cli run(
        {"fares",
         scratch.write("zones.csv", "from,to,depart,arrive,price,currency\nYVR,SEA,2027-01-19T14:00,2027-01-"
                                    "19T13:58,130,USD\nRAK,LIS,2027-01-19T09:00,2027-01-19T10:40,70,USD")});
    EXPECT_THAT(run.output, HasSubstr("2027-01-19T14:00-07:00,2027-01-19T13:58-08:00"));
    EXPECT_THAT(run.output, HasSubstr("2027-01-19T09:00+00:00,2027-01-19T10:40+00:00"));
    const bool isOld = std::ranges::any_of(recentZoneChanges(), [](const ZoneChange &change) {
        return change.zone == std::string_view("America/Vancouver") && change.isLacking();
    });
    EXPECT_EQ(run.errors.find("America/Vancouver") != std::string::npos, isOld) << run.errors;
}

} // namespace

} // namespace wayfare::test
