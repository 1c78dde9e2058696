#include "PlaceResolver.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripFitting.h"
#include "TripStorage.h"

#include <QDir>

#include <gmock/gmock.h>

// Files as releases wrote them. They are never edited.

namespace wayfare::test {
namespace {

TripFile stored(const QString &name)
{
    QStringList warnings;
    TripFile file = loadTripFile(fixture(name), warnings);
    EXPECT_EQ(warnings, QStringList()) << name.toStdString();
    return file;
}

TEST(StoredFiles, AllOpenWhole)
{
    const QStringList names = QDir(fixture("")).entryList({"version-*.wayfare"});
    EXPECT_GE(names.size(), 5);
    for (const QString &name : names) {
        const Scratch scratch;
        const QString copy = scratch.write(name, contentsOf(fixture(name)));
        QStringList warnings;
        const TripFile file = loadTripFile(copy, warnings);
        EXPECT_EQ(saveTripFile(copy, file), file) << name.toStdString();
        EXPECT_TRUE(keepsAllOf(contentsOf(copy), contentsOf(fixture(name)))) << name.toStdString();
    }
}

TEST(StoredFiles, WithLivePricesAndTables)
{
    const TripFile file = stored("version-1-live.wayfare");
    EXPECT_EQ(file.request.bags, (Bags{1, 1}));
    EXPECT_EQ(file.tables.at(0).settings.dateOrder, DateOrder::MonthFirst);
    EXPECT_EQ(file.pinned.at(0).tickets.at(0).conversion->original.minorUnits(), 10040);
    EXPECT_EQ(file.liveSources, std::set{Source::Kiwi});
}

TEST(StoredFiles, PastPricesWithoutATableAreUpgradedToTheUsualSource)
{
    const auto sourcesWith = [](const QByteArray &members) {
        const QByteArray request =
            tripText(R"("from": "OPO", "to": "RIX", "start": "2027-06-01", "currency": "EUR")");
        QStringList warnings;
        return parseTripFile((request.chopped(1) + members + '}').toStdString(), "trip", warnings)
            .liveSources;
    };
    const QByteArray history =
        R"(, "priceHistory": [{"seen": "2027-01-01T10:00Z", "price": 90, "currency": "EUR"}])";
    EXPECT_EQ(sourcesWith(history), std::set{usualSource});
    EXPECT_TRUE(sourcesWith(history + R"(, "fareTables": [{"path": "fares.csv"}])").empty());
    EXPECT_TRUE(sourcesWith("").empty());
}

TEST(StoredFiles, WithAReturnAConnectionAndAStopAnywhere)
{
    const TripFile file = stored("version-1-tickets.wayfare");
    const Itinerary &trip = file.chosen.value();
    EXPECT_TRUE(meets(resolve(file.request), trip));
    EXPECT_TRUE(trip.tickets.at(0).isReturn());
    EXPECT_EQ(trip.tickets.at(0).saving, euros(540));
    EXPECT_EQ(trip.firstLegOf(trip.ticketOf(1, 1)).from.label, "ORD");
    EXPECT_EQ(trip.ticketOf(1, 1).url, "https://tickets.example/second");
    EXPECT_EQ(trip.purchaseOf(1).price, euros(300));
    EXPECT_EQ(file.pinned.size(), 2);
    EXPECT_EQ(file.history.size(), 2);
}

TEST(StoredFiles, WithABookedReturnAndAKeptConnection)
{
    const TripFile file = stored("version-1-bookings.wayfare");
    const Itinerary &trip = file.chosen.value();
    EXPECT_TRUE(meets(resolve(file.request), trip));
    EXPECT_EQ(trip.ticketOf(4).price, euros(998.4));
    EXPECT_EQ(trip.purchaseOf(4).reference, "K7Q2ZP");
    EXPECT_EQ(trip.ticketOf(1, 1).commitment, Commitment::Kept);
}

TEST(StoredFiles, AResultThatNamesNoPartyOrBagsIsUpgradedToThoseOfItsRequest)
{
    const QByteArray result = R"({"price": 90, "currency": "EUR", "stays": [],
        "legs": [{"from": "OPO", "to": "RIX", "depart": "2027-06-01", "price": 90}]})";
    const QByteArray text = tripText(R"("from": "OPO", "to": "RIX", "start": "2027-06-01", "currency": "EUR",
        "adults": 2, "children": 1, "checkedBags": 1)")
                                .chopped(1) +
                            R"(, "results": {"chosen": )" + result + R"(, "pinned": [)" + result + "]}}";
    QStringList warnings;
    const TripFile file = parseTripFile(text.toStdString(), "trip", warnings);
    for (const Itinerary &trip : {file.chosen.value(), file.pinned.at(0)}) {
        EXPECT_EQ(trip.party, (Party{2, 1}));
        EXPECT_EQ(trip.bagsAsked, (Bags{0, 1}));
    }
}

} // namespace
} // namespace wayfare::test
