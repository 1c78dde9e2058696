#include "Quotas.h"

#include <algorithm>
#include <set>

namespace wayfare {

Quotas::Quotas(const Problem &problem, const Scope &scope)
    : m_problem(problem)
    , m_stopCount(scope.stopCount())
{
    for (const StopIndex member : IndexRange<StopIndex>(problem.memberCount())) {
        if (member.value() >= problem.stops().count())
            m_marks.members.push_back(member);
        else if (problem.choices().stops[member].isOptional)
            m_optional.members.push_back(member);
    }
    m_optional.quota = m_stopCount - problem.requiredCount();
    std::set<StopIndex> marking;
    for (const Site &site : problem.sites()) {
        if (site.mark.isValid())
            marking.insert(site.stop);
    }
    m_marks.quota = std::min(static_cast<int>(marking.size()), m_stopCount);
}

void Quotas::normalise(Multipliers &multipliers) const
{
    const Cost largestPerDay = largestMultiplierSum / 4 / (m_problem.days().size() + 1);
    multipliers.perDay = std::clamp(multipliers.perDay, -largestPerDay, largestPerDay);
    // A trip may have fewer marks than their quota, so none may earn it anything.
    for (const StopIndex mark : m_marks.members)
        multipliers[mark] = std::min<Cost>(multipliers[mark], 0);
    if (m_optional.quota == 0)
        return;
    // Above the last that is paid, a multiplier is given back but never asked for.
    std::vector<StopIndex> optional = m_optional.members;
    const auto lastPaid = optional.begin() + (m_optional.quota - 1);
    std::ranges::nth_element(optional, lastPaid, {}, [&](StopIndex stop) { return multipliers[stop]; });
    for (auto stop = lastPaid + 1; stop != optional.end(); ++stop)
        multipliers[*stop] = multipliers[*lastPaid];
}

void Quotas::adopt(const Multipliers &multipliers, RelaxedPath &path)
{
    m_multipliers = multipliers;
    if (!isReachable(path.bound))
        return;
    for (Group *group : {&m_optional, &m_marks}) {
        std::ranges::sort(group->members, {}, [&](StopIndex member) {
            return std::tuple(multipliers[member], -path.visitCounts[member], member);
        });
        // What is not paid for counts as visited once, so that the path falls short by the rest alone.
        for (int rank = 0; const StopIndex member : group->members) {
            const bool isIdleMark =
                group == &m_marks && multipliers[member] == 0 && path.visitCounts[member] == 0;
            if (rank++ >= group->quota || isIdleMark) {
                path.bound -= multipliers[member];
                ++path.visitCounts[member];
            }
        }
    }
}

Cost Quotas::layerTotal() const
{
    Cost total = 0;
    for (const StopIndex stop : m_problem.stops().indices())
        total += layerShare(stop);
    return total;
}

Quotas::Standing Quotas::choosyStandingOf(const Layer &layer, SetIndex set, int position) const
{
    int optionalLeft = m_optional.quota;
    int marksLeft = m_marks.quota;
    layer.forEachStop(set, [&](StopIndex member) {
        if (member.value() >= m_problem.stops().count())
            --marksLeft;
        else if (m_problem.choices().stops[member].isOptional)
            --optionalLeft;
    });
    Standing standing{layer.unvisitedMultipliers(set), optionalLeft > 0};
    const auto oweLeast = [&](const Group &group, int count) {
        for (auto member = group.members.begin(); count > 0 && member != group.members.end(); ++member) {
            if (!layer.contains(set, member->value())) {
                standing.owed += m_multipliers[*member];
                --count;
            }
        }
    };
    oweLeast(m_optional, optionalLeft);
    oweLeast(m_marks, std::min(marksLeft, m_stopCount - position));
    return standing;
}

bool Quotas::admits(SiteIndex site, const Layer &layer, SetIndex set, Standing standing) const
{
    const Site &next = m_problem.sites()[site];
    if (!next.stop.isValid())
        return true;
    const Choices::OfStop &stop = m_problem.choices().stops[next.stop];
    const auto isInSet = [&](StopIndex member) { return layer.contains(set, member.value()); };
    return (standing.hasRoomForOptional || !stop.isOptional) &&
           (!stop.twinBefore.isValid() || isInSet(stop.twinBefore)) &&
           std::ranges::none_of(next.barredBy, isInSet);
}

} // namespace wayfare
