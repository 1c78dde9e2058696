#pragma once

#include "PacingClock.h"

#include <QByteArray>
#include <QList>
#include <QMap>
#include <QString>
#include <QUrl>

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>

namespace wayfare {

struct HttpOutcome;

/// What a service means by an error status, where that is not what HTTP means.
struct Fault
{
    enum class Reach { Passing, Request, Service };

    Reach reach;
    QString cause;
};

struct HttpRequest
{
    QUrl url;
    QList<std::pair<QByteArray, QByteArray>> headers = {};
    /// JSON. A request with a body is a POST.
    QByteArray body = {};
    /// The least time until the next request to the same service.
    std::chrono::milliseconds pause{0};
    /// For a reply that is a stream, and may stay open: whether the part received holds all that is needed.
    std::function<bool(const QByteArray &)> isAnsweredBy = {};
    /// For a service that reports faults with a good status: whether the body holds one that may pass.
    std::function<bool(const QByteArray &)> hasPassingFault = {};
    /// Empty for an error that has its usual meaning.
    std::function<std::optional<Fault>(const HttpOutcome &)> faultIn = {};
};

/// How a request ended.
struct HttpOutcome
{
    enum class Kind { Answered, Failed, NotSent };

    /// The body. Throws ReplyError, with the cause, unless the request was answered.
    const QByteArray &answer() const;

    Kind kind = Kind::NotSent;
    /// 0 without a reply.
    int status = 0;
    QByteArray body = {};
    /// Why it failed.
    QString cause = {};
    /// By lower-case name.
    QMap<QByteArray, QByteArray> headers = {};
};

using HttpCallback = std::function<void(const HttpOutcome &)>;
/// Sends a request after a delay, and calls back exactly once, from the event loop.
using HttpSender = std::function<void(HttpRequest, HttpCallback, std::chrono::milliseconds delay)>;

/// How much one service may be asked.
struct Manners
{
    int mostAtOnce = 3;
    /// In any 24 hours, by all running copies together.
    std::optional<int> mostInADay = {};
    /// The last of those, which only the checking of a trip's prices may use.
    int reserved = 0;
    /// For a service that charges for them.
    std::optional<int> mostInARun = {};
    /// How many times the usual time its replies may take.
    int slowness = 1;
};

/// How long a client waits, and how much it takes.
struct HttpLimits
{
    using Duration = std::chrono::milliseconds;

    /// For a whole reply.
    Duration timeOut{30'000};
    /// Doubles with each further attempt.
    Duration firstBackOff{1000};
    /// A service that asks for a longer pause is left alone.
    Duration longestPause{120'000};
    /// Before a doubtful "no flights" is asked again.
    Duration secondOpinionDelay{5000};
    qint64 largestReply = 8'000'000;
    std::shared_ptr<PacingClock> clock = std::make_shared<PacingClock>();
};

QByteArray userAgent();

/// An address below a base address. The parameters are encoded, so any text stays text.
QUrl addressUnder(QUrl base, const QString &path, const QList<std::pair<QString, QString>> &parameters = {});

/// A reply holds an error, or cannot be understood. The message is for the user, and names no service.
class ReplyError : public std::runtime_error
{
public:
    explicit ReplyError(const QString &message)
        : std::runtime_error(message.toStdString())
    {
    }

    QString message() const { return QString::fromUtf8(what()); }
};

} // namespace wayfare
