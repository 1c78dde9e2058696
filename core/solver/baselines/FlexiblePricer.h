#pragma once

#include "Tour.h"
#include "problem/Scope.h"

#include <array>

namespace wayfare {

/// For any problem. It finds the best dates for the tour's order of stops, and the best site of each stop
/// whichever the tour names, by a dynamic programme over the days.
class FlexiblePricer final : public TourPricer
{
public:
    FlexiblePricer(const Problem &problem, const Deadline &deadline);

    std::unique_ptr<TourPricer> clone() const override { return std::make_unique<FlexiblePricer>(*this); }
    Price place(const Tour &tour, int position) override;
    Cost priceMove(const Tour &tour, const Move &move, Cost ceiling) override;
    std::optional<Path> path(const Tour &tour) const override;

private:
    /// The least cost of leaving a site on each day.
    struct Departures
    {
        SiteIndex site;
        DaySpan days;
        /// From the first of the days, padded for the kernels.
        std::vector<Cost> costs;
    };

    /// The state at a position, within one scope.
    struct Stage
    {
        std::vector<Departures> departures;
        Price price;
    };

    void advance(const Stage &from, SiteIndex to, int position, DaySpan end, Stage &next);
    /// Returns the least cost.
    Cost travel(const Stage &from, DaySpan allowedLandings, Departures &to);

    std::vector<Scope> m_scopes;
    /// By scope, then position.
    std::vector<std::vector<Stage>> m_stages;
    std::array<Stage, 2> m_trialStages;
    std::vector<Cost> m_landings;
};

} // namespace wayfare
