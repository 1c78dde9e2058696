#pragma once

#include "Avoidance.h"
#include "Place.h"
#include "Segment.h"
#include "TripRules.h"

#include <array>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace wayfare {

/// Travel from one location to another on a date, whatever it costs and however it is bought.
struct Journey
{
    Location from;
    Location to;
    Timestamp depart;
    Timestamp arrive;
    std::optional<Minutes> duration = {};
    std::optional<int> changes = {};
    std::string airline = {};
    std::string flight = {};
    /// Empty if they are not known.
    std::vector<Segment> segments = {};
    /// The traveller is known to have to check in again at a change.
    bool isSelfTransfer = false;
    Mode mode = Mode::Flight;
    /// Its source gave no landing, so `arrive` and `duration` are Wayfare's.
    bool isLandingEstimate = false;

    bool isFlight() const { return mode == Mode::Flight; }
    /// What a limit goes by, since an estimate cannot show that it is kept.
    std::optional<Minutes> statedDuration() const { return isLandingEstimate ? std::nullopt : duration; }
    Timestamp statedArrival() const { return isLandingEstimate ? Timestamp(arrive.date()) : arrive; }
    /// 1 when it lands the next day, -1 when it lands the day before.
    int dayShift() const { return arrive.date() - depart.date(); }
    Routing routing() const { return {airline, flight, changes, segments, isSelfTransfer}; }
    bool operator==(const Journey &) const = default;
};

/// One fare, or one half of a return.
struct SingleFare
{
    /// It stands for unseen fares. Its times, if it has any, only tell the dates at the doors and of the
    /// beds.
    bool isPlaceholder = false;

    bool operator==(const SingleFare &) const = default;
};

/// Two fares that are bought separately, of which the second leaves where the first lands.
struct Connection
{
    std::array<Journey, 2> parts;

    bool operator==(const Connection &) const = default;
};

/// A link, taken on a date.
struct LinkRide
{
    /// Its price and minutes are Wayfare's, not the user's.
    bool isEstimate = false;
    bool isOvernight = false;
    /// It has no timetable, and the search chose its hour.
    bool isHourAssumed = false;

    bool operator==(const LinkRide &) const = default;
};

/// The part of a trip between two places.
struct Leg : Journey
{
    std::variant<SingleFare, Connection, LinkRide> means = {};
    /// The ways at its two ends. Its own duration leaves them out.
    std::optional<Transfer> before = {};
    std::optional<Transfer> after = {};

    /// Null unless it is one.
    const Connection *connection() const { return std::get_if<Connection>(&means); }
    const LinkRide *link() const { return std::get_if<LinkRide>(&means); }
    bool isLink() const { return link() != nullptr; }
    bool isEstimate() const { return isLink() && link()->isEstimate; }
    bool isPlaceholder() const
    {
        return std::holds_alternative<SingleFare>(means) && std::get<SingleFare>(means).isPlaceholder;
    }

    /// Whether it begins, and ends, in the air.
    bool takesOff() const { return connection() ? connection()->parts.front().isFlight() : isFlight(); }
    bool lands() const { return connection() ? connection()->parts.back().isFlight() : isFlight(); }

    /// When the traveller leaves the place before it, and reaches the next. Without times, its own dates.
    Timestamp leave() const { return before ? depart - before->wholeDuration() : depart; }
    Timestamp reach() const { return after ? arrive + after->wholeDuration() : arrive; }
    /// Between those two. Empty if its own is not known.
    std::optional<Minutes> wholeDuration() const;

    /// Those that it has, in order.
    std::vector<Transfer> transfers() const;
    /// Whether it leaves from, or leads to, a place, by whatever transfer it has.
    bool leaves(const Place &place) const;
    bool reaches(const Place &place) const;
    /// The traveller lands at one airport on the way, and leaves from another.
    bool changesAirport() const;
    /// The same way at the same times, whatever has been estimated of its landing.
    bool isSameJourney(const Leg &other) const;
    bool operator==(const Leg &) const = default;
};

Leg connected(const Journey &first, const Journey &second);

/// With the transfers that it takes between two places that it serves. `town` is where the traveller is in
/// the first; invalid at the start of a trip.
Leg withTransfers(Leg leg, const TripRules &rules, const Place &from, TownIndex town, const Place &to);

} // namespace wayfare
