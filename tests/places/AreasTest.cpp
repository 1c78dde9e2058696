#include "Airlines.h"
#include "Destinations.h"
#include "PlaceHelpers.h"
#include "PlaceResolver.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::Contains;
using testing::IsSupersetOf;
using testing::Not;

bool mayGoTo(const char *area, const char *airport)
{
    return Area({{area}}, Area::Use::Destinations)
        .holds(*PlaceDirectory::bundled().airport(QString(airport))->city);
}

std::set<std::string> changesAvoidedIn(const char *name)
{
    return Area({{name}}, Area::Use::Changes).codes();
}

TEST(Areas, HoldTheirCities)
{
    for (const auto &[area, inside, outside] : {std::tuple("Europe", "LCA", "RAK"),
                                                {"Südostasien", "BKK", "DEL"},
                                                {"Italy", "CAG", "NCE"},
                                                {"IT", "BGY", "MLA"},
                                                {"France", "AJA", "RUN"},
                                                {"Andalusia", "AGP", "MAD"},
                                                {"Canary Islands", "ACE", "FNC"},
                                                {"California", "SAN", "LAS"},
                                                {"Scandinavia", "BGO", "HAM"},
                                                {"Crete", "CHQ", "JTR"},
                                                {"Java", "SUB", "BTH"},
                                                {"Bali", "DPS", "LOP"},
                                                {"Sicily", "CTA", "REG"},
                                                {"Alps", "INN", "TLS"},
                                                {"Alpen", "CMF", "LIN"},
                                                {"Mediterranean", "PMI", "LIL"},
                                                {"The Med", "NCE", "MAD"},
                                                {"Mittelmeer", "AYT", "ESB"},
                                                {"Patagonia", "FTE", "EZE"},
                                                {"Georgia", "KUT", "EVN"}}) {
        EXPECT_TRUE(mayGoTo(area, inside)) << area;
        EXPECT_FALSE(mayGoTo(area, outside)) << area;
    }
}

TEST(Areas, GiveEveryAirportWhereAChangeIsAvoided)
{
    EXPECT_THAT(changesAvoidedIn("London"), IsSupersetOf({"LHR", "STN", "LON"}));
    EXPECT_THAT(changesAvoidedIn("LHR"), testing::UnorderedElementsAre("LHR", "LON"));
    for (const char *name : {"United States", "USA", "US"})
        EXPECT_THAT(changesAvoidedIn(name),
                    testing::AllOf(IsSupersetOf({"ORD", "HNL", "SJU"}), Not(Contains("YYZ"))))
            << name;
    EXPECT_THAT(changesAvoidedIn("UK"), Contains("MAN"));
    EXPECT_THAT(changesAvoidedIn("UAE"), Contains("DXB"));
}

TEST(Areas, AnUnknownOneIsReportedAtItsField)
{
    const TripSpec request = parseRequest(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"anywhere": "Zzyzzland", "nights": 2}], "avoidChangesIn": ["Qqqxq"])");
    const std::vector<NameNotes::Unknown> unknown = resolve(request).notes.unknownPlaces;
    ASSERT_EQ(unknown.size(), 2U);
    EXPECT_EQ(unknown[0].field, (Field{&key::place, StopIndex(0)}));
    EXPECT_EQ(unknown[1].field, Field{&key::avoidChangesIn});
}

TEST(Areas, OneThatIsVisitedTwiceKeepsItsAirportsBothTimes)
{
    const ResolvedTrip request = resolvedRequest(R"("from": "OPO",
        "stops": [{"place": "Crete", "nights": 2}, {"place": "ATH", "nights": 2}, {"place": "Crete", "nights": 1}])");
    EXPECT_EQ(request.stops.front().options, request.stops.back().options);
}

TEST(LikelyDestinations, AreWorthAFlightAndNotFar)
{
    const TripSpec request =
        parseRequest(R"("from": "Manchester, UK", "start": "2027-06-01", "currency": "EUR")");
    std::vector<std::string> codes;
    for (const LocationKey &key : likelyDestinations(request, Area({}, Area::Use::Destinations), 20))
        codes.push_back(key.id);
    EXPECT_THAT(codes, testing::AllOf(testing::SizeIs(20), IsSupersetOf({"AMS", "DUB", "PAR"}),
                                      Not(Contains(testing::AnyOf("MAN", "LPL", "TYO")))));
}

TEST(Airlines, AreKnownByCodeAndByName)
{
    const auto resolvedAs = [](const char *asked) {
        AirlineSet airline{asked};
        EXPECT_TRUE(resolveAirline(airline)) << asked;
        return airline;
    };
    EXPECT_TRUE(resolvedAs("fr").isAmongAirlines("Ryanair"));
    EXPECT_TRUE(resolvedAs("ryanair").isAmongFlights("RK 123"));
    EXPECT_TRUE(resolvedAs("Wizz").isAmongAirlines("W4"));
    EXPECT_TRUE(resolvedAs("TAP").isAmongAirlines("TAP Air Portugal"));
    EXPECT_TRUE(resolvedAs("DL").isAmongAirlines("Delta"));
    EXPECT_FALSE(resolvedAs("Thai Airways").isAmongAirlines("Thai AirAsia"));
    EXPECT_FALSE(resolvedAs("Air India Express").isAmongAirlines("Air India"));
    EXPECT_FALSE(resolvedAs("China Airlines").isAmongAirlines("Air China, China Eastern"));

    AirlineSet unknown{"Example Air"};
    EXPECT_FALSE(resolveAirline(unknown));
    EXPECT_TRUE(unknown.isAmongAirlines("EXAMPLE AIR"));
}

} // namespace

} // namespace wayfare::test
