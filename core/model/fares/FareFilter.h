#pragma once

#include "FareTable.h"
#include "ResolvedTrip.h"

#include <array>
#include <map>
#include <tuple>
#include <vector>

namespace wayfare {

/// A resolved request's rules on single legs, for the fares of one table and for links.
class FareFilter
{
public:
    /// Where in a trip a leg lies.
    struct Role
    {
        bool isFirst = false;
        bool isLast = false;
    };

    /// Both must outlive it.
    FareFilter(const ResolvedTrip &request, const FareTable &table);

    /// The rules that are the same for every role: the currency, the party, the limits, the airlines and the
    /// changes.
    [[gnu::always_inline]] bool allows(const Fare &fare)
    {
        return fare.price.currency() == m_request.currency &&
               (!fare.isForParty || m_table.isPricedFor(fare, m_request.party)) &&
               isWithinLimits(fare.statedDuration(), fare.changes) &&
               (!m_hasExclusions || !isExcluded(fare)) &&
               (!m_looksAtRouting || fare.isPlaceholder || fare.mode != Mode::Flight || allowsRouting(fare));
    }
    bool isExcluded(const Fare &fare) const;
    bool allows(const Link &link) const
    {
        return link.kind != Link::Kind::Never && isWithinLimits(link.duration, 0);
    }

    [[gnu::always_inline]] bool isWithinLimits(std::optional<Minutes> duration,
                                               std::optional<int> changes) const
    {
        return (!m_request.maxLegDuration || (duration && duration <= m_request.maxLegDuration)) &&
               (!m_request.maxChanges || (changes && changes <= m_request.maxChanges));
    }

    bool allowsTimes(const Fare &fare, Role role) const
    {
        return rulesFor(role).empty() || keepsRules(fare, role);
    }
    bool allowsLinkOn(Date leaves, Role role) const;

private:
    const std::vector<const LegRule *> &rulesFor(Role role) const
    {
        return m_rules[role.isFirst ? 1 : 0][role.isLast ? 1 : 0];
    }
    bool keepsRules(const Fare &fare, Role role) const;
    bool allowsRouting(const Fare &fare);

    const ResolvedTrip &m_request;
    const FareTable &m_table;
    bool m_looksAtRouting;
    bool m_hasExclusions = !m_request.exclusions.empty();
    std::array<std::array<std::vector<const LegRule *>, 2>, 2> m_rules;
    /// Comparing names is slow, and the same flights come up day after day.
    std::map<std::tuple<TextIndex, TextIndex, SegmentsIndex, std::optional<std::uint8_t>, bool>, bool>
        m_verdicts;
};

} // namespace wayfare
