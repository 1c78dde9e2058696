#pragma once

#include "BackgroundWork.h"
#include "Download.h"
#include "PriceCheck.h"

#include <mutex>

namespace wayfare {

/// Runs one download or price check at a time on a worker thread.
class Downloader : public QObject
{
    Q_OBJECT

public:
    using QObject::QObject;

    bool isRunning() const { return m_isRunning; }

    /// These cancel what is running.
    void download(DownloadJob job);
    void check(DownloadJob job, Itinerary trip);

    /// A running download carries on for this request, if there is one.
    void retarget(std::optional<TripSpec> request);
    /// Ends it early; finished() or checked() still follows.
    void stop() { m_work.stop(); }
    /// Ends it, and no more of its signals arrive.
    void cancel();

signals:
    void progressed(const wayfare::DownloadProgress &progress);
    void finished(const wayfare::DownloadProgress &progress);
    void checked(const wayfare::PriceCheck &check);

private:
    void run(BackgroundWork::Job job);
    void finish(const DownloadProgress &progress);

    bool m_isRunning = false;
    std::mutex m_mutex;
    std::optional<TripSpec> m_newRequest;
    BackgroundWork m_work;
};

} // namespace wayfare
