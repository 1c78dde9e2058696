#pragma once

#include <QByteArray>
#include <QList>
#include <QUrl>

#include <chrono>
#include <functional>
#include <stdexcept>

namespace wayfare {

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
};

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

/// The service does not price in the currency that was asked for.
struct UnsupportedCurrency : ReplyError
{
    using ReplyError::ReplyError;
};

} // namespace wayfare
