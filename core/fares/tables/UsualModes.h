#pragma once

#include "FareTable.h"

namespace wayfare {

/// Of a fare whose row states none: a flight if both its ends have airports, and else a train.
class UsualModes
{
public:
    /// The table must outlive it.
    explicit UsualModes(const FareTable &table)
        : m_table(table)
    {
    }

    Mode of(const Fare &fare)
    {
        return hasAirports(fare.from) && hasAirports(fare.to) ? Mode::Flight : Mode::Train;
    }

private:
    bool hasAirports(LocationIndex location);

    const FareTable &m_table;
    std::vector<bool> m_hasAirports;
};

} // namespace wayfare
