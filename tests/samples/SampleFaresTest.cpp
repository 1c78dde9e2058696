#include "SampleFares.h"
#include "PlaceDirectory.h"
#include "Planner.h"
#include "TestFiles.h"
#include "Timetable.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

FareTable oneWay(const std::string &from, const std::string &to, DateRange dates, Currency currency = {})
{
    return sampleFares(
        resolvedOnSamples({{{.start = dates, .currency = currency}, {{from}}, PlaceName{{to}}}}));
}

template <class Filter>
double meanPrice(const FareTable &table, Filter filter)
{
    double sum = 0;
    int count = 0;
    for (const Fare &fare : table.fares()) {
        if (filter(fare)) {
            sum += fare.price.toMajor();
            ++count;
        }
    }
    return sum / count;
}

double meanPrice(const FareTable &table)
{
    return meanPrice(table, [](const Fare &) { return true; });
}

DateRange year()
{
    return {june(1), june(365)};
}

TEST(SampleFares, ReturnsAreCheaperOnLongRoutesOnly)
{
    const auto plan = [](const QByteArray &members) {
        return Planner::
            plan(jobFor(parseRequest(
                     R"("from": "Toronto", "start": {"earliest": "2027-06-01", "latest": "2027-06-05"}, "currency": "EUR", )" +
                     members)))
                .solution.best.value();
    };
    for (const QByteArray stops :
         {R"("stops": [{"place": "Tokyo", "nights": 7}])",
          R"("stops": [{"place": "Tokyo", "nights": 3}, {"place": "Seoul", "nights": 3}])"}) {
        const Itinerary trip = plan(stops);
        EXPECT_TRUE(trip.endsOnFirstTicket());
        EXPECT_LT(trip.price, plan(stops + R"(, "returnTickets": false)").price);
    }
    EXPECT_FALSE(plan(R"("stops": [{"place": "Chicago", "nights": 3}])").endsOnFirstTicket());
}

TEST(SampleFares, AFareIsTheSameInEveryTrip)
{
    const auto faresToAmsterdam = [](const FareTable &table) {
        std::string text;
        for (const Fare &fare : table.fares()) {
            if (table.locations()[fare.from].label == "LIS" && table.locations()[fare.to].label == "AMS" &&
                fare.depart.date() == june(5))
                text += fare.depart.toIso() + fare.arrive.toIso() + std::to_string(fare.price.minorUnits());
        }
        return text;
    };
    const TripSpec tour =
        parseRequest(R"("from": "Lisbon", "start": {"earliest": "2027-05-20", "latest": "2027-06-09"},
        "stops": [{"place": "Rome", "nights": 2}, {"place": "Amsterdam", "nights": 2}], "currency": "EUR")");
    const std::string alone = faresToAmsterdam(oneWay("LIS", "AMS", {june(5), june(5)}));
    EXPECT_FALSE(alone.empty());
    EXPECT_EQ(faresToAmsterdam(sampleFares(resolvedOnSamples(tour))), alone);
}

TEST(SampleFares, ReachAirstripsByDayAndFromAfarOnlyIfNothingElseServes)
{
    const auto landingsAtStrip = [](const std::string &from, const std::string &to) {
        const FareTable table = oneWay(from, to, {june(1), june(30)});
        EXPECT_FALSE(table.fares().empty());
        std::vector<Minutes> times;
        for (const Fare &fare : table.fares()) {
            if (table.locations()[fare.to].key.id == "MRE")
                times.push_back(fare.arrive.timeOfDay());
        }
        return times;
    };
    EXPECT_TRUE(landingsAtStrip("Amsterdam", "Maasai Mara").empty());
    for (const std::vector<Minutes> &times :
         {landingsAtStrip("Zanzibar", "Maasai Mara"), landingsAtStrip("Amsterdam", "MRE")}) {
        ASSERT_FALSE(times.empty());
        EXPECT_GE(std::ranges::min(times), Minutes(6 * 60));
        EXPECT_LE(std::ranges::max(times), Minutes(18 * 60 + 30));
    }
}

TEST(SampleFares, PricesFollowDistanceSizeWeekdayAndSeason)
{
    const FareTable toAthens = oneWay("AMS", "ATH", year());
    EXPECT_GT(meanPrice(toAthens), 60);
    EXPECT_LT(meanPrice(toAthens), 250);
    EXPECT_GT(meanPrice(oneWay("AMS", "SYD", year())), 3 * meanPrice(toAthens));

    const auto on = [&](std::chrono::weekday day) {
        return meanPrice(toAthens, [&](const Fare &fare) { return fare.depart.date().weekday() == day; });
    };
    EXPECT_GT(on(std::chrono::Friday), 1.2 * on(std::chrono::Tuesday));
    const auto in = [&](std::chrono::month month) {
        return meanPrice(toAthens,
                         [&](const Fare &fare) { return fare.depart.date().parts().month() == month; });
    };
    EXPECT_GT(in(std::chrono::July), 1.2 * in(std::chrono::February));

    double betweenLarge = 0;
    double betweenSmall = 0;
    for (const char *origin : {"LHR", "CDG", "BER", "MAD", "AMS", "VIE", "HAM", "WAW"}) {
        betweenLarge += meanPrice(oneWay(origin, "ATH", year()));
        betweenSmall += meanPrice(oneWay(origin, "JSY", year()));
    }
    EXPECT_GT(betweenSmall, betweenLarge);
}

TEST(SampleFares, DirectFlightsAreQuickerThanConnections)
{
    const FareTable table = oneWay("LHR", "JFK", {june(1), june(30)});
    std::array<std::vector<Minutes>, 2> durations;
    for (const Fare &fare : table.fares())
        durations[fare.changes == 0 ? 0 : 1].push_back(fare.duration.value());
    ASSERT_FALSE(durations[0].empty());
    ASSERT_FALSE(durations[1].empty());
    EXPECT_LT(std::ranges::max(durations[0]), std::ranges::min(durations[1]));
    EXPECT_NEAR(durations[0][0].count(), 450, 60);
}

TEST(SampleFares, ExistForAnyAirportsWithTrueTimes)
{
    std::vector<Airport> airports = PlaceDirectory::bundled().airports();
    std::erase_if(airports, [](const Airport &airport) { return !airport.isServed(); });
    for (std::size_t i = 0; i < airports.size() / 2; i += 29) {
        const FareTable table =
            oneWay(airports[i].code.toStdString(), airports[airports.size() - 1 - i].code.toStdString(),
                   {june(1), june(1)});
        EXPECT_EQ(table.kind(), FareKind::Sample);
        ASSERT_FALSE(table.fares().empty()) << airports[i].code.toStdString();
        for (const Fare &fare : table.fares())
            EXPECT_EQ(timeBetween(fare.depart, fare.arrive), fare.duration);
    }
}

TEST(SampleFares, InventNoAbsurdFlights)
{
    const auto hasNonstop = [](const char *from, const char *to) {
        return std::ranges::any_of(oneWay(from, to, {june(1), june(30)}).fares(),
                                   [](const Fare &fare) { return fare.changes == 0; });
    };
    for (const char *far : {"BKK", "LHR", "LAX", "NRT", "CDG", "FRA"}) {
        EXPECT_FALSE(hasNonstop("YTZ", far)) << far;
    }
    for (const char *far : {"LHR", "CDG", "FRA", "AMS", "MAD"})
        EXPECT_FALSE(hasNonstop("LGA", far)) << far;
    EXPECT_TRUE(hasNonstop("JFK", "LHR"));
    EXPECT_TRUE(oneWay("VIE", "BTS", {june(1), june(30)}).fares().empty());
    EXPECT_FALSE(oneWay("HEL", "TLL", {june(1), june(30)}).fares().empty());
}

TEST(SampleFares, JoinAnIslandToItsGatewayAndNotToItsNeighbours)
{
    const auto isFlown = [](const char *from, const char *to) {
        return !oneWay(from, to, {june(1), june(7)}).fares().empty();
    };
    for (const auto &[from, to] :
         {std::pair("JTR", "JNX"), {"JMK", "JTR"}, {"HER", "JTR"}, {"ACE", "FUE"}, {"KGS", "BJV"}})
        EXPECT_FALSE(isFlown(from, to)) << from << to;
    for (const auto &[from, to] :
         {std::pair("ATH", "JMK"), {"SEZ", "PRI"}, {"DAR", "ZNZ"}, {"PMI", "IBZ"}, {"TFN", "SPC"}})
        EXPECT_TRUE(isFlown(from, to)) << from << to;
    const FareTable betweenLesser = oneWay("JTR", "RHO", {june(1), june(7)});
    EXPECT_FALSE(betweenLesser.fares().empty());
    EXPECT_EQ(std::ranges::count(betweenLesser.fares(), 0, &Fare::changes), 0);
}

TEST(SampleFares, UseNoClosedAirport)
{
    for (const char *closed : {"Kyiv", "KBP", "Odesa", "Khartoum"}) {
        const FareTable table = oneWay("London", closed, {june(1), june(7)});
        for (const Location &end : table.locations())
            EXPECT_FALSE(QStringLiteral("KBP IEV ODS KRT").contains(end.key.id.c_str())) << closed;
    }
}

TEST(SampleFares, AreOfAFamiliarSizeInOtherCurrencies)
{
    EXPECT_GT(meanPrice(oneWay("HND", "CTS", year(), *Currency::fromCode("JPY"))), 5000);
}

} // namespace
} // namespace wayfare::test
