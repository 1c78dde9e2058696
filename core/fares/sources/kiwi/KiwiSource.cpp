#include "KiwiSource.h"
#include "Formatting.h"
#include "JsonPart.h"
#include "KiwiReply.h"
#include "McpSession.h"

namespace wayfare {
namespace {

// It publishes no limits, but blocks addresses that ask too much, sometimes for weeks.
constexpr Manners kiwiManners{.mostAtOnce = 2, .mostInADay = 600, .reserved = 60};
constexpr std::chrono::milliseconds kiwiInterval{500};
/// Their form is not known for sure. Wayfare applies these rules to the replies in any case.
constexpr std::array unsureArguments{"fly_days", "ret_fly_days", "exclude_stopover_airports",
                                     "exclude_stopover_countries"};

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
                .longestReply = mostKiwiFares,
                .pagesByPrice = true,
                .tellsSelfTransfers = true,
                .sellsReturns = true};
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

    std::string nameOfArea(const Area &area) const override
    {
        static const QStringList continents{"Africa", "Asia", "Europe"};
        if (area.isWorld())
            return "anywhere";
        return (continents.contains(area.groupName()) ? area.groupName() : area.countryCode()).toStdString();
    }

    QString partyObstacle(const Party &party) const override
    {
        constexpr Party largest{9, 8, 4};
        if (party.adults > largest.adults)
            return tr("it prices parties of up to %1 adults").arg(largest.adults);
        if (party.children > largest.children || party.infants > largest.infants)
            return tr("it prices parties of up to %1 children and %2 infants")
                .arg(largest.children)
                .arg(largest.infants);
        return {};
    }

    HttpRequest request(const Call &query, const ServiceAccess &access) const override
    {
        nlohmann::json sent = arguments(query);
        if (query.leastPrice)
            sent["price_from"] = static_cast<std::int64_t>(query.leastPrice->toMajor());
        for (const std::string &refused : query.leftOut)
            sent.erase(refused);
        return mcpCall(access.address, kiwiInterval, "tools/call",
                       {{"name", "search-flight"}, {"arguments", sent}});
    }

    HttpSender connect(HttpSender plain) const override { return mcpSession(std::move(plain)); }

    Answer read(const Query &query, const QByteArray &body, Instant now) const override
    {
        try {
            return readKiwiReply(query, body, now);
        } catch (Refusal &refusal) {
            if (refusal.wanted == Concessions())
                refusal.wanted.leftOut = suspects(query, refusal.message());
            throw;
        }
    }

private:
    /// Of a query's unsure arguments, those that an error names, or else all.
    static std::set<std::string> suspects(const Query &query, const QString &error)
    {
        const nlohmann::json sent = arguments(query);
        std::set<std::string> all;
        std::set<std::string> named;
        for (const char *argument : unsureArguments) {
            if (sent.contains(argument))
                (error.contains(QLatin1String(argument)) ? named : all).insert(argument);
        }
        return named.empty() ? all : named;
    }

    static nlohmann::json arguments(const Query &query)
    {
        constexpr std::array cabinClasses{"M", "W", "C", "F"};
        const RouteKey &route = query.route;
        const auto dayFirst = [](Date date) { return toQDate(date).toString(u"dd/MM/yyyy").toStdString(); };
        nlohmann::json json{{"flyFrom", route.from.text()},
                            {"flyTo", route.to.text()},
                            {"departureDate", dayFirst(query.dates.first)},
                            {"adults", route.party.adults},
                            {"cabinClass", cabinClasses[static_cast<std::size_t>(route.party.cabin)]},
                            {"currency", route.currency.code()},
                            {"sort", query.preference == Preference::Quick ? "duration" : "price"}};
        if (query.dates.dayCount() > 1)
            json["departureDateTo"] = dayFirst(query.dates.last);
        else
            json["departureDateFlexDays"] = 0;
        for (const auto &[who, seats] :
             {std::pair("adults", route.party.adults), {"children", route.party.children}}) {
            for (const auto &[kind, count] :
                 {std::pair("_hand_bags", route.bags.cabin), {"_hold_bags", route.bags.checked}}) {
                if (seats > 0 && count > 0)
                    json[std::string(who) + kind] = std::vector<int>(seats, count);
            }
        }
        for (const auto &[key, count] :
             {std::pair("children", route.party.children), {"infants", route.party.infants}}) {
            if (count > 0)
                json[key] = count;
        }
        if (query.sharing == Sharing::Destinations || route.to.isArea())
            json["one_for_city"] = true;
        if (!route.allowsSelfTransfer) {
            json["allow_self_transfer"] = false;
            json["allow_diff_airport_connection"] = false;
        }
        addLimits(query.limits, json);
        addTimes("", query.limits, json);
        if (query.dates.dayCount() == 1)
            json.erase("fly_days");
        if (route.isReturn) {
            addTimes("ret_", query.backLimits, json);
            json["nights_in_dst_from"] = query.nights.min;
            json["nights_in_dst_to"] = query.nights.max;
        }
        if (query.departureHour) {
            json.erase("dtime_to");
            addHours("dtime", {*query.departureHour, *query.departureHour + 1}, json);
        }
        return json;
    }

    /// It is not known what it counts as an overnight stopover, so that filter could hide flights that land
    /// the same day, and is not used.
    static void addLimits(const LegLimits &limits, nlohmann::json &json)
    {
        if (limits.changes)
            json["max_sector_stopovers"] = *limits.changes;
        if (limits.duration)
            json["max_fly_duration"] = limits.duration->count();
        addList("select_airlines", limits.onlyAirlines, json);
        addList("exclude_airlines", limits.avoidedAirlines, json);
        addList("exclude_stopover_airports", limits.avoidedAirports, json);
        addList("exclude_stopover_countries", limits.avoidedCountries, json);
    }

    /// These differ between the two ways of a return, whose other limits are the same.
    static void addTimes(const std::string &way, const LegLimits &limits, nlohmann::json &json)
    {
        addHours(way + "dtime", limits.departs, json);
        addHours(way + "atime", limits.arrives, json);
        std::set<std::string> fromSunday;
        for (Date date; !limits.weekdays.all() && date < Date() + 7; ++date) {
            if (LegRule{limits.weekdays}.allowsDay(date))
                fromSunday.insert(std::to_string(date.weekday().c_encoding()));
        }
        addList(way + "fly_days", fromSunday, json);
    }

    static void addList(const std::string &key, const std::set<std::string> &items, nlohmann::json &json)
    {
        std::string list;
        for (const std::string &item : items)
            list += (list.empty() ? "" : ",") + item;
        if (!list.empty())
            json[key] = list;
    }

    static void addHours(const std::string &key, HourSpan hours, nlohmann::json &json)
    {
        if (hours != HourSpan())
            json[key + "_from"] = hours.from;
        if (hours.to != HourSpan().to)
            json[key + "_to"] = hours.to;
    }
};

} // namespace

const FareSource &kiwiSource()
{
    static const KiwiSource source;
    return source;
}

} // namespace wayfare
