#include "Clock.h"
#include "LiveFixture.h"
#include "PlaceAirports.h"
#include "Timetable.h"

#include <random>

namespace wayfare::test {
namespace {

class SmallHours : public LiveFixture
{
protected:
    void offer(const QByteArray &members, const std::string &rows)
    {
        request = parseRequest(R"("currency": "EUR", )" + members);
        fares = parseFares("from,to,depart,minutes,price,returnDepart,returnMinutes\n" + rows);
        kiwi.setHandler(fakeKiwi(fares));
    }

    /// The dates and the price of the flights.
    std::string flightsFound() const
    {
        download();
        std::optional<Itinerary> best = planOnCache().solution.best;
        if (best)
            best->price = best->priceParts().flights;
        return describe(best);
    }
};

TEST_F(SmallHours, AFlightAfterMidnightBelongsToTheLastStartDateAndTheLastNight)
{
    offer(R"("from": "Porto", "start": "2027-06-01", "stops": [{"place": "Riga", "nights": 2}])",
          "OPO,RIX,2027-06-01T10:00,240,90,,\nRIX,OPO,2027-06-03T10:00,240,90,,\n"
          "OPO,RIX,2027-06-02T00:30,240,20,,\nRIX,OPO,2027-06-05T01:00,240,30,,");
    EXPECT_EQ(flightsFound(), "OPO-RIX@2 RIX-OPO@5 =50");
    EXPECT_EQ(planOnCache().coverage->completeness, Completeness::Complete);
}

TEST_F(SmallHours, ALandingAfterMidnightTakesTheNightBefore)
{
    offer(R"("from": "OPO", "start": "2027-06-02", "stops": [{"place": "MAD", "nights": 2}])",
          "OPO,MAD,2027-06-02T00:10,70,20,,\nMAD,OPO,2027-06-03T10:00,70,30,,");
    EXPECT_EQ(flightsFound(), "OPO-MAD@2 MAD-OPO@3 =50");
}

TEST_F(SmallHours, AStayBetweenFixedLegsMovesTheDatesAfterIt)
{
    offer(R"("from": "OPO", "start": "2027-06-01", "keepOrder": true,
        "stops": [{"place": "MAD", "nights": 1}, {"place": "RIX", "nights": 2}], "fixedLegs": [
        {"from": "OPO", "to": "MAD", "depart": "2027-06-01T10:00", "minutes": 70, "price": 1},
        {"from": "MAD", "to": "RIX", "depart": "2027-06-20T10:00", "minutes": 240, "price": 2}])",
          "RIX,OPO,2027-06-22T10:00,240,30,,");
    EXPECT_EQ(flightsFound(), "OPO-MAD@1 MAD-RIX@20 RIX-OPO@22 =33");
}

TEST_F(SmallHours, AReturnIsAskedForByTheNightsThatItsSourceCounts)
{
    offer(R"("from": "OPO", "start": "2027-06-01", "stops": [{"place": "RIX", "nights": 3}])",
          "OPO,RIX,2027-06-01T19:00,240,50,,\nRIX,OPO,2027-06-04T10:00,240,60,,\n"
          "OPO,RIX,2027-06-01T10:00,240,70,,\nOPO,RIX,2027-06-01T10:00,240,105,2027-06-04T10:00,240\n"
          "OPO,RIX,2027-06-01T19:00,240,70,2027-06-04T10:00,240");
    EXPECT_EQ(flightsFound(), "OPO-RIX@1 RIX-OPO@4 =70");
}

TEST_F(SmallHours, ADestinationThatOnlyANightFlightServesIsDiscovered)
{
    offer(R"("from": "Porto", "start": "2027-06-01", "stops": [{"anywhere": true, "nights": 2}])",
          "OPO,MAD,2027-06-01T10:00,70,90,,\nMAD,OPO,2027-06-03T10:00,70,90,,\n"
          "OPO,RIX,2027-06-02T00:30,240,20,,\nRIX,OPO,2027-06-04T10:00,240,30,,");
    EXPECT_EQ(flightsFound(), "OPO-RIX@2 RIX-OPO@4 =50");
}

TEST_F(SmallHours, ACalendarsFareOfTheNightBeforeDoesNotKeepKiwiFromBeingAsked)
{
    offer(R"("from": "Porto", "to": "RIX", "start": "2027-06-01")",
          "OPO,RIX,2027-06-01T00:30,240,20,,\nOPO,RIX,2027-06-01T10:00,240,40,,");
    travelpayouts.setHandler(fakeTravelpayouts(fares));
    sources = {Source::Travelpayouts, Source::Kiwi};
    EXPECT_EQ(flightsFound(), "OPO-RIX@1 =40");
}

/// Trips between places given by name, on flights of which half leave or land in the small hours.
class SeededDownloads : public LiveFixture, public testing::WithParamInterface<unsigned>
{
protected:
    SeededDownloads()
    {
        drawRequest();
        drawFares();
        kiwi.setHandler(fakeKiwi(fares));
    }

private:
    int between(int low, int high)
    {
        return low + static_cast<int>(m_random() % static_cast<unsigned>(high - low + 1));
    }
    bool chance(int percent) { return between(1, 100) <= percent; }

    void drawRequest()
    {
        std::vector<std::string> names{"Porto",     "Milan",  "Bratislava", "Riga",
                                       "Stockholm", "Athens", "Dubai",      "Florence"};
        const auto anyPlace = [&] {
            std::swap(names[between(0, static_cast<int>(names.size()) - 1)], names.back());
            const PlaceName place{{names.back()}};
            names.pop_back();
            return place;
        };
        request.from = anyPlace();
        request.start = {june(3), june(between(3, 5))};
        request.stops.clear();
        for (int count = between(1, 3); count > 0; --count)
            request.stops.add({{.nights = {1, between(1, 2)}}, {anyPlace()}});
        request.usesReturnTickets = false;
        request.objective = static_cast<Objective>(GetParam() % 3);
        request.hourValue = euros(5);
        request.oddHourValue = euros(between(0, 20));
        request.flightValue = euros(between(0, 20));
        if (chance(40))
            request.lodging = Lodging::Hostel;
        if (chance(30))
            request.overland = Overland{.kilometres = 400};
        if (chance(30))
            request.returnBy = june(4 + request.stops.count());
        if (chance(30))
            request.totalNights = {request.stops.count() + 1, request.stops.count() + 1};
        if (chance(30))
            request.stops.front().beThere = {june(5), june(5)};
        if (chance(20))
            request.stops.back().window = Window{june(4), june(7)};
    }

    void drawFares()
    {
        const ResolvedTrip trip = resolvedOnSamples(request);
        std::map<std::string, const Airport *> airports;
        for (const Place *place : tripPlaces(trip)) {
            for (const Airport *airport : airportsOf(*place))
                airports.emplace(airport->key().id, airport);
        }
        const auto table = std::make_shared<FareTable>();
        const int percent = between(25, 60);
        for (const auto &[fromCode, from] : airports) {
            for (const auto &[toCode, to] : airports) {
                const int usual = between(20, 90);
                for (int day = 1; from->city != to->city && day <= 16; ++day) {
                    for (int count = 0; count < 3 && chance(percent); ++count)
                        addFlight(*table, *from, *to, june(day), euros(between(usual, 2 * usual)));
                }
            }
        }
        fares = table;
    }

    void addFlight(FareTable &table, const Airport &from, const Airport &to, Date date, Money price)
    {
        const Minutes duration(30 + static_cast<int>(from.position.distanceTo(to.position) / 15'000) +
                               (chance(25) ? between(60, 600) : 0));
        const Minutes time(chance(50) ? between(21 * 60, 28 * 60) % 1440 : between(0, 1439));
        const Timestamp depart = m_zones.find(from.zone)->at(WallClock(date.midnight()) + time);
        table.add({table.addLocation(location(from.key().id)), table.addLocation(location(to.key().id)),
                   depart, m_zones.find(to.zone)->at(depart.instant() + duration), price, duration, 0});
    }

    std::mt19937 m_random{GetParam()};
    TimeZones m_zones;
};

TEST_P(SeededDownloads, EndAtTheOptimumAndClaimItNoSooner)
{
    const Plan whole = Planner::plan(jobFor(request, fares));
    const auto scoreOf = [&](const Plan &plan) {
        return plan.solution.best ? score(*plan.request, *plan.solution.best) : std::nullopt;
    };
    mostRequests = 12;
    bool isComplete = false;
    for (auto state = DownloadProgress::State::BudgetSpent; state == DownloadProgress::State::BudgetSpent;) {
        state = download().state;
        const Plan plan = planOnCache();
        isComplete = plan.coverage->completeness == Completeness::Complete;
        if (isComplete || plan.solution.status == Status::Infeasible) {
            ASSERT_EQ(scoreOf(plan), scoreOf(whole))
                << describe(plan.solution.best) << " against " << describe(whole.solution.best);
        }
    }
    EXPECT_TRUE(isComplete);
}

INSTANTIATE_TEST_SUITE_P(Seeds, SeededDownloads, testing::Range(0U, 12U));

} // namespace
} // namespace wayfare::test
