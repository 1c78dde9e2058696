#include "LegRulesJson.h"

#include "ItineraryJson.h"

#include <QTime>

#include <algorithm>

namespace wayfare {

namespace {

constexpr std::array legRuleKeys{std::pair("everyLeg", &Request::everyLeg),
                                 std::pair("firstLeg", &Request::firstLeg),
                                 std::pair("lastLeg", &Request::lastLeg)};

Weekdays readWeekdays(const JsonValue &list)
{
    constexpr std::array<std::string_view, 7> inFull{"monday", "tuesday",  "wednesday", "thursday",
                                                     "friday", "saturday", "sunday"};
    Weekdays weekdays;
    for (const JsonValue &value : oneOrMore(list)) {
        const std::string name = value.json().is_string() ? keyword(value) : std::string();
        const auto *const day = std::ranges::find_if(
            inFull, [&](std::string_view full) { return name.size() >= 3 && full.starts_with(name); });
        if (day == inFull.end())
            value.failExpecting(JsonValue::tr("a weekday from \"mon\" to \"sun\""));
        weekdays.set(day - inFull.begin());
    }
    return weekdays;
}

LegRule readLegRule(ObjectReader &reader)
{
    const auto hours = [&](const char *key) {
        // A single time would allow just that minute, which nobody means.
        if (const std::optional<JsonValue> value = reader.object().optional(key);
            value && !value->json().is_object())
            value->failExpecting(
                JsonValue::tr("times such as {\"earliest\": \"17:00\", \"latest\": \"22:00\"}"));
        return reader.range<Hours, Minutes>(key, earliestLatest, &JsonValue::timeOfDay, Hours().earliest,
                                            Hours().latest);
    };
    LegRule rule{.depart = hours("depart"), .arrive = hours("arrive")};
    if (const auto weekdays = reader.object().optional("weekdays"))
        rule.weekdays = readWeekdays(*weekdays);
    if (const auto overnight = reader.object().optional("overnight"))
        rule.mayBeOvernight = overnight->boolean();
    return rule;
}

Json hoursToJson(Hours hours)
{
    const auto clock = [](Minutes time) {
        return QTime(0, 0).addSecs(60 * time.count()).toString(u"HH:mm").toStdString();
    };
    Json json = Json::object();
    if (hours.earliest != Hours().earliest)
        json[earliestLatest.low] = clock(hours.earliest);
    if (hours.latest != Hours().latest)
        json[earliestLatest.high] = clock(hours.latest);
    return json;
}

Json legRuleToJson(const LegRule &rule)
{
    Json json;
    if (rule.weekdays)
        json["weekdays"] = Json::array();
    for (std::size_t day = 0; day < weekdayNames.size(); ++day) {
        if (rule.weekdays && rule.weekdays->test(day))
            json["weekdays"].push_back(weekdayNames[day]);
    }
    if (rule.depart)
        json["depart"] = hoursToJson(*rule.depart);
    if (rule.arrive)
        json["arrive"] = hoursToJson(*rule.arrive);
    if (!rule.mayBeOvernight)
        json["overnight"] = false;
    return json;
}

/// `true` stands for the usual waits.
std::optional<Connections> readConnections(ObjectReader &reader)
{
    JsonValue &value = reader.object();
    if (!value.json().is_object())
        return value.boolean() ? std::optional(Connections()) : std::nullopt;
    Connections connections;
    if (const std::optional<JsonValue> hours = value.optional("maxHours"))
        connections.longestWait = hours->hours();
    const std::optional<JsonValue> hours = value.optional("minHours");
    connections.shortestWait =
        hours ? hours->hours() : std::min(connections.shortestWait, connections.longestWait);
    return connections;
}

FixedLeg readFixedLeg(JsonValue value, Currency tripCurrency)
{
    const auto number = [&](const char *key) {
        const std::optional<JsonValue> member = value.optional(key);
        return member ? std::optional(member->integer()) : std::nullopt;
    };
    const std::optional<JsonValue> currency = value.optional("currency");
    FixedLeg fixed{readLeg(value, currency ? currency->currency() : tripCurrency), number("ticket"),
                   number("priceFor"), std::nullopt, isTrueAt(value, "samplePrices")};
    if (std::optional<JsonValue> terms = value.optional("pricedWith"))
        fixed.terms = FixedLeg::Terms::of(readParty(*terms), readBags(terms->required("bags")));
    fixed.given.isFixed = false;
    // It follows from the segments.
    value.optional("airportChange");
    fixed.unknownKeys = packUnknownKeys(value.unknownKeys());
    return fixed;
}

Json fixedLegToJson(const FixedLeg &fixed, Currency tripCurrency)
{
    Json json = toJson(fixed.given);
    if (!fixed.given.duration)
        json.erase("minutes");
    if (fixed.given.price.currency() != tripCurrency)
        json["currency"] = fixed.given.price.currency().code();
    if (fixed.ticket)
        json["ticket"] = *fixed.ticket;
    if (fixed.seats)
        json["priceFor"] = *fixed.seats;
    if (const std::optional<FixedLeg::Terms> &terms = fixed.terms) {
        json["pricedWith"] = {{"bags", bagsToJson(terms->bags)}};
        addParty({.infants = terms->infants, .cabin = terms->cabin}, json["pricedWith"]);
    }
    if (fixed.isSample)
        json["samplePrices"] = true;
    restoreUnknownKeys(fixed.unknownKeys, json);
    return json;
}

} // namespace

void readLegRules(ObjectReader &reader, Request &request)
{
    JsonValue &value = reader.object();
    for (const auto &[key, rule] : legRuleKeys)
        request.*rule = reader.within(key, readLegRule).value_or(LegRule());
    if (const auto airlines = value.optional("avoidAirlines")) {
        for (const JsonValue &airline : oneOrMore(*airlines))
            request.avoidedAirlines.push_back({airline.text()});
    }
    if (const auto areas = value.optional("avoidChangesIn")) {
        for (const JsonValue &area : oneOrMore(*areas))
            request.avoidedChanges.push_back({readPlace(area)});
    }
    if (const auto selfTransfer = value.optional("selfTransfer"))
        request.allowsSelfTransfer = selfTransfer->boolean();
    if (const auto returns = value.optional("returnTickets"))
        request.usesReturnTickets = returns->boolean();
    request.connections = reader.within("connections", readConnections).value_or(std::nullopt);
    for (const JsonValue &leg : listAt(value, "fixedLegs"))
        request.fixedLegs.add(readFixedLeg(leg, request.currency));
}

void addLegRules(const Request &request, Json &json)
{
    for (const auto &[key, rule] : legRuleKeys) {
        if (request.*rule != LegRule())
            json[key] = legRuleToJson(request.*rule);
    }
    for (const AvoidedAirline &airline : request.avoidedAirlines)
        json["avoidAirlines"].push_back(airline.asked);
    for (const AvoidedArea &area : request.avoidedChanges)
        json["avoidChangesIn"].push_back(toJson(area.place));
    if (!request.allowsSelfTransfer)
        json["selfTransfer"] = false;
    if (!request.usesReturnTickets)
        json["returnTickets"] = false;
    if (const std::optional<Connections> &waits = request.connections)
        json["connections"] = {{"minHours", asHours(waits->shortestWait)},
                               {"maxHours", asHours(waits->longestWait)}};
    for (const FixedLeg &fixed : request.fixedLegs)
        json["fixedLegs"].push_back(fixedLegToJson(fixed, request.currency));
}

} // namespace wayfare
