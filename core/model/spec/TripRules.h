#pragma once

#include "Appointment.h"
#include "BookedStay.h"
#include "Date.h"
#include "Index.h"
#include "LegRule.h"
#include "Lodging.h"
#include "Money.h"
#include "Party.h"
#include "Range.h"
#include "Timestamp.h"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

// What a request says that needs no looking up, and so is the same as written and as resolved.
// docs/reference/trip-file.md gives the meaning of each rule.

namespace wayfare {

using StopIndex = Index<struct StopTag>;
using LinkIndex = Index<struct LinkTag>;
using TransferIndex = Index<struct TransferTag>;
using FixedLegIndex = Index<struct FixedLegTag>;

using CompanionIndex = Index<struct CompanionTag>;
using NightRange = Range<struct NightsTag>;
using StopCounts = Range<struct StopCountsTag>;

/// Keys of a trip file that this release does not know, kept as they were so that saving loses nothing.
using UnknownKeys = std::string;

enum class Objective { Cheapest, Fastest, Balanced };
enum class Position { Anywhere, First, Last };

// In files and on the command line.
inline constexpr std::array objectiveNames{"cheapest", "fastest", "balanced"};
/// Of those after Anywhere, which goes without saying.
inline constexpr std::array positionNames{"first", "last"};

/// The usual least time at a stop, and the least that may be asked for.
inline constexpr Minutes shortestStay{180};

/// Holds every date that a trip could have, with room to add nights to either end.
inline constexpr DateRange anyDate{Date() - 10'000'000, Date() + 10'000'000};

/// Dates of which either end may be open.
struct Window
{
    std::optional<Date> earliest;
    std::optional<Date> latest;

    DateRange dates() const { return {earliest.value_or(anyDate.first), latest.value_or(anyDate.last)}; }
    bool operator==(const Window &) const = default;
};

/// Lets a leg be two one-way fares that meet at an airport, with a wait in this range.
struct Connections
{
    Minutes shortestWait{3 * 60};
    Minutes longestWait = wholeDay;

    bool allowsWait(const Timestamp &lands, const Timestamp &leaves) const
    {
        const std::optional<Minutes> wait = timeBetween(lands, leaves);
        return wait && *wait >= shortestWait && *wait <= longestWait;
    }
    bool operator==(const Connections &) const = default;
};

/// Allows estimated ways on the ground, within each of the limits given.
struct Overland
{
    /// In a straight line.
    std::optional<int> kilometres = {};
    std::optional<Minutes> duration = {};

    /// A night service may take half as long again.
    bool allows(Minutes way, bool isOvernight) const
    {
        return !duration || way <= (isOvernight ? *duration * 3 / 2 : *duration);
    }
    bool operator==(const Overland &) const = default;
};

/// The time at an airport: before a flight takes off, and after it has landed.
template <class Duration>
struct AtAirport
{
    Duration before{};
    Duration after{};

    bool operator==(const AtAirport &) const = default;
};
/// From this length on, a flight takes more time at both airports.
inline constexpr Minutes longFlight{6 * 60};
using AirportTimes = AtAirport<Minutes>;
using OwnAirportTimes = AtAirport<std::optional<Minutes>>;

struct StayRules
{
    NightRange nights = {};
    /// The whole stay lies inside these dates.
    std::optional<Window> window = {};
    /// Reach it on or before the first date, and leave on or after the last.
    std::optional<DateRange> beThere = {};
    Position position = Position::Anywhere;
    /// For the whole party.
    std::optional<Money> nightlyCost = {};
    /// From reaching it to leaving it, where both legs have times.
    Minutes leastStay = shortestStay;
    bool isOptional = false;
    /// Editing the trip's length sets its nights. Planning takes no notice of this.
    bool followsLength = false;
    std::vector<Appointment> appointments = {};
    std::optional<BookedStay> booking = {};

    /// What holds all the appointments that have a date.
    std::optional<Presence> datedPresence() const;
    /// As `beThere`, widened to hold those.
    std::optional<DateRange> datesToBeThere() const;

    bool operator==(const StayRules &) const = default;
};

struct TripRules
{
    DateRange start = {};
    std::optional<Date> returnBy = {};
    std::optional<NightRange> totalNights = {};
    bool keepOrder = false;
    /// How many of the optional stops are visited.
    std::optional<StopCounts> optionalStops = {};

    Currency currency = {};
    Objective objective = Objective::Cheapest;
    std::optional<Money> hourValue = {};
    std::optional<Money> oddHourValue = {};
    std::optional<Money> flightValue = {};
    Party party = {};
    /// For each seat.
    Bags bags = {};

    bool isDoorToDoor = true;
    OwnAirportTimes ownAirportTimes = {};
    /// For the stops that have none of their own.
    std::optional<Money> nightlyCost = {};
    std::optional<Lodging> lodging = {};
    std::optional<Money> budget = {};

    std::optional<int> maxChanges = {};
    std::optional<Minutes> maxLegDuration = {};
    LegRule everyLeg = {};
    LegRule firstLeg = {};
    LegRule lastLeg = {};
    bool allowsSelfTransfer = true;

    bool usesReturnTickets = true;
    std::optional<Connections> connections = {};
    std::optional<Overland> overland = {};

    /// For a flight that takes so long, at an end where it has a transfer.
    AirportTimes airportTimes(std::optional<Minutes> flight) const;
    TripRules withParty(const Party &other) const
    {
        TripRules rules = *this;
        rules.party = other;
        return rules;
    }

    /// What `balanced` adds for these, beside price and time.
    Money worthOfAvoiding(int oddHours, int flights) const
    {
        const Money nothing(0, currency);
        return oddHourValue.value_or(nothing) * oddHours + flightValue.value_or(nothing) * flights;
    }

    /// Those that apply to a leg at this point of a trip.
    std::vector<const LegRule *> legRules(bool isFirst, bool isLast) const
    {
        std::vector<const LegRule *> rules;
        for (const auto &[rule, applies] :
             {std::pair(&everyLeg, true), {&firstLeg, isFirst}, {&lastLeg, isLast}}) {
            if (applies && *rule != LegRule())
                rules.push_back(rule);
        }
        return rules;
    }
    bool operator==(const TripRules &) const = default;
};

/// A group from another home. It joins the trip at its first stop, and goes home from its last.
template <class PlaceForm>
struct Companion
{
    PlaceForm from = {};
    /// Its cabin is not used.
    Party party = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const Companion &) const = default;
};

/// The rules, with the ends and the stops in one of their two forms.
template <class PlaceForm, class StopForm>
struct TripOutline : TripRules
{
    PlaceForm from = {};
    std::optional<PlaceForm> to = {};
    IndexedVector<StopIndex, StopForm> stops = {};

    IndexedVector<CompanionIndex, Companion<PlaceForm>> companions = {};

    Party partyOf(CompanionIndex group) const
    {
        return Party{0, 0, 0, party.cabin} + companions[group].party;
    }
    Party everyone() const
    {
        Party all = party;
        for (const Companion<PlaceForm> &companion : companions)
            all = all + companion.party;
        return all;
    }

    const PlaceForm &end() const { return to ? *to : from; }
    /// The numbers of optional stops that a trip may visit.
    StopCounts optionalCounts() const
    {
        const auto count = static_cast<int>(std::ranges::count(stops, true, &StayRules::isOptional));
        const StopCounts asked = optionalStops.value_or(StopCounts{0, count});
        return {asked.min, std::min(asked.max, count)};
    }
    bool hasOptionalStops() const { return std::ranges::any_of(stops, &StayRules::isOptional); }
    bool goesAnywhere() const
    {
        return std::ranges::any_of(stops, [](const StopForm &stop) { return stop.anywhere.has_value(); });
    }
    bool operator==(const TripOutline &) const = default;
};

} // namespace wayfare
