#include "TravelpayoutsSource.h"
#include "Formatting.h"
#include "JsonPart.h"
#include "TravelpayoutsReply.h"

#include <algorithm>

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

    QString accessObstacle(const ServiceAccess &access) const override
    {
        const QByteArray &token = access.token;
        if (token.isEmpty())
            return tr("it needs your token; enter it under Prices > Fare Sources, or set "
                      "WAYFARE_TRAVELPAYOUTS_TOKEN");
        if (!std::ranges::all_of(token, [](char byte) { return byte > ' ' && byte <= '~'; }))
            return tr("the token holds spaces or characters that no token has");
        return {};
    }

    HttpRequest request(const Query &query, const ServiceAccess &access) const override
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

private:
    /// It cannot sort by duration, but the quick flights are the direct ones.
    static bool wantsDirect(const Query &query)
    {
        return query.preference == Preference::Quick || query.limits.changes == 0;
    }

    static HttpRequest pricesByDate(const Query &query, const ServiceAccess &access)
    {
        // 600 requests a minute.
        return {.url = addressUnder(access.address, "/aviasales/v3/prices_for_dates",
                                    {{"origin", QString::fromStdString(query.route.from)},
                                     {"destination", QString::fromStdString(query.route.to)},
                                     {"departure_at", toQDate(query.dates.first).toString(u"yyyy-MM")},
                                     {"one_way", "true"},
                                     {"direct", wantsDirect(query) ? "true" : "false"},
                                     {"currency", Format::currencyCode(query.route.currency).toLower()},
                                     {"sorting", "price"},
                                     {"limit", "1000"}}),
                .pause = std::chrono::milliseconds(100)};
    }

    /// Only the GraphQL method knows of bags and cabins.
    static HttpRequest particularTickets(const Query &query, const ServiceAccess &access)
    {
        constexpr std::array tripClasses{"Y", "W", "C", "F"};
        nlohmann::json parameters{{"origin", query.route.from},
                                  {"destination", query.route.to},
                                  {"depart_date_min", query.dates.first.toIso()},
                                  {"depart_date_max", query.dates.last.toIso()}};
        if (query.route.bags.checked > 0)
            parameters["with_baggage"] = true;
        if (const Cabin cabin = query.route.party.cabin; cabin != Cabin::Economy)
            parameters["trip_class"] = tripClasses[static_cast<std::size_t>(cabin)];
        if (wantsDirect(query))
            parameters["direct"] = true;
        const nlohmann::json call{
            {"query",
             "query ($params: ParamsOneWay!, $currency: String) { prices_one_way(params: $params, "
             "currency: $currency, paging: {limit: 400, offset: 0}) { value currency provider "
             "number_of_changes main_airline with_baggage ticket_link segments { flight_legs { origin "
             "destination departure_at arrival_at flight_number operating_carrier } } } }"},
            {"variables",
             {{"params", parameters},
              {"currency", Format::currencyCode(query.route.currency).toLower().toStdString()}}}};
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
