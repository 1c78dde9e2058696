#pragma once

#include "LegSpans.h"
#include "PlaceDirectory.h"
#include "ResolvedTrip.h"
#include "TimeZone.h"

namespace wayfare {

/// A place's own airports and cities and, if those are small or it has none, those of the likeliest other
/// city. The rest of those that serve it are its further ones.
std::vector<DirectoryEntry> mainEntries(const Place &place);

/// The way between a place and one airport.
struct Approach
{
    LocationKey airport;
    TownIndex town;
    /// For the party, from the airport's own town.
    Money price;
    /// The first is that of the airport's own town, and the rest are from each other town of an area. One is
    /// empty where the place is the airport itself.
    std::vector<std::optional<Minutes>> durations;

    Minutes withAirportTime(Minutes atAirport, std::size_t way = 0) const
    {
        return durations[way] ? *durations[way] + atAirport : Minutes(0);
    }
};

/// An airport or a city, as it serves one place of a trip.
struct RouteEnd
{
    DirectoryEntry entry;
    /// To each of its airports, the cheapest first.
    std::vector<Approach> approaches;
    /// During the trip.
    TimeSpan utcOffset;
    bool isFurther = false;
};

/// What the flights between two ends may take.
struct FlightTimes
{
    double kilometres = 0;
    /// No flight is quicker.
    Minutes quickest{0};
    /// Of a usual one without a change.
    Minutes direct{0};
    /// With a night's layover. Nothing is claimed of slower flights.
    Minutes slowest{0};
    /// What the clocks add to a flight's duration.
    TimeSpan zoneShift;

    FlightTimes(const RouteEnd &from, const RouteEnd &to);
};

/// Makes the ends of a request's routes, and keeps them.
class RouteEnds
{
public:
    /// The request must outlive it.
    explicit RouteEnds(const ResolvedTrip &request);

    /// The entry must serve the place, which must be one of the request's.
    const RouteEnd &of(const Place &place, const DirectoryEntry &entry);
    /// Of all flights between two places, and of the connections that the request allows.
    LegSpans timesBetween(const Place &from, const Place &to);
    Timestamp localTime(const DirectoryEntry &entry, Instant instant);

private:
    const std::vector<const RouteEnd *> &allOf(const Place &place);
    TimeSpan utcOffsetAt(const DirectoryEntry &entry);

    const ResolvedTrip &m_request;
    DateRange m_dates;
    TimeZones m_zones;
    std::map<std::tuple<const Place *, const City *, const Airport *>, RouteEnd> m_ends;
    std::map<const Place *, std::vector<const RouteEnd *>> m_endsOfPlaces;
};

} // namespace wayfare
