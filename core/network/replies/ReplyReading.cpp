#include "ReplyReading.h"

#include "BookingLink.h"
#include "Formatting.h"
#include "PlaceDirectory.h"

#include <QJsonDocument>

#include <cmath>

namespace wayfare {
namespace {

const Airport *airportCalled(const QString &code)
{
    const std::optional<DirectoryEntry> entry =
        PlaceDirectory::bundled().find(LocationKey{LocationKey::Kind::Airport, code.toStdString()});
    return entry ? entry->airport : nullptr;
}

/// `asked` may be the code of the airport's city.
bool serves(const QString &airportCode, const std::string &asked)
{
    const Airport *airport = airportCalled(airportCode);
    return airportCode.toStdString() == asked || (airport && airport->city->code.toStdString() == asked);
}

std::string shortText(const QString &text)
{
    constexpr qsizetype longest = 120;
    return displayText(text.left(longest).toStdString()).toStdString();
}

} // namespace

QJsonValue Reply::json(const QByteArray &body)
{
    const QByteArray text = (body.startsWith("\xEF\xBB\xBF") ? body.sliced(3) : body).trimmed();
    if (text.isEmpty())
        throw ReplyError(tr("its reply is empty"));
    if (text.startsWith('<'))
        throw ReplyError(tr("it sent a web page instead of data; the network may be blocking it"));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(text, &error);
    if (error.error != QJsonParseError::NoError)
        throw ReplyError(tr("its reply is cut off or is not JSON (%1)").arg(error.errorString()));
    return document.isArray() ? QJsonValue(document.array()) : QJsonValue(document.object());
}

void Reply::failOnForm(const char *what)
{
    throw ReplyError(tr("its reply has no usable \"%1\"; the service may have changed its format")
                         .arg(QLatin1String(what)));
}

void Reply::failWithMessage(const QString &servicesText)
{
    throw ReplyError(tr("it reported an error: %1").arg(quoted(servicesText)));
}

QString Reply::quoted(const QString &servicesText)
{
    constexpr qsizetype longest = 240;
    const QString line = displayText(servicesText.left(2 * longest).toStdString());
    return line.size() > longest ? line.first(longest) + u'…' : line;
}

QString Reply::messageIn(const QByteArray &body)
{
    const QJsonDocument json = QJsonDocument::fromJson(body);
    for (const QJsonValue &message :
         {json["error"], json["error"]["message"], json["message"], json["errors"][0]["message"]}) {
        if (message.isString())
            return quoted(message.toString());
    }
    return {};
}

std::optional<double> Reply::number(const QJsonValue &value)
{
    bool isNumber = value.isDouble();
    const double result = value.isString() ? value.toString().toDouble(&isNumber) : value.toDouble();
    return isNumber && std::isfinite(result) ? std::optional(result) : std::nullopt;
}

std::optional<int> Reply::count(const QJsonValue &value, int largest)
{
    const std::optional<double> result = number(value);
    return result >= 0 && result <= largest ? std::optional(static_cast<int>(*result)) : std::nullopt;
}

QString Reply::text(const QJsonValue &value)
{
    return value.isDouble() ? QString::number(value.toInteger()) : value.toString().trimmed();
}

void AnswerBuilder::add(const StatedOffer &offer)
{
    const std::optional<Currency> currency = Currency::fromCode(offer.currency.toStdString());
    const std::optional<LegTimes> times = readTimes(offer);
    for (const auto &[isSound, flaw] : {std::pair(!offer.from.isEmpty() && !offer.to.isEmpty(), "airports"),
                                        {offer.price.has_value(), "price"},
                                        {currency.has_value(), "currency"},
                                        {times.has_value(), "times"}}) {
        if (!isSound) {
            m_flaw = flaw;
            return;
        }
    }
    ++m_soundRows;

    const FareLane &lane = m_answer.query.lane;
    const std::optional<Money> price = Money::fromMajor(*offer.price, *currency);
    const QString from = offer.from.toUpper();
    const QString to = offer.to.toUpper();
    if (!price || price->minorUnits() <= 0 || !serves(from, lane.from) || !serves(to, lane.to) ||
        !m_answer.query.dates.contains(times->depart.date()))
        return;
    m_answer.quotes.push_back(
        {from.toStdString(), to.toStdString(), times->depart, times->arrive, *times->duration,
         *price * (offer.isPerAdult ? lane.adults : 1), offer.changes, shortText(offer.airline),
         shortText(offer.flight),
         bookingLink(offer.url.toStdString()).isValid() ? offer.url.toStdString() : std::string(),
         Provenance{std::string(namesOf(lane.source).key),
                    std::min(offer.seen.value_or(m_answer.fetched), m_answer.fetched), offer.bags}});
}

std::optional<LegTimes> AnswerBuilder::readTimes(const StatedOffer &offer)
{
    const auto zoneAt = [&](const QString &code) {
        const Airport *airport = airportCalled(code.toUpper());
        return airport ? m_zones.find(airport->zone) : nullptr;
    };
    const auto read = [](const QString &text, const TimeZone *zone) -> std::optional<Timestamp> {
        const std::optional<Timestamp> time = Timestamp::parse(text.toStdString());
        if (!time || !time->hasTime())
            return std::nullopt;
        return zone && !text.endsWith(u'Z') ? Timestamp(time->clock()) : time;
    };
    StatedTimes stated{
        .duration = offer.duration, .departureZone = zoneAt(offer.from), .arrivalZone = zoneAt(offer.to)};
    const std::optional<Timestamp> depart = read(offer.depart, stated.departureZone);
    stated.arrive = read(offer.arrive, stated.arrivalZone);
    if (!depart)
        return std::nullopt;
    stated.depart = *depart;
    const LegTimes times = settleTimes(stated);
    return times.duration && times.isPossible() ? std::optional(times) : std::nullopt;
}

Answer AnswerBuilder::finish(bool isCutShort)
{
    if (m_flaw && m_soundRows == 0)
        Reply::failOnForm(m_flaw);
    m_answer.isCutShort = isCutShort;
    return m_answer;
}

} // namespace wayfare
