#include "RecordJson.h"

#include "JsonPart.h"

#include <concepts>

// Any change to these forms needs a new version of the FareCache.

// NOLINTBEGIN(readability-identifier-naming, misc-use-internal-linkage): the library finds these by their
// names.

namespace nlohmann {

template <class Value>
struct adl_serializer<std::optional<Value>>
{
    static void to_json(json &stored, const std::optional<Value> &value)
    {
        stored = value ? json(*value) : json();
    }
    static void from_json(const json &stored, std::optional<Value> &value)
    {
        value = stored.is_null() ? std::nullopt : std::optional(stored.get<Value>());
    }
};

template <class Count, class Unit>
struct adl_serializer<std::chrono::duration<Count, Unit>>
{
    using Duration = std::chrono::duration<Count, Unit>;
    static void to_json(json &stored, Duration time) { stored = time.count(); }
    static void from_json(const json &stored, Duration &time) { time = Duration(stored.get<Count>()); }
};

template <>
struct adl_serializer<wayfare::Instant>
{
    static void to_json(json &stored, wayfare::Instant time) { stored = time.time_since_epoch(); }
    static void from_json(const json &stored, wayfare::Instant &time)
    {
        time = wayfare::Instant(stored.get<wayfare::Minutes>());
    }
};

template <class Time>
    requires std::same_as<Time, wayfare::Date> || std::same_as<Time, wayfare::Timestamp>
struct adl_serializer<Time>
{
    static void to_json(json &stored, Time time) { stored = time.toIso(); }
    static void from_json(const json &stored, Time &time)
    {
        time = Time::parse(stored.get<std::string>()).value();
    }
};

template <>
struct adl_serializer<wayfare::Money>
{
    static void to_json(json &stored, wayfare::Money money)
    {
        stored = {money.minorUnits(), std::string(money.currency().code())};
    }
    static void from_json(const json &stored, wayfare::Money &money)
    {
        money = wayfare::Money(stored.at(0).get<std::int64_t>(),
                               wayfare::Currency::fromCode(stored.at(1).get<std::string>()).value());
    }
};

template <>
struct adl_serializer<wayfare::Weekdays>
{
    static void to_json(json &stored, wayfare::Weekdays days) { stored = days.to_ullong(); }
    static void from_json(const json &stored, wayfare::Weekdays &days) { days = stored.get<unsigned>(); }
};

template <>
struct adl_serializer<QString>
{
    static void to_json(json &stored, const QString &text) { stored = text.toStdString(); }
    static void from_json(const json &stored, QString &text)
    {
        text = QString::fromStdString(stored.get<std::string>());
    }
};

} // namespace nlohmann

namespace wayfare {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(LocationKey, kind, id)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(DateRange, first, last)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(NightRange, min, max)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(HourSpan, from, to)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(LegLimits, changes, duration, departs, arrives, weekdays, avoidedAirlines,
                                   avoidedAirports, avoidedCountries, onlyAirlines)
// The route is in the entry's subject.
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Query, dates, preference, limits, departureHour, sharing, nights,
                                   backLimits)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Bags, cabin, checked)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(KnownBags, cabin, checked)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Quote, source, seen, offer, isEstimate, bags)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Segment, from, to, depart, arrive, airline, flight)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(QuotedFare, from, to, depart, arrive, duration, price, changes, airline,
                                   flight, url, provenance, segments, isSelfTransfer, back)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Answer, query, fetched, fares, isCutShort, hasUnreadRows, sharedFloor,
                                   hints)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Failure, query, when, cause)

// NOLINTEND(readability-identifier-naming, misc-use-internal-linkage)

namespace {

/// Compression's checksum shows damage that SQLite does not notice, such as a changed digit.
QByteArray sealed(const nlohmann::json &json)
{
    return qCompress(compactJson(json));
}

template <class Content>
std::optional<Content> unsealed(const QByteArray &packed)
{
    try {
        return JsonPart(qUncompress(packed)).value().get<Content>();
    } catch (const std::exception &) {
        return std::nullopt;
    }
}

template <class Entry>
std::optional<Entry> unsealedFor(const RouteKey &route, const QByteArray &packed)
{
    std::optional<Entry> entry = unsealed<Entry>(packed);
    if (entry)
        entry->query.route = route;
    return entry;
}

} // namespace

QString cacheKey(const RouteKey &route)
{
    const Party &party = route.party;
    return compactJson({route.from.places(), route.to.places(), route.to.text(), namesOf(route.source).key,
                        route.currency.code(), party.adults, party.children, party.infants, party.cabin,
                        route.bags, route.allowsSelfTransfer, route.isReturn});
}

std::optional<RouteKey> routeLike(RouteKey pattern, const QString &key)
{
    try {
        const JsonPart parts(key.toUtf8());
        pattern.from = parts.value().at(0).at(0).get<LocationKey>();
        pattern.to = parts.value().at(1).at(0).get<LocationKey>();
    } catch (const nlohmann::json::exception &) {
        return std::nullopt;
    }
    return cacheKey(pattern) == key ? std::optional(pattern) : std::nullopt;
}

QString cacheKey(const Query &query)
{
    return compactJson(query);
}

QByteArray pack(const Answer &answer)
{
    return sealed(answer);
}

QByteArray pack(const Failure &failure)
{
    return sealed(failure);
}

QByteArray pack(const RouteMap &routes)
{
    return sealed(routes);
}

std::optional<Answer> unpackAnswer(const RouteKey &route, const QByteArray &packed)
{
    return unsealedFor<Answer>(route, packed);
}

std::optional<Failure> unpackFailure(const RouteKey &route, const QByteArray &packed)
{
    return unsealedFor<Failure>(route, packed);
}

RouteMap unpackRoutes(const QByteArray &packed)
{
    return unsealed<RouteMap>(packed).value_or(RouteMap());
}

} // namespace wayfare
