#pragma once

#include "Tour.h"
#include "search/Incumbent.h"

namespace wayfare {

/// Keeps a method's best valid tour. Turning a tour into a trip takes a while, so not each one is offered.
class BestTour
{
public:
    BestTour(const TourPricer &pricer, Incumbent &incumbent)
        : m_pricer(pricer)
        , m_incumbent(incumbent)
    {
    }

    void consider(const Tour &tour, TourPricer::Price price)
    {
        if (price.isValid && price.cost < m_cost && m_pricer.problem().shortStays())
            price.cost = m_pricer.path(tour).value_or(Path()).cost;
        if (price.isValid && price.cost < m_cost) {
            m_tour = tour;
            m_cost = price.cost;
        }
    }

    void offer()
    {
        if (m_cost <= m_incumbent.limit())
            m_incumbent.offer(m_pricer.path(m_tour).value());
    }

    /// Also checks the deadline, after offering for the last time.
    void offerNowAndThen(const Deadline &deadline)
    {
        const bool isOver = deadline.hasPassed();
        if (const auto now = Deadline::Clock::now(); isOver || now >= m_nextOffer) {
            offer();
            m_nextOffer = now + std::chrono::milliseconds(100);
        }
        if (isOver)
            throw Interrupted();
    }

private:
    const TourPricer &m_pricer;
    Incumbent &m_incumbent;
    Tour m_tour;
    Cost m_cost = unreachable;
    Deadline::Clock::time_point m_nextOffer;
};

} // namespace wayfare
