#pragma once

#include <QByteArray>
#include <QUrl>

#include <chrono>

namespace wayfare {

/// How long a client waits, and how much it takes.
struct Patience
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
};

struct NetworkSettings
{
    /// The services' own addresses, unless the WAYFARE_*_URL variables replace them, and the token from
    /// WAYFARE_TRAVELPAYOUTS_TOKEN.
    static NetworkSettings fromEnvironment();

    QUrl kiwi;
    QUrl travelpayouts;
    QUrl ryanair;
    QUrl frankfurter;
    QUrl centralBank;
    QUrl tiles;
    QUrl geocoder;
    QByteArray travelpayoutsToken;
    Patience patience;
};

QByteArray userAgent();

/// An address below a base address. The parameters are encoded, so any text stays text.
QUrl addressUnder(QUrl base, const QString &path, const QList<std::pair<QString, QString>> &parameters = {});

} // namespace wayfare
