#include "Download.h"

#include "Allowance.h"
#include "Discovery.h"
#include "FareFetcher.h"
#include "FareSource.h"
#include "Formatting.h"
#include "Patience.h"
#include "RequestCheck.h"
#include "Steering.h"

#include <algorithm>

namespace wayfare {
namespace {

using ProgressObserver = std::function<std::optional<TripSpec>(const DownloadProgress &)>;

/// Other numbers of stops are left out where they would make the trip too large.
Extras affordable(Extras extras, const ResolvedTrip &request, const LiveSetup &setup)
{
    try {
        if (extras.byStopCount && request.optionalStops) [[maybe_unused]]
            const LiveFares widest(request, setup, extras);
    } catch (const TooLarge &) {
        extras.byStopCount = false;
    }
    return extras;
}

class Download
{
    Q_DECLARE_TR_FUNCTIONS(Download)

public:
    Download(DownloadJob job, const Deadline &deadline, const ProgressObserver &onProgress)
        : m_job(std::move(job))
        , m_deadline(deadline)
        , m_onProgress(onProgress)
        , m_fetcher(*m_job.live.store, m_job.settings, m_job.mostRequests)
    {
    }

    DownloadProgress run()
    {
        m_job.live.store->refresh();
        bool isUnpromising = false;
        try {
            while (!m_deadline.hasPassed() && step())
                continue;
            isUnpromising = m_request && !m_wantsMore && !m_deadline.hasPassed() && hasGivenUp();
        } catch (const TooLarge &) {
            m_fetcher.waitForAll(m_deadline); // Planning the request will say so.
        }
        using enum DownloadProgress::State;
        m_progress.state = m_isInDoubt ? Undecided : Done;
        if (isUnpromising)
            m_progress.state = Unpromising;
        if ((m_wantsMore || isUnpromising) && isAnySourceSpent())
            m_progress.state = BudgetSpent;
        if (m_deadline.hasPassed())
            m_progress.state = Cancelled;
        m_progress.sent = m_fetcher.budget().spent;
        m_progress.expected = m_progress.sent;
        m_progress.problems = verbatim(problems());
        m_progress.notes = m_fetcher.notes();
        m_progress.mustWait = true;
        for (const Source source : m_job.live.sources) {
            const Allowance left = allowance(source);
            m_progress.mustWait = m_progress.mustWait && left.requestsLeft() == 0;
            if (left.isLow())
                m_progress.notes.append(left.describe() + u'.');
        }
        return m_progress;
    }

private:
    /// False when there is nothing more to do.
    bool step()
    {
        if (m_isNewRequest)
            adoptRequest();
        const bool hadRoom = hasRoom();
        const bool hasAsked = m_request && hadRoom && askMore();
        report();
        if (m_isNewRequest || hasAsked)
            return true;
        if (m_fetcher.isIdle())
            return false;
        m_fetcher.wait(m_deadline, [&] { return !hadRoom && hasRoom(); });
        return true;
    }

    /// Steering waits until its question could be sent at once, so that it knows as many answers as it can.
    /// Where requests cost money, it waits for them all.
    bool hasRoom() const
    {
        return std::ranges::none_of(m_job.live.sources, [&](Source source) {
            const SourceQueue &queue = m_fetcher.queue(source);
            return queue.isBusy() ||
                   (FareSource::of(source).traits().manners.mostInARun && !queue.client().isIdle());
        });
    }

    Allowance allowance(Source source) const { return {source, m_job.live.store->ledger(), m_job.settings}; }

    bool isAnySourceSpent() const
    {
        return std::ranges::any_of(m_job.live.sources,
                                   [&](Source source) { return m_fetcher.queue(source).client().isSpent(); });
    }

    /// Whether more patience, or more requests, would have anything to ask.
    bool hasGivenUp() const
    {
        if (m_patience.left() > 0 && (m_patience.leftForFrontier() > 0 || !m_extras.frontier) &&
            !isAnySourceSpent())
            return false;
        const LiveFares live(*m_request, m_job.live, m_extras);
        return !Steering(live, m_job.tables.get(), permissions(false))
                    .next(m_extras, Steering::usualTimeToSolve, m_deadline)
                    .questions.empty();
    }

    QStringList problems() const
    {
        QStringList lines = m_fetcher.problems();
        if (!m_fetcher.isUsable(usualSource) && std::ranges::count(m_job.live.sources, spareSource) == 0)
            lines.append(tr("To carry on without it, get a key from %1, and turn that on under Prices > Fare "
                            "Sources, or with --source %2.")
                             .arg(Format::source(spareSource), Format::sourceKey(spareSource)));
        return lines;
    }

    void review() { m_request = m_job.soundRequest(); }

    void adoptRequest()
    {
        m_isNewRequest = false;
        m_patience = Patience(m_job.request.stops.count());
        review();
        if (!m_request)
            return;
        for (const Source source : m_job.live.sources) {
            if (const QString obstacle =
                    FareSource::obstacle(source, m_job.settings.sources.at(source), m_request->everyone());
                !obstacle.isEmpty())
                m_fetcher.exclude(source, obstacle);
        }
        prepare(true);
        // The answers tell which destinations to consider, and those have routes of their own.
        if (m_request->goesAnywhere()) {
            review();
            if (m_request)
                prepare(false);
        }
    }

    /// Asks for what the steering needs first.
    void prepare(bool discovers)
    {
        m_extras = affordable(m_job.extras, *m_request, m_job.live);
        const LiveFares live(*m_request, m_job.live, m_extras);
        m_forecast = m_fetcher.budget().spent + Questions(live, permissions()).expectedRequests(m_extras);
        m_progress.expected = m_forecast;
        report();
        if (live.needsRates())
            m_fetcher.askRates();
        for (const Source source : m_job.live.sources) {
            if (FareSource::of(source).traits().listsRoutes)
                m_fetcher.askRoutes(source, live.origins(source));
        }
        for (const Query &query : discovers ? live.discoveries() : std::vector<Query>())
            m_fetcher.ask(query);
        m_fetcher.waitForAll(m_deadline);
    }

    /// Unless `keepsToLimits`, as a new download would have them.
    Questions::Permissions permissions(bool keepsToLimits = true) const
    {
        std::map<RouteKey, std::vector<DateRange>> unanswered;
        int requestsLeft = m_job.mostRequests - m_fetcher.budget().spent;
        int leftForHints = requestsLeft;
        for (const Source source : m_job.live.sources) {
            if (FareSource::of(source).traits().hintsAtRanges)
                leftForHints = m_fetcher.queue(source).client().requestsLeft();
            for (const Query &query : m_fetcher.queue(source).unanswered())
                unanswered[query.route].push_back(query.dates);
            if (m_fetcher.isUsable(source) && FareSource::of(source).traits().longestList > 1)
                requestsLeft = std::min(requestsLeft, allowance(source).requestsLeft());
        }
        const auto mayAsk = [this, unanswered, keepsToLimits](const RouteKey &key, Date date) {
            const auto ranges = unanswered.find(key);
            return m_fetcher.isUsable(key.source) &&
                   !(keepsToLimits && m_fetcher.queue(key.source).client().isSpent()) &&
                   (ranges == unanswered.end() || std::ranges::none_of(ranges->second, [&](DateRange dates) {
                        return dates.contains(date);
                    }));
        };
        // A sweep from each place, and then enough for a first trip.
        const int legCount = m_request->stops.count() + 1;
        return {mayAsk, [this](const RouteKey &key) { return m_fetcher.queue(key.source).mayList(key); },
                2 * requestsLeft >= 5 * legCount, !keepsToLimits || m_patience.left() > 0, leftForHints};
    }

    bool askMore()
    {
        const LiveFares live(*m_request, m_job.live, m_extras);
        Steering steering(live, m_job.tables.get(), permissions());
        Seconds time = std::min(Steering::usualTimeToSolve, m_job.longestSteering);
        Extras extras = m_extras;
        extras.frontier = extras.frontier && m_patience.leftForFrontier() > 0;
        Steering::Advice advice = steering.next(extras, time, m_deadline);
        // With nothing else to wait for, a doubt is worth a longer search.
        while (advice.isInDoubt && m_fetcher.isIdle() && time < m_job.longestSteering &&
               !m_deadline.hasPassed()) {
            time = std::min(4 * time, m_job.longestSteering);
            advice = steering.next(extras, time, m_deadline);
        }
        m_progress.price = steering.best() ? std::optional(steering.best()->price) : std::nullopt;
        m_progress.isPriceEstimated = steering.best() && steering.best()->estimatedPrice().minorUnits() > 0;
        m_patience.noteScore(steering.best() ? score(*m_request, *steering.best()) : std::nullopt);
        expectMore(steering.questions());
        m_isInDoubt = advice.isInDoubt;
        m_wantsMore = !advice.questions.empty() || m_fetcher.hasUnsentQueries();
        if (advice.questions.empty() || m_fetcher.budget().isSpent())
            return false;
        if (advice.isForFrontier) {
            advice.questions.resize(
                std::min<std::size_t>(advice.questions.size(), m_patience.leftForFrontier()));
            m_patience.spendOnFrontier(static_cast<int>(advice.questions.size()));
        } else {
            // A calendar opens up many days that nothing was known of.
            m_patience.spend(
                static_cast<int>(std::ranges::count(advice.questions, false, &Question::givesOverview)));
        }
        for (const Question &question : advice.questions)
            m_fetcher.ask(question);
        m_fetcher.poll();
        return true;
    }

    /// A better trip renews the patience, so no count of what is left can be exact.
    void expectMore(const Questions &questions)
    {
        const int confirming = 3 * (m_request->stops.count() + 1);
        const int most =
            confirming + m_patience.left() + (m_extras.frontier ? m_patience.leftForFrontier() : 0);
        m_progress.expected =
            std::max(m_forecast, m_fetcher.budget().spent + questions.openDays(m_request->objective, most));
    }

    void report()
    {
        m_progress.sent = m_fetcher.budget().spent;
        m_progress.expected = std::min(std::max(m_progress.expected, m_progress.sent), m_job.mostRequests);
        m_progress.problems = verbatim(m_fetcher.problems());
        m_progress.notes = m_job.live.store->warnings();
        if (std::optional<TripSpec> changed = m_onProgress ? m_onProgress(m_progress) : std::nullopt) {
            m_job.request = std::move(*changed);
            m_isNewRequest = true;
        }
    }

    DownloadJob m_job;
    const Deadline &m_deadline;
    const ProgressObserver &m_onProgress;
    FareFetcher m_fetcher;
    /// Resolved; empty while the job's has mistakes.
    SharedRequest m_request;
    Extras m_extras;
    Patience m_patience{m_job.request.stops.count()};
    /// Of the requests in all, when the request was new.
    int m_forecast = 0;
    bool m_isNewRequest = true;
    bool m_wantsMore = false;
    bool m_isInDoubt = false;
    DownloadProgress m_progress;
};

} // namespace

Diagnostics verbatim(const QStringList &messages)
{
    Diagnostics diagnostics;
    for (const QString &message : messages) {
        if (!message.isEmpty())
            diagnostics.push_back({Diagnostic::Kind::Verbatim, {message.toStdString()}});
    }
    return diagnostics;
}

QString DownloadProgress::describe() const
{
    switch (state) {
    case State::Running:
        return Download::tr("Request %1 of up to about %2").arg(sent).arg(expected);
    case State::Unpromising:
        return Download::tr("More prices are unlikely to change the trip, so Wayfare has stopped. Asking "
                            "again goes on from here.");
    case State::BudgetSpent:
        return Download::tr("The limit of %n request(s) was reached; asking again may find a better trip.",
                            nullptr, sent);
    case State::Undecided:
        return Download::tr("The trip is too large to tell whether more prices would help; asking again may "
                            "find a better trip.");
    case State::Cancelled:
        return Download::tr("The download was cancelled. The prices that had arrived are kept.");
    case State::Done:
        break;
    }
    return sent == 0 && problems.empty()
               ? Download::tr("The prices are recent, so there was nothing to ask for.")
               : Download::tr("%n request(s) sent.", nullptr, sent);
}

SharedRequest DownloadJob::soundRequest() const
{
    const SharedRequest resolved = resolveOnPrices(request, tables.get(), live);
    return findMistakesOnPrices(*resolved, tables.get(), live.nowIfOn()).empty() ? resolved : nullptr;
}

std::optional<DownloadForecast> forecastDownload(const DownloadJob &job)
{
    const SharedRequest request = job.soundRequest();
    try {
        if (!request)
            return std::nullopt;
        const Extras extras = affordable(job.extras, *request, job.live);
        const LiveFares live(*request, job.live, extras);
        DownloadForecast forecast{std::min(job.mostRequests, Questions(live, {}).expectedRequests(extras))};
        int mostLeft = 0;
        for (const Source source : job.live.sources) {
            const Allowance left(source, job.live.store->ledger(), job.settings);
            mostLeft = std::max(mostLeft, left.requestsLeft());
            if (const QString restraint = left.describe(); !restraint.isEmpty())
                forecast.restraints.append(restraint);
        }
        forecast.requests = std::min(forecast.requests, mostLeft);
        return forecast;
    } catch (const TooLarge &) {
        return std::nullopt;
    }
}

DownloadProgress downloadFares(DownloadJob job, const Deadline &deadline, const ProgressObserver &onProgress)
{
    return Download(std::move(job), deadline, onProgress).run();
}

} // namespace wayfare
