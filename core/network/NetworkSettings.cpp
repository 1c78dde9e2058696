#include "NetworkSettings.h"

#include <QStringList>

namespace wayfare {

NetworkSettings NetworkSettings::fromEnvironment()
{
    const auto address = [](const char *variable, const char *usual) {
        const QString given = qEnvironmentVariable(variable).trimmed();
        return QUrl(given.isEmpty() ? QString::fromLatin1(usual) : given);
    };
    return {.kiwi = address("WAYFARE_KIWI_URL", "https://mcp.kiwi.com"),
            .travelpayouts = address("WAYFARE_TRAVELPAYOUTS_URL", "https://api.travelpayouts.com"),
            .ryanair = address("WAYFARE_RYANAIR_URL", "https://www.ryanair.com/api"),
            .frankfurter = address("WAYFARE_RATES_URL", "https://api.frankfurter.dev"),
            .centralBank = address("WAYFARE_RATES_URL", "https://www.ecb.europa.eu"),
            .tiles = address("WAYFARE_TILES_URL", "https://tile.openstreetmap.org"),
            .geocoder = address("WAYFARE_GEOCODER_URL", "https://nominatim.openstreetmap.org"),
            .travelpayoutsToken = qgetenv("WAYFARE_TRAVELPAYOUTS_TOKEN").trimmed()};
}

QByteArray userAgent()
{
    return "Wayfare/" WAYFARE_VERSION " (open-source desktop trip planner)";
}

QUrl addressUnder(QUrl base, const QString &path, const QList<std::pair<QString, QString>> &parameters)
{
    QString prefix = base.path();
    while (prefix.endsWith(u'/'))
        prefix.chop(1);
    base.setPath(prefix + path);
    QStringList items;
    for (const auto &[name, value] : parameters)
        items.append(name + u'=' + QString::fromLatin1(QUrl::toPercentEncoding(value)));
    if (!items.isEmpty())
        base.setQuery(items.join(u'&'), QUrl::StrictMode);
    return base;
}

} // namespace wayfare
