#include "ItineraryJson.h"

#include "FieldJson.h"
#include "GroupTrips.h"
#include "LegJson.h"

namespace wayfare {
namespace {

int readLegIndex(const JsonValue &index, int least, const std::vector<PricedLeg> &legs)
{
    if (index.integer() < least || index.integer() >= std::ssize(legs))
        index.failExpecting(JsonValue::tr("the index of a leg"));
    return index.integer();
}

void readTransfer(const JsonValue &value, std::vector<PricedLeg> &legs, Currency currency)
{
    Leg &leg = legs[readLegIndex(value.required("leg"), 0, legs)].leg;
    const LocationKey airport{LocationKey::Kind::Other, value.textAt("airport")};
    (value.isTrueAt("afterLanding") ? leg.after : leg.before) =
        Transfer{.place = value.required("place").text(),
                 .airport = airport,
                 .price = value.required("price").money(currency),
                 .duration = readMinutes(value).value_or(Minutes(0)),
                 .isEstimate = value.isTrueAt("estimate"),
                 .isPriceEstimate = value.isTrueAt("priceEstimate"),
                 .atAirport = readMinutes(value, "airportMinutes").value_or(Minutes(0)),
                 .mode = readMode(value),
                 .url = value.textAt("url"),
                 .town = value.textAt("town"),
                 .conversion = readConversion(value),
                 .isOwn = value.isTrueAt("own")};
}

Json transferToJson(const Transfer &transfer, std::size_t leg, bool isAfterLanding)
{
    Json json{{"place", transfer.place},
              {"airport", transfer.airport.id},
              {"price", toJson(transfer.price)},
              {"minutes", transfer.duration.count()},
              {"airportMinutes", transfer.atAirport.count()},
              {"estimate", transfer.isEstimate},
              {"priceEstimate", transfer.isPriceEstimate},
              {"leg", leg},
              {"afterLanding", isAfterLanding}};
    if (transfer.mode)
        json["mode"] = nameOf(*transfer.mode);
    if (!transfer.url.empty())
        json["url"] = transfer.url;
    if (!transfer.town.empty())
        json["town"] = transfer.town;
    if (transfer.isOwn)
        json["own"] = true;
    addConversion(transfer.conversion, json);
    return json;
}

Json transfersToJson(const Itinerary &itinerary)
{
    Json list = Json::array();
    for (std::size_t index = 0; index < itinerary.legs.size(); ++index) {
        const Leg &leg = itinerary.legs[index];
        if (leg.before)
            list.push_back(transferToJson(*leg.before, index, false));
        if (leg.after)
            list.push_back(transferToJson(*leg.after, index, true));
    }
    return list;
}

Json stayToJson(const Itinerary &itinerary, std::size_t index)
{
    const Stay &stay = itinerary.stays[index];
    Json json{{"place", stay.place}, {"nights", stay.nights}, {"cost", toJson(stay.cost)}};
    if (stay.stop.isValid())
        json["stop"] = stay.stop.value();
    if (stay.isEstimate)
        json["estimate"] = true;
    if (const DateRange beds = itinerary.bedDates(index); beds.first < beds.last) {
        json["checkIn"] = beds.first.toIso();
        json["checkOut"] = beds.last.toIso();
    }
    if (itinerary.needsBedNightBefore(index))
        json["bedFrom"] = itinerary.bedDates(index).first.toIso();
    const std::vector<Appointment> none;
    FieldWriter{json}(key::appointments, stay.appointments, none);
    FieldWriter{json}(key::booking, stay.booking, std::optional<BookedStay>());
    return json;
}

void readTicket(const JsonValue &value, std::vector<PricedLeg> &legs, Currency currency)
{
    std::optional<int> first;
    for (const JsonValue &element : value.required("legs").elements()) {
        const int index = readLegIndex(element, first ? *first + 1 : 0, legs);
        legs[index].ticket = first = first.value_or(index);
    }
    if (const std::optional<JsonValue> saving = value.optional("saving"); saving && first)
        legs[*first].purchase.saving = saving->money(currency);
}

/// Lists them, and gives each leg and part the index of its own. A connection has that of its first part.
void addTickets(const Itinerary &itinerary, Json &trip)
{
    for (const Ticket &ticket : itinerary.tickets) {
        const std::size_t number = trip["tickets"].size();
        Json json{{"legs", ticket.legs}, {"price", toJson(ticket.price)}};
        if (!ticket.url.empty() && !itinerary.legs[ticket.legs.front()].isEstimate())
            json["url"] = ticket.url;
        if (ticket.saving)
            json["saving"] = toJson(*ticket.saving);
        if (itinerary.isEstimated(ticket))
            json["estimate"] = true;
        trip["tickets"].push_back(std::move(json));
        for (const std::size_t index : ticket.legs)
            trip["legs"][index].emplace("ticket", number);
        if (ticket.part)
            trip["legs"][ticket.legs.front()]["parts"][*ticket.part]["ticket"] = number;
    }
}

/// With their tickets and transfers.
void readLegs(const JsonValue &value, Itinerary &itinerary)
{
    const Currency currency = itinerary.price.currency();
    std::vector<PricedLeg> legs;
    for (const JsonValue &leg : value.required("legs").elements())
        legs.push_back(readLeg(leg, currency));
    for (const JsonValue &ticket : value.listAt("tickets"))
        readTicket(ticket, legs, currency);
    for (const JsonValue &transfer : value.listAt("transfers"))
        readTransfer(transfer, legs, currency);
    itinerary.setLegs(std::move(legs));
}

void addLegs(const Itinerary &itinerary, Json &json)
{
    json["legs"] = Json::array();
    for (std::size_t index = 0; const PricedLeg &leg : itinerary.pricedLegs()) {
        json["legs"].push_back(toJson(leg));
        // A leg may be copied into `fixedLegs`, and must not pass for real there.
        if (itinerary.isInvented(index++))
            json["legs"].back()["samplePrices"] = true;
    }
}

Itinerary readCompanion(const JsonValue &value, const Itinerary &trip)
{
    Itinerary own{.price = value.required("price").money(trip.price.currency()),
                  .duration = readMinutes(value),
                  .fareKind = trip.fareKind,
                  .party = readParty(value),
                  .bagsAsked = trip.bagsAsked,
                  .home = value.required("from").text(),
                  .joinsAtHome = value.isTrueAt("joinsAtHome")};
    readLegs(value, own);
    const std::size_t there = own.joinsAtHome ? 0 : 1;
    if (trip.stays.empty() || own.legs.size() < there || own.legs.size() > there + 1)
        value.fail(JsonValue::tr("companions have one leg to the first stay, and one from the last"));
    return own;
}

Json companionToJson(const Itinerary &trip, CompanionIndex group)
{
    const Itinerary &own = trip.companions[group.value()];
    Json json{{"from", own.home},
              {"price", toJson(own.price)},
              {"share", toJson(tripOfGroup(trip, group).price)},
              {"estimatedPrice", toJson(own.estimatedPrice())},
              {"minutes", toJson(own.duration)},
              {"adults", own.party.adults}};
    addParty(own.party, json);
    if (own.joinsAtHome)
        json["joinsAtHome"] = true;
    addLegs(own, json);
    json["transfers"] = transfersToJson(own);
    addTickets(own, json);
    return json;
}

} // namespace

Itinerary readItinerary(const JsonValue &value)
{
    const Currency currency = value.required("currency").currency();
    Itinerary itinerary{.price = value.required("price").money(currency),
                        .duration = readMinutes(value),
                        .fareKind = value.isTrueAt("samplePrices") ? FareKind::Sample : FareKind::Real,
                        .party = readParty(value),
                        .bagsAsked = readBags(value.required("bagsAsked"))};
    if (const std::optional<JsonValue> left = value.optional("budgetLeft"))
        itinerary.budget = itinerary.price + left->money(currency);
    readLegs(value, itinerary);
    for (const JsonValue &stay : value.required("stays").elements()) {
        itinerary.stays.push_back({stay.required("place").text(), stay.required("nights").integer(),
                                   stay.required("cost").money(currency),
                                   StopIndex(stay.at("stop", &JsonValue::integer).value_or(-1)),
                                   stay.isTrueAt("estimate")});
        FieldReader(stay, currency)(key::appointments, itinerary.stays.back().appointments);
        FieldReader(stay, currency)(key::booking, itinerary.stays.back().booking);
        for (const JsonValue &appointment : stay.listAt(key::appointments.name))
            appointment.required(key::date.name);
    }
    if (itinerary.legs.size() != itinerary.stays.size() + 1)
        value.fail(JsonValue::tr("there must be one stay between each two legs"));
    for (const JsonValue &companion : value.listAt(key::companions.name))
        itinerary.companions.push_back(readCompanion(companion, itinerary));
    itinerary.unknownKeys = value.takeUnknownKeys(toJson(itinerary));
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
              {"bagsAsked", toJson(itinerary.bagsAsked)}};
    addParty(itinerary.party, json);
    if (itinerary.unpricedLegs() > 0)
        json["unpricedLegs"] = itinerary.unpricedLegs();
    const PriceParts parts = itinerary.priceParts();
    json["priceParts"] = {{"flights", toJson(parts.flights)},
                          {"ground", toJson(parts.ground)},
                          {"bags", toJson(parts.bags)},
                          {"beds", toJson(parts.beds)}};
    if (const std::optional<Money> left = itinerary.budgetLeft())
        json["budgetLeft"] = toJson(*left);
    if (itinerary.fareKind == FareKind::Sample) {
        json["samplePrices"] = true;
        json["notice"] = sampleNotice;
    }
    addLegs(itinerary, json);
    json["stays"] = Json::array();
    for (std::size_t index = 0; index < itinerary.stays.size(); ++index)
        json["stays"].push_back(stayToJson(itinerary, index));
    json["transfers"] = transfersToJson(itinerary);
    addTickets(itinerary, json);
    if (!itinerary.companions.empty())
        json["share"] = toJson(tripOfGroup(itinerary, {}).price);
    for (std::size_t group = 0; group < itinerary.companions.size(); ++group)
        json[key::companions.name].push_back(companionToJson(itinerary, CompanionIndex(group)));
    return withUnknownKeys(std::move(json), itinerary.unknownKeys);
}

} // namespace wayfare
