#pragma once

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <stop_token>

namespace wayfare {

/// Runs one job at a time on a worker thread. Declare it after the members that its jobs use.
class BackgroundWork
{
public:
    /// Lets a job act on the owner's thread.
    using Post = std::function<void(std::function<void()>)>;
    /// It may throw Interrupted once it has been asked to stop.
    using Job = std::function<void(const std::stop_token &, const Post &)>;

    BackgroundWork();
    /// Cancels, and waits for the thread.
    ~BackgroundWork();
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    /// Cancels the job before. The user's unsaved trip must survive a fault in a job, so any other exception
    /// goes to `onFault`, on the owner's thread.
    void start(Job job, std::function<void(const QString &cause)> onFault);
    /// Asks the job to end early. What it posts still arrives.
    void stop() { m_stop.request_stop(); }
    /// Asks the job to end, and nothing more is heard of it.
    void cancel();

private:
    QObject m_context;
    std::stop_source m_stop;
    /// Counts jobs, to recognise the posts of a cancelled one.
    int m_generation = 0;
    QThreadPool m_pool;
};

} // namespace wayfare
