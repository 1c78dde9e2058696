#include "Ways.h"

#include <QUrl>

namespace wayfare {

namespace {

std::string routePage(const QString &from, const QString &to)
{
    return ("https://www.rome2rio.com/map/" + QUrl::toPercentEncoding(from) + '/' +
            QUrl::toPercentEncoding(to))
        .toStdString();
}

/// With its country, and with its state where towns often share a name.
QString addressOf(const Locality &place)
{
    static const QStringList federations{"AU", "BR", "CA", "MX", "US"};
    QStringList parts{place.name};
    if (place.region() && federations.contains(place.countryCode))
        parts += place.region()->name;
    parts += place.country().name;
    parts.removeDuplicates();
    return parts.join(u", ");
}

} // namespace

std::string lookUpUrl(const Locality &from, const Locality &to)
{
    return routePage(addressOf(from), addressOf(to));
}

std::string lookUpUrl(const Locality &from, const Airport &to)
{
    return routePage(addressOf(from), to.name + " (" + to.code + ')');
}

} // namespace wayfare
