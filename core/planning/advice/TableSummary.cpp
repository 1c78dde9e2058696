#include "TableSummary.h"

#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "ReadyFares.h"
#include "RequestCheck.h"
#include "RequestEdits.h"
#include "Solver.h"

#include <algorithm>
#include <set>

namespace wayfare {
namespace {

/// A city stands for its airports.
LocationKey wholePlace(const LocationKey &key)
{
    const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(key);
    return entry ? DirectoryEntry{entry->city}.key() : key;
}

struct Traffic
{
    PlaceName place;
    int departures = 0;
    Date firstDeparture{};
    std::set<LocationKey> destinations = {};
    LocationKey key = {};
};

std::vector<Traffic> trafficIn(const FareTable &table)
{
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    std::map<LocationKey, Traffic> byPlace;
    IndexedVector<LocationIndex, Traffic *> byLocation;
    for (const Location &location : table.locations()) {
        const LocationKey key = wholePlace(location.key);
        const std::optional<DirectoryEntry> entry = directory.find(key);
        Traffic &traffic = byPlace[key];
        traffic.key = key;
        if (traffic.place.names.empty())
            traffic.place = entry ? placeFor(entry->city->mainAirport().isServed()
                                                 ? Meaning::of(*entry)
                                                 : Meaning::of(*directory.find(location.key)))
                                  : PlaceName{{location.label}};
        byLocation.add(&traffic);
    }
    table.forEachJourney([&](const Fare &fare) {
        Traffic &traffic = *byLocation[fare.from];
        traffic.firstDeparture = traffic.departures++ == 0
                                     ? fare.depart.date()
                                     : std::min(traffic.firstDeparture, fare.depart.date());
        traffic.destinations.insert(byLocation[fare.to]->key);
    });
    std::vector<Traffic> all;
    all.reserve(byPlace.size());
    for (auto &[key, traffic] : byPlace)
        all.push_back(std::move(traffic));
    std::ranges::stable_sort(all, std::greater(), &Traffic::departures);
    return all;
}

TripSpec tripThrough(const std::vector<Traffic> &all, const FareTable &table, int mostStops)
{
    const Traffic &home = all.front();
    const int days = table.dates().last - home.firstDeparture + 1;
    TripSpec request{{{.start = {home.firstDeparture, home.firstDeparture + std::min(13, days / 3)},
                       .currency = table.firstJourney().price.currency()},
                      home.place}};
    // Each new stop follows the one before and has a way home, so that the listed order has all its routes.
    const Traffic *last = &home;
    for (const Traffic &traffic : all) {
        if (request.stops.count() < std::min(mostStops, (days - 1) / 2) &&
            last->destinations.contains(traffic.key) && traffic.destinations.contains(home.key)) {
            addStop(request, traffic.place);
            last = &traffic;
        }
    }
    const auto reachable = std::ranges::find_if(
        all, [&](const Traffic &traffic) { return home.destinations.contains(traffic.key); });
    if (request.stops.empty() && reachable != all.end())
        request.to = reachable->place;
    return request;
}

bool isImpossible(const TripSpec &spec, const FareTable &table, const Deadline &deadline)
{
    constexpr std::chrono::milliseconds patience(300);
    const ResolvedTrip request = resolve(spec, {&table});
    const std::shared_ptr<const FareTable> borrowed(&table, [](const FareTable *) {});
    try {
        return !findMistakes(request).empty() || solve(request, *readyFares(request, borrowed),
                                                       deadline.within(patience), {.anyTripWillDo = true})
                                                         .status == Status::Infeasible;
    } catch (const TooLarge &excess) {
        return excess.cause != TooLarge::Cause::Memory;
    }
}

} // namespace

TableSummary summarise(const FareTable &table, const Deadline &deadline)
{
    int mostStops = 5;
    const std::vector<Traffic> all = trafficIn(table);
    TableSummary summary{.trip = tripThrough(all, table, mostStops)};
    while (!summary.trip.stops.empty() && isImpossible(summary.trip, table, deadline))
        summary.trip = tripThrough(all, table, --mostStops);
    std::ranges::transform(all, std::back_inserter(summary.places), &Traffic::place);
    return summary;
}

} // namespace wayfare
