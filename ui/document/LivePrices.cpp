#include "LivePrices.h"

#include "Formatting.h"
#include "UserFiles.h"

#include <utility>

namespace wayfare {
namespace {

constexpr auto sourcesKey = "live/sources";
constexpr auto mostRequestsKey = "live/mostRequests";

SourceChoice loadSourceChoice()
{
    const QSettings settings = userSettings();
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
    QSettings settings = userSettings();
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

LivePrices::LivePrices()
    : m_jobs(loadSourceChoice())
{
    m_state.choice = m_jobs.choice();
    connect(&m_downloader, &Downloader::progressed, this, [this](const DownloadProgress &progress) {
        constexpr int fewestToJudgeBy = 3;
        m_state.progress = progress;
        ++m_state.arrivals;
        if (!m_state.isChecking() && progress.sent >= fewestToJudgeBy)
            m_state.timeLeft = Seconds(Deadline::Clock::now() - m_began) / progress.sent *
                               (progress.expected - progress.sent);
        emit changed();
    });
    connect(&m_downloader, &Downloader::finished, this, [this](const DownloadProgress &progress) {
        m_state.progress = progress;
        std::ranges::copy(verbatim(m_keychainProblems), std::back_inserter(m_state.progress.problems));
        m_state.lastDownload = std::make_shared<const DownloadProgress>(m_state.progress);
        const bool isSettled = progress.state == DownloadProgress::State::Done && progress.problems.empty();
        m_settled = isSettled ? std::optional(m_request) : std::nullopt;
        end();
        emit downloaded();
    });
    connect(&m_downloader, &Downloader::checked, this, [this](const PriceCheck &check) {
        m_state.lastCheck = std::make_shared<const PriceCheck>(check);
        end();
        emit checked(check);
    });
}

void LivePrices::follow(const TripSpec &request, const TablesState &tables)
{
    if (request == m_request && tables.revision == m_tables.revision)
        return;
    m_tables = tables;
    if (std::exchange(m_request, request) != request)
        m_downloader.retarget(withoutSampleLegs(request));
    estimate();
}

void LivePrices::leaveTrip()
{
    m_downloader.cancel();
    cancel();
    m_state.lastDownload.reset();
    m_state.lastCheck.reset();
}

void LivePrices::setOn(bool isOn)
{
    if (!isOn)
        cancel();
    m_state.isOn = isOn;
}

void LivePrices::setChoice(const SourceChoice &choice)
{
    cancel();
    m_state.choice = choice;
    m_jobs.setChoice(choice);
    m_settled.reset();
    storeSourceChoice(choice);
    estimate();
}

DownloadJob LivePrices::job() const
{
    const Extras extras{.alternatives = true, .frontier = true, .byStopCount = m_request.hasOptionalStops()};
    return m_jobs.downloadJob({withoutSampleLegs(m_request), m_tables.contents->fares, extras});
}

void LivePrices::estimate()
{
    if (m_tables.isReading()) {
        m_estimator.cancel();
        m_state.forecast.reset();
        return;
    }
    const auto show = [this](const std::optional<DownloadForecast> &forecast) {
        m_state.forecast = forecast;
        if (m_state.forecast && m_settled == m_request)
            m_state.forecast->requests = 0;
        emit changed();
    };
    m_estimator.start(
        [show, job = job()](const std::stop_token & /*stop*/, const BackgroundWork::Post &post) {
            post([show, forecast = forecastDownload(job)] { show(forecast); });
        },
        [show](const QString & /*cause*/) { show(std::nullopt); });
}

void LivePrices::download()
{
    begin(LiveState::Activity::Downloading, [this](const DownloadJob &job) { m_downloader.download(job); });
    setOn(true);
}

void LivePrices::check(const Itinerary &trip)
{
    begin(LiveState::Activity::Checking,
          [this, trip](const DownloadJob &job) { m_downloader.check(job, trip); });
}

void LivePrices::begin(LiveState::Activity activity, const std::function<void(const DownloadJob &)> &start)
{
    if (m_state.isBusy())
        return;
    m_state.activity = activity;
    m_state.began = currentInstant();
    m_state.progress = {.expected = m_state.forecast ? m_state.forecast->requests : 0};
    m_began = Deadline::Clock::now();
    m_keychainProblems.clear();
    m_tokenWait = std::make_unique<QObject>();
    m_jobs.findTokens(m_tokenWait.get(), [this, start](const QStringList &problems) {
        m_keychainProblems = problems;
        start(job());
    });
}

void LivePrices::cancel()
{
    m_downloader.stop();
    if (m_state.isBusy() && !m_downloader.isRunning())
        end();
}

void LivePrices::end()
{
    m_state.activity = LiveState::Activity::None;
    m_state.timeLeft.reset();
    ++m_state.arrivals;
    m_tokenWait.reset();
    estimate();
}

} // namespace wayfare
