#pragma once

#include "Ticket.h"
#include "Zone.h"

namespace wayfare {

/// A way between two places in one direction, such as a train. It runs every day.
struct Link
{
    enum class Kind {
        Optional,
        Required,
        Never,
        /// The other direction of one that goes both ways.
        WayBack,
        Estimate,
    };

    Place from;
    Place to;
    /// For one adult.
    Money price;
    std::optional<Minutes> duration;
    Kind kind = Kind::Optional;
    /// For an estimate: where to look it up.
    std::string url = {};
    Mode mode = Mode::Train;
    bool isBothWays = false;
    std::optional<TimeOfDay> departs = {};
    bool isOvernight = false;
    std::optional<Conversion> conversion = {};
    Zone fromZone = {};
    Zone toZone = {};

    /// The times at which it leaves each day, the handiest first. One empty time if it has only dates.
    std::vector<std::optional<TimeOfDay>> timetable() const;
    Timestamp departure(Date date, std::optional<TimeOfDay> time) const;
    Timestamp arrival(const Timestamp &departure) const;
    /// As a leg between two places that it meets, without transfers.
    PricedLeg ride(const Place &start, const Place &end, const Timestamp &departure,
                   const Party &party) const;
    /// Whether a leg is this link, or one that is just the same, in a direction that it goes.
    bool matches(const Leg &leg, const Purchase &purchase, const Party &party) const;
    bool operator==(const Link &) const = default;
};

} // namespace wayfare
