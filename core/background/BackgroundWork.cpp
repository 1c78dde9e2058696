#include "BackgroundWork.h"

#include <QCoreApplication>

#include <utility>

namespace wayfare {

BackgroundWork::~BackgroundWork()
{
    cancel();
    if (!m_thread)
        return;
    std::unique_lock lock(m_mutex);
    m_isEnding = true;
    m_wake.notify_all();
    m_wake.wait(lock, [this] { return !m_isEnding; });
    lock.unlock();
    m_thread->wait();
}

void BackgroundWork::start(Job job, std::function<void(const QString &)> onFault)
{
    cancel();
    m_stop = {};
    if (!m_thread) {
        m_thread.reset(QThread::create([this] { serve(); }));
        m_thread->start();
    }

    const std::scoped_lock lock(m_mutex);
    m_nextJob = [this, job = std::move(job), onFault = std::move(onFault), generation = m_generation,
                 stop = m_stop.get_token()] {
        const Post toOwner = [this, generation](std::function<void()> act) {
            post({generation, std::move(act)});
        };
        try {
            untilInterrupted([&] { job(stop, toOwner); });
        } catch (const std::exception &error) {
            toOwner([onFault, cause = QString::fromUtf8(error.what())] { onFault(cause); });
        }
    };
    m_wake.notify_all();
}

void BackgroundWork::cancel()
{
    ++m_generation;
    stop();
    const std::scoped_lock lock(m_mutex);
    m_nextJob = nullptr;
}

void BackgroundWork::serve()
{
    for (;;) {
        std::unique_lock lock(m_mutex);
        m_wake.wait(lock, [this] { return m_nextJob || m_isEnding; });
        if (std::exchange(m_isEnding, false)) {
            m_wake.notify_all();
            return;
        }
        const std::function<void()> job = std::exchange(m_nextJob, nullptr);
        lock.unlock();
        job();
    }
}

void BackgroundWork::post(Act act)
{
    const std::scoped_lock lock(m_mutex);
    m_acts.push_back(std::move(act));
    m_wake.notify_all();
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void BackgroundWork::await(const std::function<bool()> &isDone, Seconds longest)
{
    const auto end = Deadline::Clock::now() + std::chrono::duration_cast<Deadline::Clock::duration>(longest);
    while (!isDone() && Deadline::Clock::now() < end)
        runNextAct(end);
}

void BackgroundWork::runNextAct(Deadline::Clock::time_point latest)
{
    std::unique_lock lock(m_mutex);
    if (!m_wake.wait_until(lock, latest, [this] { return !m_acts.empty(); }))
        return;
    const Act act = std::move(m_acts.front());
    m_acts.pop_front();
    lock.unlock();
    if (act.generation == m_generation)
        act.run();
}

} // namespace wayfare
