#pragma once

#include "Avoidance.h"
#include "Limits.h"
#include "TripRules.h"

#include <limits>

// The one description of a request's fields. Reading, writing, checking and converting a request, and the
// paths in messages, all follow from it and from the type of each value.

namespace wayfare {

/// What a number of a request may be, whatever it counts.
using AllowedNumbers = Range<struct AllowedNumbersTag>;
inline constexpr int unlimited = std::numeric_limits<int>::max();

/// The names of the two ends of a range in a file.
struct RangeKeys
{
    const char *low;
    const char *high;
};

struct FieldKey
{
    /// In a file.
    const char *name;
    /// In the unit that a file has. For a range, of both its ends.
    AllowedNumbers allowed = {0, unlimited};
    bool isRequired = false;
    /// A duration that a file gives in hours, not minutes.
    bool isInHours = false;
    /// Of a range of dates, or of another pair.
    RangeKeys ends = {"earliest", "latest"};
    /// Where the value is an object: the member that messages are about.
    const char *member = nullptr;
};

namespace key {

/// Far above the longest trip, so that "any number of nights" can be written as 999 or 9999.
inline constexpr int mostNights = 100'000;
inline constexpr Minutes oneHour{60};

inline constexpr FieldKey from{.name = "from", .isRequired = true};
inline constexpr FieldKey to{"to"};
inline constexpr FieldKey start{.name = "start", .isRequired = true};
inline constexpr FieldKey stops{"stops"};
inline constexpr FieldKey companions{"companions", {0, limits::companions}};
inline constexpr FieldKey currency{.name = "currency", .isRequired = true};
inline constexpr FieldKey objective{"objective"};
inline constexpr FieldKey hourValue{"hourValue"};
inline constexpr FieldKey oddHourValue{"oddHourValue"};
inline constexpr FieldKey flightValue{"flightValue"};
inline constexpr FieldKey doorToDoor{"doorToDoor"};
inline constexpr FieldKey airportMinutes{
    .name = "airportMinutes", .allowed = {0, limits::atAirport.count()}, .ends = {"before", "after"}};
inline constexpr FieldKey lodging{"lodging"};
inline constexpr FieldKey budget{"budget"};
inline constexpr FieldKey returnBy{"returnBy"};
/// A leg over the date line can end the day before it began.
inline constexpr FieldKey totalNights{"totalNights", {-limits::dateLineDays, mostNights}};
inline constexpr FieldKey keepOrder{"keepOrder"};
inline constexpr FieldKey optionalStops{"optionalStops"};
inline constexpr FieldKey adults{"adults", {1, limits::adults}};
inline constexpr FieldKey children{"children", {0, limits::children}};
inline constexpr FieldKey infants{"infants"};
inline constexpr FieldKey cabin{"cabin"};
inline constexpr FieldKey cabinBags{"cabinBags", {0, limits::cabinBags}};
inline constexpr FieldKey checkedBags{"checkedBags", {0, limits::checkedBags}};
inline constexpr FieldKey maxChanges{"maxChanges"};
inline constexpr FieldKey maxLegMinutes{"maxLegMinutes", {1, unlimited}};
inline constexpr FieldKey everyLeg{.name = "everyLeg", .member = "weekdays"};
inline constexpr FieldKey firstLeg{.name = "firstLeg", .member = "weekdays"};
inline constexpr FieldKey lastLeg{.name = "lastLeg", .member = "weekdays"};
inline constexpr FieldKey avoidAirlines{"avoidAirlines"};
inline constexpr FieldKey onlyAirlines{"onlyAirlines"};
inline constexpr FieldKey avoidChangesIn{"avoidChangesIn"};
inline constexpr FieldKey excludedLegs{"excludedLegs"};
inline constexpr FieldKey returnTickets{"returnTickets"};
inline constexpr FieldKey connections{
    .name = "connections", .allowed = {0, limits::legDuration / oneHour}, .isInHours = true};
inline constexpr FieldKey overland{
    .name = "overland", .allowed = {0, limits::overlandKilometres}, .member = "maxKm"};
inline constexpr FieldKey overlandMinutes{
    .name = "overland", .allowed = {0, limits::overlandDuration.count()}, .member = "maxMinutes"};

// Of a rule on legs:
inline constexpr FieldKey weekdays{"weekdays"};
inline constexpr FieldKey depart{"depart"};
inline constexpr FieldKey arrive{"arrive"};
inline constexpr FieldKey overnight{"overnight"};

// Of a stop:
inline constexpr FieldKey place{.name = "place", .isRequired = true};
inline constexpr FieldKey nights{.name = "nights", .allowed = {0, mostNights}, .isRequired = true};
inline constexpr FieldKey followsLength{"followsLength"};
inline constexpr FieldKey minHours{
    .name = "minHours", .allowed = {shortestStay / oneHour, limits::leastStay / oneHour}, .isInHours = true};
inline constexpr FieldKey isOptional{"optional"};
inline constexpr FieldKey window{"window"};
inline constexpr FieldKey beThere{.name = "beThere", .ends = {"first", "last"}};
inline constexpr FieldKey position{"position"};
inline constexpr FieldKey nightlyCost{"nightlyCost"};
inline constexpr FieldKey appointments{"appointments"};
inline constexpr FieldKey booking{.name = "booking", .ends = {"checkIn", "checkOut"}};

// Of an appointment, beside `weekdays`:
inline constexpr FieldKey title{"title"};
inline constexpr FieldKey date{"date"};
inline constexpr FieldKey begins{"from"};
inline constexpr FieldKey ends{"to"};

// Of links, transfers and fixed legs, beside `from`, `place`, `depart` and `arrive`:
inline constexpr FieldKey legTo{.name = "to", .isRequired = true};
inline constexpr FieldKey airport{.name = "airport", .isRequired = true};
inline constexpr FieldKey price{.name = "price", .isRequired = true};
inline constexpr FieldKey mode{"mode"};
inline constexpr FieldKey bothWays{"bothWays"};
inline constexpr FieldKey linkMinutes{"minutes", {0, limits::legDuration.count()}};
inline constexpr FieldKey transferMinutes{"minutes", {0, limits::transferDuration.count()}};

} // namespace key

/// A yes-or-no rule on flights, which allows them all until it is turned off. The search, the advice and the
/// window need no more than its entry here and its words in RuleText.
struct FlightSwitch
{
    FieldKey key;
    bool TripRules::*allows;
    bool (*concerns)(const Routing &);
};

inline constexpr std::array flightSwitches{
    FlightSwitch{{"selfTransfer"},
                 &TripRules::allowsSelfTransfer,
                 [](const Routing &flight) { return flight.isSelfTransfer || flight.changesAirport(); }},
};

// Each of these calls `visit(key, value...)` for each field, in the order of a file, with its value in each
// of the objects given. Those may be as written or resolved.

template <class Visit, class... Party>
void forEachPartyField(const Visit &visit, Party &...party)
{
    visit(key::adults, party.adults...);
    visit(key::children, party.children...);
    visit(key::infants, party.infants...);
    visit(key::cabin, party.cabin...);
}

/// But for its lists of stops, companions, links, transfers and legs.
template <class Visit, class... Request>
void forEachTripField(const Visit &visit, Request &...request)
{
    visit(key::from, request.from...);
    visit(key::to, request.to...);
    visit(key::start, request.start...);
    visit(key::currency, request.currency...);
    visit(key::objective, request.objective...);
    visit(key::hourValue, request.hourValue...);
    visit(key::oddHourValue, request.oddHourValue...);
    visit(key::flightValue, request.flightValue...);
    visit(key::returnBy, request.returnBy...);
    visit(key::totalNights, request.totalNights...);
    visit(key::keepOrder, request.keepOrder...);
    visit(key::optionalStops, request.optionalStops...);
    visit(key::maxChanges, request.maxChanges...);
    visit(key::maxLegMinutes, request.maxLegDuration...);
    forEachPartyField(visit, request.party...);
    visit(key::cabinBags, request.bags.cabin...);
    visit(key::checkedBags, request.bags.checked...);
    visit(key::doorToDoor, request.isDoorToDoor...);
    visit(key::airportMinutes, request.ownAirportTimes...);
    visit(key::nightlyCost, request.nightlyCost...);
    visit(key::lodging, request.lodging...);
    visit(key::budget, request.budget...);
    visit(key::overland, request.overland...);
    visit(key::everyLeg, request.everyLeg...);
    visit(key::firstLeg, request.firstLeg...);
    visit(key::lastLeg, request.lastLeg...);
    visit(key::avoidAirlines, request.avoidedAirlines...);
    visit(key::onlyAirlines, request.onlyAirlines...);
    visit(key::avoidChangesIn, request.avoidedChanges...);
    for (const FlightSwitch &rule : flightSwitches)
        visit(rule.key, request.*rule.allows...);
    visit(key::returnTickets, request.usesReturnTickets...);
    visit(key::connections, request.connections...);
}

template <class Visit, class... Rule>
void forEachLegRuleField(const Visit &visit, Rule &...rule)
{
    visit(key::weekdays, rule.weekdays...);
    visit(key::depart, rule.depart...);
    visit(key::arrive, rule.arrive...);
    visit(key::overnight, rule.mayBeOvernight...);
}

/// But for its places.
template <class Visit, class... Stop>
void forEachStopField(const Visit &visit, Stop &...stop)
{
    visit(key::nights, stop.nights...);
    visit(key::followsLength, stop.followsLength...);
    visit(key::minHours, stop.leastStay...);
    visit(key::isOptional, stop.isOptional...);
    visit(key::window, stop.window...);
    visit(key::beThere, stop.beThere...);
    visit(key::position, stop.position...);
    visit(key::nightlyCost, stop.nightlyCost...);
    visit(key::appointments, stop.appointments...);
    visit(key::booking, stop.booking...);
}

template <class Visit, class... Each>
void forEachAppointmentField(const Visit &visit, Each &...appointment)
{
    visit(key::title, appointment.title...);
    visit(key::date, appointment.date...);
    visit(key::weekdays, appointment.weekdays...);
    visit(key::begins, appointment.from...);
    visit(key::ends, appointment.to...);
}

template <class Visit, class... Group>
void forEachCompanionField(const Visit &visit, Group &...companion)
{
    visit(key::from, companion.from...);
    visit(key::adults, companion.party.adults...);
    visit(key::children, companion.party.children...);
    visit(key::infants, companion.party.infants...);
}

/// But for its kind.
template <class Visit, class... Link>
void forEachLinkField(const Visit &visit, Link &...link)
{
    visit(key::from, link.from...);
    visit(key::legTo, link.to...);
    visit(key::price, link.price...);
    visit(key::linkMinutes, link.duration...);
    visit(key::mode, link.mode...);
    visit(key::bothWays, link.isBothWays...);
    visit(key::depart, link.departs...);
}

template <class Visit, class... Transfer>
void forEachTransferField(const Visit &visit, Transfer &...transfer)
{
    visit(key::place, transfer.place...);
    visit(key::airport, transfer.airport...);
    visit(key::price, transfer.price...);
    visit(key::transferMinutes, transfer.duration...);
}

/// The part of a request that a message belongs at: a key of the request, or of one element of its lists.
struct Field
{
    const FieldKey *key = &wayfare::key::from;
    StopIndex stop = {};
    LinkIndex link = {};
    TransferIndex transfer = {};
    FixedLegIndex fixedLeg = {};
    CompanionIndex companion = {};

    bool operator==(const Field &) const = default;
};

} // namespace wayfare
