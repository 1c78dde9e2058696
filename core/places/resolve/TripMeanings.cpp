#include "TripMeanings.h"

#include "FareEnds.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "TextFolding.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Where a trip is, between two legs or at one of its ends.
struct Whereabouts
{
    LocationKey key;
    bool hasTransfer = false;
    /// Empty at the ends.
    std::string stay = {};

    bool isAt(const Locality &locality) const
    {
        const QString label = folded(QString::fromStdString(stay));
        const auto isInLabel = [&](const QString &name) { return label.contains(name); };
        return isInLabel(folded(locality.name)) ||
               (locality.city && std::ranges::any_of(locality.city->foldedNames, isInLabel));
    }
};

void settle(PlaceName &place, const std::vector<Whereabouts> &presences)
{
    for (const std::string &name : place.names) {
        if (recordedMeaning(place, name) || isCode(QString::fromStdString(name)))
            continue;
        const auto isVisited = [&](const Meaning &meaning) {
            const Place meant = resolved(meaning);
            return std::ranges::any_of(presences, [&](const Whereabouts &presence) {
                return (presence.hasTransfer ? meant.isServedBy(presence.key)
                                             : meant.contains(presence.key)) &&
                       (presence.stay.empty() || presence.isAt(*meaning.locality));
            });
        };
        std::vector<Meaning> meanings = meaningsOf(QString::fromStdString(name));
        std::ranges::copy_if(flightEndsCalled(QString::fromStdString(name)), std::back_inserter(meanings),
                             [&](const Meaning &end) { return std::ranges::count(meanings, end) == 0; });
        if (const auto visited = std::ranges::find_if(meanings, isVisited);
            visited != meanings.end() && meanings.size() > 1)
            place.meanings[name] = visited->id();
    }
}

} // namespace

void settleByTrip(TripSpec &request, const Itinerary &trip)
{
    const std::vector<Leg> &legs = trip.legs;
    settle(request.from, {{legs.front().from.key, legs.front().before.has_value()}});
    if (request.to)
        settle(*request.to, {{legs.back().to.key, legs.back().after.has_value()}});
    for (std::size_t group = 0; group < std::min(trip.companions.size(), request.companions.size());
         ++group) {
        if (const Leg *leg = trip.companions[group].wayThere())
            settle(request.companions[CompanionIndex(group)].from,
                   {{leg->from.key, leg->before.has_value()}});
    }
    std::vector<Whereabouts> stays;
    for (std::size_t index = 0; index < trip.stays.size(); ++index) {
        stays.push_back({legs[index].to.key, legs[index].after.has_value(), trip.stays[index].place});
        stays.push_back(
            {legs[index + 1].from.key, legs[index + 1].before.has_value(), trip.stays[index].place});
    }
    std::vector<LocationKey> destinations;
    for (std::size_t index = 0; index < trip.stays.size(); ++index) {
        const StopIndex stop = trip.stays[index].stop;
        if (stop.isValid() && stop.value() < request.stops.count() && request.stops[stop].anywhere) {
            const Leg &landing = trip.legs[index];
            const Locality *beyond =
                landing.after ? localityLabelled(landing.after->place, landing.to.key) : nullptr;
            destinations.push_back(beyond ? Meaning::of(*beyond).locations().front() : landing.to.key);
        }
    }
    for (StopSpec &stop : request.stops) {
        for (PlaceName &place : stop.options)
            settle(place, stays);
        if (stop.anywhere)
            stop.savedDestinations = destinations;
    }
}

void alignEnds(Leg &leg, const ResolvedTrip &request)
{
    const std::vector<const Place *> places = tripPlaces(request);
    const auto pointOf = [&](const Place &named) -> const LocationKey * {
        for (const Place *place : places) {
            if (const LocationKey *point = meetingPoint(named, *place))
                return point;
        }
        return nullptr;
    };
    for (Location *end : {&leg.from, &leg.to}) {
        const bool isServed =
            std::ranges::any_of(places, [&](const Place *place) { return place->isServedBy(end->key); });
        if (isServed && !leg.isLink())
            continue;
        for (const Place *named : allPlaces(request)) {
            if (const LocationKey *point =
                    !named->names.empty() && named->names.front() == end->label ? pointOf(*named) : nullptr) {
                end->key = *point;
                break;
            }
        }
    }
}

} // namespace wayfare
