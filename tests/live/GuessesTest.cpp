#include "Clock.h"
#include "LiveFixture.h"
#include "Timetable.h"
#include "Verdict.h"

#include <random>

namespace wayfare::test {
namespace {

/// The guesses at the floors, before anything has been downloaded.
class UnseenFares : public LiveFixture
{
protected:
    /// Draws flights of a route-day, and expects a guess for each that is as good and gives the same dates.
    void expectBounds(const ResolvedTrip &trip, const UsableLeg &leg, const LiveRoute &route,
                      const std::vector<Leg> &guesses)
    {
        const auto outcome = [&](const Leg &each) {
            const auto ifSo = [](bool matters, Date date) { return matters ? date : Date(); };
            return std::tuple(ifSo(leg.atStart.calendar, each.leave().date()),
                              ifSo(leg.atStart.beds, checkOutBefore(each.leave())),
                              ifSo(leg.atEnd.calendar, each.reach().date()),
                              ifSo(leg.atEnd.beds, checkInAfter(each.reach())), leg.to->townAt(each.to.key));
        };
        const auto cost = [&](const Leg &each) {
            double price = 0;
            for (const Transfer &transfer : each.transfers())
                price += transfer.price.toMajor();
            return trip.objective == Objective::Fastest ? each.wholeDuration()->count() : price;
        };
        for (int draw = 0; draw < 40; ++draw) {
            const Leg flight = anyFlight(route);
            const TownIndex town(leg.from->towns.empty() ? -1 : between(0, leg.from->towns.count() - 1));
            const Leg real = withTransfers(flight, trip, *leg.from, town, *leg.to);
            ASSERT_TRUE(
                std::ranges::any_of(guesses,
                                    [&](const Leg &bare) {
                                        const Leg guess = withTransfers(bare, trip, *leg.from, town, *leg.to);
                                        return outcome(guess) == outcome(real) && cost(guess) <= cost(real);
                                    }))
                << real.from.label << ' ' << real.depart.toIso() << ' ' << real.to.label << ' '
                << real.arrive.toIso();
        }
    }

    static std::vector<Leg> guessesOn(const LiveRoute &route, const FareTable &table)
    {
        std::vector<Leg> guesses;
        for (const Fare &fare : table.fares()) {
            if (fare.depart.date() == route.dates.first &&
                table.locations()[fare.from].label == route.key.from.code() &&
                table.locations()[fare.to].label == route.key.to.code())
                guesses.push_back(legOf(table, fare, {}).leg);
        }
        return guesses;
    }

private:
    int between(int low, int high)
    {
        return low + static_cast<int>(m_random() % static_cast<unsigned>(high - low + 1));
    }

    Leg anyFlight(const LiveRoute &route)
    {
        const auto anyOf = [&](const DirectoryEntry &entry) {
            return entry.airports().at(between(0, static_cast<int>(entry.airports().size()) - 1));
        };
        const Airport *from = anyOf(route.from());
        const Airport *to = anyOf(route.to());
        const Minutes duration(between(route.times.quickest.count(), route.times.slowest.count()));
        const Timestamp depart =
            m_zones.find(from->zone)->at(WallClock(route.dates.first.midnight()) + Minutes(between(0, 1439)));
        return {{location(from->key().id), location(to->key().id), depart,
                 m_zones.find(to->zone)->at(depart.instant() + duration), duration}};
    }

    std::mt19937 m_random{1};
    TimeZones m_zones;
};

TEST_F(UnseenFares, HaveAGuessForEveryHourAirportAndTown)
{
    int routes = 0;
    for (const QByteArray &members : QByteArrayList{
             R"("from": "London", "stops": [{"place": "Milan", "nights": 2}, {"place": "MAD", "nights": 1}],
                "transfers": [{"place": "London", "airport": "LHR", "price": 90, "minutes": 10},
                              {"place": "Milan", "airport": "BGY", "price": 1, "minutes": 1230}])",
             R"("from": "Los Angeles", "to": "Tokyo", "bags": {"checked": 1},
                "stops": [{"place": "Sydney", "nights": 2, "window": {"latest": "2027-12-01"}}])",
             R"("from": "OPO", "stops": [{"place": ["Palermo", "Turin", "Bari"], "nights": 2}])"}) {
        // The clocks of Europe change in that night.
        request = parseRequest(R"("start": "2027-10-31", "currency": "EUR", )" + members);
        for (const Objective objective : {Objective::Cheapest, Objective::Fastest}) {
            request.objective = objective;
            const ResolvedTrip trip = resolvedOnSamples(request);
            const LiveFares live(trip, setup());
            const FareTable table = withUnseenFares(live, FareTable());
            for (const LiveLeg &liveLeg : live.legs()) {
                for (const LiveRoute &route : liveLeg.routes) {
                    expectBounds(trip, liveLeg.leg, route, guessesOn(route, table));
                    ++routes;
                }
            }
        }
    }
    EXPECT_GT(routes, 30);
}

TEST_F(UnseenFares, AreFewOnAnOrdinaryTrip)
{
    request = parseRequest(R"("from": "London", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "Rome", "nights": 2}, {"place": "Stockholm", "nights": 2}])");
    const ResolvedTrip trip = resolvedOnSamples(request);
    const LiveFares live(trip, setup());
    const FareTable table = withUnseenFares(live, FareTable());
    ASSERT_EQ(live.legs().size(), 6U);
    for (const LiveLeg &liveLeg : live.legs())
        EXPECT_THAT(guessesOn(liveLeg.routes.at(0), table).size(),
                    testing::AllOf(testing::Ge(3U), testing::Le(7U)));
}

} // namespace
} // namespace wayfare::test
