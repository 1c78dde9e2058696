#pragma once

#include "Deadline.h"

#include <functional>
#include <map>
#include <mutex>

namespace wayfare {

using ThreadTask = std::function<void(int thread, const Deadline &)>;

/// What 0 stands for: one on each core.
int threadsFor(int wanted);

/// Runs a task on this thread, numbered 0, and on others, until each ends or is interrupted. All stop when
/// one fails, or with `firstLeads`, when this thread's is done. Rethrows a failure.
void runOnThreads(int count, bool firstLeads, const Deadline &deadline, const ThreadTask &task);

/// Calls `make(item, deadline)` for each of so many items, on several threads, and hands the results to
/// `take` one at a time and in order. Throws Interrupted, and rethrows a failure.
template <class Make, class Take>
void makeInOrder(int itemCount, int threadCount, const Deadline &deadline, Make make, Take take)
{
    std::atomic<int> begun = 0;
    int taken = 0;
    std::map<int, std::invoke_result_t<Make, int, const Deadline &>> waiting;
    std::mutex mutex;
    runOnThreads(std::min(threadCount, itemCount), false, deadline,
                 [&](int /*thread*/, const Deadline &shared) {
                     for (int item = begun++; item < itemCount; item = begun++) {
                         auto made = make(item, shared);
                         const std::scoped_lock lock(mutex);
                         waiting.emplace(item, std::move(made));
                         for (; waiting.contains(taken); ++taken)
                             take(std::move(waiting.extract(taken).mapped()));
                     }
                 });
    if (taken < itemCount)
        throw Interrupted();
}

} // namespace wayfare
