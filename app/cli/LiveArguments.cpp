#include "LiveArguments.h"

#include "Console.h"
#include "DiagnosticText.h"
#include "FareSource.h"
#include "Formatting.h"

#include <QEventLoop>
#include <QTimer>

#include <csignal>

namespace wayfare::cli {
namespace {

std::atomic<bool> isInterrupted = false;

/// While it lives, the first interrupt only passes its deadline. A second ends the program.
class Interruption
{
public:
    Interruption()
    {
        for (const int signal : {SIGINT, SIGTERM}) {
            std::signal(signal, [](int received) {
                isInterrupted = true;
                std::signal(received, SIG_DFL);
            });
        }
    }
    ~Interruption()
    {
        for (const int signal : {SIGINT, SIGTERM})
            std::signal(signal, SIG_DFL);
    }
    Q_DISABLE_COPY_MOVE(Interruption)

    const Deadline deadline = Deadline().orWhen(isInterrupted);
};

} // namespace

QStringList LiveArguments::sourceKeys()
{
    QStringList keys;
    for (const SourceNames &names : sourceNames)
        keys.append(Format::sourceKey(names.source));
    return keys;
}

void LiveArguments::addTo(QCommandLineParser &parser)
{
    parser.addOptions({
        {"source",
         tr("%1; give it again for more. Or sample, for invented prices.").arg(Format::oneOf(sourceKeys())),
         "NAME"},
        {"max-requests",
         tr("The most requests to send (default %1). With 0, only the cache is used.")
             .arg(RequestBudget::usual),
         "N"},
    });
}

LiveArguments::LiveArguments(const QCommandLineParser &parser)
{
    SourceChoice choice{{}};
    for (const QString &name : parser.values("source")) {
        const std::optional<Source> source = sourceFromKey(name.toLower().toStdString());
        if (name.toLower() == u"sample")
            m_wantsSamples = true;
        else if (!source)
            throw UsageError("source", Format::oneOf(QStringList("sample") + sourceKeys()), name);
        else if (std::ranges::count(choice.sources, *source) == 0)
            choice.sources.push_back(*source);
    }
    m_namesLiveSource = !choice.sources.empty();
    if (!m_namesLiveSource)
        choice.sources = {usualSource};
    if (parser.isSet("max-requests")) {
        bool isNumber = false;
        choice.mostRequests = parser.value("max-requests").toInt(&isNumber);
        requireValid(parser, "max-requests", isNumber && choice.mostRequests >= 0,
                     tr("a whole number from 0"));
    }
    m_jobs.setChoice(choice);
}

void LiveArguments::planFromCache(const std::vector<Source> &sources)
{
    m_usesCache = !sources.empty();
    if (!m_usesCache)
        return;
    m_jobs.setChoice({sources});
    printMessage(tr("note: planning on the live prices in the cache; --source %1 gets new ones")
                     .arg(Format::sourceKey(sources.front())));
}

DownloadJob LiveArguments::prepare(const JobSubject &subject)
{
    // Long enough to unlock a keychain.
    constexpr std::chrono::seconds longestWait(60);
    QEventLoop loop;
    m_jobs.findTokens(&loop, [&](const QStringList &problems) {
        printWarnings(problems);
        QTimer::singleShot(0, &loop, &QEventLoop::quit);
    });
    QTimer::singleShot(longestWait, &loop, &QEventLoop::quit);
    loop.exec();

    for (const Source source : m_jobs.choice().sources) {
        if (const QString notice = FareSource::of(source).notice(); !notice.isEmpty())
            printMessage(tr("note: %1").arg(notice));
    }
    return m_jobs.downloadJob(subject);
}

DownloadProgress LiveArguments::download(const JobSubject &subject)
{
    const DownloadJob job = prepare(subject);
    constexpr int requestsBetweenLines = 25;
    std::optional<DownloadProgress> shown;
    const auto show = [&](const DownloadProgress &progress) {
        printWarnings(progress.notes);
        if (!shown && progress.expected > 0)
            printMessage(tr("Expecting about %n request(s); the limit is %1.", nullptr, progress.expected)
                             .arg(job.mostRequests));
        else if (shown && progress.sent > shown->sent && progress.price && progress.price != shown->price)
            printMessage(
                tr("%1; best so far %2")
                    .arg(progress.describe(), Format::money(*progress.price, progress.isPriceEstimated)));
        else if (shown && progress.sent >= shown->sent + requestsBetweenLines)
            printMessage(progress.describe());
        else if (shown)
            return std::nullopt;
        shown = progress;
        return std::nullopt;
    };

    const Interruption interruption;
    DownloadProgress end = downloadFares(job, interruption.deadline, show);
    printWarnings(DiagnosticText::describeEach(end.problems));
    if (job.soundRequest())
        printMessage(end.describe());
    for (const QString &note : end.notes)
        printMessage(tr("note: %1").arg(note));
    return end;
}

PriceCheck LiveArguments::check(const TripSpec &request, const Itinerary &trip)
{
    const DownloadJob job = prepare({request});
    const Interruption interruption;
    return checkPrices(job, trip, interruption.deadline);
}

} // namespace wayfare::cli
