#include "RequestJson.h"

namespace wayfare {
namespace {

struct RangeKeys
{
    const char *low;
    const char *high;
};

constexpr RangeKeys earliestLatest{"earliest", "latest"};
constexpr RangeKeys firstLast{"first", "last"};
constexpr RangeKeys minMax{"min", "max"};

std::string keyword(const JsonValue &value)
{
    return QString::fromStdString(value.text()).toLower().toStdString();
}

Place readPlace(const JsonValue &value)
{
    Place place;
    for (const JsonValue &name : value.json().is_array() ? value.elements() : std::vector{value}) {
        if (!name.json().is_string())
            name.failExpecting(JsonValue::tr("the code or name of a place"));
        if (std::string text = name.text(); !text.empty())
            place.names.push_back(std::move(text));
    }
    return place;
}

Json toJson(const Place &place)
{
    return place.names.size() == 1 ? Json(place.names.front()) : Json(place.names);
}

/// Reads the members of one object, and gathers the unknown keys of it and of its ranges.
class ObjectReader
{
public:
    explicit ObjectReader(JsonValue &object)
        : m_object(object)
    {
    }

    /// A single value stands for both ends. With `usualLow`, the low end may be left out.
    template <class Range, class End>
    std::optional<Range> range(const char *key, RangeKeys ends, End (JsonValue::*read)() const,
                               std::optional<End> usualLow = {})
    {
        std::optional<JsonValue> value = m_object.optional(key);
        if (!value)
            return std::nullopt;
        if (value->json().is_primitive())
            return Range{(*value.*read)(), (*value.*read)()};
        const Range result{usualLow && !value->optional(ends.low) ? *usualLow
                                                                  : (value->required(ends.low).*read)(),
                           (value->required(ends.high).*read)()};
        if (Json unknown = value->unknownKeys(); !unknown.empty())
            m_unknownInRanges[key] = std::move(unknown);
        return result;
    }

    std::optional<DateRange> dates(const char *key, RangeKeys ends)
    {
        return range<DateRange>(key, ends, &JsonValue::date);
    }
    std::optional<NightRange> nights(const char *key, std::optional<int> usualLeast = {})
    {
        return range<NightRange>(key, minMax, &JsonValue::integer, usualLeast);
    }

    /// The one number of an object, which may also stand in its place.
    std::optional<int> number(const char *key, const char *member)
    {
        std::optional<JsonValue> value = m_object.optional(key);
        if (!value || value->json().is_primitive())
            return value ? std::optional(value->integer()) : std::nullopt;
        const int result = value->required(member).integer();
        if (Json unknown = value->unknownKeys(); !unknown.empty())
            m_unknownInRanges[key] = std::move(unknown);
        return result;
    }

    UnknownKeys unknownKeys() const
    {
        Json unknown = m_object.unknownKeys();
        unknown.update(m_unknownInRanges);
        return packUnknownKeys(unknown);
    }

private:
    JsonValue &m_object;
    Json m_unknownInRanges = Json::object();
};

Json toJson(DateRange dates, RangeKeys ends)
{
    return {{ends.low, dates.first.toIso()}, {ends.high, dates.last.toIso()}};
}

Json toJson(NightRange nights)
{
    return {{minMax.low, nights.min}, {minMax.high, nights.max}};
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
    stop.options = readOptions(value);
    value.required("nights");
    stop.nights = *reader.nights("nights");
    stop.window = reader.dates("window", earliestLatest);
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

Json toJson(const Stop &stop)
{
    Json json;
    if (stop.options.size() == 1) {
        json["place"] = toJson(stop.options.front());
    } else {
        json["oneOf"] = Json::array();
        for (const Place &option : stop.options)
            json["oneOf"].push_back(toJson(option));
    }
    json["nights"] = toJson(stop.nights);
    if (stop.window)
        json["window"] = toJson(*stop.window, earliestLatest);
    if (stop.beThere)
        json["beThere"] = toJson(*stop.beThere, firstLast);
    if (stop.position != Position::Anywhere)
        json["position"] = stop.position == Position::First ? "first" : "last";
    if (stop.nightlyCost)
        json["nightlyCost"] = toJson(*stop.nightlyCost);
    restoreUnknownKeys(stop.unknownKeys, json);
    return json;
}

bool isTrueAt(JsonValue &object, const char *key)
{
    const std::optional<JsonValue> value = object.optional(key);
    return value && value->boolean();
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

Json toJson(const Link &link)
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

Json toJson(const OwnTransfer &transfer)
{
    Json json{{"place", toJson(transfer.place)},
              {"airport", toJson(transfer.airport)},
              {"price", toJson(transfer.price)}};
    if (transfer.duration)
        json["minutes"] = transfer.duration->count();
    restoreUnknownKeys(transfer.unknownKeys, json);
    return json;
}

std::vector<JsonValue> listAt(JsonValue &object, const char *key)
{
    const std::optional<JsonValue> list = object.optional(key);
    return list ? list->elements() : std::vector<JsonValue>();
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
    if (const auto adults = value.optional("adults"))
        request.adults = adults->integer();
    if (const auto bags = value.optional("cabinBags"))
        request.bags.cabin = bags->integer();
    if (const auto bags = value.optional("checkedBags"))
        request.bags.checked = bags->integer();
    for (const JsonValue &link : listAt(value, "links"))
        request.links.add(readLink(link, request.currency));
    for (const JsonValue &transfer : listAt(value, "transfers"))
        request.transfers.add(readOwnTransfer(transfer, request.currency));
    request.overlandKilometres = reader.number("overland", "maxKm");
    request.unknownKeys = reader.unknownKeys();
    return request;
}

Json toJson(const Request &request)
{
    Json json;
    json["from"] = toJson(request.from);
    if (request.to)
        json["to"] = toJson(*request.to);
    json["start"] = toJson(request.start, earliestLatest);
    json["stops"] = Json::array();
    for (const Stop &stop : request.stops)
        json["stops"].push_back(toJson(stop));
    json["currency"] = request.currency.code();
    if (request.objective != Objective::Cheapest)
        json["objective"] = objectiveName(request.objective);
    if (request.hourValue)
        json["hourValue"] = toJson(*request.hourValue);
    if (request.returnBy)
        json["returnBy"] = request.returnBy->toIso();
    if (request.totalNights)
        json["totalNights"] = toJson(*request.totalNights);
    if (request.keepOrder)
        json["keepOrder"] = true;
    if (request.maxChanges)
        json["maxChanges"] = *request.maxChanges;
    if (request.maxLegDuration)
        json["maxLegMinutes"] = request.maxLegDuration->count();
    if (request.adults != 1)
        json["adults"] = request.adults;
    if (request.bags.cabin != 0)
        json["cabinBags"] = request.bags.cabin;
    if (request.bags.checked != 0)
        json["checkedBags"] = request.bags.checked;
    for (const Link &link : request.links) {
        if (link.kind != Link::Kind::Estimate)
            json["links"].push_back(toJson(link));
    }
    for (const OwnTransfer &transfer : request.transfers)
        json["transfers"].push_back(toJson(transfer));
    if (request.overlandKilometres)
        json["overland"] = {{"maxKm", *request.overlandKilometres}};
    restoreUnknownKeys(request.unknownKeys, json);
    return json;
}

} // namespace wayfare
