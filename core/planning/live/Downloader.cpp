#include "Downloader.h"

namespace wayfare {

Downloader::Downloader(QObject *parent)
    : QObject(parent)
{
    m_worker.setMaxThreadCount(1);
}

Downloader::~Downloader()
{
    cancel();
    m_worker.waitForDone();
}

void Downloader::download(DownloadJob job)
{
    run([this, job = std::move(job)](const Deadline &deadline) {
        const DownloadProgress end = downloadFares(job, deadline, [this](const DownloadProgress &progress) {
            QMetaObject::invokeMethod(
                this, [this, progress] { emit progressed(progress); }, Qt::QueuedConnection);
            const std::scoped_lock lock(m_mutex);
            return std::exchange(m_newRequest, std::nullopt);
        });
        return [this, end] { emit finished(end); };
    });
}

void Downloader::check(DownloadJob job, Itinerary trip)
{
    run([this, job = std::move(job), trip = std::move(trip)](const Deadline &deadline) {
        return [this, result = checkPrices(job, trip, deadline)] { emit checked(result); };
    });
}

void Downloader::retarget(const Request &request)
{
    const std::scoped_lock lock(m_mutex);
    m_newRequest = request;
}

void Downloader::run(std::function<std::function<void()>(const Deadline &)> work)
{
    if (std::exchange(m_isRunning, true))
        return;
    m_stop = {};
    m_newRequest.reset();
    m_worker.start([this, work = std::move(work), stop = m_stop.get_token()] {
        std::function<void()> announce;
        try {
            announce = work(Deadline(stop));
        } catch (const std::exception &error) {
            // The user's unsaved trip must survive a fault here.
            announce = [this, cause = QString::fromUtf8(error.what())] {
                emit finished({.state = DownloadProgress::State::Done,
                               .problems = {tr("Wayfare failed to get prices: %1").arg(cause)}});
            };
        }
        QMetaObject::invokeMethod(
            this,
            [this, announce] {
                m_isRunning = false;
                announce();
            },
            Qt::QueuedConnection);
    });
}

} // namespace wayfare
