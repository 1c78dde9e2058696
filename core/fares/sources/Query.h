#pragma once

#include "Conversion.h"
#include "LegRule.h"
#include "Limits.h"
#include "Party.h"
#include "PlaceList.h"
#include "Provenance.h"
#include "ResolvedTrip.h"
#include "Segment.h"
#include "Source.h"

#include <QString>

#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace wayfare {

/// A route as one source is asked about it: a direction between two of its places, priced for one party.
/// Answers are kept by this key.
struct RouteKey
{
    Source source = usualSource;
    PlaceList from;
    /// For an area, the answers hold the cheapest fare to each of some cities there.
    PlaceList to;
    Currency currency = {};
    Party party = {};
    /// For each seat.
    Bags bags = {};
    /// Not every fare that needs one is marked, so those asked for without them are kept apart.
    bool allowsSelfTransfer = true;
    /// Its fares are return tickets, whose way back is between any of the same places. A source that takes no
    /// lists flies to the first of `to`, and back from the last.
    bool isReturn = false;

    auto operator<=>(const RouteKey &) const = default;
};

/// Local times from one full hour to another, both included.
struct HourSpan
{
    int from = 0;
    int to = 24;

    /// The narrowest that holds a time; the whole day if it has none.
    static HourSpan around(const Timestamp &time)
    {
        const int minute = time.timeOfDay().count();
        return time.hasTime() ? HourSpan{minute / 60, (minute + 59) / 60} : HourSpan();
    }

    bool includes(HourSpan other) const { return from <= other.from && other.to <= to; }
    bool operator==(const HourSpan &) const = default;
};

/// The limits on a leg that a source is asked to apply.
struct LegLimits
{
    std::optional<int> changes;
    std::optional<std::chrono::hours> duration;
    HourSpan departs = {};
    HourSpan arrives = {};
    Weekdays weekdays = Weekdays().set();
    /// IATA codes.
    std::set<std::string> avoidedAirlines = {};
    /// Where not to change: the codes of airports, and of countries.
    std::set<std::string> avoidedAirports = {};
    std::set<std::string> avoidedCountries = {};

    /// IATA codes. Empty for any airline.
    std::set<std::string> onlyAirlines = {};

    /// Every leg that `other` allows, this allows too.
    bool includes(const LegLimits &other) const;
    bool operator==(const LegLimits &) const = default;
};

/// Which fares a source gives when it does not give all.
enum class Preference { Cheap, Quick };

/// Whether a query has its request to itself.
enum class Sharing {
    None,
    /// With the routes between the other airports of its two places. The reply has the best few fares of them
    /// all.
    Airports,
    /// With routes from the same place to other cities. The reply has each city's cheapest fare.
    Destinations,
};

struct Query
{
    RouteKey route;
    DateRange dates;
    Preference preference = Preference::Cheap;
    LegLimits limits = {};
    /// Only flights that leave in this hour of the local clock, to find a known one again.
    std::optional<int> departureHour = {};
    Sharing sharing = Sharing::None;
    /// For return tickets: the stay, as its source counts it, and the limits on the way back.
    NightRange nights = {0, 0};
    LegLimits backLimits = {};

    /// It cannot be narrowed further.
    bool isSingle() const { return dates.dayCount() == 1 && nights.min == nights.max; }
    bool operator==(const Query &) const = default;
};

/// What a source says of a price, beside its amount.
struct Quote : Provenance
{
    /// Included for the whole party.
    std::optional<KnownBags> bags = {};

    bool operator==(const Quote &) const = default;
};

/// A fare that stands alone, outside any table. It is priced for the party of its route in the currency of
/// its reply.
struct QuotedFare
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
    Quote provenance = {};
    std::vector<Segment> segments = {};
    bool isSelfTransfer = false;
    /// For a return ticket, one: its second journey, which has the same price and no link.
    std::vector<QuotedFare> back = {};
    /// Set on its way into a trip of another currency, so never in the cache.
    std::optional<Conversion> conversion = {};

    Routing routing() const { return {airline, flight, changes, segments, isSelfTransfer}; }
    bool keeps(const LegLimits &limits) const;
    bool isWorseThan(const QuotedFare &other, Preference preference) const
    {
        return preference == Preference::Cheap ? price > other.price : duration > other.duration;
    }
    bool isSameJourney(const QuotedFare &other) const
    {
        return from == other.from && to == other.to && depart == other.depart && arrive == other.arrive &&
               flight == other.flight && std::ranges::equal(back, other.back, &QuotedFare::isSameJourney);
    }
    bool operator==(const QuotedFare &) const = default;
};

/// What a source said to a query. Without fares, and unless it is shared or cut short, it means "no flights".
/// A failure is never an Answer.
struct Answer
{
    Query query;
    Instant fetched;
    std::vector<QuotedFare> fares = {};
    /// The source may have had more fares than it gave.
    bool isCutShort = false;
    /// Some of its rows were malformed, so the fares are not all that it gave.
    bool hasUnreadRows = false;
    /// A fare of the reply, perhaps of another route, that no fare left out beats.
    std::optional<QuotedFare> sharedFloor = {};
    /// In place of fares: what the cheapest of each day roughly costs. The days that it lacks have none.
    std::optional<std::map<Date, Money>> hints = {};

    /// A fare that none left out beats in the query's preference. Null if there is none to go by.
    const QuotedFare *floor() const;
    /// Than was asked for.
    bool hasOtherCurrency() const;

    bool operator==(const Answer &) const = default;
};

struct Failure
{
    Query query;
    Instant when;
    QString cause;

    bool operator==(const Failure &) const = default;
};

/// For each airport, those that a source flies to from it.
using RouteMap = std::map<std::string, std::set<std::string>>;

/// All that is known of a route. Days that it does not cover have not been asked for.
struct RouteRecord
{
    /// The oldest first.
    std::vector<Answer> answers;
    std::vector<Failure> failures;
};

} // namespace wayfare
