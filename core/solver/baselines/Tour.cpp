#include "Tour.h"

#include <algorithm>

namespace wayfare {

TourPricer::TourPricer(const Problem &problem)
    : m_problem(problem)
    , m_sitesOf(problem.stops().size())
    , m_penalty(2 * (problem.costCeiling() / (stopCount() + 1) + costStep))
{
    for (const SiteIndex site : problem.sites().indices()) {
        if (stopOf(site).isValid())
            m_sitesOf[stopOf(site)].push_back(site);
    }
}

Tour TourPricer::listedTour() const
{
    Tour tour{originSite};
    for (const std::vector<SiteIndex> &sites : m_sitesOf)
        tour.push_back(sites.front());
    tour.push_back(destinationSite);
    return tour;
}

TourPricer::Price TourPricer::placeAll(Tour &tour, int first)
{
    Price price;
    for (int position = first; position < std::ssize(tour); ++position)
        price = place(tour, position);
    return price;
}

TourPricer::Price TourPricer::apply(Tour &tour, const Move &move)
{
    m_moved = tour;
    for (int position = move.first; position <= move.last; ++position)
        m_moved[position] = move.siteAfter(tour, position);
    tour.swap(m_moved);
    return placeAll(tour, move.first);
}

Move TourPricer::randomMove(const Tour &tour, Random &random) const
{
    // Fares depend on the day, so a move that shifts many stops seldom pays. Most are kept short.
    constexpr double shareShort = 0.7;
    constexpr int shortReach = 5;
    constexpr double shareSwap = 0.3;
    constexpr double shareReverse = 0.2;
    constexpr double shareInsert = 0.4;
    const int a = random.between(1, stopCount());
    const int b = random.chance(shareShort)
                      ? random.between(std::max(1, a - shortReach), std::min(stopCount(), a + shortReach))
                      : random.between(1, stopCount());
    Move move{Move::Kind::Swap, std::min(a, b), a, std::max(a, b)};
    if (a == b || random.chance(shareSwap)) {
        move.newFirst = random.pick(sitesOf(stopOf(tour[move.last])));
        move.newLast = a == b ? move.newFirst : random.pick(sitesOf(stopOf(tour[move.first])));
    } else if (random.chance(shareReverse)) {
        move.kind = Move::Kind::Reverse;
    } else {
        const int length = move.last - move.first;
        const int moved = random.chance(shareInsert) ? 1 : random.between(1, length);
        move.kind = Move::Kind::Rotate;
        move.middle = a < b ? move.first + moved : move.last + 1 - moved;
    }
    return move;
}

} // namespace wayfare
