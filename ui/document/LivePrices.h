#pragma once

#include "BackgroundWork.h"
#include "Downloader.h"
#include "WindowState.h"

namespace wayfare {

/// Whether the window plans on downloaded prices, and their downloading. Only download(), check() and
/// findLink() send anything.
class LivePrices : public QObject
{
    Q_OBJECT

public:
    LivePrices();

    const LiveState &state() const { return m_state; }
    const JobFactory &jobs() const { return m_jobs; }
    void follow(const TripSpec &request, const TablesState &tables);
    /// Drops what is under way, and its news.
    void leaveTrip();

    void setOn(bool isOn);
    void setChoice(const SourceChoice &choice);
    void setToken(Source source, const QByteArray &token) { m_jobs.setToken(source, token); }
    void findLink(const Provenance &offer, QObject *context, const LinkCallback &done)
    {
        m_jobs.findLink(offer, context, done);
    }
    void download();
    void check(const Itinerary &trip);
    void cancel();

signals:
    // Each report of a worker gives one of these.
    void changed();
    void downloaded();
    void checked(const wayfare::PriceCheck &check);

private:
    void begin(LiveState::Activity activity, const std::function<void(const DownloadJob &)> &start);
    void end();
    DownloadJob job() const;
    void estimate();

    LiveState m_state;
    TripSpec m_request;
    TablesState m_tables;
    JobFactory m_jobs;
    /// Why the keychain gave no token for this download.
    QStringList m_keychainProblems;
    /// Lives while the keychain is being asked.
    std::unique_ptr<QObject> m_tokenWait;
    Deadline::Clock::time_point m_began;
    /// The last download left nothing worth asking for this request.
    std::optional<TripSpec> m_settled;
    Downloader m_downloader;
    BackgroundWork m_estimator;
};

} // namespace wayfare
