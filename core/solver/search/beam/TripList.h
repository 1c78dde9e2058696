#pragma once

#include "Deadline.h"
#include "Lattice.h"

#include <functional>
#include <queue>
#include <unordered_map>

namespace wayfare {

/// Lists a lattice's trips from the cheapest on, by a best-first search from the destination.
class TripList
{
public:
    /// Adds a site to the hash of those after it. Of trips with one hash, only the cheapest is listed.
    using Hash = std::function<std::uint64_t(std::uint64_t rest, const Site &)>;

    /// The lattice must outlive it. `room` is in bytes. Without a hash, it lists one trip.
    TripList(const Lattice &trips, std::size_t room, Hash hash = {});

    /// Empty if no more is within the limit, which must not rise, or if memory ran out.
    std::optional<Path> next(Cost limit, const Deadline &deadline);
    bool isOutOfMemory() const;

private:
    using TailIndex = Index<struct TailTag>;

    /// The end of a trip, from the start of a transition on.
    struct Tail
    {
        Lattice::Transition transition;
        TailIndex rest;
        Cost cost;
        std::uint64_t hash;
        /// Its longer tails that promise up to this are queued. Empty until it is first taken.
        std::optional<Cost> queuedUpTo = {};
    };

    /// No trip with this tail costs less; among equals, the longer tail comes first.
    using Entry = std::tuple<Cost, int, TailIndex>;
    using Key = std::pair<std::uint64_t, std::uint64_t>;

    struct KeyHash
    {
        std::size_t operator()(const Key &key) const;
    };

    static Key keyOf(const Lattice::Point &point, std::uint64_t hash);
    /// Whether a tail that was taken before, and so costs no more, serves wherever one from this point does.
    bool isCovered(const Lattice::Point &point, std::uint64_t hash) const;
    /// Queues the next few of a tail's longer tails, and the tail itself for the rest. Most are never needed.
    void extend(TailIndex index, Cost promise, Cost limit);
    Path path(TailIndex index) const;

    const Lattice &m_trips;
    std::size_t m_room;
    Hash m_hash;
    IndexedVector<TailIndex, Tail> m_tails;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> m_queue;
    /// With the onward leg of each.
    std::unordered_multimap<Key, LegOptionIndex, KeyHash> m_taken;
};

} // namespace wayfare
