#pragma once

#include "Deadline.h"

#include <QObject>
#include <QThreadPool>

namespace wayfare {

/// Runs one job at a time on a worker thread. A new job supersedes the one before, of which nothing more is
/// heard. Declare it after the members that its jobs use.
class BackgroundWork
{
public:
    /// Lets a job act on the owner's thread.
    using Post = std::function<void(std::function<void()>)>;

    BackgroundWork() { m_pool.setMaxThreadCount(1); }
    ~BackgroundWork()
    {
        cancel();
        m_pool.waitForDone();
    }
    Q_DISABLE_COPY_MOVE(BackgroundWork)

    /// The job may throw Interrupted once its deadline has passed.
    void start(std::function<void(const Deadline &, const Post &)> job)
    {
        cancel();
        m_stop = {};
        m_pool.start([this, job = std::move(job), stop = m_stop.get_token()] {
            const Post post = [&](std::function<void()> act) {
                QMetaObject::invokeMethod(
                    &m_context,
                    [stop, act = std::move(act)] {
                        if (!stop.stop_requested())
                            act();
                    },
                    Qt::QueuedConnection);
            };
            untilInterrupted([&] { job(Deadline(stop), post); });
        });
    }

    void cancel()
    {
        m_stop.request_stop();
        m_pool.clear();
    }

private:
    QObject m_context;
    std::stop_source m_stop;
    QThreadPool m_pool;
};

} // namespace wayfare
