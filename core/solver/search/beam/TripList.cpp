#include "TripList.h"

#include "Random.h"
#include "Tuning.h"

namespace wayfare {

TripList::TripList(const Lattice &trips, std::size_t room, Hash hash)
    : m_trips(trips)
    , m_room(room)
    , m_hash(std::move(hash))
{
    const Cost least = trips.leastCost();
    m_queue.emplace(least, 0, m_tails.add({{trips.destination(), 0, least, 0}, {}, 0, 0}));
}

std::size_t TripList::KeyHash::operator()(const Key &key) const
{
    return Random::scatter(key.first ^ Random::scatter(key.second));
}

TripList::Key TripList::keyOf(const Lattice::Point &point, std::uint64_t hash)
{
    // At the origin the day no longer matters, so each hash comes once.
    return {Random::scatter(hash) + point.position, point.position == 0 ? 0 : point.key()};
}

bool TripList::isOutOfMemory() const
{
    // A vector holds three times its size as it grows, and the map some eight words for each entry.
    return 3 * m_tails.size() * (sizeof(Tail) + sizeof(Entry)) + m_taken.size() * 8 * sizeof(void *) > m_room;
}

bool TripList::isCovered(const Lattice::Point &point, std::uint64_t hash) const
{
    const auto [first, last] = m_taken.equal_range(keyOf(point, hash));
    return std::any_of(first, last, [&](const auto &taken) {
        return !taken.second.isValid() ||
               (point.onward.isValid() &&
                m_trips.problem().shortStays()->leavesNoSooner(taken.second, point.onward));
    });
}

std::optional<Path> TripList::next(Cost limit, const Deadline &deadline)
{
    limit = std::min(limit, largestTripCost);
    for (int round = 1; !m_queue.empty() && std::get<0>(m_queue.top()) <= limit && !isOutOfMemory();
         ++round) {
        deadline.checkNowAndThen(round);
        const auto [promise, position, index] = m_queue.top();
        m_queue.pop();
        if (const Tail &tail = m_tails[index]; !tail.queuedUpTo) {
            const Lattice::Point &point = tail.transition.from;
            if (isCovered(point, tail.hash))
                continue;
            m_taken.emplace(keyOf(point, tail.hash), point.onward);
            if (point.position == 0)
                return path(index);
        }
        extend(index, promise, limit);
    }
    return std::nullopt;
}

void TripList::extend(TailIndex index, Cost promise, Cost limit)
{
    const Tail tail = m_tails[index];
    const Cost firstPromise = tail.transition.before + tail.cost;
    const Cost reach =
        std::min(limit, promise + std::max({costStep, promise / tuning::firstReachDivisor,
                                            tuning::reachGrowthOfTail * (promise - firstPromise)}));
    for (const Lattice::Transition &transition :
         m_trips.transitionsInto(tail.transition.from, reach - tail.cost)) {
        const Lattice::Point &from = transition.from;
        const std::uint64_t hash = m_hash ? m_hash(tail.hash, m_trips.problem().sites()[from.site]) : 0;
        const Cost cost = tail.cost + transition.cost;
        if (transition.before + cost > tail.queuedUpTo && !isCovered(from, hash))
            m_queue.emplace(transition.before + cost, from.position,
                            m_tails.add({transition, index, cost, hash}));
    }
    m_tails[index].queuedUpTo = reach;
    m_queue.emplace(reach + 1, tail.transition.from.position, index);
}

Path TripList::path(TailIndex index) const
{
    std::vector<Lattice::Transition> transitions;
    for (; m_tails[index].rest.isValid(); index = m_tails[index].rest)
        transitions.push_back(m_tails[index].transition);
    return m_trips.pathAlong(transitions);
}

} // namespace wayfare
