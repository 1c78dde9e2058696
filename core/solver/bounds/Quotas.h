#pragma once

#include "Relaxation.h"
#include "problem/Layer.h"
#include "problem/Scope.h"

#include <vector>

namespace wayfare {

/// The accounts of the optional stops and the marks in one scope. A trip visits just so many of the former,
/// and at most so many of the latter. It does not pay all their multipliers, but only the least that as many
/// could add up to; the stops that must be visited are accounted for in the Layer.
class Quotas
{
public:
    /// What a set has still to do.
    struct Standing
    {
        /// The multipliers of the rest of any trip from the set add up to at least this.
        Cost owed = 0;
        bool hasRoomForOptional = false;
    };

    /// The problem must outlive it.
    Quotas(const Problem &problem, const Scope &scope);

    /// Moves multipliers to where they are valid, and lowers those that could only weaken the bound.
    void normalise(Multipliers &multipliers) const;
    /// Takes normalised multipliers, and corrects the relaxed path that has paid them all.
    void adopt(const Multipliers &multipliers, RelaxedPath &path);

    const Multipliers &multipliers() const { return m_multipliers; }
    /// What a relaxed path pays of the multipliers last adopted.
    Cost paidAtStart() const
    {
        return standingOf(Layer(m_problem.memberCount(), layerTotal()), SetIndex(0), 0).owed;
    }

    /// The part of a stop's multiplier that the Layer accounts for.
    Cost layerShare(StopIndex stop) const
    {
        return m_problem.choices().stops[stop].isOptional ? 0 : m_multipliers[stop];
    }
    Cost layerTotal() const;
    Standing standingOf(const Layer &layer, SetIndex set, int position) const
    {
        return m_problem.isTour() ? Standing{layer.unvisitedMultipliers(set)}
                                  : choosyStandingOf(layer, set, position);
    }
    /// Whether a set that lacks the stop of a site may go on to it.
    bool admits(SiteIndex site, const Layer &layer, SetIndex set, Standing standing) const;

private:
    struct Group
    {
        /// By rising multiplier.
        std::vector<StopIndex> members;
        int quota = 0;
    };

    Standing choosyStandingOf(const Layer &layer, SetIndex set, int position) const;

    const Problem &m_problem;
    int m_stopCount;
    Group m_optional;
    Group m_marks;
    Multipliers m_multipliers;
};

} // namespace wayfare
