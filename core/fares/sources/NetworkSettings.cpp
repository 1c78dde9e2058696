#include "NetworkSettings.h"

#include "FareSource.h"
#include "Formatting.h"

#include <QHostAddress>

#include <algorithm>

namespace wayfare {

NetworkSettings NetworkSettings::fromEnvironment()
{
    const auto address = [](const char *variable, const char *usual) {
        const QString given = qEnvironmentVariable(variable).trimmed();
        return QUrl(given.isEmpty() ? QString::fromLatin1(usual) : given);
    };
    NetworkSettings settings{.frankfurter = address("WAYFARE_RATES_URL", "https://api.frankfurter.dev"),
                             .centralBank = address("WAYFARE_RATES_URL", "https://www.ecb.europa.eu"),
                             .tiles = address("WAYFARE_TILES_URL", "https://tile.openstreetmap.org"),
                             .geocoder =
                                 address("WAYFARE_GEOCODER_URL", "https://nominatim.openstreetmap.org")};
    for (const SourceNames &names : sourceNames) {
        const FareSource &source = FareSource::of(names.source);
        const QByteArray prefix = "WAYFARE_" + Format::sourceKey(names.source).toUpper().toLatin1();
        ServiceAccess &access = settings.sources[names.source];
        access.address = address((prefix + "_URL").constData(), source.usualAddress());
        if (source.traits().needsToken)
            access.token = qgetenv((prefix + "_TOKEN").constData()).trimmed();
    }
    // Never where a real service could be on the other end.
    const auto isLoopback = [](const QUrl &url) { return QHostAddress(url.host()).isLoopback(); };
    if (qgetenv("WAYFARE_PACING") == "skip" && isLoopback(settings.geocoder) &&
        std::ranges::all_of(settings.sources, [&](const auto &entry) {
            return isLoopback(entry.second.address) || !FareSource::of(entry.first).traits().needsPauses;
        }))
        settings.httpLimits.clock = std::make_shared<PacingClock>(PacingClock::Waiting::Skipped);
    return settings;
}

} // namespace wayfare
