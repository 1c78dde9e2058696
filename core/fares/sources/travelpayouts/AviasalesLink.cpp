#include "AviasalesLink.h"

#include "AirportCode.h"

#include <QRegularExpression>
#include <QUrlQuery>

#include <cmath>

namespace wayfare {

namespace {

double metresBetween(const QString &one, const QString &other)
{
    const Airport *from = airportWithCode(one);
    const Airport *to = airportWithCode(other);
    return from && to ? from->position.distanceTo(to->position) : HUGE_VAL;
}

} // namespace

QString aviasalesLink(const QString &link)
{
    // It is already encoded.
    if (!link.startsWith(u'/') || link.startsWith(u"//"))
        return {};
    return QStringLiteral("https://www.aviasales.com") +
           (link.startsWith(u"/search/") ? link : QStringLiteral("/search") + link);
}

Instant seenAt(const QString &link, Instant now)
{
    constexpr Minutes oldestPrice = 7 * wholeDay;
    const QString text = QUrlQuery(link.section(u'?', 1)).queryItemValue(QStringLiteral("search_date"));
    const std::optional<Date> day =
        Date::fromParts(text.mid(4).toInt(), text.mid(2, 2).toInt(), text.left(2).toInt());
    return day ? Instant(WallClock(day->midnight()).time_since_epoch()) : now - oldestPrice;
}

std::vector<StatedJourney> segmentsInLink(const QString &link, int changes)
{
    // A carrier, two times and a duration, and then every airport on the way.
    static const QRegularExpression chain(QStringLiteral("[?&]t=\\w\\w\\d{26}((?:[A-Z]{3}){2,20})_"));
    const QString codes = chain.match(link).captured(1);
    std::vector<StatedJourney> steps;
    for (qsizetype at = 3; at < codes.size(); at += 3)
        steps.push_back({codes.mid(at - 3, 3), codes.mid(at, 3)});

    // Steps beyond the flights are changes of airport, which are the shortest of those in the middle.
    constexpr double furthestTransfer = 200'000;
    const auto length = [](const StatedJourney &step) { return metresBetween(step.from, step.to); };
    while (std::ssize(steps) > changes + 1 && steps.size() > 2) {
        const auto shortest = std::ranges::min_element(steps.begin() + 1, steps.end() - 1, {}, length);
        if (length(*shortest) > furthestTransfer)
            return {};
        steps.erase(shortest);
    }
    return std::ssize(steps) == changes + 1 ? steps : std::vector<StatedJourney>();
}

} // namespace wayfare
