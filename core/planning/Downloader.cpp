#include "Downloader.h"

#include "PriceChecker.h"
#include "RequestCheck.h"

namespace wayfare {

void Downloader::download(DownloadJob job)
{
    run([this, job = std::move(job)](const std::stop_token &stop, const BackgroundWork::Post &post) {
        const DownloadProgress last =
            downloadFares(job, Deadline(stop), [&](const DownloadProgress &progress) {
                post([this, progress] { emit progressed(progress); });
                const std::scoped_lock lock(m_mutex);
                return stop.stop_requested() ? std::nullopt : std::exchange(m_newRequest, std::nullopt);
            });
        post([this, last] { finish(last); });
    });
}

void Downloader::check(DownloadJob job, Itinerary trip)
{
    run([this, job = std::move(job), trip = std::move(trip)](const std::stop_token &stop,
                                                             const BackgroundWork::Post &post) {
        try {
            post([this, result = checkPrices(job, trip, Deadline(stop))] {
                m_isRunning = false;
                emit checked(result);
            });
        } catch (const TooLarge &error) {
            post([this, cause = mistakeFor(error)] {
                finish({.state = DownloadProgress::State::Done, .problems = {cause}});
            });
        }
    });
}

void Downloader::retarget(std::optional<TripSpec> request)
{
    const std::scoped_lock lock(m_mutex);
    m_newRequest = std::move(request);
}

void Downloader::cancel()
{
    m_isRunning = false;
    m_work.cancel();
}

void Downloader::run(BackgroundWork::Job job)
{
    m_isRunning = true;
    retarget(std::nullopt);
    m_work.start(std::move(job), [this](const QString &cause) {
        finish({.state = DownloadProgress::State::Done,
                .problems = {{Diagnostic::Kind::DownloadFailed, {cause.toStdString()}}}});
    });
}

void Downloader::finish(const DownloadProgress &progress)
{
    m_isRunning = false;
    emit finished(progress);
}

} // namespace wayfare
