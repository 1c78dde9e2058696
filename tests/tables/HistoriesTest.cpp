#include "Imported.h"
#include "TableLoading.h"
#include "TripStorage.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

QList<double> pricesOf(const Imported &table)
{
    QList<double> prices;
    for (const QString &row : QString::fromStdString(table.rows).split('\n', Qt::SkipEmptyParts))
        prices.append(row.section(',', 4, 4).toDouble());
    return prices;
}

TEST(Histories, KeepTheLatestPriceOfEachFlight)
{
    const Imported byDays = importedCase("price-history.csv");
    EXPECT_THAT(pricesOf(byDays), testing::ElementsAre(210));
    EXPECT_THAT(byDays.messages, HasSubstr("2 older prices"));
    // Two classes of the latest search stay, as do another flight and a price of unknown age.
    const Imported byDate("search "
                          "date,from,to,depart,price,currency\n14/11/"
                          "2026,OPO,RIX,2027-06-01T06:00,90,EUR\n02/12/2026,OPO,RIX,2027-06-01T06:00,70,EUR\n"
                          "02/12/2026,OPO,RIX,2027-06-01T06:00,170,EUR\n14/11/"
                          "2026,OPO,RIX,2027-06-01T09:00,20,EUR\n,OPO,RIX,2027-06-01T06:00,5,EUR");
    EXPECT_THAT(pricesOf(byDate), testing::ElementsAre(70, 170, 20, 5));
    EXPECT_THAT(pricesOf(Imported("Date,Time,from,to,flight date,return "
                                  "date,price\n2026-11-02,18:00:07,OPO,RIX,2027-06-01,2027-06-05,€30\n"
                                  "2026-11-02,09:00:07,OPO,RIX,2027-06-01,2027-06-05,€20\n2026-11-01,19:00:"
                                  "07,OPO,RIX,2027-06-01,2027-06-06,€10")),
                testing::ElementsAre(30, 10));
}

TEST(Histories, AreFoundInALongTable)
{
    constexpr int searches = 9000;
    QByteArray csv = "days_before_departure,from,to,depart,price,currency,airline\n";
    for (int days = searches; days > 0; --days) {
        for (const char *date : {"2027-06-01", "2027-06-02", "2027-06-03"})
            csv += QByteArray::number(days) + ",OPO,RIX," + date + ',' + QByteArray::number(days + 10) +
                   ",EUR,Tagus Air\n";
    }
    EXPECT_THAT(pricesOf(Imported(csv)), testing::ElementsAre(11, 11, 11));
}

TEST(Histories, CountDaysInAnyLanguageAndNeverAsTimes)
{
    for (const char *header : {"Tage vor Abflug", "días hasta la salida", "jours avant départ",
                               "Tage bis Abflug", "booking_window"}) {
        for (const QByteArray unit : {"", " days"}) {
            const Imported table(QByteArray("from,to,date,price,") + header + "\nOPO,RIX,2027-06-01,€5,40" +
                                 unit + "\nOPO,RIX,2027-06-01,€9,1" + unit + "\nOPO,RIX,2027-06-01,€7,20" +
                                 unit);
            EXPECT_EQ(table.rows, "OPO,RIX,2027-06-01,,9,EUR,,,,\n") << header << table.messages;
        }
    }
}

TEST(Histories, TakeTheStampsThatProgramsWrite)
{
    const auto seenAt = [](const QByteArray &earlier, const QByteArray &later) {
        return Imported("scraped_at,from,to,date,price\n" + later + ",OPO,RIX,2027-06-01,€9\n" + earlier +
                        ",OPO,RIX,2027-06-01,€5");
    };
    for (const auto &[earlier, later] : {std::pair("1798000000.123456", "1798090000.5"),
                                         {"20261102_091407", "20261102_181407"},
                                         {"20261102091407", "20261103091407"},
                                         {"20261102T0914Z", "20261102T0915Z"},
                                         {"2026-11-02_09-14-07", "2026-11-02_18-00-00"}})
        EXPECT_THAT(pricesOf(seenAt(earlier, later)), testing::ElementsAre(9)) << earlier;
    EXPECT_THAT(seenAt("last week", "yesterday").messages,
                HasSubstr("look like dates or times: \"scraped_at\""));
    EXPECT_THAT(seenAt("last week", "2026-11-02").messages,
                HasSubstr("line 3: \"last week\" does not tell when the price was seen"));
}

TEST(Histories, KeepTheLatestPriceOfEachCabin)
{
    EXPECT_THAT(pricesOf(Imported("searched,from,to,date,class,price\n"
                                  "2026-11-01,OPO,RIX,2027-06-01,Basic Economy,€4\n"
                                  "2026-11-02,OPO,RIX,2027-06-01,Economy,€5\n"
                                  "2026-11-03,OPO,RIX,2027-06-01,Economy Plus,€20\n"
                                  "2026-11-04,OPO,RIX,2027-06-01,Business,€50")),
                testing::ElementsAre(5, 20, 50));
}

TEST(Histories, LoseAFareThatHasSinceSoldOut)
{
    EXPECT_THAT(pricesOf(importedCase("sold-out-history.csv")), testing::ElementsAre(70));
    // A row without a seat often lacks the landing, the changes and the currency too.
    const QByteArray start =
        "searched,from,to,depart,arrive,stops,price,status\n2027-01-01,OPO,RIX,2027-06-01T08:00,14:00,0,€5,\n"
        "2027-01-01,OPO,RIX,2027-06-01T09:00,15:00,0,€6,\n2027-02-01,OPO,RIX,2027-06-01T08:00,,,";
    for (const char *rest : {"Ausgebucht,", ",sold out", "€5,SOLD_OUT"})
        EXPECT_THAT(pricesOf(Imported(start + rest)), testing::ElementsAre(6)) << rest;
    EXPECT_THAT(pricesOf(Imported(start + ",")), testing::ElementsAre(5, 6));
    EXPECT_THAT(pricesOf(Imported(start + "sold out,\n2027-03-01,OPO,RIX,2027-06-01T08:00,14:00,0,€9,")),
                testing::ElementsAre(6, 9));
}

TEST(Histories, MayHaveATableOfWhatHasSoldOut)
{
    const Scratch scratch;
    const QByteArray start = "searched,from,to,date,price\n";
    const LoadedTables loaded = loadTables(
        tablesAt({scratch.write("march.csv",
                                start + "2027-03-01,OPO,RIX,2027-06-01,€4\n2027-03-01,OPO,RIX,2027-06-02,€5"),
                  scratch.write("april.csv", start + "2027-04-01,OPO,RIX,2027-06-01,sold out")}),
        TableOrigin::Named, {});
    ASSERT_EQ(loaded.fares->ticketCount(), 1);
    EXPECT_EQ(loaded.fares->fares().front().price, Money(500, Currency()));
}

TEST(Histories, MaySpanSeveralTables)
{
    const Scratch scratch;
    const QStringList paths{
        scratch.write("undated.csv", "from,to,date,price\nOPO,RIX,2027-06-01,€1"),
        scratch.write("may.csv",
                      "days before,from,to,date,price\n9,OPO,RIX,2027-06-01,€2\n3,OPO,RIX,2027-06-01,€3"),
        scratch.write("april.csv", "searched,from,to,date,price\n2027-04-01,OPO,RIX,2027-06-01,€4\n"
                                   "2027-04-01,OPO,RIX,2027-06-02,€5")};
    const LoadedTables loaded = loadTables(tablesAt(paths), TableOrigin::Named, {});
    std::vector<std::int64_t> cents;
    for (const Fare &fare : loaded.fares->fares())
        cents.push_back(fare.price.minorUnits());
    EXPECT_THAT(cents, testing::ElementsAre(100, 300, 500));
    EXPECT_THAT(loaded.warnings.back().toStdString(), testing::StartsWith("1 older price"));
}

TEST(Histories, NeverGiveTheTimesOfSearchesToFlights)
{
    EXPECT_THAT(importedCase("search-log.csv", {.columns = {{FareField::Price, "Price_EUR"}}}),
                asksFor("--column depart=Date"));
    EXPECT_THAT(pricesOf(importedCase("search-log.csv", withValues({{FareField::Depart, "2027-05-04"}}))),
                testing::ElementsAre(64, 93.4));
    EXPECT_THAT(
        Imported("Date,Time,From,To,Flight "
                 "date,Price\n2027-03-01,09:15,LIS,MAD,2027-06-14,€5\n2027-03-02,09:20,LIS,MAD,2027-06-14,€7")
            .rows,
        testing::StartsWith("LIS,MAD,2027-06-14,,7,"));
    EXPECT_THAT(Imported("when,from,to,price\n2026-11-02 09:14:07,OPO,RIX,€5"), asksFor("--set depart="));
    EXPECT_THAT(
        Imported("search date,time,from,to,departure date,price\n2026-11-02,09:14,OPO,RIX,2027-06-01,€5")
            .rows,
        testing::StartsWith("OPO,RIX,2027-06-01,"));
    EXPECT_THAT(Imported("from,to,departure,price\nOPO,RIX,2027-06-01 09:14:07,€5").rows,
                HasSubstr("T09:14"));
}

TEST(DatesWithoutAYear, KeepTheirMeaningInASavedTrip)
{
    const Scratch scratch;
    TripFile trip{
        .request = parseRequest(R"("from": "OPO", "to": "RIX", "start": "2019-06-14", "currency": "EUR")"),
        .tables = tablesAt({scratch.write("old.csv", "from,to,departure,price\nOPO,RIX,Fri 14 Jun,€5")})};
    const auto firstDate = [](const LoadedTables &loaded) { return loaded.fares->dates().first.toIso(); };
    const LoadedTables then =
        loadTables(trip.tables, TableOrigin::Named, {.savedTripDate = trip.request.start.first});
    EXPECT_EQ(firstDate(then), "2019-06-14");
    trip.tables = then.withYearsSettled(trip.tables);
    trip.tables.front().settings.values[FareField::Airline] = "Tagus Air";
    trip.tables.front().settings.sheet = "Fares";
    trip.tables.front().settings.columns[FareField::Tax] = "";
    saveTripFile(scratch.path("trip.wayfare"), trip);
    QStringList warnings;
    const TripFile reopened = loadTripFile(scratch.path("trip.wayfare"), warnings);
    EXPECT_EQ(reopened.tables, trip.tables);
    EXPECT_EQ(firstDate(loadTables(reopened.tables, TableOrigin::Remembered, {})), "2019-06-14");
}

} // namespace
} // namespace wayfare::test
