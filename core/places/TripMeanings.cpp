#include "TripMeanings.h"

#include "FareEnds.h"
#include "Gazetteer.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"

#include <algorithm>

namespace wayfare {

namespace {

/// Where a trip is, between two legs or at one of its ends.
struct Presence
{
    LocationKey key;
    bool hasTransfer = false;
    /// Empty at the ends.
    std::string stay = {};
};

void settle(Place &place, const std::vector<Presence> &presences)
{
    for (const std::string &name : place.names) {
        if (recordedMeaning(place, name))
            continue;
        const auto isVisited = [&](const Meaning &meaning) {
            const Place meant = resolved(meaning);
            return std::ranges::any_of(presences, [&](const Presence &presence) {
                return (presence.hasTransfer ? meant.isServedBy(presence.key)
                                             : meant.contains(presence.key)) &&
                       (presence.stay.empty() ||
                        presence.stay.find(meaning.locality->name.toStdString()) != std::string::npos);
            });
        };
        const std::vector<Meaning> meanings = meaningsOf(QString::fromStdString(name));
        if (const auto visited = std::ranges::find_if(meanings, isVisited);
            visited != meanings.end() && meanings.size() > 1)
            place.meanings[name] = visited->id();
    }
}

std::vector<Location *> endsOf(Itinerary &trip)
{
    std::vector<Location *> ends;
    for (Leg &leg : trip.legs)
        ends.insert(ends.end(), {&leg.from, &leg.to});
    return ends;
}

} // namespace

void settleByTrip(Request &request, const Itinerary &trip)
{
    const std::vector<Leg> &legs = trip.legs;
    settle(request.from, {{legs.front().from.key, legs.front().before.has_value()}});
    if (request.to)
        settle(*request.to, {{legs.back().to.key, legs.back().after.has_value()}});
    std::vector<Presence> stays;
    for (std::size_t index = 0; index < trip.stays.size(); ++index) {
        stays.push_back({legs[index].to.key, legs[index].after.has_value(), trip.stays[index].place});
        stays.push_back(
            {legs[index + 1].from.key, legs[index + 1].before.has_value(), trip.stays[index].place});
    }
    for (Stop &stop : request.stops) {
        for (Place &place : stop.options)
            settle(place, stays);
    }
}

void locateEnds(Itinerary &trip)
{
    const std::vector<Location *> ends = endsOf(trip);
    for (Location *end : ends) {
        if (end->label == end->key.id)
            continue;
        Surroundings surroundings;
        for (const Location *other : ends) {
            if (const Locality *locality =
                    other->label == end->label ? nullptr : Gazetteer::bundled().at(other->key))
                surroundings.push_back(locality->position);
        }
        end->key = locate(QString::fromStdString(end->label), surroundings).key;
    }
}

void alignEnds(Itinerary &trip, const Request &request)
{
    const std::vector<const Place *> places = tripPlaces(request);
    const auto pointOf = [&](const Place &named) -> const LocationKey * {
        for (const Place *place : places) {
            if (const LocationKey *point = meetingPoint(named, *place))
                return point;
        }
        return nullptr;
    };
    for (Leg &leg : trip.legs) {
        for (Location *end : {&leg.from, &leg.to}) {
            const bool isServed =
                std::ranges::any_of(places, [&](const Place *place) { return place->isServedBy(end->key); });
            if (isServed && !leg.isLink)
                continue;
            for (const Place *named : allPlaces(request)) {
                if (const LocationKey *point = !named->names.empty() && named->names.front() == end->label
                                                   ? pointOf(*named)
                                                   : nullptr) {
                    end->key = *point;
                    break;
                }
            }
        }
    }
}

} // namespace wayfare
