#pragma once

#include "Money.h"
#include "Place.h"
#include "Provenance.h"
#include "Segment.h"
#include "Timestamp.h"

#include <optional>
#include <string>
#include <vector>

namespace wayfare {

/// A fare, half of a return ticket, a connection or a link, taken on a date.
struct Leg
{
    Location from;
    Location to;
    Timestamp depart;
    Timestamp arrive;
    /// For the whole party.
    Money price;
    std::optional<Minutes> duration;
    std::optional<int> changes;
    std::string airline;
    std::string flight;
    std::string url;
    bool isLink = false;
    std::optional<Provenance> provenance = {};
    /// Empty if they are not known.
    std::vector<Segment> segments = {};
    /// A link whose price and minutes are estimated. Its `url` leads to directions.
    bool isEstimate = false;
    /// The transfers at its two ends. Its own price and duration leave them out.
    std::optional<Transfer> before = {};
    std::optional<Transfer> after = {};
    /// It is one of the request's fixed legs.
    bool isFixed = false;
    bool isBooked = false;
    /// The booking's, if the user gave it.
    std::string reference = {};
    /// Made of a fare that is a placeholder.
    bool isPlaceholder = false;
    /// As its fare is.
    bool isSelfTransfer = false;
    /// In a trip: the index of the first leg of its ticket, if that is another.
    std::optional<std::size_t> boughtWith = {};
    /// On the first leg of a return ticket: what it saves against one-way fares on the same days.
    std::optional<Money> saving = {};
    /// For a connection: its two fares, which are bought separately.
    std::vector<Leg> parts = {};

    /// Those that it has, in order.
    std::vector<Transfer> transfers() const;
    /// Whether it leaves from, or leads to, a resolved place, with the transfer that this takes.
    bool leaves(const Place &place) const;
    bool reaches(const Place &place) const;
    /// 1 when it lands the next day, -1 when it lands the day before.
    int dayShift() const { return arrive.date() - depart.date(); }
    /// The traveller lands at one airport on the way, and leaves from another.
    bool changesAirport() const;
    /// It can leave at whatever hour suits, so it fits any stay.
    bool hasFreeTiming() const { return isLink || isPlaceholder; }
    /// The same way at the same times, whatever it costs.
    bool isSameJourney(const Leg &other) const;
    bool operator==(const Leg &) const = default;
};

/// The connection of two flights, of which the second leaves where the first lands.
Leg connected(const Leg &first, const Leg &second);

/// With the transfers that it takes between two places that it serves.
Leg withTransfers(Leg leg, const Place &from, const Place &to, const Party &party);

} // namespace wayfare
