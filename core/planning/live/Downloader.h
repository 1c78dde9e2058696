#pragma once

#include "Download.h"

#include <QObject>
#include <QThreadPool>

#include <mutex>
#include <stop_token>

namespace wayfare {

/// Runs one download or price check at a time on a worker thread.
class Downloader : public QObject
{
    Q_OBJECT

public:
    explicit Downloader(QObject *parent = nullptr);
    /// Cancels, and waits for the thread.
    ~Downloader() override;

    bool isRunning() const { return m_isRunning; }

    /// These do nothing while it is running.
    void download(DownloadJob job);
    void check(DownloadJob job, Itinerary trip);

    /// A running download carries on for this request.
    void retarget(const Request &request);
    /// finished() or checked() still follows.
    void cancel() { m_stop.request_stop(); }

signals:
    void progressed(const wayfare::DownloadProgress &progress);
    void finished(const wayfare::DownloadProgress &progress);
    void checked(const wayfare::PriceCheck &check);

private:
    /// `work` returns what to do on this object's thread once it has ended.
    void run(std::function<std::function<void()>(const Deadline &)> work);

    bool m_isRunning = false;
    std::stop_source m_stop;
    std::mutex m_mutex;
    std::optional<Request> m_newRequest;
    QThreadPool m_worker;
};

} // namespace wayfare
