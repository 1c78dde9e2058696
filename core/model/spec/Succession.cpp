#include "Succession.h"

#include <algorithm>

namespace wayfare {

Succession::Succession(const ResolvedTrip &request)
    : m_request(request)
    , m_twinsBefore(request.stops.size())
    , m_allowed((request.stops.size() + 1) * (request.stops.size() + 1))
{
    for (const StopIndex index : request.stops.indices()) {
        const Stop &stop = request.stops[index];
        if (!stop.isOptional && stop.position != Position::Anywhere)
            (stop.position == Position::First ? m_first : m_last) = index;
        for (const StopIndex earlier :
             IndexRange<StopIndex>(stop.anywhere && !request.keepOrder ? index.value() : 0)) {
            if (request.stops[earlier] == stop)
                m_twinsBefore[index] = earlier;
        }
    }
    for (int before = -1; before < request.stops.count(); ++before) {
        for (int after = -1; after < request.stops.count(); ++after)
            m_allowed[slot(StopIndex(before), StopIndex(after))] =
                keepsRules(StopIndex(before), StopIndex(after)) ? 1 : 0;
    }
}

bool Succession::keepsRules(StopIndex from, StopIndex to) const
{
    if (from != to)
        return keepsPositions(from, to) && keepsListedOrder(from, to) && keepsTwinsInOrder(from, to);
    return !from.isValid() && std::ranges::all_of(m_request.stops, &Stop::isOptional) &&
           m_request.optionalCounts().min == 0;
}

bool Succession::keepsPositions(StopIndex from, StopIndex to) const
{
    if (!from.isValid())
        return !m_first.isValid() || to == m_first;
    if (!to.isValid())
        return !m_last.isValid() || from == m_last;
    return m_request.stops[from].position != Position::Last &&
           m_request.stops[to].position != Position::First;
}

bool Succession::keepsListedOrder(StopIndex from, StopIndex to) const
{
    const auto &stops = m_request.stops;
    const int next = to.isValid() ? to.value() : stops.count();
    return !m_request.keepOrder ||
           (from.value() < next && std::all_of(stops.begin() + (from.value() + 1), stops.begin() + next,
                                               [](const Stop &stop) { return stop.isOptional; }));
}

bool Succession::keepsTwinsInOrder(StopIndex from, StopIndex to) const
{
    if (!from.isValid())
        return !m_twinsBefore[to].isValid();
    if (!to.isValid())
        return m_request.stops[from].isOptional || std::ranges::count(m_twinsBefore, from) == 0;
    const auto firstTwin = [&](StopIndex stop) {
        while (m_twinsBefore[stop].isValid())
            stop = m_twinsBefore[stop];
        return stop;
    };
    return m_twinsBefore[to] == from || firstTwin(from) != firstTwin(to);
}

} // namespace wayfare
