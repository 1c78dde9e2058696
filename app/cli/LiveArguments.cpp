#include "LiveArguments.h"

#include "Console.h"
#include "FileError.h"
#include "Formatting.h"
#include "TokenStore.h"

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

QByteArray tokenFromKeychain()
{
    // Long enough to unlock a keychain.
    constexpr std::chrono::seconds longestWait(60);
    QByteArray token;
    QEventLoop loop;
    readStoredToken(&loop, [&](const QByteArray &stored, const QString &problem) {
        if (!problem.isEmpty())
            printWarnings({problem});
        token = stored;
        loop.quit();
    });
    QTimer::singleShot(longestWait, &loop, &QEventLoop::quit);
    loop.exec();
    return token;
}

} // namespace

void LiveArguments::addTo(QCommandLineParser &parser)
{
    parser.addOptions({
        {"source",
         tr("kiwi, travelpayouts or ryanair; give it again for more. Or sample, for invented prices."),
         "NAME"},
        {"max-requests",
         tr("The most requests to send (default %1). With 0, only the cache is used.")
             .arg(RequestBudget::usual),
         "N"},
    });
}

LiveArguments::LiveArguments(const QCommandLineParser &parser)
{
    for (const QString &name : parser.values("source")) {
        const std::optional<Source> source = sourceFromKey(name.toLower().toStdString());
        if (name.toLower() == u"sample")
            wantsSamples = true;
        else if (!source)
            throw UsageError("source", tr("sample, kiwi, travelpayouts or ryanair"), name);
        else if (std::ranges::count(setup.sources, *source) == 0)
            setup.sources.push_back(*source);
    }
    if (parser.isSet("max-requests")) {
        bool isNumber = false;
        mostRequests = parser.value("max-requests").toInt(&isNumber);
        requireValid(parser, "max-requests", isNumber && mostRequests >= 0, tr("a whole number from 0"));
    }
}

NetworkSettings LiveArguments::settings() const
{
    NetworkSettings settings = NetworkSettings::fromEnvironment();
    if (settings.travelpayoutsToken.isEmpty() && std::ranges::count(setup.sources, Source::Travelpayouts) > 0)
        settings.travelpayoutsToken = tokenFromKeychain();
    if (std::ranges::count(setup.sources, Source::Ryanair) > 0)
        printMessage(tr("note: Ryanair's fare finder is unofficial, and Ryanair's terms of use apply"));
    return settings;
}

DownloadProgress LiveArguments::download(const PlanJob &job) const
{
    constexpr int requestsBetweenLines = 25;
    std::optional<DownloadProgress> shown;
    const auto show = [&](const DownloadProgress &progress) {
        if (!shown && progress.expected > 0)
            printMessage(tr("Expecting about %n request(s); the limit is %1.", nullptr, progress.expected)
                             .arg(mostRequests));
        else if (shown && progress.sent > shown->sent && progress.price && progress.price != shown->price)
            printMessage(tr("%1; best so far %2").arg(progress.describe(), Format::money(*progress.price)));
        else if (shown && progress.sent >= shown->sent + requestsBetweenLines)
            printMessage(progress.describe());
        else if (shown)
            return std::nullopt;
        shown = progress;
        return std::nullopt;
    };
    const DownloadJob download{job.request, job.fares, setup, settings(), mostRequests, job.extras};
    const Interruption interruption;
    DownloadProgress end = downloadFares(download, interruption.deadline, show);
    printWarnings(end.problems);
    if (reviewRequest(job.request, job.fares.get(), setup).mistakes.empty())
        printMessage(end.describe());
    return end;
}

PriceCheck LiveArguments::check(const Request &request, const Itinerary &trip) const
{
    const DownloadJob job{request, nullptr, setup, settings(), mostRequests};
    const Interruption interruption;
    return checkPrices(job, trip, interruption.deadline);
}

} // namespace wayfare::cli
