#include "ResolvedTrip.h"
#include "Timetable.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

TEST(Hours, IncludeBothEndsAndMaySpanMidnight)
{
    const auto at = [](const char *time) { return *Timestamp::parseOn(june(1), time); };
    const Hours evening{Minutes(17 * 60), Minutes(22 * 60)};
    EXPECT_TRUE(evening.contains(at("17:00")) && evening.contains(at("22:00")));
    EXPECT_FALSE(evening.contains(at("16:59")) || evening.contains(at("22:01")));
    const Hours night{evening.latest, Minutes(6 * 60)};
    EXPECT_TRUE(night.contains(at("23:30")) && night.contains(at("06:00")));
    EXPECT_FALSE(night.contains(at("12:00")));
    EXPECT_FALSE(Hours().contains(Timestamp(june(1))));
}

TEST(LegRule, LandingTheDayBeforeIsNotOvernight)
{
    const LegRule rule{.mayBeOvernight = false};
    EXPECT_TRUE(rule.allowsDates(june(2), june(1)));
    EXPECT_FALSE(rule.allowsDates(june(2), june(3)));
}

TEST(Routing, NamesNoAirlineByAWordForSeveral)
{
    for (const char *text :
         {"", "-", "Multiple airlines", "Multiple carriers", "Várias companhias", "Mehrere Airlines"})
        EXPECT_FALSE(Routing{.airline = text}.namesAirline()) << text;
    for (const char *text : {"Ryanair", "FR", "Multiflight", "中国国航"})
        EXPECT_TRUE(Routing{.airline = text}.namesAirline()) << text;
}

TEST(AirlineSet, IsFoundByItsCodeItsNameAndItsOffshoots)
{
    const AirlineSet wizz{"Wizz Air", {"W6", "WZZ"}, {airlineWords("Wizz Air")}};
    for (const char *text : {"Wizz Air", "WIZZAIR", "Wizz", "Wizz Air Malta", "w6", "Ryanair, Wizz Air",
                             "Other (W6)", "FR W6", "Other operated by Wizz Air", "Other - Wizzair"})
        EXPECT_TRUE(wizz.isAmongAirlines(text)) << text;
    for (const char *text : {"", "Air", "Wizz Airways of Oz", "W61", "Swizz Air"})
        EXPECT_FALSE(wizz.isAmongAirlines(text)) << text;
    EXPECT_TRUE(wizz.isAmongFlights("FR1, W6 1475"));
    EXPECT_TRUE(wizz.isAmongFlights("FR1 W61475"));
    EXPECT_FALSE(wizz.isAmongFlights("W6, 1475, AW61"));
    EXPECT_EQ(airlineWords("AEROMÉXICO Connect"), (AirlineWords{"aeromexico", "connect"}));
}

TEST(Routing, KnowsItsChangesOnlyIfItNamesThemAll)
{
    const std::vector<Segment> segments{{"BGY", "STN"}, {"LGW", "ORY"}};
    EXPECT_TRUE((Routing{.changes = 0}.namesChanges()));
    EXPECT_FALSE((Routing{.changes = 1}.namesChanges()));
    EXPECT_FALSE(Routing().namesChanges());
    EXPECT_FALSE((Routing{.changes = 2, .segments = segments}.namesChanges()));
    const Routing routing{.changes = 1, .segments = segments};
    EXPECT_TRUE(routing.changesIn({{}, {"LGW"}}));
    EXPECT_FALSE(routing.changesIn({{}, {"BGY", "ORY"}}));
}

} // namespace

} // namespace wayfare::test
