#include "LivePrices.h"

#include "Formatting.h"

#include <QSettings>

namespace wayfare {
namespace {

constexpr auto sourcesKey = "live/sources";
constexpr auto mostRequestsKey = "live/mostRequests";

SourceChoice loadSourceChoice()
{
    const QSettings settings;
    std::vector<Source> sources;
    for (const QString &key : settings.value(sourcesKey).toStringList()) {
        if (const std::optional<Source> source = sourceFromKey(key.toStdString()))
            sources.push_back(*source);
    }
    return {sources.empty() ? SourceChoice().sources : sources,
            std::max(1, settings.value(mostRequestsKey, RequestBudget::usual).toInt())};
}

void storeSourceChoice(const SourceChoice &choice)
{
    QStringList keys;
    for (const Source source : choice.sources)
        keys.append(Format::sourceKey(source));
    QSettings settings;
    settings.setValue(sourcesKey, keys);
    settings.setValue(mostRequestsKey, choice.mostRequests);
}

/// A sample flight that was kept must not stand in the way of real prices. The plan then offers to release
/// it.
TripSpec withoutSampleLegs(TripSpec request)
{
    std::erase_if(static_cast<std::vector<FixedLeg> &>(request.fixedLegs),
                  [](const FixedLeg &fixed) { return fixed.isSample; });
    return request;
}

} // namespace

LivePrices::LivePrices(const TripDocument &document, const FareTables &tables, QObject *parent)
    : QObject(parent)
    , m_document(document)
    , m_tables(tables)
    , m_jobs(loadSourceChoice())
{
    connect(&document, &TripDocument::replaced, this, [this] {
        m_downloader.cancel();
        cancel();
        // A trip that was saved with live prices goes on with those in the cache.
        if (m_document.savedTrip() || !m_document.tables().empty())
            setOn(!m_document.stored().liveSources().empty());
    });
    connect(&document, &TripDocument::requestChanged, this, [this] {
        m_downloader.retarget(withoutSampleLegs(m_document.request()));
        estimate();
    });
    connect(&tables, &FareTables::changed, this, &LivePrices::estimate);
    connect(&m_downloader, &Downloader::progressed, this, [this](const DownloadProgress &progress) {
        m_progress = progress;
        emit stateChanged();
        emit faresArrived();
    });
    connect(&m_downloader, &Downloader::finished, this, [this](const DownloadProgress &progress) {
        m_progress = progress;
        m_progress.problems += m_keychainProblems;
        const bool isSettled = progress.state == DownloadProgress::State::Done && progress.problems.isEmpty();
        m_settled = isSettled ? std::optional(m_document.request()) : std::nullopt;
        end();
        emit downloadEnded();
    });
    connect(&m_downloader, &Downloader::checked, this, [this](const PriceCheck &check) {
        end();
        emit checked(check);
    });
}

void LivePrices::setOn(bool isOn)
{
    if (!isOn)
        cancel();
    if (std::exchange(m_isOn, isOn) != isOn) {
        emit setupChanged();
        emit stateChanged();
    }
}

PlanJob LivePrices::planJob(Extras extras) const
{
    return m_jobs.planJob({m_document.request(), m_tables.contents().fares, extras}, m_isOn);
}

void LivePrices::setChoice(const SourceChoice &choice)
{
    cancel();
    m_jobs.setChoice(choice);
    m_settled.reset();
    storeSourceChoice(choice);
    estimate();
    if (m_isOn)
        emit setupChanged();
}

DownloadJob LivePrices::job() const
{
    const Extras extras{
        .alternatives = true, .frontier = true, .byStopCount = m_document.request().hasOptionalStops()};
    return m_jobs.downloadJob({withoutSampleLegs(m_document.request()), m_tables.contents().fares, extras});
}

void LivePrices::estimate()
{
    const auto show = [this](const std::optional<DownloadForecast> &forecast) {
        m_forecast = forecast;
        if (m_forecast && m_settled == m_document.request())
            m_forecast->requests = 0;
        emit stateChanged();
    };
    if (m_tables.isReading()) {
        m_estimator.cancel();
        show(std::nullopt);
        return;
    }
    m_estimator.start(
        [show, job = job()](const std::stop_token & /*stop*/, const BackgroundWork::Post &post) {
            post([show, forecast = forecastDownload(job)] { show(forecast); });
        },
        [show](const QString & /*cause*/) { show(std::nullopt); });
}

std::optional<Seconds> LivePrices::timeLeft() const
{
    constexpr int fewestToJudgeBy = 3;
    if (m_activity != Activity::Downloading || m_progress.sent < fewestToJudgeBy)
        return std::nullopt;
    return Seconds(Deadline::Clock::now() - m_began) / m_progress.sent *
           (m_progress.expected - m_progress.sent);
}

void LivePrices::download()
{
    begin(Activity::Downloading, [this](const DownloadJob &job) { m_downloader.download(job); });
    setOn(true);
}

void LivePrices::check(const Itinerary &trip)
{
    begin(Activity::Checking, [this, trip](const DownloadJob &job) { m_downloader.check(job, trip); });
}

void LivePrices::begin(Activity activity, const std::function<void(const DownloadJob &)> &start)
{
    if (isBusy())
        return;
    m_activity = activity;
    m_began = Deadline::Clock::now();
    m_keychainProblems.clear();
    m_progress = {.expected = m_forecast ? m_forecast->requests : 0};
    emit stateChanged();
    m_tokenWait = std::make_unique<QObject>();
    m_jobs.findTokens(m_tokenWait.get(), [this, start](const QStringList &problems) {
        m_keychainProblems = problems;
        start(job());
    });
}

void LivePrices::cancel()
{
    m_downloader.stop();
    if (isBusy() && !m_downloader.isRunning())
        end();
}

void LivePrices::end()
{
    m_activity = Activity::None;
    m_tokenWait.reset();
    estimate();
    emit faresArrived();
    emit stateChanged();
}

} // namespace wayfare
