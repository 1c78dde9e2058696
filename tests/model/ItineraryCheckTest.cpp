#include "ItineraryCheck.h"
#include "Timetable.h"
#include "TripFitting.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::Contains;
using testing::IsEmpty;
using testing::StartsWith;

class ItineraryCheck : public testing::Test
{
protected:
    ItineraryCheck()
    {
        std::vector<PricedLeg> legs;
        for (const Fare &fare : fares.fares())
            legs.push_back(legOf(fares, fare, {}));
        trip.setLegs(legs);
    }

    /// Changes copies of the request and the trip, and expects the named rule to be found broken.
    template <class Change>
    void expectBroken(const std::string &rule, Change change) const
    {
        ResolvedTrip changedRequest = asked;
        Itinerary changedTrip = trip;
        change(changedRequest, changedTrip);
        EXPECT_THAT(findBrokenRules(changedRequest, changedTrip), Contains(StartsWith(rule + ':')));
    }

    FareTable fares = timetable(
        "HOM AAA 1T20:00 1T23:00 10 0\n AAA BBB 2T02:00 2T05:00 20 1\n BBB HOM 5T09:00 5T10:00 30 0");
    ResolvedTrip asked = request({june(1), june(2)}, {stop("BBB", 2, 3), stop("AAA", 1, 2)});
    Itinerary trip{{}, {}, {{"AAA", 1, euros(0)}, {"BBB", 3, euros(0)}}, euros(60), Minutes(420)};
};

TEST_F(ItineraryCheck, PassesASoundTrip)
{
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    EXPECT_THAT(findInventedLegs(asked, fares, {&trip, 1}), IsEmpty());
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfLegs)
{
    // 1 June 2027 is a Tuesday.
    const Weekdays tuesday = Weekdays().set(1);
    asked.firstLeg.weekdays = tuesday;
    asked.lastLeg.arrive = Hours{Minutes(600), Minutes(600)};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("weekdays", [&](ResolvedTrip &r, Itinerary &) { r.everyLeg.weekdays = tuesday; });
    expectBroken("weekdays", [&](ResolvedTrip &r, Itinerary &) { r.lastLeg.weekdays = tuesday; });
    expectBroken("depart",
                 [](ResolvedTrip &r, Itinerary &) { r.firstLeg.depart = Hours{Minutes(0), Minutes(1199)}; });
    expectBroken("arrive", [](ResolvedTrip &r, Itinerary &) { r.everyLeg.arrive = Hours{Minutes(301)}; });
    expectBroken("overnight", [](ResolvedTrip &r, Itinerary &t) {
        r.lastLeg.mayBeOvernight = false;
        t.legs[2].arrive = Timestamp(june(6));
    });
    expectBroken("avoidAirlines", [](ResolvedTrip &r, Itinerary &) { r.avoidedAirlines = {{"FR", {"FR"}}}; });
    expectBroken("avoidChangesIn",
                 [](ResolvedTrip &r, Itinerary &) { r.avoidedChanges = {{place({"HUB"}), {"HUB"}}}; });
    expectBroken("selfTransfer", [](ResolvedTrip &r, Itinerary &t) {
        r.allowsSelfTransfer = false;
        t.legs[1].segments = {{"AAA", "STN"}, {"LGW", "BBB"}};
    });
    expectBroken("selfTransfer", [](ResolvedTrip &r, Itinerary &t) {
        r.allowsSelfTransfer = false;
        t.legs[1].isSelfTransfer = true;
    });
    expectBroken("party", [](ResolvedTrip &r, Itinerary &) { r.party.cabin = Cabin::First; });
}

TEST_F(ItineraryCheck, AFixedLegMustBeThereAndObeysNoRuleOnLegs)
{
    asked.maxChanges = 0;
    asked.fixedLegs = {{trip.pricedLegs()[1]}};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("fixedLegs",
                 [](ResolvedTrip &r, Itinerary &) { r.fixedLegs.front().purchase.price = euros(21); });
    expectBroken("maxChanges", [](ResolvedTrip &r, Itinerary &) { r.fixedLegs.clear(); });
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfStops)
{
    asked.stops.add(stop("CCC", 1, 1));
    expectBroken("stops", [](ResolvedTrip &, Itinerary &) {});
    asked.stops.back().isOptional = true;
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("optionalStops", [](ResolvedTrip &r, Itinerary &) { r.optionalStops = {1, 1}; });
    expectBroken("stops", [](ResolvedTrip &, Itinerary &t) { t.stays[0].stop = StopIndex(0); });
    expectBroken("minHours",
                 [](ResolvedTrip &r, Itinerary &) { r.stops[StopIndex(1)].leastStay = Minutes(181); });
    expectBroken("places", [](ResolvedTrip &r, Itinerary &) { r.from = place({"HOM", "AAA"}); });
    expectBroken("anywhere", [](ResolvedTrip &r, Itinerary &) {
        r.stops[StopIndex(1)].anywhere.emplace();
        r.to = place({"HOM", "AAA"});
    });
    expectBroken("nights", [](ResolvedTrip &r, Itinerary &t) {
        r.stops[StopIndex(1)].nights = {0, 0};
        t.legs[0].arrive = Timestamp(june(2));
    });
}

TEST_F(ItineraryCheck, ATripIsFittedToStopsThatHaveMoved)
{
    trip.stays[0].stop = StopIndex(0);
    trip.stays[1].stop = StopIndex(1);
    EXPECT_EQ(fittedTo(asked, trip).value().stays[0].stop, StopIndex(1));
    asked.keepOrder = true;
    EXPECT_FALSE(fittedTo(asked, trip));
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfTheGround)
{
    const Transfer toAirport{"AAA", location("AAA").key, euros(4), Minutes(10)};
    const auto offer = [&](ResolvedTrip &r) { r.stops.back().options.front().transfers = {toAirport}; };
    const auto take = [&](ResolvedTrip &r, Itinerary &t) {
        offer(r);
        t.legs[0].after = t.legs[1].before = toAirport;
        t.addUp();
    };
    expectBroken("transfers", [&](ResolvedTrip &r, Itinerary &) { offer(r); });
    expectBroken("minHours", take);
    expectBroken("transfers",
                 [&](ResolvedTrip &r, Itinerary &t) { take(r, t), t.legs[0].after->price = euros(0); });
    expectBroken("price", [&](ResolvedTrip &r, Itinerary &t) { take(r, t), t.price = euros(60); });
    expectBroken("minutes", [&](ResolvedTrip &r, Itinerary &t) { take(r, t), t.duration = Minutes(420); });
    expectBroken("places", [](ResolvedTrip &r, Itinerary &t) {
        r.from.transfers = {{"HOM", location("AAA").key}};
        r.stops.back().options.front().transfers = {{"AAA", location("HOM").key}};
        t.addUp();
    });
    expectBroken("overland",
                 [](ResolvedTrip &, Itinerary &t) { t.legs[1].means = LinkRide{.isEstimate = true}; });
    expectBroken("required", [](ResolvedTrip &r, Itinerary &) {
        r.links.add(
            {.from = place({"AAA"}), .to = place({"BBB"}), .price = euros(20), .kind = Link::Kind::Required});
    });
    expectBroken("transfers", [&](ResolvedTrip &, Itinerary &t) {
        t.legs[0].after = Transfer{"AAA", toAirport.airport, euros(0)};
    });
}

TEST_F(ItineraryCheck, CountsFromDoorToDoor)
{
    // Home is 90 minutes from its airport, where a short flight takes 90 before and 25 after.
    asked.from.transfers = {{"HOM", location("HOM").key, euros(4), Minutes(90), true}};
    const auto joinUp = [](const ResolvedTrip &r, Itinerary &t) {
        t.legs[0] = withTransfers(t.legs[0], r, r.from, {}, r.stops.back().options.front());
        t.legs[2] = withTransfers(t.legs[2], r, r.stops.front().options.front(), {}, r.from);
        t.addUp();
    };
    joinUp(asked, trip);
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    EXPECT_EQ(trip.legs[0].leave().toIso(), "2027-06-01T17:00+00:00");
    EXPECT_EQ(trip.legs[2].reach().toIso(), "2027-06-05T11:55+00:00");
    EXPECT_EQ(trip.duration, Minutes(420 + 180 + 115));

    expectBroken("transfers", [](ResolvedTrip &r, Itinerary &) { r.bags.checked = 1; });
    expectBroken("start", [&](ResolvedTrip &r, Itinerary &t) {
        r.from.transfers.front().duration = Minutes(19 * 60);
        joinUp(r, t);
    });
    const auto comeHomeLate = [&](ResolvedTrip &r, Itinerary &t) {
        r.from.transfers.front().duration = Minutes(14 * 60);
        joinUp(r, t);
    };
    expectBroken("returnBy",
                 [&](ResolvedTrip &r, Itinerary &t) { comeHomeLate(r, t), r.returnBy = june(5); });
    expectBroken("totalNights",
                 [&](ResolvedTrip &r, Itinerary &t) { comeHomeLate(r, t), r.totalNights = {4, 4}; });

    comeHomeLate(asked, trip);
    asked.returnBy = june(5);
    asked.fixedLegs = {{trip.pricedLegs()[2]}};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty()) << "a fixed leg may go by its own date";
}

TEST_F(ItineraryCheck, NightsAreBeds)
{
    const auto landAt = [](const char *time) {
        return [time](ResolvedTrip &, Itinerary &t) { t.legs[1].arrive = *Timestamp::parse(time); };
    };
    expectBroken("nights", landAt("2027-06-02T04:59Z"));
    expectBroken("stay", landAt("2027-06-02T04:59Z"));
    expectBroken("nights", [](ResolvedTrip &, Itinerary &t) {
        t.legs[1].depart = *Timestamp::parse("2027-06-02T01:59Z");
    });
    expectBroken("stay", [](ResolvedTrip &r, Itinerary &) { r.nightlyCost = euros(1); });
    expectBroken("stay",
                 [](ResolvedTrip &r, Itinerary &) { r.stops.front().options.front().lodging = euros(1); });

    landAt("2027-06-02T04:59Z")(asked, trip);
    EXPECT_TRUE(meets(asked, trip)) << "a saved trip is judged by the nights that it records";
}

TEST_F(ItineraryCheck, AStayBetweenFixedLegsMayHaveAnyLength)
{
    asked.stops.back().nights = {3, 4};
    asked.stops.back().leastStay = wholeDay;
    asked.fixedLegs = {{trip.pricedLegs()[0]}, {trip.pricedLegs()[1]}};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("nights", [](ResolvedTrip &r, Itinerary &) { r.fixedLegs.pop_back(); });
    expectBroken("minHours", [](ResolvedTrip &r, Itinerary &) { r.fixedLegs.pop_back(); });
    expectBroken("fixedLegs", [](ResolvedTrip &r, Itinerary &t) {
        r.fixedLegs.back().leg.depart = t.legs[1].depart = *Timestamp::parse("2027-06-01T22:00Z");
    });
}

TEST_F(ItineraryCheck, LeavingFromAnotherTownTakesTheCrossing)
{
    const Transfer across{"BBB", {}, euros(7), Minutes(60), true};
    Place &area = asked.stops.front().options.front() = place({"BBB", "CCC"});
    area.towns = {{{location("BBB").key}, {across, across}}, {{location("CCC").key}, {across, across}}};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("transfers", [](ResolvedTrip &, Itinerary &t) { t.legs[2].from = location("CCC"); });

    trip.legs[2].from = location("CCC");
    trip.legs[2] = withTransfers(trip.legs[2], asked, area, TownIndex(0), asked.from);
    trip.addUp();
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    EXPECT_EQ(trip.price, euros(67));
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfTheTrip)
{
    expectBroken("from", [](ResolvedTrip &r, Itinerary &) { r.from = place({"XXX"}); });
    expectBroken("to", [](ResolvedTrip &r, Itinerary &) { r.to = place({"XXX"}); });
    expectBroken("start", [](ResolvedTrip &r, Itinerary &) { r.start.first = june(2); });
    expectBroken("returnBy", [](ResolvedTrip &r, Itinerary &) { r.returnBy = june(4); });
    expectBroken("totalNights", [](ResolvedTrip &r, Itinerary &) { r.totalNights = {5, 9}; });
    expectBroken("keepOrder", [](ResolvedTrip &r, Itinerary &) { r.keepOrder = true; });
    expectBroken("maxChanges", [](ResolvedTrip &r, Itinerary &) { r.maxChanges = 0; });
    expectBroken("maxLegMinutes", [](ResolvedTrip &r, Itinerary &) { r.maxLegDuration = Minutes(179); });
    expectBroken("currency", [](ResolvedTrip &r, Itinerary &) { r.currency = *Currency::fromCode("USD"); });
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfAStop)
{
    expectBroken("stops", [](ResolvedTrip &r, Itinerary &) { r.stops.pop_back(); });
    expectBroken("stops", [](ResolvedTrip &r, Itinerary &) { r.stops[StopIndex(0)] = stop("CCC", 2, 3); });
    expectBroken("nights", [](ResolvedTrip &r, Itinerary &) { r.stops.front().nights = {1, 2}; });
    expectBroken("window", [](ResolvedTrip &r, Itinerary &) { r.stops.front().window = {june(2), june(4)}; });
    expectBroken("beThere",
                 [](ResolvedTrip &r, Itinerary &) { r.stops.front().beThere = {june(1), june(3)}; });
    expectBroken("position",
                 [](ResolvedTrip &r, Itinerary &) { r.stops.front().position = Position::First; });
    expectBroken("position", [](ResolvedTrip &r, Itinerary &) { r.stops.back().position = Position::Last; });
    expectBroken("minHours", [](ResolvedTrip &, Itinerary &t) {
        t.legs[1].depart = *Timestamp::parse("2027-06-02T01:59Z");
    });
}

TEST_F(ItineraryCheck, FindsLegsWithoutTheirTickets)
{
    expectBroken("tickets", [](ResolvedTrip &, Itinerary &t) { t.tickets.pop_back(); });
    expectBroken("tickets", [](ResolvedTrip &, Itinerary &t) { t.tickets.front().legs.push_back(2); });
}

TEST_F(ItineraryCheck, FindsWrongSums)
{
    expectBroken("price", [](ResolvedTrip &, Itinerary &t) { t.price = euros(59); });
    expectBroken("minutes", [](ResolvedTrip &, Itinerary &t) { t.legs[0].duration.reset(); });
    expectBroken("stay", [](ResolvedTrip &r, Itinerary &) { r.stops.front().nightlyCost = euros(1); });
}

TEST_F(ItineraryCheck, FindsLegsThatNoFareOffers)
{
    trip.tickets[1].price = euros(19);
    trip.legs[2].means = LinkRide();
    trip.legs[2].depart = Timestamp(june(5));
    EXPECT_EQ(findInventedLegs(asked, fares, {&trip, 1}).size(), 2U);
    trip.party.adults = 2;
    EXPECT_EQ(findInventedLegs(asked, fares, {&trip, 1}).size(), 3U);
}

} // namespace
} // namespace wayfare::test
