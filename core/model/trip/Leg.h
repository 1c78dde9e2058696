#pragma once

#include "Avoidance.h"
#include "Party.h"
#include "Place.h"
#include "Segment.h"
#include "Timestamp.h"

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

    /// 1 when it lands the next day, -1 when it lands the day before.
    int dayShift() const { return arrive.date() - depart.date(); }
    Routing routing() const { return {airline, flight, changes, segments, isSelfTransfer}; }
    bool operator==(const Journey &) const = default;
};

/// One fare, or one half of a return.
struct Flight
{
    /// It stands for the unseen fares of its route and day.
    bool isPlaceholder = false;

    bool operator==(const Flight &) const = default;
};

/// Two flights that are bought separately, of which the second leaves where the first lands.
struct Connection
{
    std::array<Journey, 2> parts;

    bool operator==(const Connection &) const = default;
};

/// A link, taken on a date.
struct GroundWay
{
    /// Its price and minutes are Wayfare's, not the user's.
    bool isEstimate = false;

    bool operator==(const GroundWay &) const = default;
};

/// The part of a trip between two places.
struct Leg : Journey
{
    std::variant<Flight, Connection, GroundWay> means = {};
    /// The ways at its two ends. Its own duration leaves them out.
    std::optional<Transfer> before = {};
    std::optional<Transfer> after = {};

    /// Null unless it is one.
    const Connection *connection() const { return std::get_if<Connection>(&means); }
    bool isOnGround() const { return std::holds_alternative<GroundWay>(means); }
    bool isEstimate() const { return isOnGround() && std::get<GroundWay>(means).isEstimate; }
    bool isPlaceholder() const
    {
        return std::holds_alternative<Flight>(means) && std::get<Flight>(means).isPlaceholder;
    }
    /// It can leave at whatever hour suits, so it fits any stay.
    bool hasFreeTiming() const { return isOnGround() || isPlaceholder(); }

    /// Those that it has, in order.
    std::vector<Transfer> transfers() const;
    /// Whether it leaves from, or leads to, a place, with the transfer that this takes.
    bool leaves(const Place &place) const;
    bool reaches(const Place &place) const;
    /// The traveller lands at one airport on the way, and leaves from another.
    bool changesAirport() const;
    /// The same way at the same times.
    bool isSameJourney(const Leg &other) const;
    bool operator==(const Leg &) const = default;
};

Leg connected(const Journey &first, const Journey &second);

/// With the transfers that it takes between two places that it serves.
Leg withTransfers(Leg leg, const Place &from, const Place &to, const Party &party);

} // namespace wayfare
