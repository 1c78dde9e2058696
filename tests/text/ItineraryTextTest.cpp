#include "ItineraryText.h"
#include "FlightText.h"
#include "Formatting.h"
#include "ItineraryTable.h"
#include "OrderText.h"
#include "PlaceDirectory.h"
#include "PlaceText.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripStorage.h"

#include <QRegularExpression>
#include <QScopeGuard>

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

QString money(double amount, const char *code)
{
    return Format::money(*Money::fromMajor(amount, *Currency::fromCode(code)));
}

TEST(OrderText, SaysOnlyWhatDiffers)
{
    const auto difference = [](const QString &order) {
        return OrderText::difference(order.split(' '), QString("A B C D E F G").split(' '));
    };
    EXPECT_EQ(difference("G F E D C B A"), "The other way round");
    EXPECT_EQ(difference("A E D C B F G"), "B to E the other way round");
    EXPECT_EQ(difference("A D E F B C G"), "B, C moved after F");
    EXPECT_EQ(difference("F A C D E G B"), "F moved to the start; B moved to the end");
    EXPECT_EQ(difference("A B X D E F G"), "with X; without C");
}

TEST(FlightText, NamesAirlinesBeforeTheirCodes)
{
    EXPECT_EQ(describeCarrier("FR", "FR8341"), "Ryanair FR8341");
    EXPECT_EQ(describeCarrier("", "LH 400"), "Lufthansa LH 400");
    EXPECT_EQ(describeCarrier("FR, LH", ""), "Ryanair (FR), Lufthansa (LH)");
    EXPECT_EQ(describeCarrier("Slow & Co", "12"), "Slow & Co 12");
}

TEST(PlaceText, LeavesNoStrayPunctuationOfAnAirportsName)
{
    EXPECT_EQ(PlaceText::airport("OSL").toStdString(), "Oslo Gardermoen (OSL)");
    const QRegularExpression stray(R"( [,.)]|,,|\(\)|"|  | [-–/]\w|\w[-–/] |[-–/,] \()");
    for (const Airport &airport : PlaceDirectory::bundled().airports()) {
        const QString name = PlaceText::airport(airport.code.toStdString());
        EXPECT_FALSE(airport.isServed() && name.contains(stray)) << name.toStdString();
    }
}

TEST(Format, MoneyHasItsCurrencysDecimals)
{
    EXPECT_EQ(money(1298, "USD"), "$1,298");
    EXPECT_EQ(money(412.5, "EUR"), "€412.50");
    EXPECT_EQ(money(12800, "JPY"), "¥12,800");
    EXPECT_EQ(money(41.12, "KWD"), "KWD 41.120");
}

TEST(Format, FollowsTheLocale)
{
    const auto restore = qScopeGuard([usual = QLocale()] { QLocale::setDefault(usual); });
    EXPECT_EQ(Format::during({june(3), june(9)}), "between 3 and 9 June 2027");
    EXPECT_EQ(Format::during({june(3), june(40)}), "between 3 June and 10 July 2027");
    QLocale::setDefault(QLocale("en_US"));
    EXPECT_EQ(Format::shortDate(june(1)), "Tue Jun 1");
    QLocale::setDefault(QLocale("de_DE"));
    EXPECT_EQ(money(1298.5, "EUR"), "1.298,50\u00A0€");
    QLocale::setDefault(QLocale("en_CA"));
    EXPECT_EQ(money(5, "USD"), "USD 5");
}

TEST(ItineraryText, ShowsALandingOnTheDayBefore)
{
    const Leg leg{{location("AKL"), location("HNL"), *Timestamp::parse("2027-03-02T10:00+13:00"),
                   *Timestamp::parse("2027-03-01T19:45-10:00")}};
    EXPECT_EQ(ItineraryText::route(leg), "AKL 10:00 → HNL 19:45−1");
}

TEST(ItineraryText, NamesCannotControlATerminal)
{
    EXPECT_EQ(ItineraryText::stay({.legs = {{}, {}}, .stays = {{"Evil\x1B[2J\nInn", 1}}}, 0),
              "1 night in Evil [2J Inn");
}

TEST(ItineraryText, TheTableShowsLegsStaysAndWhatTheTotalCovers)
{
    QStringList warnings;
    const TripFile trip = loadTripFile(fixture("version-1.wayfare"), warnings);
    EXPECT_EQ(ItineraryTable::text(*trip.chosen),
              R"(Leave on 2 June 2027 · 5 nights (1 on the way) · 16 h 50 min in transit

Wed 2 Jun  Lisbon → London Gatwick      LIS 07:10 → LGW 09:55             2 h 45 min · direct · Tagus Air TG101                                                    €97.98
             2 nights in London                                           bed from Wed 2 Jun to Fri 4 Jun · arrive at London Gatwick, leave from London Stansted
Fri 4 Jun  London Stansted → Vienna     STN 22:40 → VIE 01:55+1           2 h 15 min · direct · Danube Wings DW7                                                      €71
             1 night in Vienna                                            bed from Fri 4 Jun, the night before, to Sun 6 Jun                                       €80.50
Sun 6 Jun  Vienna → Hallstatt pier                                        3 h 20 min · your own journey                                                            €59.80
             1 night in Hallstatt pier                                    bed from Sun 6 Jun to Mon 7 Jun
Mon 7 Jun  Hallstatt pier → Porto       Hallstatt pier 08:00 → OPO 15:30  8 h 30 min · 1 change · Lake Coach                                                         €240
Total                                                                                                                                                             €549.28
Flights €408.98 · Ground travel €59.80 · Beds €80.50

Lisbon → London Gatwick  https://tagus.example/101

Look for beds:
London          https://www.booking.com/searchresults.html?ss=London%2C%20United%20Kingdom&checkin=2027-06-02&checkout=2027-06-04&group_adults=2&group_children=0
Vienna          https://www.booking.com/searchresults.html?ss=Vienna%2C%20Austria&checkin=2027-06-04&checkout=2027-06-06&group_adults=2&group_children=0
Hallstatt pier  https://www.booking.com/searchresults.html?ss=Hallstatt%20pier&checkin=2027-06-06&checkout=2027-06-07&group_adults=2&group_children=0

For 2 adults (€274.64 each), nightly costs included. Separate one-way tickets. Whether bags are included is not known.
)");
    EXPECT_TRUE(ItineraryTable::text(trip.pinned[0]).contains("sample prices, not bookable"));
}

TEST(ItineraryText, TheGapIsRoundedUp)
{
    const Itinerary trip{.price = euros(103.01)};
    EXPECT_EQ(
        ItineraryText::quality({}, {.status = Status::Feasible, .best = trip, .lowerBound = 100}, false),
        "Within 3.1% of the best possible");
    EXPECT_EQ(ItineraryText::quality({}, {.status = Status::Feasible, .best = trip, .lowerBound = 0}, false),
              "Best found, not proven");
}

} // namespace
} // namespace wayfare::test
