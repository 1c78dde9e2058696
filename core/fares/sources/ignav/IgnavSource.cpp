#include "IgnavSource.h"

#include "IgnavReply.h"
#include "http/Reply.h"

namespace wayfare {
namespace {

/// A tenth of what an account gets for nothing.
constexpr int mostIgnavRequests = 100;
constexpr std::array optionalIgnavMembers{"checked_bags",         "carry_on_bags",     "max_stops",
                                          "departure_time_range", "return_time_range", "airlines_exclude"};

class IgnavSource : public FareSource
{
    Q_DECLARE_TR_FUNCTIONS(IgnavSource)

public:
    Traits traits() const override
    {
        return {.confirmsOthers = true,
                .needsToken = true,
                .tellsQuickFromCheap = false,
                .freshFor = std::chrono::hours(6),
                .manners = {.mostInARun = mostIgnavRequests, .slowness = 3},
                .longestRange = 31,
                .hintsAtRanges = true,
                .needsPauses = false,
                .sellsReturns = true,
                .countsStayFromDeparture = true};
    }

    const char *usualAddress() const override { return "https://ignav.com"; }

    QString description() const override
    {
        return tr("Live prices for most airlines, with the key of your own account at ignav.com.") + u' ' +
               notice() + u'.';
    }

    QString notice() const override
    {
        return tr("Requests to Ignav can cost you money: the first 1,000 are free, and then 1,000 cost 2 "
                  "USD. One download sends it at most %1")
            .arg(mostIgnavRequests);
    }

    QString bill(int requests) const override
    {
        return tr("Ignav counts %n request(s) against your account.", nullptr, requests);
    }

    /// It may refuse a city's code, and each airport costs requests of its own.
    std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const override
    {
        std::vector<DirectoryEntry> airports;
        for (const Airport *airport : entry.airports()) {
            if (airport->size >= std::min(entry.mainAirport().size, Airport::Size::Large))
                airports.push_back({entry.city, airport});
        }
        return airports;
    }

    QString partyObstacle(const Party &party) const override
    {
        constexpr int mostTravellers = 9;
        return party.seats() + party.infants > mostTravellers
                   ? tr("it prices parties of up to %1 travellers").arg(mostTravellers)
                   : QString();
    }

    HttpRequest request(const Call &query, const ServiceAccess &access) const override
    {
        const RouteKey &route = query.route;
        nlohmann::json json = travellers(route);
        const bool isCalendar = query.dates.dayCount() > 1;
        if (!isCalendar && !query.limits.avoidedAirlines.empty())
            json["airlines_exclude"] = query.limits.avoidedAirlines;
        if (!isCalendar && !query.limits.onlyAirlines.empty())
            json["airlines_include"] = query.limits.onlyAirlines;
        nlohmann::json out = leg(route.from.code(), route.to.code(), query.dates.first, query.limits);
        nlohmann::json back = leg(route.to.places().back().id, route.from.places().back().id,
                                  query.dates.first + query.nights.min, query.backLimits);
        const char *path = "one-way";
        if (isCalendar) {
            path = "cheapest-dates";
            out.erase("departure_date");
            out["departure_date_range"] = {{"start", query.dates.first.toIso()},
                                           {"end", query.dates.last.toIso()}};
        } else if (route.isReturn) {
            path = "round-trip";
        }
        const bool isOpenJaw = route.from.count() + route.to.count() > 2;
        if (route.isReturn && !isOpenJaw) {
            out["return_date"] = back["departure_date"];
            if (back.contains("departure_time_range"))
                out["return_time_range"] = back["departure_time_range"];
        }
        for (const std::string &refused : query.leftOut) {
            for (nlohmann::json *part : {&json, &out, &back})
                part->erase(refused);
        }
        if (isOpenJaw)
            json["legs"] = nlohmann::json::array({out, back});
        else
            json.update(out);
        return post(isOpenJaw ? "search" : path, json, access);
    }

    Answer read(const Query &query, const QByteArray &body, Instant now) const override
    {
        return readIgnavReply(query, body, now);
    }

    Concessions concessionsFor(const Query &query, const QByteArray &body) const override
    {
        const JsonPart error = JsonPart(body)["error"];
        const QString code = error["code"].text();
        Concessions wanted{.asksInEuros = code.endsWith(u"_market")};
        if (code == u"departure_date_in_past")
            wanted.today = query.dates.first + 1;
        for (const char *member : optionalIgnavMembers) {
            if (error["field"].text().contains(QLatin1String(member)))
                wanted.leftOut.insert(member);
        }
        return wanted;
    }

    HttpRequest linkRequest(const std::string &offer, const ServiceAccess &access) const override
    {
        return post("booking-links", {{"ignav_id", offer}}, access);
    }

    QUrl readLink(const QByteArray &body) const override { return readIgnavLink(body); }

private:
    static HttpRequest post(const char *path, const nlohmann::json &body, const ServiceAccess &access)
    {
        return {.url = addressUnder(access.address, QStringLiteral("/api/fares/") + QLatin1String(path)),
                .headers = {{"X-Api-Key", access.token}},
                .body = compactJson(body),
                .faultIn = faultIn};
    }

    static std::optional<Fault> faultIn(const HttpOutcome &outcome)
    {
        using enum Fault::Reach;
        const QString code = JsonPart(outcome.body)["error"]["code"].text();
        if (outcome.status == 402)
            return Fault{Service, tr("your free requests are used up; add a way to pay at ignav.com")};
        if (code == u"email_not_verified")
            return Fault{Service, tr("you have not yet confirmed your account's e-mail address")};
        if (code == u"monthly_spend_limit_reached")
            return Fault{Service, tr("your account has reached its limit for this month")};
        if (code == u"route_not_found")
            return Fault{Service,
                         tr("it no longer takes this kind of request; a newer Wayfare may be needed")};
        if (outcome.status == 424)
            return Fault{code == u"unsupported_search" ? Request : Passing,
                         tr("it could not make this search")};
        return std::nullopt;
    }

    /// Its contract changes often, so it gets only what differs from its defaults.
    static nlohmann::json travellers(const RouteKey &route)
    {
        constexpr std::array cabins{"economy", "premium_economy", "business", "first"};
        const Party &party = route.party;
        nlohmann::json json{{"market", marketOf(route.currency)}};
        if (party.adults > 1)
            json["adults"] = party.adults;
        if (party.cabin != Cabin::Economy)
            json["cabin_class"] = cabins[static_cast<std::size_t>(party.cabin)];
        for (const auto &[member, count] : {std::pair("children", party.children),
                                            {"infants_on_lap", party.infants},
                                            {"carry_on_bags", route.bags.cabin > 0 ? party.seats() : 0},
                                            {"checked_bags", route.bags.checked > 0 ? party.seats() : 0}}) {
            if (count > 0)
                json[member] = count;
        }
        return json;
    }

    static nlohmann::json leg(const std::string &from, const std::string &to, Date date,
                              const LegLimits &limits)
    {
        constexpr int mostStops = 2;
        nlohmann::json json{{"origin", from}, {"destination", to}, {"departure_date", date.toIso()}};
        if (limits.changes && *limits.changes <= mostStops)
            json["max_stops"] = *limits.changes;
        for (const auto &[end, hours] :
             {std::pair<std::string, HourSpan>("", limits.departs), {"arrival_", limits.arrives}}) {
            if (hours.from != HourSpan().from)
                json["departure_time_range"][end + "earliest_hour"] = hours.from;
            if (hours.to != HourSpan().to)
                json["departure_time_range"][end + "latest_hour"] = hours.to;
        }
        return json;
    }
};

} // namespace

const FareSource &ignavSource()
{
    static const IgnavSource source;
    return source;
}

} // namespace wayfare
