#include "KiwiSource.h"
#include "Formatting.h"
#include "KiwiReply.h"
#include "McpSession.h"

#include <QJsonArray>
#include <QJsonObject>

namespace wayfare {
namespace {

// It publishes no limits, but blocked one client after about 2,000 searches in a night, and another for
// weeks. These stay well below that.
constexpr Manners kiwiManners{.mostAtOnce = 2, .mostInADay = 600};
constexpr std::chrono::milliseconds kiwiInterval{500};

class KiwiSource : public FareSource
{
    Q_DECLARE_TR_FUNCTIONS(KiwiSource)

public:
    Traits traits() const override
    {
        return {.confirmsOthers = true,
                .isUnsureWhenEmpty = true,
                .freshFor = std::chrono::hours(6),
                .manners = kiwiManners,
                .longestList = 25,
                .longestReply = mostKiwiFares};
    }

    const char *usualAddress() const override { return "https://mcp.kiwi.com"; }

    QString description() const override { return tr("Live prices for most airlines. It needs no account."); }

    std::vector<DirectoryEntry> placesFor(const DirectoryEntry &entry) const override
    {
        const City &city = *entry.city;
        const std::vector<const Airport *> served = city.servedAirports();
        if (entry.airport || served.size() <= 1)
            return {{&city, &entry.mainAirport()}};
        if (PlaceDirectory::bundled().findCode(city.code) == entry)
            return {entry};
        // Kiwi would take the city's code for the airport alone, and its name perhaps for a namesake.
        std::vector<DirectoryEntry> airports;
        for (const Airport *airport : served) {
            if (airport->size >= std::min(city.mainAirport().size, Airport::Size::Medium))
                airports.push_back({&city, airport});
        }
        return airports;
    }

    QString obstacle(const Request &request, const ServiceAccess & /*access*/) const override
    {
        constexpr int mostAdults = 9;
        return request.adults > mostAdults ? tr("it prices parties of up to %1 adults").arg(mostAdults)
                                           : QString();
    }

    HttpRequest request(const Query &query, const ServiceAccess &access) const override
    {
        return mcpCall(access.address, kiwiInterval, "tools/call",
                       {{"name", "search-flight"}, {"arguments", arguments(query)}});
    }

    HttpSender connect(HttpSender plain) const override { return mcpSession(std::move(plain)); }

    Answer read(const Query &query, const QByteArray &body, Instant now) const override
    {
        return readKiwiReply(query, body, now);
    }

private:
    static QJsonObject arguments(const Query &query)
    {
        const RouteKey &route = query.route;
        const auto dayFirst = [](Date date) { return toQDate(date).toString(u"dd/MM/yyyy"); };
        QJsonObject json{{"flyFrom", QString::fromStdString(route.from)},
                         {"flyTo", QString::fromStdString(route.to)},
                         {"departureDate", dayFirst(query.dates.first)},
                         {"adults", route.adults},
                         {"cabinClass", "M"},
                         {"currency", Format::currencyCode(route.currency)},
                         {"sort", query.preference == Preference::Quick ? "duration" : "price"}};
        if (query.dates.dayCount() > 1)
            json["departureDateTo"] = dayFirst(query.dates.last);
        else
            json["departureDateFlexDays"] = 0;
        for (const auto &[key, count] :
             {std::pair("adults_hand_bags", route.bags.cabin), {"adults_hold_bags", route.bags.checked}}) {
            if (count > 0)
                json[QLatin1String(key)] = QJsonArray::fromVariantList(QVariantList(route.adults, count));
        }
        if (query.sharing == Sharing::Destinations)
            json["one_for_city"] = true;
        if (query.limits.changes)
            json["max_sector_stopovers"] = *query.limits.changes;
        if (query.limits.duration)
            json["max_fly_duration"] = static_cast<int>(query.limits.duration->count());
        if (query.departureHour) {
            json["dtime_from"] = *query.departureHour;
            if (*query.departureHour < 23)
                json["dtime_to"] = *query.departureHour + 1;
        }
        return json;
    }
};

} // namespace

const FareSource &kiwiSource()
{
    static const KiwiSource source;
    return source;
}

} // namespace wayfare
