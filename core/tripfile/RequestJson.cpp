#include "RequestJson.h"

#include "ItineraryJson.h"
#include "LegRulesJson.h"

namespace wayfare {
namespace {

Json datesToJson(DateRange dates, RangeKeys ends)
{
    return {{ends.low, dates.first.toIso()}, {ends.high, dates.last.toIso()}};
}

template <class Tag>
Json rangeToJson(Range<Tag> range)
{
    return {{minMax.low, range.min}, {minMax.high, range.max}};
}

Json windowToJson(const Window &window)
{
    Json json = Json::object();
    if (window.earliest)
        json[earliestLatest.low] = window.earliest->toIso();
    if (window.latest)
        json[earliestLatest.high] = window.latest->toIso();
    return json;
}

std::optional<Anywhere> readAnywhere(JsonValue &stop)
{
    const std::optional<JsonValue> value = stop.optional("anywhere");
    if (!value)
        return std::nullopt;
    const bool isFlag =
        value->json().is_boolean() ||
        (value->json().is_string() && (keyword(*value) == "true" || keyword(*value) == "false"));
    if (isFlag && !value->boolean())
        return std::nullopt;
    if (stop.optional("place") || stop.optional("oneOf"))
        stop.fail(JsonValue::tr("give either a place or \"anywhere\", not both"));
    return Anywhere{isFlag ? Place() : readPlace(*value)};
}

std::vector<Place> readOptions(JsonValue &stop)
{
    const std::optional<JsonValue> oneOf = stop.optional("oneOf");
    if (!oneOf)
        return {readPlace(stop.required("place"))};
    if (stop.optional("place"))
        stop.fail(JsonValue::tr("give either \"place\" or \"oneOf\", not both"));
    std::vector<Place> options;
    for (const JsonValue &option : oneOf->elements())
        options.push_back(readPlace(option));
    return options;
}

Stop readStop(JsonValue value, Currency currency)
{
    ObjectReader reader(value);
    Stop stop;
    stop.anywhere = readAnywhere(value);
    if (!stop.anywhere)
        stop.options = readOptions(value);
    value.required("nights");
    stop.nights = *reader.nights("nights");
    stop.window = reader.window("window");
    if (const auto hours = value.optional("minHours"))
        stop.leastStay = hours->hours();
    stop.isOptional = isTrueAt(value, "optional");
    stop.followsLength = isTrueAt(value, "followsLength");
    stop.beThere = reader.dates("beThere", firstLast);
    if (const auto position = value.optional("position")) {
        if (keyword(*position) != "first" && keyword(*position) != "last")
            position->failExpecting(JsonValue::tr("\"first\" or \"last\""));
        stop.position = keyword(*position) == "first" ? Position::First : Position::Last;
    }
    if (const auto cost = value.optional("nightlyCost"))
        stop.nightlyCost = cost->money(currency);
    stop.unknownKeys = reader.unknownKeys();
    return stop;
}

Json stopToJson(const Stop &stop)
{
    Json json;
    if (stop.anywhere) {
        json["anywhere"] = stop.anywhere->area.names.empty() ? Json(true) : toJson(stop.anywhere->area);
    } else if (stop.options.size() == 1) {
        json["place"] = toJson(stop.options.front());
    } else {
        json["oneOf"] = Json::array();
        for (const Place &option : stop.options)
            json["oneOf"].push_back(toJson(option));
    }
    json["nights"] = rangeToJson(stop.nights);
    if (stop.followsLength)
        json["followsLength"] = true;
    if (stop.leastStay != shortestStay)
        json["minHours"] = asHours(stop.leastStay);
    if (stop.isOptional)
        json["optional"] = true;
    if (stop.window)
        json["window"] = windowToJson(*stop.window);
    if (stop.beThere)
        json["beThere"] = datesToJson(*stop.beThere, firstLast);
    if (stop.position != Position::Anywhere)
        json["position"] = stop.position == Position::First ? "first" : "last";
    if (stop.nightlyCost)
        json["nightlyCost"] = toJson(*stop.nightlyCost);
    restoreUnknownKeys(stop.unknownKeys, json);
    return json;
}

std::optional<Minutes> minutesOf(JsonValue &object)
{
    const std::optional<JsonValue> minutes = object.optional("minutes");
    return minutes ? std::optional(Minutes(minutes->integer())) : std::nullopt;
}

Link readLink(JsonValue value, Currency currency)
{
    Link link{readPlace(value.required("from")), readPlace(value.required("to")), Money(0, currency)};
    const bool isNever = isTrueAt(value, "never");
    const bool isRequired = isTrueAt(value, "required");
    if (isNever && isRequired)
        value.fail(JsonValue::tr("give either \"required\" or \"never\", not both"));
    if (isNever || isRequired)
        link.kind = isNever ? Link::Kind::Never : Link::Kind::Required;
    if (!isNever || value.optional("price"))
        link.price = value.required("price").money(currency);
    link.duration = minutesOf(value);
    link.unknownKeys = packUnknownKeys(value.unknownKeys());
    return link;
}

Json linkToJson(const Link &link)
{
    Json json{{"from", toJson(link.from)}, {"to", toJson(link.to)}};
    if (link.kind != Link::Kind::Never || link.price.minorUnits() != 0)
        json["price"] = toJson(link.price);
    if (link.duration)
        json["minutes"] = link.duration->count();
    if (link.kind != Link::Kind::Optional)
        json[link.kind == Link::Kind::Never ? "never" : "required"] = true;
    restoreUnknownKeys(link.unknownKeys, json);
    return json;
}

OwnTransfer readOwnTransfer(JsonValue value, Currency currency)
{
    return {readPlace(value.required("place")), readPlace(value.required("airport")),
            value.required("price").money(currency), minutesOf(value), packUnknownKeys(value.unknownKeys())};
}

Json ownTransferToJson(const OwnTransfer &transfer)
{
    Json json{{"place", toJson(transfer.place)},
              {"airport", toJson(transfer.airport)},
              {"price", toJson(transfer.price)}};
    if (transfer.duration)
        json["minutes"] = transfer.duration->count();
    restoreUnknownKeys(transfer.unknownKeys, json);
    return json;
}

Objective readObjective(const JsonValue &value)
{
    const std::optional<Objective> objective = objectiveFromName(keyword(value));
    if (!objective)
        value.failExpecting(JsonValue::tr("\"cheapest\", \"fastest\" or \"balanced\""));
    return *objective;
}

} // namespace

Request readRequest(JsonValue value)
{
    ObjectReader reader(value);
    Request request;
    request.from = readPlace(value.required("from"));
    if (const auto to = value.optional("to"))
        request.to = readPlace(*to);
    value.required("start");
    request.start = *reader.dates("start", earliestLatest);
    request.currency = value.required("currency").currency();
    for (const JsonValue &stop : listAt(value, "stops"))
        request.stops.add(readStop(stop, request.currency));
    if (const auto objective = value.optional("objective"))
        request.objective = readObjective(*objective);
    if (const auto hourValue = value.optional("hourValue"))
        request.hourValue = hourValue->money(request.currency);
    if (const auto returnBy = value.optional("returnBy"))
        request.returnBy = returnBy->date();
    request.totalNights = reader.nights("totalNights", 0);
    if (const auto keepOrder = value.optional("keepOrder"))
        request.keepOrder = keepOrder->boolean();
    if (const auto maxChanges = value.optional("maxChanges"))
        request.maxChanges = maxChanges->integer();
    if (const auto maxLegMinutes = value.optional("maxLegMinutes"))
        request.maxLegDuration = Minutes(maxLegMinutes->integer());
    request.party = readParty(value);
    if (const auto bags = value.optional("cabinBags"))
        request.bags.cabin = bags->integer();
    if (const auto bags = value.optional("checkedBags"))
        request.bags.checked = bags->integer();
    for (const JsonValue &link : listAt(value, "links"))
        request.links.add(readLink(link, request.currency));
    for (const JsonValue &transfer : listAt(value, "transfers"))
        request.transfers.add(readOwnTransfer(transfer, request.currency));
    request.overlandKilometres = reader.number("overland", "maxKm");
    request.optionalStops =
        reader.range<StopCounts, int>("optionalStops", minMax, &JsonValue::integer, 0, limits::stops);
    readLegRules(reader, request);
    request.unknownKeys = reader.unknownKeys();
    return request;
}

Json toJson(const Request &request)
{
    Json json;
    json["from"] = toJson(request.from);
    if (request.to)
        json["to"] = toJson(*request.to);
    json["start"] = datesToJson(request.start, earliestLatest);
    json["stops"] = Json::array();
    for (const Stop &stop : request.stops)
        json["stops"].push_back(stopToJson(stop));
    json["currency"] = request.currency.code();
    if (request.objective != Objective::Cheapest)
        json["objective"] = objectiveName(request.objective);
    if (request.hourValue)
        json["hourValue"] = toJson(*request.hourValue);
    if (request.returnBy)
        json["returnBy"] = request.returnBy->toIso();
    if (request.totalNights)
        json["totalNights"] = rangeToJson(*request.totalNights);
    if (request.keepOrder)
        json["keepOrder"] = true;
    if (request.maxChanges)
        json["maxChanges"] = *request.maxChanges;
    if (request.maxLegDuration)
        json["maxLegMinutes"] = request.maxLegDuration->count();
    addParty(request.party, json);
    if (request.bags.cabin != 0)
        json["cabinBags"] = request.bags.cabin;
    if (request.bags.checked != 0)
        json["checkedBags"] = request.bags.checked;
    for (const Link &link : request.links) {
        if (link.kind != Link::Kind::Estimate)
            json["links"].push_back(linkToJson(link));
    }
    for (const OwnTransfer &transfer : request.transfers)
        json["transfers"].push_back(ownTransferToJson(transfer));
    if (request.overlandKilometres)
        json["overland"] = {{"maxKm", *request.overlandKilometres}};
    if (const std::optional<StopCounts> counts = request.optionalStops)
        json["optionalStops"] = counts->min == counts->max ? Json(counts->min) : rangeToJson(*counts);
    addLegRules(request, json);
    restoreUnknownKeys(request.unknownKeys, json);
    return json;
}

} // namespace wayfare
