#include "ItineraryJson.h"

#include "FareEnds.h"
#include "ObjectReader.h"
#include "TableSettings.h"
#include "Tickets.h"

namespace wayfare {
namespace {

std::optional<Minutes> readMinutes(JsonValue &object)
{
    const std::optional<JsonValue> minutes = object.optional("minutes");
    if (minutes &&
        (minutes->integer() < 0 || minutes->integer() > (limits::stops + 1) * limits::legDuration.count()))
        minutes->failExpecting(JsonValue::tr("a duration in minutes"));
    return minutes ? std::optional(Minutes(minutes->integer())) : std::nullopt;
}

std::string readText(JsonValue &object, const char *key)
{
    const std::optional<JsonValue> value = object.optional(key);
    return value ? value->text() : std::string();
}

Location readLocation(const JsonValue &value)
{
    return {locate(QString::fromStdString(value.text())).key, value.text()};
}

std::optional<Provenance> readProvenance(JsonValue &leg)
{
    const std::optional<JsonValue> source = leg.optional("source");
    if (!source)
        return std::nullopt;
    Provenance provenance{source->text(), readInstant(leg.required("seen"))};
    if (const std::optional<JsonValue> bags = leg.optional("bags"))
        provenance.bags = readBags(*bags);
    if (std::optional<JsonValue> from = leg.optional("convertedFrom"))
        provenance.conversion =
            Conversion{from->required("price").money(from->required("currency").currency()),
                       from->required("rateDate").date()};
    return provenance;
}

void addProvenance(const Provenance &provenance, Json &leg)
{
    leg["source"] = provenance.source;
    leg["seen"] = instantToJson(provenance.seen);
    if (provenance.bags)
        leg["bags"] = bagsToJson(*provenance.bags);
    if (const std::optional<Conversion> &conversion = provenance.conversion)
        leg["convertedFrom"] = {{"price", toJson(conversion->original)},
                                {"currency", conversion->original.currency().code()},
                                {"rateDate", conversion->rateDate.toIso()}};
}

std::vector<Segment> readSegments(JsonValue &leg)
{
    std::vector<Segment> segments;
    const std::optional<JsonValue> list = leg.optional("segments");
    for (JsonValue &segment : list ? list->elements() : std::vector<JsonValue>()) {
        const auto time = [&](const char *key) {
            const std::optional<JsonValue> value = segment.optional(key);
            return value ? std::optional(value->timestamp()) : std::nullopt;
        };
        segments.push_back({segment.required("from").text(), segment.required("to").text(), time("depart"),
                            time("arrive"), readText(segment, "airline"), readText(segment, "flight")});
    }
    return segments;
}

Json segmentToJson(const Segment &segment)
{
    Json json{{"from", segment.from}, {"to", segment.to}};
    if (segment.depart)
        json["depart"] = segment.depart->toIso();
    if (segment.arrive)
        json["arrive"] = segment.arrive->toIso();
    if (!segment.airline.empty())
        json["airline"] = segment.airline;
    if (!segment.flight.empty())
        json["flight"] = segment.flight;
    return json;
}

void readTransfer(JsonValue value, Itinerary &itinerary)
{
    const JsonValue index = value.required("leg");
    if (index.integer() < 0 || index.integer() >= std::ssize(itinerary.legs))
        index.failExpecting(JsonValue::tr("the index of a leg"));
    Leg &leg = itinerary.legs[index.integer()];
    const bool isAfter = isTrueAt(value, "afterLanding");
    (isAfter ? leg.after : leg.before) =
        Transfer{value.required("place").text(), (isAfter ? leg.to : leg.from).key,
                 value.required("price").money(itinerary.price.currency()),
                 readMinutes(value).value_or(Minutes(0)), isTrueAt(value, "estimate")};
}

Json stayToJson(const Itinerary &itinerary, std::size_t index)
{
    const Stay &stay = itinerary.stays[index];
    Json json{{"place", stay.place}, {"nights", stay.nights}, {"cost", toJson(stay.cost)}};
    if (stay.stop.isValid())
        json["stop"] = stay.stop.value();
    if (itinerary.needsBedNightBefore(index))
        json["bedFrom"] = (itinerary.legs[index].arrive.date() - 1).toIso();
    return json;
}

Json transfersToJson(const Itinerary &itinerary)
{
    Json list = Json::array();
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        const Leg &leg = itinerary.legs[index];
        for (const std::optional<Transfer> *taken : {&leg.before, &leg.after}) {
            if (const std::optional<Transfer> &transfer = *taken)
                list.push_back({{"place", transfer->place},
                                {"airport", transfer->airport.id},
                                {"price", toJson(transfer->price)},
                                {"minutes", transfer->duration.count()},
                                {"estimate", transfer->isEstimate},
                                {"leg", index},
                                {"afterLanding", taken == &leg.after}});
        }
    }
    return list;
}

Leg readJourney(JsonValue &value, Currency currency)
{
    const std::optional<JsonValue> changes = value.optional("changes");
    const Timestamp depart = value.required("depart").timestamp();
    const std::optional<JsonValue> arrive = value.optional("arrive");
    return {.from = readLocation(value.required("from")),
            .to = readLocation(value.required("to")),
            .depart = depart,
            .arrive = arrive ? arrive->timestamp() : Timestamp(depart.date()),
            .price = value.required("price").money(currency),
            .duration = readMinutes(value),
            .changes = changes ? std::optional(changes->integer()) : std::nullopt,
            .airline = readText(value, "airline"),
            .flight = readText(value, "flight"),
            .url = readText(value, "url"),
            .isLink = isTrueAt(value, "link"),
            .provenance = readProvenance(value),
            .segments = readSegments(value),
            .isEstimate = isTrueAt(value, "estimate"),
            .isFixed = isTrueAt(value, "fixed"),
            .isBooked = isTrueAt(value, "booked"),
            .reference = readText(value, "reference"),
            .isSelfTransfer = isTrueAt(value, "selfTransfer")};
}

Json journeyToJson(const Leg &leg)
{
    Json json{{"from", leg.from.label},       {"to", leg.to.label},
              {"depart", leg.depart.toIso()}, {"arrive", leg.arrive.toIso()},
              {"price", toJson(leg.price)},   {"minutes", toJson(leg.duration)}};
    if (leg.changes)
        json["changes"] = *leg.changes;
    for (const auto &[key, text] : {std::pair("airline", &leg.airline),
                                    {"flight", &leg.flight},
                                    {"url", &leg.url},
                                    {"reference", &leg.reference}}) {
        if (!text->empty())
            json[key] = *text;
    }
    for (const Segment &segment : leg.segments)
        json["segments"].push_back(segmentToJson(segment));
    if (leg.changesAirport())
        json["airportChange"] = true;
    if (leg.isSelfTransfer)
        json["selfTransfer"] = true;
    if (leg.isLink)
        json["link"] = true;
    if (leg.isEstimate)
        json["estimate"] = true;
    if (leg.isFixed)
        json["fixed"] = true;
    if (leg.isBooked)
        json["booked"] = true;
    if (leg.provenance)
        addProvenance(*leg.provenance, json);
    return json;
}

void readTickets(JsonValue &trip, Itinerary &itinerary)
{
    for (JsonValue &ticket : listAt(trip, "tickets")) {
        std::optional<std::size_t> first;
        for (const JsonValue &index : ticket.required("legs").elements()) {
            if (index.integer() < (first ? static_cast<int>(*first) + 1 : 0) ||
                index.integer() >= std::ssize(itinerary.legs))
                index.failExpecting(JsonValue::tr("the index of a leg"));
            itinerary.legs[index.integer()].boughtWith = first;
            first = first.value_or(index.integer());
        }
        if (const std::optional<JsonValue> saving = ticket.optional("saving"); saving && first)
            itinerary.legs[*first].saving = saving->money(itinerary.price.currency());
    }
}

/// Lists them, and gives each leg and part the index of its own. A connection has that of its first part.
void addTickets(const Itinerary &itinerary, Json &trip)
{
    for (const Ticket &ticket : ticketsOf(itinerary)) {
        const std::size_t number = trip["tickets"].size();
        Json json{{"legs", ticket.legs}, {"price", toJson(ticket.price)}};
        if (!ticket.offer->url.empty() && !ticket.offer->isEstimate)
            json["url"] = ticket.offer->url;
        if (ticket.offer->saving)
            json["saving"] = toJson(*ticket.offer->saving);
        if (ticket.offer->isEstimate)
            json["estimate"] = true;
        trip["tickets"].push_back(std::move(json));
        for (const std::size_t index : ticket.legs) {
            const std::vector<Leg> &parts = itinerary.legs[index].parts;
            Json &leg = trip["legs"][index];
            leg.emplace("ticket", number);
            for (std::size_t part = 0; part < parts.size(); ++part)
                leg["parts"][part]["ticket"] = ticket.offer == &parts[part]
                                                   ? Json(number)
                                                   : leg["parts"][part].value("ticket", Json(number));
        }
    }
}

} // namespace

Instant readInstant(const JsonValue &value)
{
    if (!value.timestamp().hasOffset())
        value.failExpecting(JsonValue::tr("a date and time such as \"2027-06-01T06:20+01:00\""));
    return value.timestamp().instant();
}

Json instantToJson(Instant instant)
{
    return Timestamp(WallClock(instant.time_since_epoch()), Minutes(0)).toIso();
}

Bags readBags(JsonValue bags)
{
    return {bags.required("cabin").integer(), bags.required("checked").integer()};
}

Json bagsToJson(Bags bags)
{
    return {{"cabin", bags.cabin}, {"checked", bags.checked}};
}

Party readParty(JsonValue &object)
{
    Party party;
    for (const auto &[key, count] :
         {std::pair("adults", &party.adults), {"children", &party.children}, {"infants", &party.infants}}) {
        if (const std::optional<JsonValue> value = object.optional(key))
            *count = value->integer();
    }
    if (const std::optional<JsonValue> value = object.optional("cabin")) {
        const std::optional<Cabin> cabin =
            value->json().is_string() ? valueNamed<Cabin>(QString::fromStdString(value->text()), cabinNames)
                                      : std::nullopt;
        if (!cabin)
            value->failExpecting(JsonValue::tr("\"economy\", \"premium\", \"business\" or \"first\""));
        party.cabin = *cabin;
    }
    return party;
}

void addParty(const Party &party, Json &object)
{
    if (party.adults != 1)
        object["adults"] = party.adults;
    if (party.children != 0)
        object["children"] = party.children;
    if (party.infants != 0)
        object["infants"] = party.infants;
    if (party.cabin != Cabin::Economy)
        object["cabin"] = cabinNames[static_cast<std::size_t>(party.cabin)];
}

Leg readLeg(JsonValue &value, Currency currency)
{
    Leg leg = readJourney(value, currency);
    for (JsonValue &part : listAt(value, "parts"))
        leg.parts.push_back(readJourney(part, currency));
    if (!leg.parts.empty() && leg.parts.size() != 2)
        value.required("parts").failExpecting(JsonValue::tr("the two flights of a connection"));
    return leg;
}

Json toJson(const Leg &leg)
{
    Json json = journeyToJson(leg);
    for (const Leg &part : leg.parts)
        json["parts"].push_back(journeyToJson(part));
    return json;
}

Itinerary readItinerary(JsonValue value, const Request &request)
{
    const Currency currency = value.required("currency").currency();
    Itinerary itinerary;
    itinerary.price = value.required("price").money(currency);
    itinerary.duration = readMinutes(value);
    itinerary.fareKind = isTrueAt(value, "samplePrices") ? FareKind::Sample : FareKind::Real;
    itinerary.party = value.optional("adults") ? readParty(value) : request.party;
    const std::optional<JsonValue> bags = value.optional("bagsAsked");
    itinerary.bagsAsked = bags ? readBags(*bags) : request.bags;
    for (JsonValue &leg : value.required("legs").elements())
        itinerary.legs.push_back(readLeg(leg, currency));
    for (JsonValue &stay : value.required("stays").elements()) {
        const std::optional<JsonValue> stop = stay.optional("stop");
        itinerary.stays.push_back({stay.required("place").text(), stay.required("nights").integer(),
                                   stay.required("cost").money(currency),
                                   StopIndex(stop ? stop->integer() : -1)});
    }
    if (itinerary.legs.size() != itinerary.stays.size() + 1)
        value.fail(JsonValue::tr("there must be one stay between each two legs"));

    readTickets(value, itinerary);
    if (const std::optional<JsonValue> transfers = value.optional("transfers")) {
        for (const JsonValue &transfer : transfers->elements())
            readTransfer(transfer, itinerary);
    }
    return itinerary;
}

Json toJson(const Itinerary &itinerary)
{
    Json json{{"price", toJson(itinerary.price)},
              {"priceEach", toJson(itinerary.priceEach())},
              {"estimatedPrice", toJson(itinerary.estimatedPrice())},
              {"currency", itinerary.price.currency().code()},
              {"minutes", toJson(itinerary.duration)},
              {"adults", itinerary.party.adults},
              {"bagsAsked", bagsToJson(itinerary.bagsAsked)}};
    addParty(itinerary.party, json);
    if (itinerary.fareKind == FareKind::Sample) {
        json["samplePrices"] = true;
        json["notice"] = sampleNotice;
    }
    for (const Leg &leg : itinerary.legs) {
        json["legs"].push_back(toJson(leg));
        // A leg may be copied into `fixedLegs`, and must not pass for real there.
        if (itinerary.isInvented(leg))
            json["legs"].back()["samplePrices"] = true;
    }
    json["stays"] = Json::array();
    for (std::size_t index = 0; index < itinerary.stays.size(); ++index)
        json["stays"].push_back(stayToJson(itinerary, index));
    json["transfers"] = transfersToJson(itinerary);
    addTickets(itinerary, json);
    return json;
}

} // namespace wayfare
