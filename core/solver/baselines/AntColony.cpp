#include "Baselines.h"
#include "BestTour.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

constexpr int antCount = 10;
/// An ant takes the most attractive leg, except at about this many positions of its tour.
constexpr double exploredLegs = 6;
constexpr double localEvaporation = 0.1;
constexpr double globalEvaporation = 0.1;
/// Local search ends after this many failed moves for each stop.
constexpr int movesPerStop = 60;

class Colony
{
public:
    Colony(TourPricer &pricer, Incumbent &incumbent, Random random)
        : m_pricer(pricer)
        , m_best(pricer, incumbent)
        , m_random(random)
        , m_siteCount(pricer.problem().sites().size())
        , m_legTrails(m_siteCount * m_siteCount, 1)
        , m_positionTrails(m_siteCount * (pricer.stopCount() + 1), 1)
    {
    }

    void run(const Deadline &deadline)
    {
        Tour leader;
        Cost leaderCost = unreachable;
        const double generations = 1 + std::pow(m_pricer.stopCount(), 3);
        for (std::int64_t generation = 0; static_cast<double>(generation) < generations; ++generation) {
            for (int ant = 0; ant < antCount; ++ant) {
                Tour tour = walk(deadline);
                const TourPricer::Price price = improve(tour, deadline);
                m_best.consider(tour, price);
                if (price.cost <= leaderCost) {
                    leader = std::move(tour);
                    leaderCost = price.cost;
                }
            }
            // As in the original, the best tour's trail tends to n times the initial one.
            for (int position = 1; position <= m_pricer.stopCount(); ++position)
                layTrail(leader, position, globalEvaporation, m_pricer.stopCount());
        }
        m_best.offer();
    }

private:
    double &legTrail(SiteIndex from, SiteIndex to)
    {
        return m_legTrails[from.value() * m_siteCount + to.value()];
    }
    /// Fares depend on the day, so where a stop stands is worth remembering too.
    double &positionTrail(int position, SiteIndex site)
    {
        return m_positionTrails[position * m_siteCount + site.value()];
    }

    void layTrail(const Tour &tour, int position, double evaporation, double level)
    {
        for (double *trail :
             {&legTrail(tour[position - 1], tour[position]), &positionTrail(position, tour[position])})
            *trail += evaporation * (level - *trail);
    }

    Tour walk(const Deadline &deadline)
    {
        Tour tour = m_pricer.listedTour();
        Cost paid = 0;
        for (int position = 1; position <= m_pricer.stopCount(); ++position) {
            m_best.offerNowAndThen(deadline);
            listNextLegs(m_pricer, tour, position, m_legs);
            m_attractions.clear();
            double sum = 0;
            for (const NextLeg &leg : m_legs) {
                const double cheapness = 1 / static_cast<double>(std::max(leg.price.cost - paid, costStep));
                m_attractions.push_back(legTrail(tour[position - 1], leg.site) *
                                        positionTrail(position, leg.site) * cheapness * cheapness);
                sum += m_attractions.back();
            }
            auto chosen = std::ranges::max_element(m_attractions);
            if (m_random.chance(std::min(0.5, exploredLegs / m_pricer.stopCount()))) {
                chosen = m_attractions.begin();
                for (double rest = sum * m_random.fraction() - *chosen;
                     rest > 0 && chosen + 1 != m_attractions.end();)
                    rest -= *++chosen;
            }
            paid = takeNextLeg(m_pricer, tour, position, m_legs[chosen - m_attractions.begin()].site).cost;
            layTrail(tour, position, localEvaporation, 1);
        }
        return tour;
    }

    TourPricer::Price improve(Tour &tour, const Deadline &deadline)
    {
        TourPricer::Price price = m_pricer.placeAll(tour, m_pricer.stopCount() + 1);
        for (int failures = 1; failures <= movesPerStop * m_pricer.stopCount(); ++failures) {
            if (failures % 64 == 0)
                m_best.offerNowAndThen(deadline);
            const Move move = m_pricer.randomMove(tour, m_random);
            if (m_pricer.priceMove(tour, move, price.cost - 1) >= price.cost)
                continue;
            const Cost before = price.cost;
            price = m_pricer.apply(tour, move);
            failures = price.cost < before ? 0 : failures;
        }
        return price;
    }

    TourPricer &m_pricer;
    BestTour m_best;
    Random m_random;
    std::size_t m_siteCount;
    std::vector<double> m_legTrails;
    std::vector<double> m_positionTrails;
    std::vector<NextLeg> m_legs;
    std::vector<double> m_attractions;
};

} // namespace

void runAntColony(TourPricer &pricer, Incumbent &incumbent, Random random, const Deadline &deadline)
{
    Colony(pricer, incumbent, random).run(deadline);
}

} // namespace wayfare
