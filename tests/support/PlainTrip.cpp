#include "Draws.h"
#include "RandomTrip.h"
#include "Timetable.h"

#include <map>

namespace wayfare::test {
namespace {

class PlainGenerator : Draws
{
public:
    using Draws::Draws;

    TripCase plain(int stopCount, PlainRules rules)
    {
        const std::vector<LocationIndex> locations = addPlainStops(stopCount, rules);
        for (const LocationIndex from : locations) {
            for (const LocationIndex to : locations) {
                if (rules.percentServed < 100 && !chance(rules.percentServed))
                    continue;
                const int usual = between(2000, 20000);
                for (Date date = june(1);
                     from != to && date <= june(rules.startDays + rules.nights.max * stopCount); ++date) {
                    const Money price(rules.variesByDay ? between(usual, 2 * usual) : usual, {});
                    m_case.fares.add(
                        {from, to, Timestamp(date), Timestamp(date), price, Minutes(5 * between(12, 120))});
                }
            }
        }
        return std::move(m_case);
    }

    TripCase hidden(int stopCount, PlainRules rules, FewRoutes routes)
    {
        std::vector<LocationIndex> order = addPlainStops(stopCount, rules);
        for (int last = stopCount; last > 1; --last)
            std::swap(order[last], order[between(1, last)]);
        // With the day on which the hidden trip takes them, if it does.
        std::map<std::pair<LocationIndex, LocationIndex>, int> flown;
        for (int position = 0, day = between(1, rules.startDays); position <= stopCount; ++position) {
            flown[{order[position], order[(position + 1) % order.size()]}] = day;
            day += between(rules.nights.min, rules.nights.max);
        }
        const int ownRoutes = routes.goBothWays ? (routes.routesEach + 1) / 2 : routes.routesEach;
        for (const LocationIndex from : order) {
            for (int added = 1; added < ownRoutes;) {
                const LocationIndex to = order[between(0, stopCount)];
                added += to != from && flown.try_emplace({from, to}).second ? 1 : 0;
            }
        }
        for (const auto &[route, day] : routes.goBothWays ? flown : decltype(flown)())
            flown.try_emplace({route.second, route.first});
        for (const auto &[route, neededDay] : flown) {
            for (int day = 1; day <= rules.startDays + rules.nights.max * stopCount; ++day) {
                if (const Timestamp date(june(day)); day == neededDay || chance(routes.percentOfDays))
                    m_case.fares.add({route.first, route.second, date, date, Money(between(2000, 20000), {}),
                                      Minutes(120)});
            }
        }
        return std::move(m_case);
    }

private:
    /// Returns home and then the stops.
    std::vector<LocationIndex> addPlainStops(int stopCount, PlainRules rules)
    {
        m_case.request = request({june(1), june(rules.startDays)}, {});
        std::vector<LocationIndex> locations{m_case.fares.addLocation(location("HOM"))};
        for (int i = 0; i < stopCount; ++i) {
            m_case.request.stops.add(stop("S" + std::to_string(i), rules.nights.min, rules.nights.max));
            locations.push_back(m_case.fares.addLocation(location("S" + std::to_string(i))));
        }
        return locations;
    }

    TripCase m_case;
};

} // namespace

TripCase randomPlainTrip(unsigned seed, int stopCount, PlainRules rules)
{
    return PlainGenerator(seed).plain(stopCount, rules);
}

TripCase randomHiddenTrip(unsigned seed, int stopCount, PlainRules rules, FewRoutes routes)
{
    return PlainGenerator(seed).hidden(stopCount, rules, routes);
}

} // namespace wayfare::test
