#pragma once

#include "Deadline.h"

#include <QObject>
#include <QThread>

#include <condition_variable>
#include <deque>
#include <functional>
#include <memory>
#include <mutex>
#include <stop_token>

namespace wayfare {

/// Runs one job at a time on a worker thread. Declare it after the members that its jobs use.
class BackgroundWork : private QObject
{
public:
    /// Lets a job act on the owner's thread.
    using Post = std::function<void(std::function<void()>)>;
    /// It may throw Interrupted once it has been asked to stop.
    using Job = std::function<void(const std::stop_token &, const Post &)>;

    BackgroundWork() = default;
    /// Cancels, and waits for the thread.
    ~BackgroundWork() override;
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    /// Cancels the job before. The user's unsaved trip must survive a fault in a job, so any other exception
    /// goes to `onFault`, on the owner's thread.
    void start(Job job, std::function<void(const QString &cause)> onFault);
    /// Asks the job to end early. What it posts still arrives.
    void stop() { m_stop.request_stop(); }
    /// Asks the job to end, and nothing more is heard of it.
    void cancel();
    /// Blocks, and carries out what jobs post, until `isDone` or for at most that long. No other event is
    /// handled.
    void await(const std::function<bool()> &isDone, Seconds longest);

private:
    struct Act
    {
        /// Of the job that posted it.
        int generation;
        std::function<void()> run;
    };

    void serve();
    void post(Act act);
    /// Does nothing if none has been posted by then.
    void runNextAct(Deadline::Clock::time_point latest);
    void customEvent(QEvent * /*event*/) override { runNextAct({}); }

    std::stop_source m_stop;
    /// Counts jobs, to recognise the posts of a cancelled one.
    int m_generation = 0;
    std::unique_ptr<QThread> m_thread;

    // All that passes between the threads passes under this mutex, and Qt's event only says that something
    // has. ThreadSanitizer cannot see Qt's own locks, but it can follow this.
    std::mutex m_mutex;
    std::condition_variable m_wake;
    std::function<void()> m_nextJob;
    std::deque<Act> m_acts;
    bool m_isEnding = false;
};

} // namespace wayfare
