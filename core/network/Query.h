#pragma once

#include "Provenance.h"
#include "Source.h"

#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace wayfare {

/// One direction between two of a source's places, priced for one party. Answers are kept by lane.
struct FareLane
{
    Source source = Source::Kiwi;
    /// Airport or city codes.
    std::string from;
    std::string to;
    Currency currency = {};
    int adults = 1;
    /// For each adult.
    Bags bags = {};

    auto operator<=>(const FareLane &) const = default;
};

/// The limits on a leg that a source is asked to apply.
struct LegLimits
{
    std::optional<int> changes;
    std::optional<std::chrono::hours> duration;

    /// Every leg that `other` allows, this allows too.
    bool includes(const LegLimits &other) const
    {
        return (!changes || (other.changes && other.changes <= changes)) &&
               (!duration || (other.duration && other.duration <= duration));
    }
    bool operator==(const LegLimits &) const = default;
};

/// Which offers a source gives when it does not give all.
enum class Preference { Cheap, Quick };

struct Query
{
    FareLane lane;
    DateRange dates;
    Preference preference = Preference::Cheap;
    LegLimits limits = {};
    /// Only flights that leave in this hour of the local clock, to find a known one again.
    std::optional<int> departureHour = {};

    bool operator==(const Query &) const = default;
};

/// One offer, priced for the party of its lane in the currency of its reply.
struct Quote
{
    /// Airport codes.
    std::string from;
    std::string to;
    Timestamp depart;
    Timestamp arrive;
    Minutes duration{0};
    Money price;
    std::optional<int> changes = {};
    std::string airline = {};
    std::string flight = {};
    /// Empty, or https.
    std::string url = {};
    Provenance provenance = {};

    bool isSameJourney(const Quote &other) const
    {
        return from == other.from && to == other.to && depart == other.depart && arrive == other.arrive &&
               flight == other.flight;
    }
    bool operator==(const Quote &) const = default;
};

/// What a source said to a query. Without quotes it means "no flights"; a failure is never an Answer.
struct Answer
{
    Query query;
    Instant fetched;
    std::vector<Quote> quotes = {};
    /// The source may have had more offers than it gave.
    bool isCutShort = false;

    bool operator==(const Answer &) const = default;
};

struct Failure
{
    Query query;
    Instant when;
    QString cause;

    bool operator==(const Failure &) const = default;
};

/// All that is known of a lane. Days that it does not cover have not been asked for.
struct LaneRecord
{
    /// The oldest first.
    std::vector<Answer> answers;
    std::vector<Failure> failures;
};

} // namespace wayfare
