#include "Lattice.h"

#include "Tuning.h"

namespace wayfare {

static_assert(limits::sites <= 1 << 11 && tuning::largestWidth < 1 << 21, "Point::key() must hold them");

Lattice::Lattice(const Problem &problem, std::vector<Layer> layers, DaySpan end, LengthPrice lengthPrice,
                 OpeningIndex opening)
    : m_problem(&problem)
    , m_layers(std::move(layers))
    , m_end(end)
    , m_lengthPrice(lengthPrice)
    , m_opening(opening)
{
}

std::span<const Lattice::Transition> Lattice::transitionsInto(const Point &point, Cost allowance) const
{
    m_transitions.clear();
    const Layer &layer = m_layers[point.position - 1];
    const auto follow = [&](const State &state) {
        addTransitions(state, point, std::min(allowance, unreachable / 4));
    };
    // Trips may end with different sets.
    if (point.site == destinationSite)
        std::ranges::for_each(layer.states(), follow);
    else
        layer.forEachState(point.visited, follow);
    return m_transitions;
}

void Lattice::addTransitions(const State &state, const Point &point, Cost allowance) const
{
    const Site &site = m_problem->sites()[point.site];
    const DaySpan landings = point.site == destinationSite
                                 ? m_end
                                 : DaySpan{point.leaves - site.nights.max, point.leaves - site.nights.min};
    const Cost *costs = m_layers[point.position - 1].costs(state);
    for (const ArcRow &row : m_problem->arcRows(state.site, point.site, m_opening)) {
        const DaySpan days = state.days.intersected(row.days()).intersected(landings.shifted(-row.shift()));
        for (Day day = days.first; day <= days.last; ++day) {
            const Day lands = day + row.shift();
            Transition transition{{point.position - 1, state.site, state.parent, day},
                                  lands,
                                  costs[day - state.days.first],
                                  *row.from(day) + site.nightlyCost * (point.leaves - lands)};
            if (isReachable(transition.before) && applyLength(transition, point) &&
                transition.before + transition.cost <= allowance)
                addOptions(transition, point, allowance);
        }
    }
}

bool Lattice::applyLength(Transition &transition, const Point &point) const
{
    if (!m_lengthPrice.length)
        return true;
    const Day ends = point.ends.value_or(transition.lands);
    if (transition.from.position == 0) {
        transition.before = 0;
        return m_lengthPrice.length->contains(ends - transition.from.leaves);
    }
    transition.from.ends = ends;
    transition.before += m_lengthPrice.atEnd(ends);
    return true;
}

void Lattice::addOptions(Transition transition, const Point &point, Cost allowance) const
{
    const Site &site = m_problem->sites()[point.site];
    const int nights = point.leaves - transition.lands;
    const bool isStayShort = point.onward.isValid() && nights < site.safeNights;
    const bool mayShortenStayBefore = m_problem->sites()[transition.from.site].safeNights > 0;
    if (!isStayShort && !mayShortenStayBefore) {
        m_transitions.push_back(transition);
        return;
    }
    const ShortStays &rule = *m_problem->shortStays();
    rule.listOptions({transition.from.site, 0, transition.from.leaves}, {point.site, transition.lands, 0},
                     m_opening, m_options);
    for (const ShortStays::Option &option : m_options) {
        transition.cost = option.cost + site.nightlyCost * nights;
        transition.option = option.index;
        transition.from.onward = mayShortenStayBefore && option.leavesEarly ? option.index : LegOptionIndex();
        if (transition.before + transition.cost <= allowance &&
            (!isStayShort || rule.leavesTime(option.index, point.onward, nights)))
            m_transitions.push_back(transition);
    }
}

Cost Lattice::leastCost() const
{
    Cost least = unreachable;
    for (const State &state : m_layers.back().states()) {
        const Cost *costs = m_layers.back().costs(state);
        for (const ArcRow &row : m_problem->arcRows(state.site, destinationSite, m_opening)) {
            const DaySpan days = state.days.intersected(row.days()).intersected(m_end.shifted(-row.shift()));
            for (Day day = days.first; day <= days.last; ++day)
                least = std::min(least, costs[day - state.days.first] + *row.from(day) +
                                            m_lengthPrice.atEnd(day + row.shift()));
        }
    }
    return std::max<Cost>(least, 0);
}

std::size_t Lattice::bytes() const
{
    std::size_t total = 0;
    for (const Layer &layer : m_layers)
        total += layer.bytes();
    return total;
}

Path Lattice::pathAlong(std::span<const Transition> transitions) const
{
    Path path{{}, 0, m_opening};
    Day lands = transitions.front().from.leaves;
    for (const Transition &transition : transitions) {
        path.visits.push_back({transition.from.site, lands, transition.from.leaves});
        path.cost += transition.cost;
        lands = transition.lands;
    }
    path.visits.push_back({destinationSite, lands, lands});
    return path;
}

} // namespace wayfare
