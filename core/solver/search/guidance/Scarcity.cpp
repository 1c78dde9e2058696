#include "Scarcity.h"

#include "Tuning.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {

Scarcity::Scarcity(const Problem &problem, std::span<const RouteOdds> routes)
    : m_links(problem.stops().size())
    , m_lastingWays(problem.sites().size())
    , m_scales(problem.sites().size())
    , m_prospects(problem.stops().size())
{
    for (const Site &site : problem.sites())
        m_stopOf.add(site.stop);
    IndexedVector<StopIndex, std::map<std::pair<StopIndex, SiteIndex>, Ways>> links(m_links.size());
    for (const RouteOdds &route : routes) {
        const StopIndex from = m_stopOf[route.from];
        const StopIndex to = m_stopOf[route.to];
        const auto weight = static_cast<float>(route.odds);
        if (!from.isValid())
            continue;
        m_scales[route.from] += weight;
        if (!to.isValid() || weight < tuning::faintOdds) {
            const float share = to.isValid() ? tuning::shareOfFaintOdds : 1;
            m_lastingWays[route.from].out += weight * share;
            m_lastingWays[route.to].in += weight * share;
        } else {
            links[from][{to, route.to}].in += weight;
            links[to][{from, route.from}].out += weight;
        }
    }
    for (float &scale : m_scales)
        scale = 1 / std::max(scale, 1e-3F);
    for (const StopIndex stop : links.indices()) {
        for (const auto &[key, ways] : links[stop])
            m_links[stop].push_back({key.second, key.first, {ways.in, ways.out, ways.in * ways.out}});
    }
}

double Scarcity::consider(const Layer &layer, SetIndex set)
{
    m_ways = m_lastingWays;
    for (const StopIndex stop : m_links.indices()) {
        m_prospects[stop] = layer.contains(set, stop.value()) ? 0 : tuning::leastProspect;
        if (m_prospects[stop] == 0)
            continue;
        for (const Link &link : m_links[stop]) {
            Ways &ways = m_ways[link.site];
            ways = {ways.in + link.ways.in, ways.out + link.ways.out, ways.back + link.ways.back};
        }
    }
    for (const SiteIndex site : m_ways.indices()) {
        if (const StopIndex stop = m_stopOf[site]; stop.isValid() && m_prospects[stop] != 0)
            m_prospects[stop] += std::max(0.F, prospectOf(site, m_ways[site]));
    }
    m_total = 0;
    double product = 1;
    float least = 1;
    for (const float prospect : m_prospects) {
        product *= prospect != 0 ? prospect : 1;
        least = std::min(least, prospect != 0 ? prospect : 1);
        if (product < 1e-200)
            m_total -= std::log(std::exchange(product, 1));
    }
    m_total -= std::log(product);
    return m_total + std::log(least);
}

double Scarcity::after(StopIndex stop) const
{
    if (!stop.isValid())
        return 0;
    // The stop is still a way in, but no longer a way out.
    double ratio = 1 / m_prospects[stop];
    const std::vector<Link> &links = m_links[stop];
    for (auto link = links.begin(); link != links.end();) {
        const StopIndex other = link->stop;
        float lost = 0;
        for (; link != links.end() && link->stop == other; ++link)
            lost += (m_ways[link->site].in * link->ways.out - link->ways.back) * m_scales[link->site];
        if (m_prospects[other] != 0)
            ratio *= std::max<float>(m_prospects[other] - lost, tuning::leastProspect) / m_prospects[other];
    }
    return m_total - std::log(ratio);
}

} // namespace wayfare
