#include "FareFilter.h"

#include <algorithm>

namespace wayfare {

FareFilter::FareFilter(const ResolvedTrip &request, const FareTable &table)
    : m_request(request)
    , m_table(table)
    , m_looksAtRouting(request.hasRulesOnRouting())
    , m_rules{{{request.legRules(false, false), request.legRules(false, true)},
               {request.legRules(true, false), request.legRules(true, true)}}}
{
}

bool FareFilter::isExcluded(const Fare &fare) const
{
    return m_hasExclusions &&
           m_request.excludes(m_table.locations()[fare.from].key.id, m_table.locations()[fare.to].key.id,
                              fare.depart, m_table.segments(fare.segments));
}

bool FareFilter::keepsRules(const Fare &fare, Role role) const
{
    return std::ranges::all_of(rulesFor(role), [&](const LegRule *rule) {
        return fare.isPlaceholder ? rule->allowsDates(fare.depart.date(), fare.arrive.date())
                                  : rule->allowsFlight(fare.depart, fare.statedArrival());
    });
}

bool FareFilter::allowsLinkOn(Date leaves, Role role) const
{
    return std::ranges::all_of(rulesFor(role), [&](const LegRule *rule) { return rule->allowsDay(leaves); });
}

bool FareFilter::allowsRouting(const Fare &fare)
{
    const auto [verdict, isNew] =
        m_verdicts.try_emplace({fare.airline, fare.flight, fare.segments, fare.changes, fare.isSelfTransfer});
    if (isNew)
        verdict->second = m_request.allows(m_table.routing(fare));
    return verdict->second;
}

} // namespace wayfare
