#include "FlightText.h"

#include "Airlines.h"
#include "Formatting.h"
#include "PlaceText.h"

#include <QRegularExpression>

namespace wayfare {
namespace {

QString flightLine(const QString &from, const QString &to, const Segment &segment,
                   bool isLandingEstimate = false)
{
    const QString leaves = Format::timeOfDay(segment.depart.value_or(Timestamp()));
    QString lands = Format::timeOfDay(segment.arrive.value_or(Timestamp()));
    if (!lands.isEmpty() && segment.depart)
        lands = Format::marked(lands, isLandingEstimate) +
                dayShiftMark(segment.arrive->date() - segment.depart->date());
    const QString way = QStringLiteral("%1 %2 → %3 %4").arg(leaves, from, lands, to).simplified();
    const QString carrier = describeCarrier(segment.airline, segment.flight);
    return carrier.isEmpty() ? way : way + QStringLiteral(" · ") + carrier;
}

} // namespace

QString describeCarrier(const std::string &airline, const std::string &flight)
{
    static const QRegularExpression number(QStringLiteral("^([A-Z0-9]{2}) ?\\d{1,4}$"));
    const QString numbers = displayText(flight);
    QStringList names;
    for (const QString &given : (airline.empty() ? number.match(numbers).captured(1) : displayText(airline))
                                    .split(QStringLiteral(", "))) {
        const QString name = airlineName(given);
        if (!name.isEmpty())
            names.append(numbers.contains(given) ? name : QStringLiteral("%1 (%2)").arg(name, given));
        else if (!numbers.startsWith(given))
            names.append(given);
    }
    return (names.join(QStringLiteral(", ")) + u' ' + numbers).trimmed();
}

QString describeFlight(const Segment &segment)
{
    return flightLine(PlaceText::airport(segment.from), PlaceText::airport(segment.to), segment);
}

QString describeFlight(const Leg &leg)
{
    return flightLine(PlaceText::endWithCode(leg.from), PlaceText::endWithCode(leg.to),
                      {{}, {}, leg.depart, leg.arrive, leg.airline, leg.flight}, leg.isLandingEstimate);
}

QString dayShiftMark(int days)
{
    if (days == 0)
        return {};
    return (days > 0 ? u'+' : u'−') + QString::number(std::abs(days));
}

} // namespace wayfare
