#include "Threads.h"

#include <future>
#include <thread>

namespace wayfare {

int threadsFor(int wanted)
{
    return wanted > 0 ? wanted : static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

void runOnThreads(int count, bool firstLeads, const Deadline &deadline, const ThreadTask &task)
{
    std::atomic<bool> isOver = false;
    const auto run = [&, shared = deadline.orWhen(isOver)](int thread) {
        try {
            untilInterrupted([&] { task(thread, shared); });
        } catch (...) {
            isOver = true;
            throw;
        }
        if (thread == 0 && firstLeads)
            isOver = true;
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < count; ++thread)
        others.push_back(std::async(std::launch::async, run, thread));
    run(0);
    for (std::future<void> &other : others)
        other.get();
}

} // namespace wayfare
