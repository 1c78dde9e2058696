#pragma once

#include "FareTable.h"
#include "PlaceDirectory.h"

namespace wayfare {

/// Gives invented flights an airline that is based nearby, and changes at that airline's hubs.
class SampleAirlines
{
public:
    struct Carrier
    {
        TextIndex airline;
        SegmentsIndex segments = {};
    };

    /// The table must outlive it.
    explicit SampleAirlines(FareTable &table)
        : m_table(table)
    {
    }

    /// A few that might fly a route with no change, with one or with two. There is at least one.
    std::vector<Carrier> carriers(const Airport &from, const Airport &to, int changes);

private:
    /// To each base of each airline.
    const std::vector<float> &kilometresFrom(const Airport &airport);
    std::vector<Carrier> directCarriers(const Airport &from, const Airport &to);
    /// The bases that are hubs, by the way round that they mean.
    std::vector<std::pair<float, std::size_t>> hubsBetween(const Airport &from, const Airport &to,
                                                           std::size_t most);

    FareTable &m_table;
    std::map<const Airport *, std::vector<float>> m_distances;
};

} // namespace wayfare
