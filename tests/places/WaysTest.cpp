#include "Gazetteer.h"
#include "GroundCases.h"

#include <gmock/gmock.h>

#include <set>

namespace wayfare::test {

namespace {

using testing::AllOf;
using testing::Contains;
using testing::Field;
using testing::IsEmpty;
using testing::IsSupersetOf;
using testing::Not;

const Airport &airport(const QString &code)
{
    return *PlaceDirectory::bundled().airport(code);
}

std::vector<WayEstimate> ways(const QString &from, const QString &to, Minutes longest = longestWay)
{
    return waysBetween(likeliest(from), likeliest(to), longest);
}

std::vector<std::string> airportsOf(const QString &place)
{
    std::vector<std::string> codes;
    for (const ServingAirport &serving : airportsFor(likeliest(place)))
        codes.push_back(serving.airport->code.toStdString());
    return codes;
}

bool fits(const WayEstimate &way, const QStringList &row)
{
    return way.duration.count() >= row[2].toInt() && way.duration.count() <= row[3].toInt() &&
           way.price.toMajor() >= row[4].toDouble() && way.price.toMajor() <= row[5].toDouble();
}

auto isBy(Mode mode, bool isOvernight = false)
{
    return AllOf(Field(&WayEstimate::mode, mode), Field(&WayEstimate::isOvernight, isOvernight));
}

TEST(Ways, OfTheWorldHaveTheirUsualTimesAndPrices)
{
    for (const QStringList &row : rowsOfCases(fixture("ground/world-ways.csv"))) {
        const std::vector<WayEstimate> found = ways(row[0], row[1]);
        const auto isUsual = [&](const WayEstimate &way) { return fits(way, row); };
        EXPECT_TRUE(row[2].isEmpty() ? found.empty() : std::ranges::any_of(found, isUsual))
            << row.join(u' ').toStdString();
    }
}

/// The two lists are model-labelled, and were written without sight of the tables.
TEST(Ways, OfAFreshListAreMostlyInRangeAndInventNoRoad)
{
    int waysInRange = 0;
    for (const QStringList &row : rowsOfCases(fixture("ground/fresh-ways.csv"))) {
        if (meaningsOf(row[0]).empty() || meaningsOf(row[1]).empty())
            continue;
        const std::vector<WayEstimate> found = ways(row[0], row[1]);
        EXPECT_TRUE(!row[2].isEmpty() || found.empty()) << row.join(u' ').toStdString();
        waysInRange += !found.empty() && fits(found.front(), row) ? 1 : 0;
    }
    int transfersInRange = 0;
    for (const QStringList &row : rowsOfCases(fixture("ground/fresh-transfers.csv"))) {
        const std::optional<WayEstimate> way = usualTransfer(likeliest(row[0]), airport(row[1]));
        transfersInRange += way && fits(*way, row) ? 1 : 0;
    }
    RecordProperty("ways", waysInRange);
    RecordProperty("transfers", transfersInRange);
    EXPECT_GE(waysInRange, 70);
    EXPECT_GE(transfersInRange, 42);
}

TEST(Ways, BetweenMinorPlacesHaveNoThroughCoachBesideATrain)
{
    EXPECT_THAT(ways("Hakone", "Takayama"),
                AllOf(Contains(isBy(Mode::Train)), Not(Contains(isBy(Mode::Coach)))));
}

TEST(Ways, TakeNoRoadAcrossNarrowWater)
{
    for (const auto &[one, other] : {std::pair("Helsingør", "Helsingborg"),
                                     {"Varenna", "Bellagio, IT"},
                                     {"Naples, IT", "Procida"},
                                     {"Tamano", "Naoshima"}})
        EXPECT_THAT(ways(one, other), testing::ElementsAre(isBy(Mode::Ferry))) << other;
    EXPECT_THAT(ways("Amalfi", "Positano"), AllOf(Contains(isBy(Mode::Ferry)), Contains(isBy(Mode::Coach))));
    EXPECT_GT(ways("Kyoto", "Naoshima").at(0).duration, Minutes(140));
}

TEST(Ways, FromAMinorPlaceToAFarCityTakeLongerThanDriving)
{
    for (const WayEstimate &way : ways("Yosemite", "Las Vegas"))
        EXPECT_GT(way.duration, Minutes(10 * 60));
    EXPECT_LT(ways("Yosemite", "San Francisco").at(0).duration, Minutes(7 * 60));
}

TEST(Ways, AreTheSameBothWaysAndOneOfEachKind)
{
    const QStringList places{"Vienna", "Venice", "Split", "Hvar", "Gubbio", "Munich", "Corsica"};
    for (const QString &one : places) {
        for (const QString &other : places) {
            const std::vector<WayEstimate> found = ways(one, other);
            EXPECT_EQ(found.empty(), one == other);
            EXPECT_EQ(found, ways(other, one));
            EXPECT_TRUE(std::ranges::is_sorted(found, {}, &WayEstimate::duration));
            std::set<std::pair<Mode, bool>> kinds;
            for (const WayEstimate &way : found)
                EXPECT_TRUE(kinds.emplace(way.mode, way.isOvernight).second);
        }
    }
}

TEST(Ways, OfferAQuickTrainACheapCoachAndANightService)
{
    const std::vector<WayEstimate> found = ways("Paris", "Lyon");
    ASSERT_THAT(found, Contains(isBy(Mode::Coach)));
    const WayEstimate coach = *std::ranges::find(found, Mode::Coach, &WayEstimate::mode);
    EXPECT_THAT(found.front(), isBy(Mode::Train));
    EXPECT_LT(found.front().duration * 2, coach.duration);
    EXPECT_GT(found.front().price, coach.price);
    EXPECT_THAT(ways("Vienna", "Rome"), Contains(isBy(Mode::Train, true)));
    EXPECT_THAT(ways("Paris", "Lyon", Minutes(200)), testing::ElementsAre(found.front()));
}

TEST(Ways, JoinFerriesToTheRoadsAtTheirEnds)
{
    for (const auto &[from, to] : {std::pair("Athens", "Naxos"),
                                   {"Valletta", "Gozo"},
                                   {"Trogir", "Hvar"},
                                   {"Bangkok", "Ko Tao"},
                                   {"Belfast", "Edinburgh"}})
        EXPECT_THAT(ways(from, to), Not(IsEmpty())) << from;
    EXPECT_THAT(ways("Athens", "Naxos"), testing::Each(Field(&WayEstimate::mode, Mode::Ferry)));
}

TEST(Ways, ReachPlacesThatNoTableLists)
{
    EXPECT_THAT(ways("Dodge City", "Wichita"), testing::ElementsAre(isBy(Mode::Coach)));
    EXPECT_THAT(ways("Paderborn", "Celle"), Contains(isBy(Mode::Train)));
}

TEST(Ways, GoNowhereThatNoRoadDoes)
{
    for (const auto &[from, to] : {std::pair("Kathmandu", "Lukla"),
                                   {"Bogota", "Leticia"},
                                   {"Panama City", "Medellin"},
                                   {"Port Moresby", "Lae"},
                                   {"Miami", "Havana"},
                                   {"Lisbon", "Madeira"},
                                   {"Fairbanks", "Nome"},
                                   {"Sydney", "Auckland"}})
        EXPECT_THAT(ways(from, to), IsEmpty()) << from;
    EXPECT_THAT(ways("Lima", "Iquitos"), testing::Each(Field(&WayEstimate::mode, Mode::Ferry)));
    EXPECT_THAT(ways("Juneau", "Skagway"), Not(Contains(Field(&WayEstimate::mode, Mode::Coach))));
}

TEST(Ways, CrossNoClosedBorderOrCountry)
{
    EXPECT_THAT(ways("Seoul", "Dandong"), IsEmpty());
    EXPECT_THAT(ways("Seoul", "Pyongyang", Minutes(12 * 60)), IsEmpty());
    EXPECT_THAT(ways("Oujda", "Tlemcen", Minutes(12 * 60)), IsEmpty());
    EXPECT_THAT(ways("Beirut", "Amman"), IsEmpty());
    EXPECT_THAT(ways("Beirut", "Damascus"), Not(IsEmpty()));
}

TEST(Ways, LookUpLinksKeepNamesAsText)
{
    Locality odd = likeliest("Lyon");
    odd.name = "a/b?c#d&é";
    EXPECT_THAT(
        lookUpUrl(odd, likeliest("Portland, Maine")),
        testing::EndsWith("/a%2Fb%3Fc%23d%26%C3%A9%2C%20France/Portland%2C%20Maine%2C%20United%20States"));
}

TEST(UsualTransfers, HaveTheirUsualTimesAndPrices)
{
    for (const QStringList &row : rowsOfCases(fixture("ground/transfers.csv"))) {
        const std::optional<WayEstimate> way = usualTransfer(likeliest(row[0]), airport(row[1]));
        EXPECT_TRUE(way && fits(*way, row)) << row.join(u' ').toStdString();
    }
}

TEST(UsualTransfers, JoinEveryAirportToItsCity)
{
    for (const Airport &each : PlaceDirectory::bundled().airports()) {
        const std::optional<WayEstimate> way = usualTransfer(Gazetteer::bundled().of(*each.city), each);
        EXPECT_TRUE(way && !way->isOvernight && (!each.isServed() || way->duration <= Minutes(6 * 60)))
            << each.code.toStdString();
    }
}

TEST(UsualTransfers, AChangeOfAirportsTakesTimeAndMoney)
{
    const WayEstimate way = usualWayBetween(airport("STN"), airport("LGW")).value_or(WayEstimate());
    EXPECT_TRUE(fits(way, {"", "", "100", "200", "20", "60"}));
    EXPECT_EQ(usualWayBetween(airport("LGW"), airport("STN")), way);
    EXPECT_FALSE(usualWayBetween(airport("LHR"), airport("JFK")));
}

TEST(ServingAirports, IncludeThoseOfOtherTownsThatTravellersUse)
{
    EXPECT_THAT(airportsOf("Barcelona"), IsSupersetOf({"BCN", "GRO", "REU"}));
    EXPECT_EQ(airportsOf("Barcelona").at(0), "BCN");
    EXPECT_THAT(airportsOf("Zermatt"), IsSupersetOf({"ZRH", "GVA", "MXP"}));
    EXPECT_THAT(airportsOf("Masai Mara"), Contains("NBO"));
    EXPECT_THAT(airportsOf("Niagara Falls"), IsSupersetOf({"BUF", "YYZ"}));
    EXPECT_THAT(airportsOf("Florence"), IsSupersetOf({"FLR", "PSA", "BLQ"}));
    EXPECT_THAT(airportsOf("Tripoli, Lebanon"), AllOf(Contains("BEY"), Not(Contains("DAM"))));
    EXPECT_THAT(airportsOf("Capri"), Contains("NAP"));
}

TEST(ServingAirports, AreFewForAPlaceWithAHub)
{
    EXPECT_THAT(airportsOf("London"), Not(Contains("BHX")));
    EXPECT_THAT(airportsOf("Paris"), AllOf(Not(Contains("BRU")), Not(Contains("LIL"))));
    EXPECT_THAT(airportsOf("Madrid"), testing::ElementsAre("MAD"));
}

} // namespace

} // namespace wayfare::test
