#include "DiagnosticText.h"
#include "FixedLegEdits.h"
#include "ItineraryCheck.h"
#include "ItineraryText.h"
#include "OtherFlights.h"
#include "Patterns.h"
#include "PlaceResolver.h"
#include "ReadyFares.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripFile.h"
#include "TripFitting.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

/// The places are airports, so a trip's price is that of its tickets.
class FareCosts : public testing::Test
{
protected:
    void ask(const QByteArray &members)
    {
        request = parseRequest(R"("start": "2027-06-01", "currency": "EUR", )" + members);
    }
    Plan plan() const { return Planner::plan(jobFor(request, fares)); }
    Itinerary best() const { return plan().solution.best.value(); }
    std::string warnings() const
    {
        return DiagnosticText::describeEach(plan().warnings).join('\n').toStdString();
    }

    /// Dublin to Athens, landing at Stansted and leaving from Gatwick after a wait.
    static FareTable changingAirports(Minutes wait)
    {
        const auto given =
            parseFares("from,to,depart,arrive,price,stops\nDUB,ATH,2027-06-01T07:00,2027-06-01T21:00,80,1");
        FareTable table = given->withoutFares();
        Fare fare = given->fares().front();
        const Timestamp lands = fare.depart + Minutes(80);
        fare.segments = table.addSegments(
            {{"DUB", "STN", fare.depart, lands}, {"LGW", "ATH", lands + wait, fare.arrive}});
        table.add(fare);
        return table;
    }

    const QByteArray toRome = R"("from": "STN", "to": "FCO", )";
    const std::string baglessReturn = "from,to,depart,returnDepart,price,airline,checkedBags\n"
                                      "STN,FCO,2027-06-01,2027-06-04,100,Ryanair,0";
    const QByteArray romeAndBack =
        R"("from": "STN", "stops": [{"place": "FCO", "nights": 3}], "adults": 2, "checkedBags": 1)";
    TripSpec request;
    std::shared_ptr<const FareTable> fares;
};

TEST_F(FareCosts, AnotherCurrencyIsConvertedAtADownloadedRateOrElseAsAnEstimate)
{
    ask(toRome + R"("adults": 2)");
    fares =
        parseFares("from,to,depart,price,currency\nSTN,FCO,2027-06-01,25,GBP\nSTN,FCO,2027-06-01,180,EUR");
    const Currency pounds = *Currency::fromCode("GBP");
    const Itinerary estimated = best();
    EXPECT_EQ(estimated.tickets.front().statedPrice(), Money(5000, pounds));
    EXPECT_EQ(estimated.estimatedPrice(), estimated.price);
    EXPECT_EQ(warnings(), "");

    ExchangeRates rates;
    rates.add(Currency(), 1, june(1));
    rates.add(pounds, 0.5, june(1));
    const auto resolved =
        std::make_shared<ResolvedTrip>(resolve(request, {.tables = fares.get(), .rates = rates}));
    const Itinerary exact = Planner::plan({resolved, fares}).solution.best.value();
    EXPECT_EQ(exact.price, euros(100));
    EXPECT_EQ(exact.estimatedPrice(), euros(0));
}

TEST_F(FareCosts, OnlyABagThatIsKnownToBeMissingHasAFee)
{
    ask(toRome + R"("checkedBags": 1, "cabinBags": 1)");
    fares = parseFares("from,to,depart,price,checkedBags\nSTN,FCO,2027-06-01,40,0\nSTN,FCO,2027-06-01,55,1");
    const Plan planned = plan();
    EXPECT_EQ(planned.solution.best->price, euros(55));
    const std::vector<Itinerary> others =
        withOtherFlights(*planned.request, *planned.fares, *planned.solution.best, 0);
    ASSERT_EQ(others.size(), 2);
    EXPECT_EQ(others.back().price, euros(72));
    EXPECT_EQ(others.back().priceParts().bags, euros(32));

    request.isDoorToDoor = false;
    EXPECT_EQ(best().price, euros(40));
    request.isDoorToDoor = true;
    fares = parseFares("from,to,depart,price,checkedBags,mode\nSTN,FCO,2027-06-01,40,0,coach");
    EXPECT_EQ(best().price, euros(40));
}

TEST_F(FareCosts, AReturnPaysForEachSeatInBothDirections)
{
    ask(romeAndBack);
    fares = parseFares(baglessReturn);
    const Itinerary trip = best();
    EXPECT_EQ(trip.price, euros(2 * (100 + 2 * 35)));
    EXPECT_EQ(trip.estimatedPrice(), euros(140));
    EXPECT_TRUE(trip.tickets.front().isReturn());
}

TEST_F(FareCosts, KeepingAndBookingCountTheFeeOnce)
{
    ask(romeAndBack);
    fares = parseFares(baglessReturn);
    const Itinerary found = best();
    const FixedLegIndex kept = keepTicket(request, found, 0, {});
    const auto reopened = [&] {
        QStringList notes;
        request =
            parseTripFile(toJsonText({.request = request}, "trip").toStdString(), "trip", notes).request;
        return best();
    };
    EXPECT_EQ(reopened().price, euros(340));
    EXPECT_TRUE(meets(resolve(request), found));

    recordBooking(request, kept, euros(190), "X1");
    const Itinerary booked = reopened();
    EXPECT_EQ(booked.price, euros(330));
    EXPECT_EQ(booked.tickets.front().statedPrice(), euros(190));
    EXPECT_EQ(booked.tickets.front().bags, KnownBags{.checked = 0});
    EXPECT_TRUE(booked.tickets.front().isReturn());
    EXPECT_THAT(ItineraryText::payments(booked).toStdString(),
                containsPattern("^Paid (€|EUR.*)190 · still to buy ≈.*140$"));

    recordBooking(request, kept, Money(15'000, *Currency::fromCode("GBP")), "X1");
    EXPECT_EQ(reopened().priceParts().bags, euros(140));
    recordBooking(request, kept, euros(300), "X1", true);
    EXPECT_EQ(reopened().price, euros(300));
}

TEST_F(FareCosts, EachHalfOfAKeptConnectionHasItsFee)
{
    ask(toRome + R"("checkedBags": 1, "connections": {})");
    fares =
        parseFares("from,to,depart,arrive,price,checkedBags\nSTN,VIE,2027-06-01T07:00,2027-06-01T10:00,20,0\n"
                   "VIE,FCO,2027-06-01T15:00,2027-06-01T17:00,30,1");
    const FixedLegIndex kept = keepTicket(request, best(), 0, {});
    EXPECT_EQ(best().price, euros(82));
    recordBooking(request, kept, euros(100), {});
    EXPECT_EQ(best().tickets.front().price, euros(72));
    EXPECT_EQ(best().price, euros(132));
}

TEST_F(FareCosts, AFlightsCabinMustBeTheTrips)
{
    ask(toRome + R"("cabin": "business")");
    fares = parseFares(
        "from,to,depart,price,cabin\nSTN,FCO,2027-06-01,80,economy\nSTN,FCO,2027-06-01,400,business");
    EXPECT_EQ(best().price, euros(400));
    EXPECT_THAT(warnings(),
                testing::AllOf(HasSubstr("another class"), testing::Not(HasSubstr("as they are"))));
    fares = parseFares("from,to,depart,price,cabin\nSTN,FCO,2027-06-01,80,\nSTN,FCO,2027-06-01,400,business");
    EXPECT_EQ(best().price, euros(80));
    EXPECT_THAT(warnings(), HasSubstr("as they are"));
}

TEST_F(FareCosts, TheChecksFindAnotherCabinAndAMissingFee)
{
    ask(toRome + R"("checkedBags": 1)");
    fares = parseFares("from,to,depart,price,cabin,checkedBags\nSTN,FCO,2027-06-01,80,economy,0");
    const Plan planned = plan();
    Itinerary trip = planned.solution.best.value();
    ResolvedTrip inBusiness = *planned.request;
    inBusiness.party.cabin = Cabin::Business;
    EXPECT_THAT(findInventedLegs(*planned.request, *planned.fares, {&trip, 1}), IsEmpty());
    EXPECT_THAT(findInventedLegs(inBusiness, *planned.fares, {&trip, 1}),
                Contains(HasSubstr("no such fare")));
    trip.tickets.front().bagFee.reset();
    EXPECT_THAT(findBrokenRules(*planned.request, trip), Contains(HasSubstr("bags")));
}

TEST_F(FareCosts, AMissingLandingIsEstimatedForDatesButProvesNoLimit)
{
    const QByteArray toLondon = R"("from": "JFK", "to": "LHR", )";
    fares = parseFares("from,to,depart,price\nJFK,LHR,2027-06-01T22:00,300\nJFK,LHR,2027-06-01T08:00,320");
    for (const char *rule : {R"("returnBy": "2027-06-01")", R"("everyLeg": {"overnight": false})"}) {
        ask(toLondon + rule);
        const Leg leg = best().legs.front();
        EXPECT_EQ(leg.arrive.toIso(), "2027-06-01T20:15+01:00") << rule;
        EXPECT_TRUE(leg.isLandingEstimate);
        EXPECT_EQ(warnings(), "");
    }
    ask(toLondon + R"("maxLegMinutes": 900)");
    EXPECT_FALSE(plan().solution.best);
    EXPECT_THAT(warnings(), HasSubstr("unknown duration"));
}

TEST_F(FareCosts, ATripThatWasSavedWithoutAnEstimatedLandingStillMeetsItsFixedLeg)
{
    ask(toRome + R"("fixedLegs": [{"from": "STN", "to": "FCO", "depart": "2027-06-01T23:00", "price": 5}])");
    Itinerary trip = best();
    Leg &leg = trip.legs.front();
    EXPECT_EQ(leg.arrive.date(), june(2));
    leg.arrive = Timestamp(june(1));
    leg.duration.reset();
    leg.isLandingEstimate = false;
    trip.addUp();
    EXPECT_TRUE(meets(resolve(request), trip));
}

TEST_F(FareCosts, AnEstimatedLandingAllowsForChangesAndYieldsToAStatedDate)
{
    ask(toRome + R"("adults": 1)");
    const auto ready = readyFares(resolve(request), parseFares("from,to,depart,arrive,price,stops,via\n"
                                                               "STN,FCO,2027-06-01T08:00,,1,0,\n"
                                                               "STN,FCO,2027-06-01T08:00,,1,1,\n"
                                                               "STN,FCO,2027-06-01T08:00,,1,1,IST\n"
                                                               "STN,FCO,2027-06-01T08:00,2027-06-02,1,1,"));
    const auto minutesOf = [&](int index) { return ready->fares()[FareIndex(index)].duration; };
    EXPECT_EQ(minutesOf(0), Minutes(145));
    EXPECT_EQ(minutesOf(1), Minutes(320));
    EXPECT_GT(minutesOf(2), Minutes(450));
    EXPECT_EQ(ready->fares().back().arrive, Timestamp(june(2)));
}

TEST_F(FareCosts, AChangeOfAirportsCostsTheWayAndMustFit)
{
    ask(R"("from": "DUB", "to": "ATH", "adults": 2)");
    fares = std::make_shared<FareTable>(changingAirports(Minutes(8 * 60)));
    const Ticket ticket = best().tickets.front();
    EXPECT_GT(ticket.airportChange.value(), euros(10));
    EXPECT_EQ(ticket.sellersPrice(), euros(160));
    fares = std::make_shared<FareTable>(changingAirports(Minutes(150)));
    EXPECT_FALSE(plan().solution.best);
    request.isDoorToDoor = false;
    EXPECT_EQ(best().price, euros(160));
}

TEST_F(FareCosts, ATableIsCopiedOnlyIfItMustBeAndThenOnce)
{
    ask(romeAndBack);
    fares = parseFares(baglessReturn);
    const auto ready = readyFares(resolve(request), fares);
    EXPECT_NE(ready, fares);
    request.stops.front().nights.max = 5;
    EXPECT_EQ(readyFares(resolve(request), fares), ready);
    request.bags.checked = 2;
    EXPECT_EQ(readyFares(resolve(request), fares)->returns().front().out.price, euros(240));
    request.bags.checked = 0;
    EXPECT_EQ(readyFares(resolve(request), fares), fares);
}

} // namespace
} // namespace wayfare::test
