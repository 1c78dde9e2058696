#pragma once

#include <map>
#include <mutex>

namespace wayfare {

/// What `compute` gives for a key, computed once for each place in the code that asks. The window resolves a
/// request several times for each edit, so what takes a search is kept. Any thread may call it.
template <class Key, class Compute>
auto remembered(const Key &key, Compute compute)
{
    constexpr std::size_t mostKept = 50'000;
    static std::mutex mutex;
    static std::map<Key, decltype(compute())> known;
    std::unique_lock lock(mutex);
    if (const auto found = known.find(key); found != known.end())
        return found->second;
    lock.unlock();
    auto value = compute();
    lock.lock();
    if (known.size() >= mostKept)
        known.clear();
    known.emplace(key, value);
    return value;
}

} // namespace wayfare
