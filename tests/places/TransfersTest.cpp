#include "PlaceHelpers.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

LocationKey airportKey(const char *code)
{
    return {LocationKey::Kind::Airport, code};
}

/// As the start of a trip to Sydney.
Place home(const QByteArray &json, const QByteArray &more = {})
{
    return resolvedRequest(R"("to": "Sydney", "from": )" + json + more).from;
}

TEST(Transfers, ServeATownFromTheAirportsNearIt)
{
    const Place kyoto = home(R"("Kyoto")");
    const Transfer *kansai = kyoto.transferAt(airportKey("KIX"));
    ASSERT_NE(kansai, nullptr);
    EXPECT_NEAR(kansai->duration.count(), 85, 20);
    EXPECT_TRUE(kansai->isEstimate && kansai->isPriceEstimate);
    EXPECT_NEAR(kansai->price.toMajor(), 18, 8);
    EXPECT_THAT(kansai->url, testing::StartsWith("https://"));
    EXPECT_TRUE(kyoto.isServedBy({LocationKey::Kind::City, "OSA"}));
    EXPECT_FALSE(kyoto.overlaps(placeCalled("Osaka")));
    EXPECT_EQ(airportCodes(placeCalled("Machu Picchu")), "CUZ");
    EXPECT_THAT(placeCalled("Osaka").transfers, IsEmpty());
}

TEST(Transfers, CrossNoSeaOrClosedBorder)
{
    for (const auto &[town, beyond] : {std::pair("Tarifa", "TNG"),
                                       {"Dover", "CQF"},
                                       {"Porvoo", "TLL"},
                                       {"Ani", "LWN"},
                                       {"Maghnia", "OUD"},
                                       {"Kaesong", "GMP"}})
        EXPECT_THAT(airportCodes(placeCalled(town)), Not(HasSubstr(beyond))) << town;
    EXPECT_THAT(airportCodes(placeCalled("Capri")), testing::StartsWith("NAP"))
        << "an island without flights takes a boat";
}

TEST(Transfers, GoFarAbroadOrByBoatOnlyWhereThereIsNoBetter)
{
    EXPECT_THAT(airportCodes(placeCalled("Kruger National Park")), Not(HasSubstr("MPM")));
    EXPECT_THAT(airportCodes(placeCalled("Phu Quoc")), Not(HasSubstr("KTI")));
    EXPECT_THAT(airportCodes(placeCalled("Isle of Skye")), testing::StartsWith("INV"));
    EXPECT_THAT(airportCodes(placeCalled("Andorra")), HasSubstr("BCN"));
}

TEST(Transfers, LeadToEachOwnAirportAndForTheCityToItsMainOne)
{
    const Place paris = home(R"("Paris")");
    const Transfer main = *paris.transferAt(airportKey("CDG"));
    EXPECT_GT(paris.transferAt(airportKey("BVA"))->duration, main.duration);
    EXPECT_EQ(paris.transferFor({LocationKey::Kind::City, "PAR"}, true).value().price, main.price);
    EXPECT_FALSE(paris.transferFor({LocationKey::Kind::City, "PAR"}, false)) << "a train leaves from town";
    EXPECT_TRUE(paris.transferFor(airportKey("CDG"), false));
}

TEST(Transfers, AreNotNeededAtAPlaceThatIsAnAirportsCode)
{
    EXPECT_THAT(home(R"("BVA")").transfers, IsEmpty());
    const Place either = home(R"(["vie", "BTS"])");
    EXPECT_THAT(either.transfers, IsEmpty());
    EXPECT_THAT(either.towns, IsEmpty());
    EXPECT_TRUE(home(R"("LON")").transferAt(airportKey("LHR")));
    EXPECT_EQ(airportCodes(home(R"("London Gatwick")")), "LGW");
    EXPECT_TRUE(home(R"("London Gatwick")").transferAt(airportKey("LGW")));
}

TEST(Transfers, BorrowNoAirportOfAnotherPlaceUnlessTheyMust)
{
    EXPECT_TRUE(home(R"("Barcelona")").isServedBy(airportKey("GRO")));
    EXPECT_FALSE(home(R"("Barcelona")", R"(, "stops": [{"place": "Girona", "nights": 1}])")
                     .isServedBy(airportKey("GRO")));
    EXPECT_TRUE(
        home(R"("Capri")", R"(, "stops": [{"place": "Naples", "nights": 1}])").isServedBy(airportKey("NAP")));
}

TEST(Transfers, CountForNothingWhenTicketsAloneAreCompared)
{
    const QByteArray off = R"(, "doorToDoor": false)";
    EXPECT_THAT(home(R"("Barcelona")", off).transfers, IsEmpty());
    EXPECT_THAT(home(R"("Italy")", off).towns, IsEmpty());
    const Place kyoto = home(R"("Kyoto")", off);
    EXPECT_TRUE(kyoto.isServedBy(airportKey("KIX")));
    for (const Transfer &transfer : kyoto.transfers)
        EXPECT_EQ(std::pair(transfer.price, transfer.duration), std::pair(Money(), Minutes(0)));
}

TEST(Transfers, CrossAnAreaFromTheTownOfArrival)
{
    const Place italy = home(R"("Italy")");
    const TownIndex rome = italy.townAt(airportKey("FCO"));
    EXPECT_EQ(italy.townAt(airportKey("CIA")), rome);
    const Transfer local =
        italy.transferFor(airportKey("MXP"), true, italy.townAt(airportKey("MXP"))).value();
    const Transfer across = italy.transferFor(airportKey("MXP"), true, rome).value();
    EXPECT_EQ(local.town, "Milan");
    EXPECT_EQ(across.town, "Rome");
    EXPECT_GT(across.duration - local.duration, Minutes(150));
    EXPECT_GT(across.price.toMajor() - local.price.toMajor(), 15);

    const Place pair = home(R"(["Kyoto", "Hiroshima"])");
    EXPECT_TRUE(pair.transferFor(pair.locations.front(), false, pair.townAt(airportKey("HIJ"))));
    EXPECT_FALSE(italy.transferFor(italy.locations.front(), false, italy.townAt(airportKey("MXP"))));

    const Place states = home(R"("USA")");
    EXPECT_EQ(states.transferFor(airportKey("LAX"), true, states.townAt(airportKey("JFK"))).value().mode,
              Mode::Flight);
}

TEST(Transfers, CrossAnAreaByTheUsersOwnLink)
{
    const auto across = [](const char *from, const char *to, const QByteArray &more) {
        const Place italy = resolvedRequest(R"("from": "Italy", "to": "Oslo",
            "links": [{"from": "Rome", "to": "Milan", "price": 3, "minutes": 50)" +
                                            more + "}]")
                                .from;
        const Transfer whole =
            italy.transferFor(airportKey(to), true, italy.townAt(airportKey(from))).value();
        const Transfer last = *italy.transferAt(airportKey(to));
        return std::pair(whole.price - last.price, whole.duration - last.duration);
    };
    const std::pair own(Money(300, {}), Minutes(50));
    EXPECT_EQ(across("FCO", "MXP", ""), own);
    EXPECT_NE(across("MXP", "FCO", ""), own);
    EXPECT_EQ(across("MXP", "FCO", R"(, "bothWays": true)"), own);
}

TEST(Transfers, OfTheUserReplaceTheEstimateAndAddAirports)
{
    const ResolvedTrip request = resolvedRequest(R"("from": "Kyoto", "to": "Vienna", "transfers": [
        {"place": "Kyoto", "airport": "KIX", "price": 20, "minutes": 90},
        {"place": "Wien", "airport": "BUD", "price": 4000, "currency": "HUF"}])");
    const Transfer own = *request.from.transferAt(airportKey("KIX"));
    EXPECT_EQ(std::pair(own.price, own.duration), std::pair(Money(2000, {}), Minutes(90)));
    EXPECT_FALSE(own.isEstimate || own.isPriceEstimate);
    const Transfer foreign = *request.end().transferAt(airportKey("BUD"));
    EXPECT_TRUE(foreign.isEstimate && foreign.isPriceEstimate);
    EXPECT_NEAR(foreign.price.toMajor(), 10, 2);
    EXPECT_EQ(foreign.conversion.value().original.currency().code(), "HUF");
}

TEST(Transfers, ReachTheAirportOfAFixedLeg)
{
    EXPECT_FALSE(home(R"("Zermatt")").isServedBy(airportKey("LYS")));
    EXPECT_TRUE(home(R"("Zermatt")",
                     R"(, "fixedLegs": [{"from": "LYS", "to": "SYD", "depart": "2027-06-01", "price": 900}])")
                    .isServedBy(airportKey("LYS")));
}

} // namespace

} // namespace wayfare::test
