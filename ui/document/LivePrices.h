#pragma once

#include "BackgroundWork.h"
#include "Downloader.h"
#include "FareTables.h"
#include "JobFactory.h"

namespace wayfare {

/// Whether the window plans on downloaded prices, and their downloading. Only download() and check() send
/// anything.
class LivePrices : public QObject
{
    Q_OBJECT

public:
    LivePrices(const TripDocument &document, const FareTables &tables, QObject *parent = nullptr);

    bool isOn() const { return m_isOn; }
    void setOn(bool isOn);
    /// For the present request and tables, and on live prices too while it is on.
    PlanJob planJob(Extras extras) const;

    /// Those that have been downloaded, which may be none.
    ExchangeRates rates() const { return m_jobs.rates(); }

    /// The settings keep it.
    const SourceChoice &choice() const { return m_jobs.choice(); }
    void setChoice(const SourceChoice &choice);
    /// Serves until the window closes, where the keychain could not take it.
    void setToken(Source source, const QByteArray &token) { m_jobs.setToken(source, token); }

    bool isBusy() const { return m_activity != Activity::None; }
    bool isChecking() const { return m_activity == Activity::Checking; }
    /// Of the running download, or else of the last.
    const DownloadProgress &progress() const { return m_progress; }
    /// At the pace so far; empty until a few replies have shown that.
    std::optional<Seconds> timeLeft() const;
    /// For the present request; empty until it is worked out, or if the request has mistakes
    /// or its tables are being read.
    const std::optional<DownloadForecast> &forecast() const { return m_forecast; }

    /// Turns it on.
    void download();
    void check(const Itinerary &trip);
    void cancel();

signals:
    /// The sources that planJob() uses have changed.
    void setupChanged();
    void faresArrived();
    /// Anything that a status bar would show.
    void stateChanged();
    void downloadEnded();
    void checked(const wayfare::PriceCheck &check);

private:
    enum class Activity { None, Downloading, Checking };

    void begin(Activity activity, const std::function<void(const DownloadJob &)> &start);
    void end();
    DownloadJob job() const;
    void estimate();

    const TripDocument &m_document;
    const FareTables &m_tables;
    JobFactory m_jobs;
    /// Why the keychain gave no token for this download.
    QStringList m_keychainProblems;
    bool m_isOn = false;
    Activity m_activity = Activity::None;
    /// Lives while the keychain is being asked.
    std::unique_ptr<QObject> m_tokenWait;
    DownloadProgress m_progress;
    Deadline::Clock::time_point m_began;
    std::optional<DownloadForecast> m_forecast;
    /// The last download left nothing worth asking for this request.
    std::optional<TripSpec> m_settled;
    Downloader m_downloader;
    BackgroundWork m_estimator;
};

} // namespace wayfare
