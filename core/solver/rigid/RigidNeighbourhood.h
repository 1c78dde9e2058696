#pragma once

#include "search/Neighbourhood.h"

namespace wayfare {

/// For a rigid problem. Each step is a Contraction: of freed stretches, or of pieces if the problem is
/// timeless.
class RigidNeighbourhood final : public Neighbourhood
{
public:
    explicit RigidNeighbourhood(const Problem &problem);

    std::optional<Path> improve(const NeighbourhoodStep &step) const override
    {
        return rearrange(step, false);
    }
    std::optional<Path> rebuild(const NeighbourhoodStep &step, Effort effort) const override;
    bool canShake() const override { return true; }
    std::optional<Path> shake(const NeighbourhoodStep &step) const override { return rearrange(step, true); }

private:
    std::optional<Path> rearrange(const NeighbourhoodStep &step, bool shakes) const;

    const Problem &m_problem;
    bool m_cutsPieces;
};

/// For a timeless problem: marks about `size` positions whose stops lie close to one another.
std::vector<char> chooseCuts(const Problem &problem, const Path &path, int size, Random &random);

} // namespace wayfare
