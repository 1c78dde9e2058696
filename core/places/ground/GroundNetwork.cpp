#include "GroundNetwork.h"

#include "Gazetteer.h"
#include "GroundTables.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace wayfare {

namespace {

std::size_t squareAt(int latitude, int longitude)
{
    return static_cast<std::size_t>(std::clamp(latitude + 90, 0, 179)) * 360 +
           static_cast<std::size_t>((longitude + 540) % 360);
}

int whole(float degrees)
{
    return static_cast<int>(std::floor(degrees));
}

/// Empty for a row that the check of the tables would refuse.
std::optional<Stretch> listedStretch(DataRow row, Stretch::Source source)
{
    const auto mode = static_cast<Mode>(std::ranges::find(modeNames, row.cell()) - modeNames.begin());
    const auto minutes = static_cast<float>(row.integer());
    const auto euros = static_cast<float>(row.number());
    if (mode < Mode::Train || mode > Mode::Ferry || minutes <= 0 || euros < 0)
        return std::nullopt;
    return Stretch{minutes, FareWeight::ofEuros(euros), mode,
                   row.cell() == "night" ? Stretch::Source::NightCorridor : source};
}

} // namespace

const GroundNetwork &GroundNetwork::bundled()
{
    static const GroundNetwork network;
    return network;
}

GroundNetwork::GroundNetwork()
    : m_lastInSquare(squareAt(89, 179) + 1)
{
    std::vector<Edge> edges;
    readListed(edges);
    m_firstJunction = GroundNode(nodeCount());
    readRoads(edges);
    for (const GroundNode station : IndexRange<GroundNode>(m_firstJunction.value())) {
        for (const Arc &link : linksFrom(m_spots[station], station))
            edges.push_back({station, link.to, link.stretch});
    }
    index(edges);
    findComponents();
}

void GroundNetwork::readListed(std::vector<Edge> &edges)
{
    QHash<QByteArray, GroundNode> named;
    const auto nodeCalled = [&](std::string_view name) {
        GroundNode &node = named[QByteArrayView(name).toByteArray()];
        if (const std::optional<Meaning> place = node.isValid() ? std::nullopt : placeInTable(name))
            node = stationFor(*place);
        return node;
    };
    const auto read = [&](const QString &table, Stretch::Source source) {
        forEachGroundRow(table, [&](DataRow row) {
            const GroundNode one = nodeCalled(row.cell());
            const GroundNode other = nodeCalled(row.cell());
            const std::optional<Stretch> stretch = listedStretch(row, source);
            if (!one.isValid() || !other.isValid() || !stretch)
                return;
            edges.push_back({one, other, *stretch});
            if (stretch->mode == Mode::Train)
                m_landsWithTrains.insert(m_spots[one].land);
            if (m_spots[one].land != m_spots[other].land)
                m_landsWithFerries.insert({m_spots[one].land, m_spots[other].land});
        });
    };
    for (const QString &table : corridorTables())
        read(table, Stretch::Source::Corridor);
    read("transfers.tsv", Stretch::Source::Transfer);
}

void GroundNetwork::readRoads(std::vector<Edge> &edges)
{
    const Terrain &terrain = Terrain::bundled();
    const TravelRates *country = nullptr;
    LandMass land;
    DataTable("roads.txt").forEachRow([&](DataRow row) {
        if (DataRow heading = row; !heading.cell().empty() && heading.cell().empty()) {
            const Locality &town = *Gazetteer::bundled().find(row.cell());
            country = &terrain.country(town.countryCode);
            land = town.land;
            return;
        }
        const GroundNode node =
            add(terrain.spotAt({row.integer() / 100.0, row.integer() / 100.0}, *country, land));
        for (int back = row.integer(); back > 0; back = row.integer()) {
            const GroundNode other(node.value() - back);
            const auto kilometres = static_cast<float>(row.integer());
            if (m_spots[node].mayDriveTo(m_spots[other])) {
                forEachRide(m_spots[node], m_spots[other], kilometres,
                            [&](const Stretch &ride) { edges.push_back({node, other, ride}); });
            }
        }
    });
}

void GroundNetwork::index(const std::vector<Edge> &edges)
{
    m_firstArcs.assign(m_spots.size() + 1, 0);
    for (const Edge &edge : edges) {
        ++m_firstArcs[edge.one.value()];
        ++m_firstArcs[edge.other.value()];
    }
    std::partial_sum(m_firstArcs.begin(), m_firstArcs.end(), m_firstArcs.begin());
    m_arcs.resize(2 * edges.size());
    for (const Edge &edge : edges) {
        m_arcs[--m_firstArcs[edge.one.value()]] = {edge.other, edge.stretch};
        m_arcs[--m_firstArcs[edge.other.value()]] = {edge.one, edge.stretch};
    }
}

void GroundNetwork::findComponents()
{
    m_components.resize(m_spots.size());
    std::vector<GroundNode> open;
    for (const GroundNode first : m_spots.indices()) {
        if (!m_components[first].isValid())
            open.push_back(m_components[first] = first);
        while (!open.empty()) {
            const GroundNode node = open.back();
            open.pop_back();
            for (const Arc &arc : arcsFrom(node)) {
                if (!m_components[arc.to].isValid()) {
                    m_components[arc.to] = first;
                    open.push_back(arc.to);
                }
            }
        }
    }
}

std::span<const GroundNetwork::Arc> GroundNetwork::arcsFrom(GroundNode node) const
{
    const auto index = static_cast<std::size_t>(node.value());
    return {m_arcs.data() + m_firstArcs[index], m_arcs.data() + m_firstArcs[index + 1]};
}

GroundNode GroundNetwork::add(const Spot &spot)
{
    const GroundNode node = m_spots.add(spot);
    GroundNode &last = m_lastInSquare[squareAt(whole(spot.point.latitude()), whole(spot.point.longitude()))];
    m_previousInSquare.add(std::exchange(last, node));
    return node;
}

GroundNode GroundNetwork::stationFor(const Meaning &place)
{
    const Spot spot = Terrain::bundled().spotOf(place);
    if (const GroundNode known = stationAt(place, spot); known.isValid())
        return known;
    const GroundNode node = add(spot);
    if (place.airport) {
        m_airportNodes[place.airport] = node;
        m_airports[node.value()] = place.airport;
    }
    return node;
}

/// An island and its main town, or a city and its old town, are one station.
GroundNode GroundNetwork::stationAt(const Meaning &place, const Spot &spot) const
{
    constexpr float sameKilometres = 2.5;
    if (place.airport) {
        const auto found = m_airportNodes.find(place.airport);
        return found == m_airportNodes.end() ? GroundNode() : found->second;
    }
    for (const auto &[kilometres, node] : nodesAround(spot, sameKilometres)) {
        const bool isStation = !m_firstJunction.isValid() || node < m_firstJunction;
        if (isStation && !m_spots[node].isAirport && m_spots[node].country == spot.country)
            return node;
    }
    return {};
}

const Airport *GroundNetwork::airportAt(GroundNode node) const
{
    const auto found = m_airports.find(node.value());
    return found == m_airports.end() ? nullptr : found->second;
}

std::vector<std::pair<float, GroundNode>> GroundNetwork::nodesAround(const Spot &spot, float kilometres) const
{
    const float latitude = spot.point.latitude();
    const float longitude = spot.point.longitude();
    const float tall = kilometres / 111;
    const float wide = tall / std::max(0.1F, std::cos(latitude * std::numbers::pi_v<float> / 180));
    std::vector<std::pair<float, GroundNode>> found;
    for (int row = whole(latitude - tall); row <= whole(latitude + tall); ++row) {
        for (int column = whole(longitude - wide); column <= whole(longitude + wide); ++column) {
            for (GroundNode node = m_lastInSquare[squareAt(row, column)]; node.isValid();
                 node = m_previousInSquare[node]) {
                const float distance = spot.point.kilometresTo(m_spots[node].point);
                if (distance <= kilometres && spot.mayDriveTo(m_spots[node]))
                    found.emplace_back(distance, node);
            }
        }
    }
    std::ranges::sort(found);
    return found;
}

/// To the nearest few junctions and stations. A place further from all of them has no road.
std::vector<GroundNetwork::Arc> GroundNetwork::linksFrom(const Spot &spot, GroundNode own) const
{
    constexpr float furthest = 70;
    constexpr float alwaysNear = 40;
    constexpr int mostOfOneKind = 3;
    std::array<int, 2> counts{};
    std::vector<Arc> links;
    for (const auto &[kilometres, node] : nodesAround(spot, furthest)) {
        const bool isJunction = node >= m_firstJunction;
        const bool isWanted = kilometres <= alwaysNear || links.empty() || (isJunction && counts[1] == 0);
        // Only the network's roads are known to cross a border.
        const bool isAtHome = m_spots[node].country == spot.country || kilometres <= alwaysNear / 2;
        if (node == own || !isWanted || !isAtHome || ++counts.at(isJunction ? 1 : 0) > mostOfOneKind)
            continue;
        forEachRide(spot, m_spots[node], localKilometres(spot, m_spots[node]),
                    [&, to = node](const Stretch &ride) { links.push_back({to, ride}); });
    }
    return links;
}

bool GroundNetwork::hasRegionalTrains(const Spot &spot) const
{
    return spot.country->train.kilometresPerHour > 0 && !spot.isAirport &&
           m_landsWithTrains.contains(spot.land);
}

GroundNetwork::Terminal GroundNetwork::terminalOf(const Meaning &place) const
{
    constexpr Renown sizeableTown = 42;
    const Spot spot = Terrain::bundled().spotOf(place);
    const GroundNode node = stationAt(place, spot);
    if (!node.isValid()) {
        // Sights and regions have other ids than GeoNames' numbers.
        const bool isTown =
            std::isdigit(place.locality->id.front()) && place.locality->renown >= sizeableTown;
        return {spot, node, linksFrom(spot, node), isTown && !place.airport};
    }
    const auto isListedTrain = [](const Arc &arc) {
        return arc.stretch.isListed() && arc.stretch.mode == Mode::Train;
    };
    return {m_spots[node], node, {}, std::ranges::any_of(arcsFrom(node), isListedTrain)};
}

bool GroundNetwork::mayJoin(const Terminal &one, const Terminal &other) const
{
    const auto touches = [&](const Terminal &end, const auto &test) {
        return end.node.isValid() ? test(m_components[end.node])
                                  : std::ranges::any_of(end.links, [&](const Arc &link) {
                                        return test(m_components[link.to]);
                                    });
    };
    return touches(one, [&](GroundNode component) {
        return touches(other, [&](GroundNode another) { return component == another; });
    });
}

} // namespace wayfare
