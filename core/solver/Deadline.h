#pragma once

#include <atomic>
#include <chrono>
#include <exception>
#include <stop_token>
#include <utility>

namespace wayfare {

/// Unwinds a search whose deadline has passed. It never leaves the solver's entry points.
struct Interrupted : std::exception
{
};

/// When work must end: at a set time, or as soon as a stop is requested.
class Deadline
{
public:
    using Clock = std::chrono::steady_clock;

    /// Never passes.
    Deadline() = default;
    explicit Deadline(std::stop_token stop)
        : m_stop(std::move(stop))
    {
    }

    /// This deadline or one that long from now, whichever comes first.
    Deadline within(std::chrono::duration<double> time) const
    {
        Deadline sooner = *this;
        const Clock::time_point now = Clock::now();
        if (time < m_end - now)
            sooner.m_end = now + std::chrono::duration_cast<Clock::duration>(time);
        return sooner;
    }

    /// This deadline, after only a part of the time that is left.
    Deadline share(double part) const { return hasEnd() ? within(remaining() * part) : *this; }

    /// This deadline, or as soon as the flag is set. The flag must outlive the result.
    Deadline orWhen(const std::atomic<bool> &flag) const
    {
        Deadline sooner = *this;
        sooner.m_flag = &flag;
        return sooner;
    }

    bool hasEnd() const { return m_end != Clock::time_point::max(); }
    std::chrono::duration<double> remaining() const { return m_end - Clock::now(); }
    bool hasPassed() const
    {
        return m_stop.stop_requested() || (m_flag && m_flag->load(std::memory_order_relaxed)) ||
               Clock::now() >= m_end;
    }

    /// Long loops call this at least once a millisecond or so.
    void check() const
    {
        if (hasPassed())
            throw Interrupted();
    }

    /// As check(), for loops too tight to read the clock in each round.
    void checkNowAndThen(int round) const
    {
        if (round % 128 == 0)
            check();
    }

private:
    std::stop_token m_stop;
    const std::atomic<bool> *m_flag = nullptr;
    Clock::time_point m_end = Clock::time_point::max();
};

/// Runs work until it ends or its deadline interrupts it.
template <class Work>
void untilInterrupted(Work work)
{
    try {
        work();
    } catch (const Interrupted &) {
        return;
    }
}

} // namespace wayfare
