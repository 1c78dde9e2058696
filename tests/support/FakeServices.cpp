#include "FakeServices.h"

#include "Area.h"
#include "FareEnds.h"
#include "Formatting.h"
#include "PlaceResolver.h"
#include "SampleFares.h"
#include "TestFiles.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>
#include <set>
#include <span>

namespace wayfare::test {
namespace {

QString codeOf(const FareTable &table, LocationIndex location)
{
    return QString::fromStdString(table.locations()[location].key.id);
}

QString clockText(const Timestamp &time)
{
    return QString::fromStdString(Timestamp(time.clock()).toIso() + ":00");
}

QByteArray compact(const QJsonObject &json)
{
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

IndexedVector<LocationIndex, char> locationsIn(const FareTable &table, const QString &code)
{
    Place place;
    for (const QString &name : code.split(','))
        place.names.push_back(name.toStdString());
    const bool isArea = code.size() != 3 && !code.contains(',');
    const Area area(code == "anywhere" ? Place() : place, Area::Use::Destinations);
    place = resolved(place);
    IndexedVector<LocationIndex, char> matches;
    for (const Location &location : table.locations())
        matches.add(static_cast<char>(isArea ? area.holds(*PlaceDirectory::bundled().find(location.key)->city)
                                             : place.contains(location.key)));
    return matches;
}

/// The cheapest first.
std::vector<Fare> faresBetween(const FareTable &table, const QString &from, const QString &to,
                               DateRange dates)
{
    const auto origins = locationsIn(table, from);
    const auto destinations = locationsIn(table, to);
    std::vector<Fare> found;
    std::ranges::copy_if(table.fares(), std::back_inserter(found), [&](const Fare &fare) {
        return origins[fare.from] != 0 && destinations[fare.to] != 0 && dates.contains(fare.depart.date());
    });
    std::ranges::stable_sort(found, {}, &Fare::price);
    return found;
}

DateRange monthFrom(const QString &firstDay)
{
    const QDate first = QDate::fromString(firstDay, Qt::ISODate);
    return {toDate(first), toDate(first.addMonths(1)) - 1};
}

QJsonArray kiwiSegments(const FareTable &table, const Fare &fare)
{
    QJsonArray segments;
    for (const Segment &segment : table.segments(fare.segments)) {
        segments.append(QJsonObject{{"from", segment.from.c_str()},
                                    {"to", segment.to.c_str()},
                                    {"departureTime", clockText(*segment.depart)},
                                    {"arrivalTime", clockText(*segment.arrive)},
                                    {"carrierName", segment.airline.c_str()},
                                    {"flightNumber", segment.flight.c_str()}});
    }
    if (segments.isEmpty())
        segments.append(QJsonObject{
            {"carrierName", fare.airline.isValid() ? table.text(fare.airline).c_str() : "Example Air"},
            {"flightNumber", table.text(fare.flight).c_str()}});
    return segments;
}

QJsonObject kiwiJourney(const FareTable &table, const Fare &fare)
{
    return {{"from", codeOf(table, fare.from)},
            {"to", codeOf(table, fare.to)},
            {"departureTime", clockText(fare.depart)},
            {"arrivalTime", clockText(fare.arrive)},
            {"durationSeconds", fare.duration->count() * 60},
            {"stops", fare.changes.value_or(0)},
            {"segments", kiwiSegments(table, fare)}};
}

QJsonObject kiwiItinerary(const FareTable &table, const Fare &fare, const QJsonObject &arguments)
{
    const int adults = arguments["adults"].toInt(1);
    const int checkedBags =
        arguments["adults_hold_bags"].toArray().at(0).toInt() * adults +
        arguments["children_hold_bags"].toArray().at(0).toInt() * arguments["children"].toInt();
    constexpr int priceOfBag = 30;
    // A child pays half and an infant a tenth, and business class costs three times as much.
    const double fares = (adults + 0.5 * arguments["children"].toInt() + 0.1 * arguments["infants"].toInt()) *
                         (arguments["cabinClass"] == "C" ? 3 : 1);
    return {{"id", fare.isSelfTransfer ? "a_0|b_0" : "a_0"},
            {"price", fare.price.toMajor() * fares + checkedBags * priceOfBag},
            {"bookingUrl", "https://kiwi.example/u/" + codeOf(table, fare.from) + codeOf(table, fare.to)},
            {"baggage", QJsonObject{{"personalItem", adults}, {"cabinBag", 0}, {"checkedBag", checkedBags}}},
            {"outbound", kiwiJourney(table, fare)}};
}

/// `way` is what the arguments for a journey's times start with.
bool isFilteredOut(const FareTable &table, const Fare &fare, const QJsonObject &arguments,
                   const QString &way = {})
{
    const auto lists = [&](const QString &key, const std::string &item) {
        return arguments[key]
            .toString()
            .split(',', Qt::SkipEmptyParts)
            .contains(QString::fromStdString(item));
    };
    const auto isOutside = [&](const QString &key, const Timestamp &time) {
        const int minute = time.timeOfDay().count();
        return minute < 60 * arguments[way + key + "_from"].toInt(0) ||
               minute > 60 * arguments[way + key + "_to"].toInt(24);
    };
    const std::vector<Layover> layovers = layoversOf(table.segments(fare.segments));
    return fare.changes.value_or(0) > arguments["max_sector_stopovers"].toInt(99) ||
           fare.duration->count() > 60 * arguments["max_fly_duration"].toInt(999) ||
           isOutside("dtime", fare.depart) || isOutside("atime", fare.arrive) ||
           lists("exclude_airlines", table.text(fare.flight).substr(0, 2)) ||
           (arguments.contains("select_airlines") &&
            !lists("select_airlines", table.text(fare.flight).substr(0, 2))) ||
           (arguments.contains(way + "fly_days") &&
            !lists(way + "fly_days", std::to_string(fare.depart.date().weekday().c_encoding()))) ||
           std::ranges::any_of(
               layovers,
               [&](const Layover &layover) { return lists("exclude_stopover_airports", layover.landsAt); }) ||
           fare.price.toMajor() < arguments["price_from"].toInt();
}

QJsonArray kiwiReturns(const FareTable &table, const QJsonObject &arguments, DateRange dates)
{
    const auto homes = locationsIn(table, arguments["flyFrom"].toString());
    const auto away = locationsIn(table, arguments["flyTo"].toString());
    const NightRange nights{arguments["nights_in_dst_from"].toInt(), arguments["nights_in_dst_to"].toInt()};
    std::vector<ReturnFare> found;
    std::ranges::copy_if(table.returns(), std::back_inserter(found), [&](const ReturnFare &ticket) {
        return homes[ticket.out.from] != 0 && away[ticket.out.to] != 0 && away[ticket.back.from] != 0 &&
               homes[ticket.back.to] != 0 && dates.contains(ticket.out.depart.date()) &&
               nights.contains(ticket.back.depart.date() - ticket.out.arrive.date()) &&
               !isFilteredOut(table, ticket.out, arguments) &&
               !isFilteredOut(table, ticket.back, arguments, "ret_");
    });
    std::ranges::stable_sort(found, {}, [&](const ReturnFare &ticket) {
        return std::pair(arguments["sort"] == "duration" ? *ticket.out.duration + *ticket.back.duration
                                                         : Minutes(0),
                         ticket.out.price);
    });
    QJsonArray itineraries;
    for (const ReturnFare &ticket : std::span(found).first(std::min<std::size_t>(found.size(), 15))) {
        QJsonObject itinerary = kiwiItinerary(table, ticket.out, arguments);
        itinerary["inbound"] = kiwiJourney(table, ticket.back);
        itineraries.append(itinerary);
    }
    return itineraries;
}

QJsonObject ryanairFare(const Fare &fare)
{
    return {{"departureDate", clockText(fare.depart)},
            {"arrivalDate", clockText(fare.arrive)},
            {"price", QJsonObject{{"value", fare.price.toMajor()},
                                  {"currencyCode", Format::currencyCode(fare.price.currency())}}}};
}

QByteArray ryanairNetwork(const FareTable &table)
{
    std::map<QString, QStringList> routes;
    for (const Fare &fare : table.fares())
        routes[codeOf(table, fare.from)].append("airport:" + codeOf(table, fare.to));
    QJsonArray airports;
    for (const auto &[code, destinations] : routes)
        airports.append(
            QJsonObject{{"iataCode", code}, {"routes", QJsonArray::fromStringList(destinations)}});
    return QJsonDocument(airports).toJson();
}

} // namespace

QJsonObject kiwiArguments(const Received &request)
{
    return QJsonDocument::fromJson(request.body)["params"]["arguments"].toObject();
}

DateRange kiwiDates(const Received &request)
{
    const QJsonObject arguments = kiwiArguments(request);
    const QString first = arguments["departureDate"].toString();
    return {toDate(QDate::fromString(first, "dd/MM/yyyy")),
            toDate(QDate::fromString(arguments["departureDateTo"].toString(first), "dd/MM/yyyy"))};
}

QByteArray kiwiEvent(const QJsonObject &result)
{
    return "event: message\r\ndata: " + compact({{"jsonrpc", "2.0"}, {"id", 1}, {"result", result}}) +
           "\r\n\r\n";
}

LoopbackServer::Handler fakeKiwi(const SharedFares &fares)
{
    return [fares](const Received &request) -> Response {
        const QJsonObject arguments = kiwiArguments(request);
        if (request.method != "POST" || request.headers["content-type"] != "application/json" ||
            !request.headers["accept"].contains("text/event-stream") || arguments.isEmpty())
            return {"Not acceptable", 406};
        std::vector<Fare> found = faresBetween(*fares, arguments["flyFrom"].toString(),
                                               arguments["flyTo"].toString(), kiwiDates(request));
        std::erase_if(found, [&](const Fare &fare) { return isFilteredOut(*fares, fare, arguments); });
        if (arguments["sort"] == "duration")
            std::ranges::stable_sort(found, {}, &Fare::duration);
        std::set<const City *> cities;
        std::erase_if(found, [&](const Fare &fare) {
            return arguments["one_for_city"].toBool() &&
                   !cities.insert(PlaceDirectory::bundled().find(fares->locations()[fare.to].key)->city)
                        .second;
        });
        found.resize(std::min<std::size_t>(found.size(), 15));
        QJsonArray itineraries;
        for (const Fare &fare : found)
            itineraries.append(kiwiItinerary(*fares, fare, arguments));
        if (arguments.contains("nights_in_dst_from"))
            itineraries = kiwiReturns(*fares, arguments, kiwiDates(request));
        return {kiwiEvent(
            {{"structuredContent",
              QJsonObject{{"currency", Format::currencyCode(fares->fares().front().price.currency())},
                          {"resultsCount", itineraries.size()},
                          {"itineraries", itineraries}}}})};
    };
}

LoopbackServer::Handler fakeTravelpayouts(const SharedFares &fares)
{
    return [fares](const Received &request) -> Response {
        if (request.headers["x-access-token"] != "secret-token")
            return {"Unauthorized", 401};
        if (request.url.path() != "/aviasales/v3/prices_for_dates")
            return {"Not found", 404};
        std::map<Date, QJsonObject> byDay;
        for (const Fare &fare :
             faresBetween(*fares, request.parameter("origin"), request.parameter("destination"),
                          monthFrom(request.parameter("departure_at") + "-01"))) {
            if (request.parameter("direct") == "true" && fare.changes > 0)
                continue;
            byDay.try_emplace(fare.depart.date(),
                              QJsonObject{{"origin_airport", codeOf(*fares, fare.from)},
                                          {"destination_airport", codeOf(*fares, fare.to)},
                                          {"departure_at", QString::fromStdString(fare.depart.toIso())},
                                          {"duration", fare.duration->count()},
                                          {"transfers", fare.changes.value_or(0)},
                                          {"price", fare.price.toMajor()},
                                          {"link", "/search/X?search_date=01052027"}});
        }
        QJsonArray rows;
        for (const auto &[date, row] : byDay)
            rows.append(row);
        return {
            compact({{"success", true},
                     {"currency", Format::currencyCode(fares->fares().front().price.currency()).toLower()},
                     {"data", rows}})};
    };
}

LoopbackServer::Handler fakeRyanair(const SharedFares &fares)
{
    return [fares](const Received &request) -> Response {
        const QString path = request.url.path();
        if (path == "/views/locate/3/airports/en/active")
            return {ryanairNetwork(*fares)};
        QJsonArray rows;
        if (path == "/farfnd/v4/oneWayFares") {
            const Date date =
                Date::parse(request.parameter("outboundDepartureDateFrom").toStdString()).value();
            for (const Fare &fare : faresBetween(*fares, request.parameter("departureAirportIataCode"),
                                                 request.parameter("arrivalAirportIataCode"), {date, date})) {
                if (rows.isEmpty() && clockText(fare.depart).mid(11, 2) ==
                                          request.parameter("outboundDepartureTimeFrom").left(2))
                    rows.append(QJsonObject{{"outbound", ryanairFare(fare)}});
            }
            return {compact({{"fares", rows}})};
        }
        if (!path.endsWith("/cheapestPerDay"))
            return {"Not found", 404};
        const DateRange month = monthFrom(request.parameter("outboundMonthOfDate"));
        for (Date date = month.first; date <= month.last; ++date) {
            const std::vector<Fare> found =
                faresBetween(*fares, path.section('/', 4, 4), path.section('/', 5, 5), {date, date});
            rows.append(found.empty() ? QJsonObject{{"unavailable", true}} : ryanairFare(found.front()));
        }
        return {compact({{"outbound", QJsonObject{{"fares", rows}}}})};
    };
}

NetworkSettings settingsFor(const QUrl &address)
{
    using namespace std::chrono_literals;
    NetworkSettings settings{{},
                             address,
                             address,
                             address,
                             address,
                             {.timeOut = 60s,
                              .firstBackOff = 5ms,
                              .secondOpinionDelay = 5ms,
                              .clock = std::make_shared<PacingClock>(PacingClock::Waiting::Skipped)}};
    for (const SourceNames &names : sourceNames)
        settings.sources[names.source] = {address, "secret-token"};
    return settings;
}

SharedFares inventedFares(const TripSpec &spec)
{
    const ResolvedTrip request = resolvedOnSamples(spec);
    return dearerBy(sampleFares(request), Money(0, request.currency));
}

SharedFares fareThroughLondon(Date date)
{
    const auto table = std::make_shared<FareTable>();
    const auto at = [&](const char *time) { return *Timestamp::parseOn(date, time); };
    const auto airport = [&](const char *code) { return table->addLocation(locate(QString(code))); };
    table->add(
        {.from = airport("BGY"),
         .to = airport("ORY"),
         .depart = at("06:30"),
         .arrive = at("15:25"),
         .price = Money(4800, Currency()),
         .duration = Minutes(535),
         .changes = 1,
         .segments = table->addSegments({{"BGY", "STN", at("06:30"), at("07:35"), "First Air", "FR1"},
                                         {"LGW", "ORY", at("13:05"), at("15:25"), "Second Air", "VY2"}})});
    return table;
}

SharedFares dearerBy(const FareTable &fares, Money amount)
{
    const auto table = std::make_shared<FareTable>();
    for (const Location &location : fares.locations())
        table->addLocation(location);
    const auto bare = [](Fare fare, Money extra) {
        fare.terms = {};
        fare.airline = fare.flight = {};
        fare.segments = {};
        fare.price += extra;
        return fare;
    };
    for (const Fare &fare : fares.fares())
        table->add(bare(fare, amount));
    for (const ReturnFare &ticket : fares.returns())
        table->add(bare(ticket.out, amount), bare(ticket.back, Money(0, amount.currency())));
    return table;
}

SharedFares withReturns(const FareTable &fares, const std::string &home, int percent, NightRange days)
{
    const auto table = std::make_shared<FareTable>();
    for (const Location &location : fares.locations())
        table->addLocation(location);
    std::vector<Fare> waysBack;
    std::ranges::copy_if(fares.fares(), std::back_inserter(waysBack),
                         [&](const Fare &fare) { return fares.locations()[fare.to].label == home; });
    for (const Fare &fare : fares.fares()) {
        table->add(fare);
        for (auto back = waysBack.begin();
             fares.locations()[fare.from].label == home && back != waysBack.end(); ++back) {
            Fare out = fare;
            out.price = Money((fare.price + back->price).minorUnits() * percent / 100, fare.price.currency());
            if (back->depart.instant() > out.arrive.instant() &&
                days.contains(back->depart.date() - out.depart.date()))
                table->add(out, *back);
        }
    }
    return table;
}

void moveHomeTo(const QString &folder)
{
    setPathVariable("WAYFARE_HOME", folder);
}

Isolation::Isolation()
{
    for (const char *service : {"KIWI", "TRAVELPAYOUTS", "RYANAIR", "IGNAV", "RATES", "TILES", "GEOCODER"})
        qputenv(QByteArray("WAYFARE_").append(service).append("_URL"), "http://127.0.0.1:1");
    qputenv("WAYFARE_PACING", "skip");
    qputenv("WAYFARE_EXTRACTOR", "none");
    for (const char *variable : {"WAYFARE_TRAVELPAYOUTS_TOKEN", "WAYFARE_IGNAV_TOKEN", "WAYFARE_LANGUAGE",
                                 "WAYFARE_LOCALE", "LANGUAGE"})
        qunsetenv(variable);
    moveHomeTo(m_folder.path());
    // Qt keeps the history of its file dialogs there.
    qputenv("XDG_CONFIG_HOME", m_folder.path().toUtf8());
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + m_folder.filePath("no-bus").toUtf8());
}

} // namespace wayfare::test
