#include "PlaceRecords.h"

#include "FareEnds.h"
#include "PlaceAirports.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "TripMeanings.h"

#include <deque>
#include <map>

namespace wayfare {
namespace {

std::optional<Meaning> meaningOfRecord(const PlaceRecord &record)
{
    if (std::optional<Meaning> known = Meaning::withId(record.id);
        known || record.name.empty() || record.country.empty())
        return known;
    const std::vector<Meaning> meanings =
        meaningsOf(QString::fromStdString(record.name + ", " + record.country));
    return meanings.empty() ? std::nullopt : std::optional(meanings.front());
}

/// The last record of a name holds for all its further uses.
void settleByRecords(TripFile &trip)
{
    std::map<std::string, std::deque<std::string>> ids;
    for (const PlaceRecord &record : trip.placeRecords) {
        if (const std::optional<Meaning> meaning = meaningOfRecord(record))
            ids[record.asked].push_back(meaning->id());
    }
    for (PlaceName *place : placesAndAreas(trip.request)) {
        for (const std::string &name : place->names) {
            std::deque<std::string> &recorded = ids[name];
            if (!recorded.empty())
                place->meanings[name] = recorded.front();
            if (recorded.size() > 1)
                recorded.pop_front();
        }
    }
    std::erase_if(trip.placeRecords, [](const PlaceRecord &record) { return record.unknownKeys.empty(); });
}

void locateEnds(Journey &journey)
{
    for (Location *end : {&journey.from, &journey.to})
        end->key = locate(QString::fromStdString(end->label)).key;
}

void locateLeg(Leg &leg)
{
    locateEnds(leg);
    if (auto *connection = std::get_if<Connection>(&leg.means))
        std::ranges::for_each(connection->parts, locateEnds);
    if (leg.before)
        leg.before->airport = leg.from.key;
    if (leg.after)
        leg.after->airport = leg.to.key;
}

} // namespace

void locatePlaces(TripFile &trip)
{
    settleByRecords(trip);
    for (FixedLeg &fixed : trip.request.fixedLegs)
        locateLeg(fixed.leg);
    std::vector<Itinerary *> results;
    results.reserve(trip.pinned.size() + 1);
    for (Itinerary &pin : trip.pinned)
        results.push_back(&pin);
    if (trip.chosen)
        results.push_back(&*trip.chosen);
    if (results.empty())
        return;
    const Itinerary &latest = *results.back();
    for (Itinerary *result : std::vector(results)) {
        for (Itinerary &companion : result->companions)
            results.push_back(&companion);
    }
    for (Itinerary *result : results)
        std::ranges::for_each(result->legs, locateLeg);
    settleByTrip(trip.request, latest);
    const ResolvedTrip request = resolve(trip.request);
    for (Itinerary *result : results) {
        for (Leg &leg : result->legs)
            alignEnds(leg, request);
    }
}

void recordPlaces(TripFile &trip)
{
    std::map<std::string, std::vector<Meaning>> uses;
    for (const PlaceName *place : placesAndAreas(trip.request)) {
        for (const std::string &name : place->names) {
            const std::optional<Meaning> meaning = recordedMeaning(*place, name);
            if (meaning && meaning->locations().front().id != name)
                uses[name].push_back(*meaning);
        }
    }
    const std::vector<PlaceRecord> earlier = std::exchange(trip.placeRecords, {});
    for (auto &[name, meanings] : uses) {
        while (meanings.size() > 1 && meanings.back() == meanings[meanings.size() - 2])
            meanings.pop_back();
        const auto annotated = std::ranges::find(earlier, name, &PlaceRecord::asked);
        for (const Meaning &meaning : meanings)
            trip.placeRecords.push_back(
                {name, meaning.id(), meaning.locality->name.toStdString(),
                 meaning.locality->countryCode.toStdString(),
                 annotated == earlier.end() ? UnknownKeys() : annotated->unknownKeys});
    }
}

} // namespace wayfare
