#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>

namespace wayfare {

using PreciseInstant = std::chrono::sys_time<std::chrono::milliseconds>;

/// The time by which requests are spaced and counted. It starts at the system's, and never jumps.
/// Thread-safe.
class PacingClock
{
public:
    using Duration = std::chrono::milliseconds;

    enum class Waiting {
        Real,
        /// For stand-in servers: the clock moves on instead.
        Skipped,
    };

    explicit PacingClock(Waiting waiting = Waiting::Real)
        : m_waiting(waiting)
    {
    }

    PreciseInstant now() const
    {
        return m_start + std::chrono::floor<Duration>(std::chrono::steady_clock::now() - m_steadyStart) +
               Duration(m_skipped);
    }

    /// How long one must really wait for a time.
    Duration waitFor(PreciseInstant time)
    {
        const Duration left = time - now();
        if (left > Duration(0) && m_waiting == Waiting::Real)
            return left;
        skip(std::max(left, Duration(0)));
        return Duration(0);
    }

    void skip(Duration time) { m_skipped += time.count(); }

private:
    Waiting m_waiting;
    PreciseInstant m_start = std::chrono::floor<Duration>(std::chrono::system_clock::now());
    std::chrono::steady_clock::time_point m_steadyStart = std::chrono::steady_clock::now();
    std::atomic<Duration::rep> m_skipped = 0;
};

} // namespace wayfare
