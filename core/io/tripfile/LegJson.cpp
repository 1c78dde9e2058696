#include "LegJson.h"

#include "Limits.h"

namespace wayfare {
namespace {

constexpr std::array estimatedExtras{std::pair("bagFee", &Purchase::bagFee),
                                     std::pair("airportChangePrice", &Purchase::airportChange)};

void addTexts(std::initializer_list<std::pair<const char *, const std::string &>> texts, Json &json)
{
    for (const auto &[key, text] : texts) {
        if (!text.empty())
            json[key] = text;
    }
}

void addFlags(std::initializer_list<std::pair<const char *, bool>> flags, Json &json)
{
    for (const auto &[key, isSet] : flags) {
        if (isSet)
            json[key] = true;
    }
}

Json segmentToJson(const Segment &segment)
{
    Json json{{"from", segment.from}, {"to", segment.to}};
    if (segment.depart)
        json["depart"] = segment.depart->toIso();
    if (segment.arrive)
        json["arrive"] = segment.arrive->toIso();
    addTexts({{"airline", segment.airline}, {"flight", segment.flight}}, json);
    return json;
}

bool isLink(const JsonValue &leg)
{
    const bool isEstimate = leg.isTrueAt("estimate");
    return leg.isTrueAt("link") || isEstimate;
}

Journey readJourney(const JsonValue &value)
{
    const Timestamp depart = value.required("depart").timestamp();
    Journey journey{.from = {{}, value.required("from").text()},
                    .to = {{}, value.required("to").text()},
                    .depart = depart,
                    .arrive = value.at("arrive", &JsonValue::timestamp).value_or(Timestamp(depart.date())),
                    .duration = readMinutes(value),
                    .changes = value.at("changes", &JsonValue::integer),
                    .airline = value.textAt("airline"),
                    .flight = value.textAt("flight"),
                    .isSelfTransfer = value.isTrueAt("selfTransfer"),
                    .mode = readMode(value).value_or(isLink(value) ? Mode::Train : Mode::Flight),
                    .isLandingEstimate = value.isTrueAt("arriveEstimate")};
    for (const JsonValue &segment : value.listAt("segments"))
        journey.segments.push_back({segment.required("from").text(), segment.required("to").text(),
                                    segment.at("depart", &JsonValue::timestamp),
                                    segment.at("arrive", &JsonValue::timestamp), segment.textAt("airline"),
                                    segment.textAt("flight")});
    // These follow from the rest.
    for (const char *key : {"airportChange", "ticket", "samplePrices", "leave", "reach"})
        value.optional(key);
    return journey;
}

Purchase readPurchase(const JsonValue &value, Currency currency)
{
    const bool lacksPrice = value.isTrueAt("booked") && !value.optional("price");
    Purchase purchase{.price = lacksPrice ? Money(0, currency) : value.required("price").money(currency),
                      .url = value.textAt("url"),
                      .reference = value.textAt("reference")};
    if (value.isTrueAt("fixed"))
        purchase.commitment = Commitment::Kept;
    if (value.isTrueAt("booked"))
        purchase.commitment = Commitment::Booked;
    if (const std::optional<JsonValue> source = value.optional("source"))
        purchase.provenance = {source->text(), value.required("seen").instant(), value.textAt("offer"),
                               value.isTrueAt("sourceEstimate")};
    if (const std::optional<JsonValue> bags = value.optional("bags"))
        purchase.bags = {bags->at("cabin", &JsonValue::integer), bags->at("checked", &JsonValue::integer)};
    purchase.isApproximate = value.isTrueAt("approximate");
    purchase.isPriceUnknown = value.isTrueAt("priceUnknown") || lacksPrice;
    purchase.conversion = readConversion(value);
    for (const auto &[key, member] : estimatedExtras) {
        if (const std::optional<JsonValue> amount = value.optional(key))
            purchase.*member = amount->money(currency);
    }
    return purchase;
}

Json journeyToJson(const Leg &leg, const Purchase &purchase)
{
    Json json{{"from", leg.from.label},          {"to", leg.to.label},
              {"depart", leg.depart.toIso()},    {"arrive", leg.arrive.toIso()},
              {"price", toJson(purchase.price)}, {"minutes", toJson(leg.duration)},
              {"mode", nameOf(leg.mode)}};
    for (const auto &[key, member] : estimatedExtras) {
        if (purchase.*member)
            json[key] = toJson(*(purchase.*member));
    }
    if (leg.changes)
        json["changes"] = *leg.changes;
    addTexts({{"airline", leg.airline},
              {"flight", leg.flight},
              {"url", purchase.url},
              {"reference", purchase.reference}},
             json);
    for (const Segment &segment : leg.segments)
        json["segments"].push_back(segmentToJson(segment));
    addFlags({{"airportChange", leg.changesAirport()},
              {"selfTransfer", leg.isSelfTransfer},
              {"arriveEstimate", leg.isLandingEstimate},
              {"link", leg.isLink()},
              {"overnight", leg.isLink() && leg.link()->isOvernight},
              {"hourAssumed", leg.isLink() && leg.link()->isHourAssumed},
              {"estimate", leg.isEstimate()},
              {"approximate", purchase.isApproximate},
              {"priceUnknown", purchase.isPriceUnknown},
              {"fixed", purchase.isFixed()},
              {"booked", purchase.isBooked()}},
             json);
    if (const std::optional<Provenance> &provenance = purchase.provenance) {
        json["source"] = provenance->source;
        json["seen"] = toJson(provenance->seen);
        if (!provenance->offer.empty())
            json["offer"] = provenance->offer;
        addFlags({{"sourceEstimate", provenance->isEstimate}}, json);
    }
    for (const auto &[key, count] :
         {std::pair("cabin", purchase.bags.cabin), {"checked", purchase.bags.checked}}) {
        if (count)
            json["bags"][key] = *count;
    }
    addConversion(purchase.conversion, json);
    return json;
}

} // namespace

PricedLeg readLeg(const JsonValue &value, Currency currency)
{
    PricedLeg priced{{readJourney(value)}, readPurchase(value, currency)};
    const std::vector<JsonValue> parts = value.listAt("parts");
    if (isLink(value)) {
        priced.leg.means =
            LinkRide{value.isTrueAt("estimate"), value.isTrueAt("overnight"), value.isTrueAt("hourAssumed")};
    } else if (parts.size() == 2) {
        priced.leg.means = Connection{{readJourney(parts.front()), readJourney(parts.back())}};
        priced.parts = {readPurchase(parts.front(), currency), readPurchase(parts.back(), currency)};
    }
    if (!parts.empty() && priced.parts.empty())
        value.required("parts").failExpecting(JsonValue::tr("the two flights of a connection"));
    return priced;
}

Json toJson(const PricedLeg &priced)
{
    Json json = journeyToJson(priced.leg, priced.purchase);
    for (const auto &[key, moment] :
         {std::pair("leave", priced.leg.leave()), {"reach", priced.leg.reach()}}) {
        if (moment.hasTime())
            json[key] = moment.toIso();
    }
    for (std::size_t part = 0; part < priced.parts.size(); ++part)
        json["parts"].push_back(journeyToJson({priced.leg.connection()->parts.at(part)}, priced.parts[part]));
    return json;
}

std::optional<Minutes> readMinutes(const JsonValue &object, const char *key)
{
    const std::optional<int> minutes = object.at(key, &JsonValue::integer);
    if (minutes && (*minutes < 0 || *minutes > (limits::stops + 1) * limits::legDuration.count()))
        object.required(key).failExpecting(JsonValue::tr("a duration in minutes"));
    return minutes ? std::optional(Minutes(*minutes)) : std::nullopt;
}

std::optional<Mode> readMode(const JsonValue &object)
{
    const std::optional<JsonValue> mode = object.optional("mode");
    return mode ? std::optional(mode->choice<Mode>(modeNames)) : std::nullopt;
}

std::optional<Conversion> readConversion(const JsonValue &priced)
{
    const std::optional<JsonValue> from = priced.optional("convertedFrom");
    if (!from)
        return std::nullopt;
    return Conversion{from->required("price").money(from->required("currency").currency()),
                      from->required("rateDate").date(), from->isTrueAt("estimate")};
}

void addConversion(const std::optional<Conversion> &conversion, Json &priced)
{
    if (!conversion)
        return;
    priced["convertedFrom"] = {{"price", toJson(conversion->original)},
                               {"currency", conversion->original.currency().code()},
                               {"rateDate", conversion->rateDate.toIso()}};
    addFlags({{"estimate", conversion->isEstimate}}, priced["convertedFrom"]);
}

Bags readBags(const JsonValue &bags)
{
    return {bags.required("cabin").integer(), bags.required("checked").integer()};
}

Json toJson(Bags bags)
{
    return {{"cabin", bags.cabin}, {"checked", bags.checked}};
}

} // namespace wayfare
