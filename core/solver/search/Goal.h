#pragma once

#include "Deadline.h"
#include "search/beam/Lattice.h"

#include <optional>

namespace wayfare {

/// What an exact search is after: it says which costs are still of interest, and takes the trips found.
class Goal
{
public:
    virtual ~Goal() = default;

    /// The most that a trip may cost to be of interest.
    virtual Cost limit() const = 0;
    /// The cost of some trip, if one is known.
    virtual std::optional<Cost> knownCost() const = 0;
    /// Takes the trips of interest. It may leave those that cost more than `missedBound`, since the bound
    /// will not pass that. Returns false if it could not take the others within `room` more bytes.
    virtual bool collect(const Lattice &trips, Cost missedBound, std::size_t room,
                         const Deadline &deadline) = 0;
    /// Every trip of interest that has not been collected costs at least this.
    virtual void raiseBound(Cost /*bound*/) {}
};

} // namespace wayfare
