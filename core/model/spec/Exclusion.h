#pragma once

#include "Leg.h"

#include <set>

namespace wayfare {

/// A journey that no trip may use, as the user wrote it.
struct ExcludedLeg
{
    std::string from;
    std::string to;
    /// Without a time, it stands for all of that day.
    Timestamp depart;
    /// It was booked. These two are of that booking; the price is in any currency.
    bool isCancelled = false;
    std::string reference = {};
    std::optional<Money> refund = {};
    UnknownKeys unknownKeys = {};

    bool operator==(const ExcludedLeg &) const = default;
};

/// An ExcludedLeg with its ends looked up.
struct Exclusion
{
    /// The ids of the locations that each end stands for.
    std::set<std::string> from;
    std::set<std::string> to;
    Timestamp depart;
    bool isCancelled = false;

    /// Whether it is the journey with these ids at its ends, or one of its flights.
    bool covers(const std::string &start, const std::string &end, const Timestamp &leaves,
                std::span<const Segment> segments = {}) const;
    /// Or a part of a connection.
    bool covers(const Leg &leg) const;
    bool operator==(const Exclusion &) const = default;
};

} // namespace wayfare
