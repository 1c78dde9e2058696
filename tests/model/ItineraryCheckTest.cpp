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
        for (const Fare &fare : fares.fares()) {
            trip.legs.push_back({fares.locations()[fare.from], fares.locations()[fare.to], fare.depart,
                                 fare.arrive, fare.price, fare.duration, fare.changes});
        }
    }

    /// Changes copies of the request and the trip, and expects the named rule to be found broken.
    template <class Change>
    void expectBroken(const std::string &rule, Change change) const
    {
        Request changedRequest = asked;
        Itinerary changedTrip = trip;
        change(changedRequest, changedTrip);
        EXPECT_THAT(findBrokenRules(changedRequest, changedTrip), Contains(StartsWith(rule + ':')));
    }

    FareTable fares = timetable(
        "HOM AAA 1T20:00 1T23:00 10 0\n AAA BBB 2T02:00 2T04:00 20 1\n BBB HOM 5T09:00 5T10:00 30 0");
    Request asked = request({june(1), june(2)}, {stop("BBB", 2, 3), stop("AAA", 1, 2)});
    Itinerary trip{{}, {{"AAA", 1, euros(0)}, {"BBB", 3, euros(0)}}, euros(60), Minutes(360)};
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
    expectBroken("weekdays", [&](Request &r, Itinerary &) { r.everyLeg.weekdays = tuesday; });
    expectBroken("weekdays", [&](Request &r, Itinerary &) { r.lastLeg.weekdays = tuesday; });
    expectBroken("depart",
                 [](Request &r, Itinerary &) { r.firstLeg.depart = Hours{Minutes(0), Minutes(1199)}; });
    expectBroken("arrive", [](Request &r, Itinerary &) { r.everyLeg.arrive = Hours{Minutes(300)}; });
    expectBroken("overnight", [](Request &r, Itinerary &t) {
        r.lastLeg.mayBeOvernight = false;
        t.legs[2].arrive = Timestamp(june(6));
    });
    expectBroken("avoidAirlines", [](Request &r, Itinerary &) { r.avoidedAirlines = {{"FR", {"FR"}}}; });
    expectBroken("avoidChangesIn",
                 [](Request &r, Itinerary &) { r.avoidedChanges = {{place({"HUB"}), {"HUB"}}}; });
    expectBroken("selfTransfer", [](Request &r, Itinerary &t) {
        r.allowsSelfTransfer = false;
        t.legs[1].segments = {{"AAA", "STN"}, {"LGW", "BBB"}};
    });
    expectBroken("selfTransfer", [](Request &r, Itinerary &t) {
        r.allowsSelfTransfer = false;
        t.legs[1].isSelfTransfer = true;
    });
    expectBroken("party", [](Request &r, Itinerary &) { r.party.cabin = Cabin::First; });
}

TEST_F(ItineraryCheck, AFixedLegMustBeThereAndObeysNoRuleOnLegs)
{
    asked.maxChanges = 0;
    asked.fixedLegs = {{.leg = trip.legs[1]}};
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("fixedLegs", [](Request &r, Itinerary &) { r.fixedLegs.front().leg.price = euros(21); });
    expectBroken("maxChanges", [](Request &r, Itinerary &) { r.fixedLegs.clear(); });
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfStops)
{
    asked.stops.add(stop("CCC", 1, 1));
    expectBroken("stops", [](Request &, Itinerary &) {});
    asked.stops.back().isOptional = true;
    EXPECT_THAT(findBrokenRules(asked, trip), IsEmpty());
    expectBroken("optionalStops", [](Request &r, Itinerary &) { r.optionalStops = {1, 1}; });
    expectBroken("stops", [](Request &, Itinerary &t) { t.stays[0].stop = StopIndex(0); });
    expectBroken("connection",
                 [](Request &r, Itinerary &) { r.stops[StopIndex(1)].leastStay = Minutes(181); });
    expectBroken("places", [](Request &r, Itinerary &) { r.from = place({"HOM", "AAA"}); });
    expectBroken("anywhere", [](Request &r, Itinerary &) {
        r.stops[StopIndex(1)].anywhere.emplace();
        r.to = place({"HOM", "AAA"});
    });
    expectBroken("nights", [](Request &r, Itinerary &t) {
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
    const auto offer = [&](Request &r) { r.stops.back().options.front().transfers = {toAirport}; };
    const auto take = [&](Request &r, Itinerary &t) {
        offer(r);
        t.legs[0].after = t.legs[1].before = toAirport;
        t.addUp();
    };
    expectBroken("stops", [&](Request &r, Itinerary &) { offer(r); });
    expectBroken("connection", take);
    expectBroken("transfers",
                 [&](Request &r, Itinerary &t) { take(r, t), t.legs[0].after->price = euros(0); });
    expectBroken("price", [&](Request &r, Itinerary &t) { take(r, t), t.price = euros(60); });
    expectBroken("minutes", [&](Request &r, Itinerary &t) { take(r, t), t.duration = Minutes(360); });
    expectBroken("places", [](Request &r, Itinerary &t) {
        r.from.transfers = {{"HOM", location("AAA").key}};
        r.stops.back().options.front().transfers = {{"AAA", location("HOM").key}};
        t.addUp();
    });
    expectBroken("overland", [](Request &, Itinerary &t) { t.legs[1].isLink = t.legs[1].isEstimate = true; });
    expectBroken("required", [](Request &r, Itinerary &) {
        r.links.add(
            {.from = place({"AAA"}), .to = place({"BBB"}), .price = euros(20), .kind = Link::Kind::Required});
    });

    trip.legs[0].after = toAirport;
    EXPECT_THAT(findInventedLegs(asked, fares, {&trip, 1}), Contains(StartsWith("no such transfer")));
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfTheTrip)
{
    expectBroken("from", [](Request &r, Itinerary &) { r.from = place({"XXX"}); });
    expectBroken("to", [](Request &r, Itinerary &) { r.to = place({"XXX"}); });
    expectBroken("start", [](Request &r, Itinerary &) { r.start.first = june(2); });
    expectBroken("returnBy", [](Request &r, Itinerary &) { r.returnBy = june(4); });
    expectBroken("totalNights", [](Request &r, Itinerary &) { r.totalNights = {5, 9}; });
    expectBroken("keepOrder", [](Request &r, Itinerary &) { r.keepOrder = true; });
    expectBroken("maxChanges", [](Request &r, Itinerary &) { r.maxChanges = 0; });
    expectBroken("maxLegMinutes", [](Request &r, Itinerary &) { r.maxLegDuration = Minutes(179); });
    expectBroken("currency", [](Request &r, Itinerary &) { r.currency = *Currency::fromCode("USD"); });
}

TEST_F(ItineraryCheck, FindsBrokenRulesOfAStop)
{
    expectBroken("stops", [](Request &r, Itinerary &) { r.stops.pop_back(); });
    expectBroken("stops", [](Request &r, Itinerary &) { r.stops[StopIndex(0)] = stop("CCC", 2, 3); });
    expectBroken("nights", [](Request &r, Itinerary &) { r.stops.front().nights = {1, 2}; });
    expectBroken("window", [](Request &r, Itinerary &) { r.stops.front().window = {june(2), june(4)}; });
    expectBroken("beThere", [](Request &r, Itinerary &) { r.stops.front().beThere = {june(1), june(3)}; });
    expectBroken("position", [](Request &r, Itinerary &) { r.stops.front().position = Position::First; });
    expectBroken("position", [](Request &r, Itinerary &) { r.stops.back().position = Position::Last; });
    expectBroken("connection",
                 [](Request &, Itinerary &t) { t.legs[1].depart = *Timestamp::parse("2027-06-02T01:59Z"); });
}

TEST_F(ItineraryCheck, FindsWrongSums)
{
    expectBroken("price", [](Request &, Itinerary &t) { t.price = euros(59); });
    expectBroken("minutes", [](Request &, Itinerary &t) { t.legs[0].duration.reset(); });
    expectBroken("stay", [](Request &r, Itinerary &) { r.stops.front().nightlyCost = euros(1); });
}

TEST_F(ItineraryCheck, FindsLegsThatNoFareOffers)
{
    trip.legs[1].price = euros(19);
    trip.legs[2].isLink = true;
    trip.legs[2].depart = Timestamp(june(5));
    EXPECT_EQ(findInventedLegs(asked, fares, {&trip, 1}).size(), 2U);
    asked.party.adults = 2;
    EXPECT_EQ(findInventedLegs(asked, fares, {&trip, 1}).size(), 3U);
}

} // namespace
} // namespace wayfare::test
