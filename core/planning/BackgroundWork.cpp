#include "BackgroundWork.h"

#include "Deadline.h"

namespace wayfare {

BackgroundWork::BackgroundWork()
{
    m_pool.setMaxThreadCount(1);
}

BackgroundWork::~BackgroundWork()
{
    cancel();
    m_pool.waitForDone();
}

void BackgroundWork::start(Job job, std::function<void(const QString &)> onFault)
{
    cancel();
    m_stop = {};
    const Post post = [this, generation = m_generation](std::function<void()> act) {
        QMetaObject::invokeMethod(
            &m_context,
            [this, generation, act = std::move(act)] {
                if (generation == m_generation)
                    act();
            },
            Qt::QueuedConnection);
    };
    m_pool.start([job = std::move(job), onFault = std::move(onFault), post, stop = m_stop.get_token()] {
        try {
            untilInterrupted([&] { job(stop, post); });
        } catch (const std::exception &error) {
            post([onFault, cause = QString::fromUtf8(error.what())] { onFault(cause); });
        }
    });
}

void BackgroundWork::cancel()
{
    ++m_generation;
    m_pool.clear();
    stop();
}

} // namespace wayfare
