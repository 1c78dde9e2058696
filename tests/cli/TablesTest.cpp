#include "Cli.h"
#include "TestFiles.h"

#include <QDir>

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

class Tables : public testing::Test
{
protected:
    Scratch scratch;
    QString table =
        scratch.write("mine.csv", "Origin;Destination;Day;Mine;Theirs\nPorto;Riga;03/04/2027;64,99;70\n");
    QString trip = scratch.write(
        "trip.wayfare", tripText(R"("from": "OPO", "to": "RIX", "start": "2027-04-03", "currency": "EUR")"));
};

TEST_F(Tables, NameTheFlagThatSettlesEachDoubt)
{
    QStringList arguments{"fares", table};
    for (const auto &[flag, value] :
         {std::pair("--column", "price=Mine"), {"--currency", "eur"}, {"--date-order", "dmy"}}) {
        const Cli refused(arguments);
        EXPECT_EQ(refused.status, 2);
        EXPECT_EQ(refused.output, "");
        EXPECT_THAT(refused.errors, testing::HasSubstr(flag));
        arguments << flag << value;
    }
    EXPECT_EQ(
        Cli(arguments).output,
        "from,to,depart,arrive,price,currency,stops,airline,flight,url\nOPO,RIX,2027-04-03,,64.99,EUR,,,,\n");
    EXPECT_THAT(Cli({"fares", table, "--column", "cost=Mine"}).errors,
                testing::HasSubstr("FIELD is one of from, to"));
}

TEST_F(Tables, AValueThatIsSetWinsOverAColumn)
{
    const QString own = scratch.write("own.csv", "from,to,depart,price,currency\nOPO,RIX,2027-04-03,30,EUR");
    EXPECT_THAT(Cli({"fares", own, "--set", "from=LIS"}).output, testing::HasSubstr("\nLIS,RIX,"));
    EXPECT_THAT(Cli({"fares", own, "--set", "from=LIS", "--column", "from=to"}).errors,
                testing::HasSubstr("not both"));
}

TEST_F(Tables, ARoughPriceIsAnEstimateInTheResultAndTheFile)
{
    const QString rough = scratch.write("rough.csv", "from,to,depart,price\nOPO,RIX,2027-04-03,~30");
    EXPECT_EQ(Cli({"plan", trip, "--fares", rough, "--save", trip, "--json"})["best"]["estimatedPrice"], 30);
    EXPECT_TRUE(contentsOf(trip).contains(R"("approximate": true)"));
}

TEST_F(Tables, ShareOneValueForAField)
{
    const Cli run(
        {"plan", trip, "--fares", table, "--set", "from=OPO", "--fares", table, "--set", "from=RIX"});
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.errors, testing::HasSubstr("--set has two values for from"));
}

TEST_F(Tables, KeepTheirSettingsInASavedTrip)
{
    ASSERT_EQ(
        Cli({"plan", trip, "--fares", table, "--column", "price=Mine", "--date-order", "dmy", "--save", trip})
            .status,
        0);
    EXPECT_TRUE(contentsOf(trip).contains(R"("path": "mine.csv")"));
    EXPECT_EQ(Cli({"plan", trip, "--fares", table, "--json"})["best"]["price"], 64.99);
    EXPECT_EQ(Cli({"plan", trip, "--json"})["samplePrices"], false);
}

TEST_F(Tables, AndNewerTripsAreNeverSavedOver)
{
    for (const QString &path :
         {table, scratch.write("newer.wayfare", R"({"format": "wayfare-trip", "version": 2})")}) {
        const QByteArray before = contentsOf(path);
        EXPECT_EQ(Cli({"plan", trip, "--save", path}).status, 2);
        EXPECT_EQ(contentsOf(path), before);
    }
}

TEST_F(Tables, AnExportKeepsItsPartyApart)
{
    const QString pair = scratch.write(
        "pair.wayfare", contentsOf(trip).replace("\"currency\"", "\"adults\": 2, \"currency\""));
    const QString own = scratch.write("own.csv", "from,to,depart,price\nOPO,RIX,2027-04-03,30");
    ASSERT_EQ(Cli({"plan", pair, "--fares", own, "--save", pair}).status, 0);
    const QString exported = scratch.write(
        "exported.csv",
        QByteArray::fromStdString(Cli({"export", pair, "--format", "csv", "--output", "-"}).output));
    EXPECT_EQ(Cli({"plan", pair, "--fares", exported, "--json"})["best"]["price"], 60);

    QByteArray edited = contentsOf(pair);
    scratch.write("pair.wayfare", edited.replace(edited.indexOf("\"adults\": 2"), 11, "\"adults\": 1"));
    EXPECT_THAT(Cli({"export", pair, "--format", "csv", "--output", "-"}).errors,
                testing::HasSubstr("no longer meets the request"));
}

TEST_F(Tables, ASavedTripIsExportedInEachFormat)
{
    EXPECT_THAT(Cli({"export", trip, "--format", "ics", "--output", scratch.path("none")}).errors,
                testing::HasSubstr("holds no result"));
    const QString saved = scratch.path("saved.wayfare");
    ASSERT_EQ(Cli({"plan",
                   scratch.write("long.wayfare",
                                 tripText(R"("from": "OPO", "start": "2027-04-03", "currency": "EUR",
        "stops": [{"place": "Kraków", "nights": 3}])")),
                   "--save", saved})
                  .status,
              0);
    for (const QString format : {"ics", "csv", "pdf"})
        ASSERT_EQ(Cli({"export", saved, "--format", format, "--output", scratch.path(format)}).status, 0);
    EXPECT_TRUE(contentsOf(scratch.path("ics"))
                    .contains("SUMMARY:3 nights in Kraków (sample prices\\, not bookable)"));
    EXPECT_TRUE(contentsOf(scratch.path("csv")).contains("Kraków,3,0,\"sample prices, not bookable\""));

    if (hasPoppler()) {
        const std::string text = outputOf("pdftotext", {scratch.path("pdf"), "-"});
        for (const char *words : {"3 nights in Kraków", "sample prices, not bookable", "Total"})
            EXPECT_THAT(text, testing::HasSubstr(words));
        EXPECT_THAT(outputOf("pdfimages", {"-list", scratch.path("pdf")}), testing::HasSubstr(" 1 0 image "));
    }

    EXPECT_EQ(Cli({"export", saved, "--format", "doc", "--output", scratch.path("doc")}).status, 2);
    EXPECT_EQ(Cli({"export", saved, "--format", "csv", "--output", saved}).status, 2);
    EXPECT_THAT(Cli({"export", saved, "--output", scratch.path("no/folder.ics")}).errors,
                testing::HasSubstr("cannot be saved"));
}

TEST_F(Tables, OfOtherPeopleImportWhole)
{
    if (!hasOutsideData())
        GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    for (const auto &[name, currency, rows] : {std::tuple("easemytrip.csv.xz", "INR", 206'770),
                                               {"kayak-london.csv", "", 2822},
                                               {"kayak-amsterdam.csv", "", 3969},
                                               {"expedia.csv.xz", "USD", 8201},
                                               {"rupee.csv", "", 3630},
                                               {"ryanair.csv", "", 2041},
                                               {"skyscanner.csv", "USD", 1243}}) {
        const Cli run(QStringList{"fares", scratch.unpacked(QString("imports/") + name)} +
                      (*currency ? QStringList{"--currency", currency} : QStringList()));
        EXPECT_EQ(std::ranges::count(run.output, '\n') - 1, rows) << name << ": " << run.errors;
    }
    const auto frontierOn = [&](const QString &fares) {
        QJsonArray points;
        for (const auto point : Cli({"plan", scratch.ticketsAlone("india"), "--fares", fares, "--frontier",
                                     "--json"})["frontier"]
                                    .toArray())
            points.append(QJsonArray{point.toObject().value("price"), point.toObject().value("minutes")});
        return points;
    };
    const QJsonArray frontier = frontierOn(scratch.path("easemytrip.csv"));
    EXPECT_EQ(frontier.first()[0], 12353);
    EXPECT_EQ(frontier, QJsonDocument::fromJson(
                            contentsOf(outsideData("trips/expected-beds.json")))["india"]["frontier"]
                            .toArray());
}

} // namespace
} // namespace wayfare::test
