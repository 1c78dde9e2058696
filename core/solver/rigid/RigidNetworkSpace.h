#pragma once

#include "search/beam/NetworkSpace.h"

namespace wayfare {

/// The space on the network of a rigid problem, where a candidate already has the one cost of its state.
class RigidNetworkSpace final : public NetworkSpace
{
public:
    using NetworkSpace::NetworkSpace;

    void settle(int position, const Layer &layer, const Candidate &candidate, Cost /*limit*/,
                Layer &next) override
    {
        const SiteIndex index(candidate.node.value());
        const Site &site = m_problem.sites()[index];
        const Day leaves = m_problem.startDays().first + position + 1;
        const Cost paid = candidate.paid + site.nightlyCost;
        next.addState(
            next.extendSet(layer, candidate.parent, site.stop, m_relaxation.quotas().layerShare(site.stop)),
            index, candidate.parent, {leaves, leaves}, {&paid, 1});
    }
};

} // namespace wayfare
