#include "RequestJson.h"

#include "FieldJson.h"
#include "LegJson.h"
#include "TripFile.h"

namespace wayfare {
namespace {

constexpr FieldKey oneOfKey{"oneOf"};
constexpr FieldKey anywhereKey{"anywhere"};

const char *placeKeyOf(const StopSpec &stop)
{
    if (stop.anywhere)
        return anywhereKey.name;
    return stop.options.size() == 1 ? key::place.name : oneOfKey.name;
}

std::optional<PlaceName> readAnywhere(const JsonValue &stop)
{
    const std::optional<JsonValue> value = stop.optional(anywhereKey.name);
    if (!value)
        return std::nullopt;
    const bool isFlag = value->json().is_boolean() ||
                        (value->json().is_string() && valueNamed<bool>(QString::fromStdString(value->text()),
                                                                       std::array{"false", "true"}));
    PlaceName area;
    if (!isFlag)
        FieldReader::read(*value, anywhereKey, area);
    return isFlag && !value->boolean() ? std::nullopt : std::optional(area);
}

void read(const JsonValue &value, Currency currency, StopSpec &stop)
{
    const std::optional<JsonValue> oneOf = value.optional(oneOfKey.name);
    const bool namesPlace = value.optional(key::place.name).has_value();
    stop.anywhere = readAnywhere(value);
    if (stop.anywhere && (namesPlace || oneOf))
        value.fail(JsonValue::tr("give either a place or \"anywhere\", not both"));
    if (namesPlace && oneOf)
        value.fail(JsonValue::tr("give either \"place\" or \"oneOf\", not both"));
    if (!stop.anywhere) {
        for (const JsonValue &option :
             oneOf ? oneOf->elements() : std::vector{value.required(key::place.name)})
            FieldReader::read(option, key::place, stop.options.emplace_back());
    }
    forEachStopField(FieldReader(value, currency), stop);
}

Json written(const StopSpec &stop, Currency /*currency*/)
{
    Json places = Json::array();
    for (const PlaceName &option : stop.anywhere ? std::vector{*stop.anywhere} : stop.options)
        places.push_back(FieldWriter::written(option, key::place));
    Json json;
    if (stop.anywhere && stop.anywhere->names.empty())
        json[placeKeyOf(stop)] = true;
    else
        json[placeKeyOf(stop)] = places.size() == 1 ? places.front() : places;
    const StopSpec usual;
    forEachStopField(FieldWriter(json), stop, usual);
    return json;
}

void read(const JsonValue &value, Currency currency, Companion<PlaceName> &companion)
{
    forEachCompanionField(FieldReader(value, currency), companion);
}

Json written(const Companion<PlaceName> &companion, Currency /*currency*/)
{
    const Companion<PlaceName> usual;
    Json json;
    forEachCompanionField(FieldWriter(json), companion, usual);
    return json;
}

Currency currencyOf(const JsonValue &priced, Currency tripCurrency)
{
    return priced.at(key::currency.name, &JsonValue::currency).value_or(tripCurrency);
}

void addCurrency(Money price, Currency tripCurrency, Json &priced)
{
    if (price.currency() != tripCurrency)
        priced[key::currency.name] = price.currency().code();
}

/// One that only strikes out an estimate needs no price.
FieldKey linkKey(FieldKey key, const LinkSpec &link)
{
    key.isRequired = key.isRequired && !(link.isNever && std::string_view(key.name) == key::price.name);
    return key;
}

void read(const JsonValue &value, Currency tripCurrency, LinkSpec &link)
{
    const Currency currency = currencyOf(value, tripCurrency);
    link.price = Money(0, currency);
    link.isNever = value.isTrueAt("never");
    link.isRequired = value.isTrueAt("required");
    if (link.isNever && link.isRequired)
        value.fail(JsonValue::tr("give either \"required\" or \"never\", not both"));
    const FieldReader reader(value, currency);
    forEachLinkField([&](const FieldKey &key, auto &field) { reader(linkKey(key, link), field); }, link);
}

Json written(const LinkSpec &link, Currency currency)
{
    const LinkSpec usual{.price = Money(0, link.price.currency())};
    Json json;
    const FieldWriter writer(json);
    forEachLinkField([&](const FieldKey &key, const auto &...field) { writer(linkKey(key, link), field...); },
                     link, usual);
    if (link.isNever || link.isRequired)
        json[link.isNever ? "never" : "required"] = true;
    addCurrency(link.price, currency, json);
    return json;
}

void read(const JsonValue &value, Currency currency, TransferSpec &transfer)
{
    const Currency own = currencyOf(value, currency);
    forEachTransferField(FieldReader(value, own), transfer);
}

Json written(const TransferSpec &transfer, Currency currency)
{
    const TransferSpec usual;
    Json json;
    forEachTransferField(FieldWriter(json), transfer, usual);
    addCurrency(transfer.price, currency, json);
    return json;
}

void read(const JsonValue &value, Currency tripCurrency, FixedLeg &fixed)
{
    fixed = {readLeg(value, currencyOf(value, tripCurrency))};
    fixed.ticket = value.at("ticket", &JsonValue::integer);
    fixed.seats = value.at("priceFor", &JsonValue::integer);
    if (const std::optional<JsonValue> terms = value.optional("pricedWith"))
        fixed.terms = FixedLeg::Terms::of(readParty(*terms), readBags(terms->required("bags")));
    fixed.isSample = value.isTrueAt("samplePrices");
    fixed.purchase.commitment = std::max(fixed.purchase.commitment, Commitment::Kept);
    fixed.purchase.isPriceUnknown =
        fixed.purchase.isPriceUnknown && fixed.purchase.sellersPrice().minorUnits() == 0;
}

Json written(const FixedLeg &fixed, Currency tripCurrency)
{
    Json json = toJson(fixed);
    for (const char *key : {"fixed", "leave", "reach"})
        json.erase(key);
    if (!fixed.leg.duration)
        json.erase("minutes");
    if (fixed.purchase.isPriceUnknown && fixed.purchase.isBooked() &&
        fixed.purchase.price.minorUnits() == 0) {
        json.erase("price");
        json.erase("priceUnknown");
    }
    addCurrency(fixed.purchase.price, tripCurrency, json);
    if (fixed.ticket)
        json["ticket"] = *fixed.ticket;
    if (fixed.seats)
        json["priceFor"] = *fixed.seats;
    if (const std::optional<FixedLeg::Terms> &terms = fixed.terms) {
        json["pricedWith"] = {{"bags", toJson(terms->bags)}};
        addParty({.infants = terms->infants, .cabin = terms->cabin}, json["pricedWith"]);
    }
    if (fixed.isSample)
        json["samplePrices"] = true;
    return json;
}

void read(const JsonValue &value, Currency tripCurrency, ExcludedLeg &leg)
{
    leg = {value.required("from").text(), value.required("to").text(), value.required("depart").timestamp(),
           value.isTrueAt("cancelled"), value.textAt("reference")};
    if (const std::optional<JsonValue> refund = value.optional("refund"))
        leg.refund = refund->money(currencyOf(value, tripCurrency));
}

Json written(const ExcludedLeg &leg, Currency tripCurrency)
{
    Json json{{"from", leg.from}, {"to", leg.to}, {"depart", leg.depart.toIso()}};
    if (leg.isCancelled)
        json["cancelled"] = true;
    if (!leg.reference.empty())
        json["reference"] = leg.reference;
    if (leg.refund) {
        json["refund"] = toJson(*leg.refund);
        addCurrency(*leg.refund, tripCurrency, json);
    }
    return json;
}

/// Calls `visit(name, list, index in a Field)`. No mistake can be in an excluded leg, so those have no index.
template <class Visit, class Request>
void forEachList(Visit visit, Request &request)
{
    visit(key::stops.name, request.stops, &Field::stop);
    visit(key::companions.name, request.companions, &Field::companion);
    visit("links", request.links, &Field::link);
    visit("transfers", request.transfers, &Field::transfer);
    visit("fixedLegs", request.fixedLegs, &Field::fixedLeg);
    visit(key::excludedLegs.name, request.excludedLegs, static_cast<FixedLegIndex Field::*>(nullptr));
}

} // namespace

TripSpec readRequest(const JsonValue &value)
{
    TripSpec request;
    forEachTripField(FieldReader(value, request.currency), request);
    forEachList(
        [&](const char *name, auto &list, auto /*index*/) {
            for (const JsonValue &json : value.listAt(name)) {
                auto &element = list.emplace_back();
                read(json, request.currency, element);
                element.unknownKeys = json.takeUnknownKeys(written(element, request.currency));
            }
        },
        request);
    request.unknownKeys = value.takeUnknownKeys(toJson(request));
    return request;
}

Json toJson(const TripSpec &request)
{
    const TripSpec usual;
    Json json;
    forEachTripField(FieldWriter(json), request, usual);
    json[key::stops.name] = Json::array();
    forEachList(
        [&](const char *name, const auto &list, auto /*index*/) {
            for (const auto &element : list)
                json[name].push_back(
                    withUnknownKeys(written(element, request.currency), element.unknownKeys));
        },
        request);
    return withUnknownKeys(std::move(json), request.unknownKeys);
}

QString keyPath(const TripSpec &request, const Field &field)
{
    QStringList path{QStringLiteral("request")};
    forEachList(
        [&](const char *name, const auto & /*list*/, auto index) {
            if (index && (field.*index).isValid())
                path.append(QStringLiteral("%1[%2]").arg(QLatin1String(name)).arg((field.*index).value()));
        },
        request);
    const bool isOfStop = field.stop.isValid() && field.key == &key::place;
    path.append(QLatin1String(isOfStop ? placeKeyOf(request.stops[field.stop]) : field.key->name));
    if (field.key->member)
        path.append(QLatin1String(field.key->member));
    return path.join(u'.');
}

} // namespace wayfare
