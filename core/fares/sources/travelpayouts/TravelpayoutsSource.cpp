#include "TravelpayoutsSource.h"
#include "Formatting.h"
#include "JsonPart.h"
#include "TravelpayoutsReply.h"

namespace wayfare {
namespace {

class TravelpayoutsSource : public FareSource
{
    Q_DECLARE_TR_FUNCTIONS(TravelpayoutsSource)

public:
    Traits traits() const override
    {
        return {.isCalendar = true, .isIndicative = true, .needsToken = true, .freshFor = wholeDay};
    }

    const char *usualAddress() const override { return "https://api.travelpayouts.com"; }

    QString description() const override
    {
        return tr("Whole months at once, but its prices are up to a week old. With %1 on too, the chosen "
                  "legs are checked there. It needs the token of a free account at travelpayouts.com.")
            .arg(Format::source(usualSource));
    }

    std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const override
    {
        if (entry.city->servedAirports().size() == 1)
            return {{entry.city, &entry.mainAirport()}};
        return {entry};
    }

    HttpRequest request(const Call &query, const ServiceAccess &access) const override
    {
        const bool isPlain = query.route.bags.checked == 0 && query.route.party.cabin == Cabin::Economy;
        HttpRequest request = isPlain ? pricesByDate(query, access) : particularTickets(query, access);
        request.headers.append({"X-Access-Token", access.token});
        return request;
    }

    Answer read(const Query &query, const QByteArray &body, Instant now) const override
    {
        return readTravelpayoutsReply(query, body, now);
    }

    Concessions concessionsFor(const Query & /*query*/, const QByteArray &body) const override
    {
        return body.contains("market") ? Concessions{.leftOut = {"market"}} : Concessions();
    }

private:
    /// Empty if it has refused one. Its own choice is often the Russian market.
    static QString market(const Call &query)
    {
        return query.leftOut.contains("market")
                   ? QString()
                   : QString::fromStdString(marketOf(query.route.currency)).toLower();
    }

    /// It cannot sort by duration, but the quick flights are the direct ones.
    static bool wantsDirect(const Query &query)
    {
        return query.preference == Preference::Quick || query.limits.changes == 0;
    }

    static HttpRequest pricesByDate(const Call &query, const ServiceAccess &access)
    {
        QList<std::pair<QString, QString>> parameters{
            {"origin", QString::fromStdString(query.route.from.code())},
            {"destination", QString::fromStdString(query.route.to.code())},
            {"departure_at", toQDate(query.dates.first).toString(u"yyyy-MM")},
            {"one_way", "true"},
            {"direct", wantsDirect(query) ? "true" : "false"},
            {"currency", Format::currencyCode(query.route.currency).toLower()},
            {"sorting", "price"},
            {"limit", "1000"}};
        if (!market(query).isEmpty())
            parameters.append({"market", market(query)});
        // 600 requests a minute.
        return {.url = addressUnder(access.address, "/aviasales/v3/prices_for_dates", parameters),
                .pause = std::chrono::milliseconds(100)};
    }

    /// Only the GraphQL method knows of bags and cabins.
    static HttpRequest particularTickets(const Call &query, const ServiceAccess &access)
    {
        constexpr std::array tripClasses{"Y", "W", "C", "F"};
        nlohmann::json parameters{{"origin", query.route.from.code()},
                                  {"destination", query.route.to.code()},
                                  {"depart_date_min", query.dates.first.toIso()},
                                  {"depart_date_max", query.dates.last.toIso()}};
        if (query.route.bags.checked > 0)
            parameters["with_baggage"] = true;
        if (const Cabin cabin = query.route.party.cabin; cabin != Cabin::Economy)
            parameters["trip_class"] = tripClasses[static_cast<std::size_t>(cabin)];
        if (wantsDirect(query))
            parameters["direct"] = true;
        nlohmann::json call{
            {"query",
             "query ($params: ParamsOneWay!, $currency: String, $market: String) { prices_one_way(params: "
             "$params, market: $market, "
             "currency: $currency, paging: {limit: 400, offset: 0}) { value currency provider "
             "number_of_changes main_airline with_baggage ticket_link segments { flight_legs { origin "
             "destination departure_at arrival_at flight_number operating_carrier } } } }"},
            {"variables",
             {{"params", parameters},
              {"currency", Format::currencyCode(query.route.currency).toLower().toStdString()}}}};
        if (!market(query).isEmpty())
            call["variables"]["market"] = market(query).toStdString();
        // 60 requests a minute.
        return {addressUnder(access.address, "/graphql/v1/query"),
                {},
                compactJson(call),
                std::chrono::seconds(1)};
    }
};

} // namespace

const FareSource &travelpayoutsSource()
{
    static const TravelpayoutsSource source;
    return source;
}

} // namespace wayfare
