#include "FakeServices.h"
#include "Formatting.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace wayfare::test {
namespace {

Response asResponse(const QJsonObject &json, int status = 200)
{
    return {QJsonDocument(json).toJson(QJsonDocument::Compact), status};
}

/// Empty if there is none.
QString unknownMember(const QString &path, const QJsonObject &asked)
{
    const QString common = "adults children infants_in_seat infants_on_lap cabin_class market checked_bags "
                           "carry_on_bags max_price ";
    const QString route = "origin destination max_stops departure_time_range ";
    const QString search = "airlines_include airlines_exclude allow_mixed_carriers ";
    const QMap<QString, QString> known{
        {"cheapest-dates", common + route + "departure_date_range stay_days return_time_range"},
        {"one-way", common + route + search + "departure_date"},
        {"round-trip", common + route + search + "departure_date return_date return_time_range"},
        {"search", common + search + "legs"},
        {"booking-links", "ignav_id"}};
    for (const QString &member : asked.keys()) {
        if (!known[path].split(' ').contains(member))
            return member;
    }
    return {};
}

class IgnavDesk
{
public:
    IgnavDesk(const FareTable &table, QJsonObject asked)
        : m_table(table)
        , m_asked(std::move(asked))
    {
    }

    Response calendar(int percentOff) const
    {
        const auto dayAt = [&](const char *end) {
            return Date::parse(m_asked["departure_date_range"][end].toString().toStdString()).value();
        };
        const DateRange dates{dayAt("start"), dayAt("end")};
        if (dates.isEmpty() || dates.dayCount() > 31)
            return ignavError(400, "invalid_date_range");
        std::map<Date, Money> cheapest;
        for (const Fare &fare : m_table.fares()) {
            if (dates.contains(fare.depart.date()) && serves(m_asked, fare)) {
                Money &least = cheapest.try_emplace(fare.depart.date(), fare.price).first->second;
                least = std::min(least, fare.price);
            }
        }
        QJsonArray days;
        for (Date date = dates.first; date <= dates.last; ++date) {
            QJsonValue shown;
            if (const auto least = cheapest.find(date); least != cheapest.end()) {
                const auto off = static_cast<int>(least->second.minorUnits() * 7 + (date - Date())) %
                                     (2 * percentOff + 1) -
                                 percentOff;
                shown =
                    price(Money(least->second.minorUnits() * (100 + off) / 100, least->second.currency()));
            }
            days.append(QJsonObject{{"departure_date", date.toIso().c_str()}, {"price", shown}});
        }
        return asResponse({{"dates", days}});
    }

    Response oneWay() const
    {
        QJsonArray offers;
        for (const Fare &fare : m_table.fares()) {
            if (flies(m_asked, fare))
                offers.append(offer(fare, {{"outbound", leg(fare)}}));
        }
        return asResponse({{"itineraries", offers}});
    }

    Response twoWays() const
    {
        const QJsonArray legs = m_asked["legs"].toArray();
        const QJsonObject out = legs.isEmpty() ? m_asked : legs[0].toObject();
        const QJsonObject back = legs.isEmpty()
                                     ? QJsonObject{{"origin", m_asked["destination"]},
                                                   {"destination", m_asked["origin"]},
                                                   {"departure_date", m_asked["return_date"]},
                                                   {"departure_time_range", m_asked["return_time_range"]}}
                                     : legs[1].toObject();
        QJsonArray offers;
        for (const ReturnFare &ticket : m_table.returns()) {
            if (!flies(out, ticket.out) || !flies(back, ticket.back))
                continue;
            offers.append(offer(
                ticket.out, legs.isEmpty()
                                ? QJsonObject{{"outbound", leg(ticket.out)}, {"inbound", leg(ticket.back)}}
                                : QJsonObject{{"legs", QJsonArray{leg(ticket.out), leg(ticket.back)}}}));
        }
        return asResponse({{"itineraries", offers}});
    }

    Response links() const
    {
        const QJsonArray links{
            QJsonObject{{"url", "http://plain.example/"}, {"specificity", "exact_flight"}},
            QJsonObject{{"url", "https://agent.example/search"}, {"specificity", "search_results"}},
            QJsonObject{{"url", "https://airline.example/" + m_asked["ignav_id"].toString()},
                        {"specificity", "exact_flight"}}};
        return asResponse({{"booking_options",
                            QJsonArray{QJsonObject{{"legs", QJsonArray{"outbound"}}, {"links", links}}}}});
    }

private:
    QString code(LocationIndex location) const
    {
        return QString::fromStdString(m_table.locations()[location].key.id);
    }

    bool serves(const QJsonObject &wanted, const Fare &fare) const
    {
        const QJsonValue hours = wanted["departure_time_range"];
        const int hour = fare.depart.timeOfDay().count() / 60;
        return wanted["origin"] == code(fare.from) && wanted["destination"] == code(fare.to) &&
               fare.changes.value_or(0) <= wanted["max_stops"].toInt(9) &&
               hours["earliest_hour"].toInt(0) <= hour && hour <= hours["latest_hour"].toInt(23);
    }

    bool flies(const QJsonObject &wanted, const Fare &fare) const
    {
        return serves(wanted, fare) && wanted["departure_date"] == fare.depart.date().toIso().c_str();
    }

    QJsonObject price(Money fare) const
    {
        constexpr int priceOfBag = 30;
        return {{"amount", fare.toMajor() * (m_asked["adults"].toInt(1) + m_asked["children"].toInt()) +
                               priceOfBag * m_asked["checked_bags"].toInt()},
                {"currency", Format::currencyCode(fare.currency())}};
    }

    QJsonObject leg(const Fare &fare) const
    {
        const auto local = [](const Timestamp &time) {
            return QString::fromStdString(Timestamp(time.clock()).toIso() + ":00");
        };
        const QJsonObject segment{{"departure_airport", code(fare.from)},
                                  {"arrival_airport", code(fare.to)},
                                  {"departure_time_local", local(fare.depart)},
                                  {"arrival_time_local", local(fare.arrive)},
                                  {"duration_minutes", fare.duration->count()}};
        return {{"carrier", "Example Air"},
                {"duration_minutes", fare.duration->count()},
                {"segments", QJsonArray{segment}}};
    }

    QJsonObject offer(const Fare &fare, QJsonObject legs) const
    {
        legs["price"] = price(fare.price);
        legs["ignav_id"] = QString(code(fare.from) + code(fare.to));
        if (m_asked.contains("checked_bags"))
            legs["baggage_pricing"] =
                QJsonObject{{"checked_bags", m_asked["checked_bags"]}, {"status", "estimated"}};
        return legs;
    }

    const FareTable &m_table;
    const QJsonObject m_asked;
};

} // namespace

Response ignavError(int status, const QString &code, const QString &field)
{
    return asResponse({{"error", QJsonObject{{"code", code}, {"message", code}, {"field", field}}}}, status);
}

LoopbackServer::Handler fakeIgnav(const SharedFares &fares, int percentOff)
{
    return [fares, percentOff](const Received &request) -> Response {
        if (request.headers["x-api-key"] != "secret-token")
            return ignavError(401, "invalid_api_key");
        if (request.method != "POST" || !request.url.path().startsWith("/api/fares/"))
            return ignavError(404, "route_not_found");
        const QString path = request.url.path().section('/', 3);
        const QJsonObject asked = QJsonDocument::fromJson(request.body).object();
        if (const QString member = unknownMember(path, asked); !member.isEmpty())
            return ignavError(400, "invalid_fare_request", member);
        const IgnavDesk desk(*fares, asked);
        if (path == "cheapest-dates")
            return desk.calendar(percentOff);
        if (path == "booking-links")
            return desk.links();
        return path == "one-way" ? desk.oneWay() : desk.twoWays();
    };
}

} // namespace wayfare::test
