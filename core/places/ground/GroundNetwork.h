#pragma once

#include "Stretch.h"

#include <span>
#include <unordered_map>

namespace wayfare {

using GroundNode = Index<struct GroundNodeTag>;

/// The world's roads and the listed corridors and transfers, as one graph. It never changes.
class GroundNetwork
{
public:
    struct Arc
    {
        GroundNode to;
        Stretch stretch;
    };

    /// Where a place joins the network.
    struct Terminal
    {
        Spot spot;
        /// Valid if the tables name the place, or one at the same point.
        GroundNode node;
        /// Otherwise, the ways to the nodes around it.
        std::vector<Arc> links;
        /// Whether a regional train that no table lists may call there.
        bool mayHaveStation = false;
    };

    /// Loaded on first use.
    static const GroundNetwork &bundled();

    int nodeCount() const { return m_spots.count(); }
    const Spot &spot(GroundNode node) const { return m_spots[node]; }
    std::span<const Arc> arcsFrom(GroundNode node) const;

    Terminal terminalOf(const Meaning &place) const;
    /// False if no way at all leads from one to the other.
    bool mayJoin(const Terminal &one, const Terminal &other) const;
    /// Whether any listed way leads from there to other land.
    bool hasFerry(LandMass land) const { return m_landsWithFerries.contains(land); }
    /// The coach, and the regional train if there is one, along so many kilometres of road.
    template <class Visit>
    void forEachRide(const Spot &from, const Spot &to, float kilometres, Visit visit) const
    {
        visit(stretchAtRates(from, to, kilometres, Mode::Coach));
        if (hasRegionalTrains(from) && hasRegionalTrains(to))
            visit(stretchAtRates(from, to, kilometres, Mode::Train));
    }

    /// Null unless the node is an airport.
    const Airport *airportAt(GroundNode node) const;

private:
    struct Edge
    {
        GroundNode one;
        GroundNode other;
        Stretch stretch;
    };

    GroundNetwork();
    void readListed(std::vector<Edge> &edges);
    void readRoads(std::vector<Edge> &edges);
    void index(const std::vector<Edge> &edges);
    void findComponents();

    GroundNode add(const Spot &spot);
    GroundNode stationFor(const Meaning &place);
    GroundNode stationAt(const Meaning &place, const Spot &spot) const;
    /// Those that a road could lead to, the nearest first.
    std::vector<std::pair<float, GroundNode>> nodesAround(const Spot &spot, float kilometres) const;
    std::vector<Arc> linksFrom(const Spot &spot, GroundNode own) const;
    bool hasRegionalTrains(const Spot &spot) const;

    /// The places that the tables name come first, and then the junctions of roads.
    IndexedVector<GroundNode, Spot> m_spots;
    GroundNode m_firstJunction;
    std::vector<std::size_t> m_firstArcs;
    std::vector<Arc> m_arcs;
    /// One node of all those that are joined with it.
    IndexedVector<GroundNode, GroundNode> m_components;

    std::unordered_map<const Airport *, GroundNode> m_airportNodes;
    std::unordered_map<int, const Airport *> m_airports;
    std::set<LandMass> m_landsWithTrains;
    std::set<LandMass> m_landsWithFerries;
    /// For each square degree, a chain of its nodes.
    std::vector<GroundNode> m_lastInSquare;
    IndexedVector<GroundNode, GroundNode> m_previousInSquare;
};

} // namespace wayfare
