#include "RequiredLinks.h"

#include <algorithm>

namespace wayfare {

RequiredLinks::RequiredLinks(const ResolvedTrip &request)
    : m_party(request.party)
{
    for (const Link &link : request.links) {
        if (link.kind != Link::Kind::Required)
            continue;
        const std::size_t tiesBefore = m_ties.size();
        for (const bool isLeaving : {true, false}) {
            const std::vector<StopIndex> met = isLeaving ? stopsMet(request, link.from, request.from)
                                                         : stopsMet(request, link.to, request.end());
            if (!link.isBothWays && met.size() == 1 &&
                (!met.front().isValid() || !request.stops[met.front()].isOptional))
                m_ties.push_back({&link, met.front(), isLeaving});
        }
        if (m_ties.size() == tiesBefore)
            m_loose.push_back(&link);
    }
}

bool RequiredLinks::allowsFares(StopIndex from, StopIndex to) const
{
    return std::ranges::none_of(m_ties, [&](const Tie &tie) { return tie.binds(from, to); });
}

bool RequiredLinks::allows(StopIndex from, StopIndex to, const PricedLeg &priced) const
{
    return std::ranges::all_of(m_ties, [&](const Tie &tie) {
        return !tie.binds(from, to) || tie.link->matches(priced.leg, priced.purchase, m_party);
    });
}

bool RequiredLinks::isLoose(const PricedLeg &priced) const
{
    return std::ranges::any_of(
        m_loose, [&](const Link *link) { return link->matches(priced.leg, priced.purchase, m_party); });
}

} // namespace wayfare
