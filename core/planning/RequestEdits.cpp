#include "RequestEdits.h"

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
    Place place;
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
        traffic.place.names = entry ? directory.namesFor(*entry) : std::vector{location.label};
        byLocation.add(&traffic);
    }
    for (const Fare &fare : table.fares()) {
        Traffic &traffic = *byLocation[fare.from];
        traffic.firstDeparture = traffic.departures++ == 0
                                     ? fare.depart.date()
                                     : std::min(traffic.firstDeparture, fare.depart.date());
        traffic.destinations.insert(byLocation[fare.to]->key);
    }
    std::vector<Traffic> all;
    all.reserve(byPlace.size());
    for (auto &[key, traffic] : byPlace)
        all.push_back(std::move(traffic));
    std::ranges::stable_sort(all, std::greater(), &Traffic::departures);
    return all;
}

} // namespace

void addStop(Request &request, const Place &place)
{
    request.stops.add({{place}, {2, 4}});
}

void changeCurrency(Request &request, Currency currency)
{
    const auto relabel = [&](Money &amount) {
        amount = Money::fromMajor(amount.toMajor(), currency).value_or(Money(0, currency));
    };
    request.currency = currency;
    if (request.hourValue)
        relabel(*request.hourValue);
    for (Stop &stop : request.stops) {
        if (stop.nightlyCost)
            relabel(*stop.nightlyCost);
    }
    for (Link &link : request.links)
        relabel(link.price);
}

std::vector<DirectoryEntry> directoryEntries(const Place &place)
{
    std::vector<DirectoryEntry> entries;
    for (const std::string &name : place.names) {
        if (const std::optional<DirectoryEntry> entry =
                PlaceDirectory::bundled().find(QString::fromStdString(name)))
            entries.push_back(*entry);
    }
    return entries;
}

const City *cityOf(const Place &place)
{
    const std::vector<DirectoryEntry> entries = directoryEntries(place);
    return entries.empty() ? nullptr : entries.front().city;
}

void removeCity(Request &request, const City &city)
{
    const auto isThere = [&](const Place &place) {
        return std::ranges::count(directoryEntries(place), &city, &DirectoryEntry::city) > 0;
    };
    if (request.to && isThere(*request.to))
        request.to.reset();
    for (Stop &stop : request.stops)
        std::erase_if(stop.options, isThere);
    std::erase_if(static_cast<std::vector<Stop> &>(request.stops),
                  [](const Stop &stop) { return stop.options.empty(); });
}

std::vector<const Airport *> airportsIn(const Place &place)
{
    std::vector<const Airport *> airports;
    for (const DirectoryEntry &entry : directoryEntries(place)) {
        for (const Airport *airport :
             entry.airport ? std::vector{entry.airport} : entry.city->servedAirports()) {
            if (std::ranges::count(airports, airport) == 0)
                airports.push_back(airport);
        }
    }
    return airports;
}

Place withAirport(const Place &place, const Airport &airport, bool isIncluded)
{
    const PlaceDirectory &directory = PlaceDirectory::bundled();
    std::vector<const Airport *> airports = airportsIn(place);
    std::erase(airports, &airport);
    if (isIncluded)
        airports.push_back(&airport);

    Place changed;
    const auto add = [&](const std::string &name) {
        if (std::ranges::count(changed.names, name) == 0)
            changed.names.push_back(name);
    };
    for (const Airport *kept : airports) {
        const std::vector<const Airport *> served = kept->city->servedAirports();
        const bool isWholeCity =
            std::ranges::count(served, kept) > 0 && std::ranges::all_of(served, [&](const Airport *other) {
                return std::ranges::count(airports, other) > 0;
            });
        std::ranges::for_each(directory.namesFor({kept->city, isWholeCity ? nullptr : kept}), add);
    }
    for (const std::string &name : place.names) {
        if (!directory.find(QString::fromStdString(name)))
            add(name);
    }
    return changed;
}

std::vector<Place> placesIn(const FareTable &table)
{
    std::vector<Place> places;
    for (Traffic &traffic : trafficIn(table))
        places.push_back(std::move(traffic.place));
    return places;
}

Request tripThrough(const FareTable &table)
{
    constexpr int mostStops = 5;
    const std::vector<Traffic> all = trafficIn(table);
    const Traffic &home = all.front();
    const int days = table.dates().last - home.firstDeparture + 1;
    Request request{.from = home.place,
                    .start = {home.firstDeparture, home.firstDeparture + std::min(13, days / 3)},
                    .currency = table.fares().front().price.currency()};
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

} // namespace wayfare
