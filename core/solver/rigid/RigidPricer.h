#pragma once

#include "Rigid.h"
#include "baselines/Tour.h"

namespace wayfare {

/// For a rigid problem, where a tour's price is a sum of table entries.
class RigidPricer final : public TourPricer
{
public:
    RigidPricer(const Problem &problem, const Deadline &deadline);

    std::unique_ptr<TourPricer> clone() const override { return std::make_unique<RigidPricer>(*this); }
    Price place(const Tour &tour, int position) override;
    Cost priceMove(const Tour &tour, const Move &move, Cost ceiling) override;
    std::optional<Path> path(const Tour &tour) const override { return rigidPath(problem(), tour); }

private:
    /// Of the leg that lands at a position.
    Cost legCost(int position, SiteIndex from, SiteIndex to) const
    {
        return (*m_table)[m_matrixOffsets[position] +
                          static_cast<std::size_t>(from.value() * m_siteCount + to.value())];
    }
    Cost oldLegCost(int position) const { return m_prefixes[position].cost - m_prefixes[position - 1].cost; }

    int m_siteCount;
    bool m_isTimeless;
    /// A matrix for each position; a timeless problem's inner positions share one. Clones share the table.
    std::shared_ptr<const std::vector<Cost>> m_table;
    std::vector<std::size_t> m_matrixOffsets;
    std::vector<Price> m_prefixes;
};

} // namespace wayfare
