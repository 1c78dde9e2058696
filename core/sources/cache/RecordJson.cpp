#include "RecordJson.h"

#include "Formatting.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace wayfare {
namespace {

QJsonValue packed(const std::string &text)
{
    return QString::fromStdString(text);
}

QJsonValue packed(std::optional<int> number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonValue packed(Instant instant)
{
    return instant.time_since_epoch().count();
}

std::string textOf(const QJsonValue &value)
{
    return value.toString().toStdString();
}

std::optional<int> numberOf(const QJsonValue &value)
{
    return value.isDouble() ? std::optional(value.toInt()) : std::nullopt;
}

Instant instantOf(const QJsonValue &value)
{
    return Instant(Minutes(std::max(0, value.toInt())));
}

QJsonObject packed(const Query &query)
{
    const auto hours = query.limits.duration;
    QJsonObject json{{"first", packed(query.dates.first.toIso())},
                     {"last", packed(query.dates.last.toIso())},
                     {"quick", query.preference == Preference::Quick},
                     {"changes", packed(query.limits.changes)},
                     {"hours", hours ? QJsonValue(static_cast<int>(hours->count())) : QJsonValue()},
                     {"leavesAt", packed(query.departureHour)}};
    if (query.sharing != Sharing::None)
        json["sharing"] = query.sharing == Sharing::Airports ? "airports" : "destinations";
    if (query.route.isReturn)
        json["nights"] = QJsonArray{query.nights.min, query.nights.max};
    if (const LegLimits &limits = query.limits; limits != LegLimits{limits.changes, limits.duration}) {
        QJsonArray filters{limits.departs.from, limits.departs.to, limits.arrives.from, limits.arrives.to};
        for (const std::string &code : limits.avoidedAirlines)
            filters.append(packed(code));
        json["filters"] = filters;
    }
    return json;
}

std::optional<Query> queryOf(const RouteKey &route, const QJsonValue &json)
{
    const std::optional<Date> first = Date::parse(textOf(json["first"]));
    const std::optional<Date> last = Date::parse(textOf(json["last"]));
    if (!first || !last)
        return std::nullopt;
    Query query{route,
                {*first, *last},
                json["quick"].toBool() ? Preference::Quick : Preference::Cheap,
                {numberOf(json["changes"])},
                numberOf(json["leavesAt"])};
    if (const std::optional<int> hours = numberOf(json["hours"]))
        query.limits.duration = std::chrono::hours(*hours);
    if (route.isReturn)
        query.nights = {json["nights"][0].toInt(), json["nights"][1].toInt()};
    if (json["sharing"].isString())
        query.sharing = json["sharing"] == "airports" ? Sharing::Airports : Sharing::Destinations;
    if (const QJsonArray filters = json["filters"].toArray(); !filters.isEmpty()) {
        query.limits.departs = {filters[0].toInt(), filters[1].toInt()};
        query.limits.arrives = {filters[2].toInt(), filters[3].toInt()};
        for (const QJsonValue code : filters) {
            if (code.isString())
                query.limits.avoidedAirlines.push_back(textOf(code));
        }
    }
    return query;
}

QJsonArray packed(const Segment &segment)
{
    const auto time = [](const std::optional<Timestamp> &known) {
        return packed(known ? known->toIso() : std::string());
    };
    return {packed(segment.from), packed(segment.to),      time(segment.depart),
            time(segment.arrive), packed(segment.airline), packed(segment.flight)};
}

std::vector<Segment> segmentsOf(const QJsonValue &list)
{
    std::vector<Segment> segments;
    for (const QJsonValue row : list.toArray())
        segments.push_back({textOf(row[0]), textOf(row[1]), Timestamp::parse(textOf(row[2])),
                            Timestamp::parse(textOf(row[3])), textOf(row[4]), textOf(row[5])});
    return segments;
}

/// An earlier release may share the cache. It would misread a shared or filtered answer, and drops one whose
/// fares it cannot find.
QString faresKey(const Query &query)
{
    if (query.limits != LegLimits{query.limits.changes, query.limits.duration})
        return QStringLiteral("filteredFares");
    return query.sharing == Sharing::None ? QStringLiteral("quotes") : QStringLiteral("shareOfFares");
}

QJsonObject packed(const QuotedFare &fare)
{
    QJsonObject json{{"from", packed(fare.from)},
                     {"to", packed(fare.to)},
                     {"depart", packed(fare.depart.toIso())},
                     {"arrive", packed(fare.arrive.toIso())},
                     {"minutes", fare.duration.count()},
                     {"price", qint64{fare.price.minorUnits()}},
                     {"currency", Format::currencyCode(fare.price.currency())},
                     {"changes", packed(fare.changes)},
                     {"airline", packed(fare.airline)},
                     {"flight", packed(fare.flight)},
                     {"url", packed(fare.url)},
                     {"seen", packed(fare.provenance.seen)}};
    QJsonArray segments;
    for (const Segment &segment : fare.segments)
        segments.append(packed(segment));
    json["segments"] = segments;
    for (const QuotedFare &back : fare.back)
        json["back"] = packed(back);
    if (const std::optional<Bags> bags = fare.provenance.bags)
        json["bags"] = QJsonArray{bags->cabin, bags->checked};
    return json;
}

std::optional<QuotedFare> fareOf(const RouteKey &route, const QJsonValue &json)
{
    const std::optional<Timestamp> depart = Timestamp::parse(textOf(json["depart"]));
    const std::optional<Timestamp> arrive = Timestamp::parse(textOf(json["arrive"]));
    const std::optional<Currency> currency = Currency::fromCode(textOf(json["currency"]));
    if (!depart || !arrive || !currency || json["price"].toInteger() <= 0 || json["minutes"].toInt() <= 0)
        return std::nullopt;
    Provenance provenance{std::string(namesOf(route.source).key), instantOf(json["seen"])};
    if (json["bags"].isArray())
        provenance.bags = Bags{json["bags"][0].toInt(), json["bags"][1].toInt()};
    QuotedFare fare{textOf(json["from"]),
                    textOf(json["to"]),
                    *depart,
                    *arrive,
                    Minutes(json["minutes"].toInt()),
                    Money(json["price"].toInteger(), *currency),
                    numberOf(json["changes"]),
                    textOf(json["airline"]),
                    textOf(json["flight"]),
                    textOf(json["url"]),
                    provenance,
                    segmentsOf(json["segments"])};
    if (route.isReturn) {
        std::optional<QuotedFare> back = fareOf({route.source}, json["back"]);
        if (!back)
            return std::nullopt;
        fare.back.push_back(std::move(*back));
    }
    return fare;
}

/// Compression's checksum shows damage that SQLite does not notice, such as a changed digit.
QByteArray sealed(const QJsonObject &json)
{
    return qCompress(QJsonDocument(json).toJson(QJsonDocument::Compact));
}

QJsonValue unsealed(const QByteArray &bytes)
{
    return QJsonDocument::fromJson(qUncompress(bytes)).object();
}

} // namespace

QString cacheKey(const RouteKey &route)
{
    const Party &party = route.party;
    // The keys of adults in economy stay those of earlier releases.
    const QString particulars = party == Party{party.adults} && route.allowsSelfTransfer
                                    ? QString()
                                    : QStringLiteral(" %1 %2 %3 %4")
                                          .arg(party.children)
                                          .arg(party.infants)
                                          .arg(static_cast<int>(party.cabin))
                                          .arg(route.allowsSelfTransfer ? 1 : 0);
    return QStringLiteral("%1 %2-%3 %4 %5 %6 %7")
               .arg(Format::sourceKey(route.source), QString::fromStdString(route.from),
                    QString::fromStdString(route.to), Format::currencyCode(route.currency),
                    QString::number(party.adults), QString::number(route.bags.cabin),
                    QString::number(route.bags.checked)) +
           particulars + (route.isReturn ? QStringLiteral(" return") : QString());
}

std::optional<RouteKey> routeLike(RouteKey pattern, const QString &key)
{
    static const QRegularExpression ends(QStringLiteral("^\\S+ ([A-Z]{3})-([A-Z]{3}) "));
    const QRegularExpressionMatch match = ends.match(key);
    pattern.from = match.captured(1).toStdString();
    pattern.to = match.captured(2).toStdString();
    return match.hasMatch() && cacheKey(pattern) == key ? std::optional(pattern) : std::nullopt;
}

QString cacheKey(const Query &query)
{
    return QString::fromUtf8(QJsonDocument(packed(query)).toJson(QJsonDocument::Compact));
}

QByteArray pack(const Answer &answer)
{
    QJsonArray fares;
    for (const QuotedFare &fare : answer.fares)
        fares.append(packed(fare));
    return sealed({{"query", packed(answer.query)},
                   {"fetched", packed(answer.fetched)},
                   {"cutShort", answer.isCutShort},
                   {"unreadRows", answer.hasUnreadRows},
                   {"floor", answer.sharedFloor ? QJsonValue(packed(*answer.sharedFloor)) : QJsonValue()},
                   {faresKey(answer.query), fares}});
}

QByteArray pack(const Failure &failure)
{
    return sealed(
        {{"query", packed(failure.query)}, {"when", packed(failure.when)}, {"cause", failure.cause}});
}

QByteArray pack(const RouteMap &routes)
{
    QJsonObject json;
    for (const auto &[airport, destinations] : routes) {
        QJsonArray codes;
        for (const std::string &code : destinations)
            codes.append(packed(code));
        json[QString::fromStdString(airport)] = codes;
    }
    return sealed(json);
}

std::optional<Answer> unpackAnswer(const RouteKey &route, const QByteArray &packed)
{
    const QJsonValue json = unsealed(packed);
    const std::optional<Query> query = queryOf(route, json["query"]);
    if (!query || !json[faresKey(*query)].isArray())
        return std::nullopt;
    Answer answer{*query,
                  instantOf(json["fetched"]),
                  {},
                  json["cutShort"].toBool(),
                  json["unreadRows"].toBool(),
                  fareOf(route, json["floor"])};
    for (const QJsonValue row : json[faresKey(*query)].toArray()) {
        std::optional<QuotedFare> fare = fareOf(route, row);
        if (!fare)
            return std::nullopt;
        answer.fares.push_back(std::move(*fare));
    }
    return answer;
}

std::optional<Failure> unpackFailure(const RouteKey &route, const QByteArray &packed)
{
    const QJsonValue json = unsealed(packed);
    const std::optional<Query> query = queryOf(route, json["query"]);
    if (!query)
        return std::nullopt;
    return Failure{*query, instantOf(json["when"]), json["cause"].toString()};
}

RouteMap unpackRoutes(const QByteArray &packed)
{
    RouteMap routes;
    const QJsonObject json = unsealed(packed).toObject();
    for (auto airport = json.begin(); airport != json.end(); ++airport) {
        std::set<std::string> &destinations = routes[airport.key().toStdString()];
        for (const QJsonValue code : airport.value().toArray())
            destinations.insert(textOf(code));
    }
    return routes;
}

} // namespace wayfare
