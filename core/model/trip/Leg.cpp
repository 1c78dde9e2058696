#include "Leg.h"

#include "PrivateHire.h"

#include <algorithm>

namespace wayfare {

namespace {

/// An estimate counts by its place alone, since a saved trip must outlast changes to the estimates.
bool isEndAt(const Place &place, const LocationKey &key, const std::optional<Transfer> &taken)
{
    if (!taken)
        return place.contains(key);
    return taken->place == place.label && taken->airport == key &&
           (taken->isEstimate || place.isServedBy(key));
}

bool lacksLanding(const Journey &journey)
{
    return !journey.statedArrival().hasTime();
}

std::string listed(const std::string &one, const std::string &other)
{
    return one.empty() || other.empty() ? one + other : one + ", " + other;
}

/// Empty unless each of its flights is known.
std::vector<Segment> flightsOf(const Journey &leg)
{
    if (leg.segments.empty() && leg.changes == 0)
        return {{leg.from.key.id, leg.to.key.id, leg.depart, leg.arrive, leg.airline, leg.flight}};
    return leg.segments;
}

} // namespace

Leg connected(const Journey &first, const Journey &second)
{
    Leg leg{
        {.from = first.from,
         .to = second.to,
         .depart = first.depart,
         .arrive = second.arrive,
         .airline = first.airline == second.airline ? first.airline : listed(first.airline, second.airline),
         .flight = listed(first.flight, second.flight),
         .mode = first.isFlight() ? first.mode : second.mode,
         .isLandingEstimate = second.isLandingEstimate},
        Connection{{first, second}}};
    if (const std::optional<Minutes> wait = timeBetween(first.arrive, second.depart);
        wait && first.duration && second.duration)
        leg.duration = *first.duration + *wait + *second.duration;
    if (first.changes && second.changes)
        leg.changes = *first.changes + 1 + *second.changes;
    if (const std::vector<Segment> onward = flightsOf(second); !onward.empty() && !flightsOf(first).empty()) {
        leg.segments = flightsOf(first);
        leg.segments.insert(leg.segments.end(), onward.begin(), onward.end());
    }
    return leg;
}

std::vector<Transfer> Leg::transfers() const
{
    std::vector<Transfer> both;
    for (const std::optional<Transfer> *transfer : {&before, &after}) {
        if (*transfer)
            both.push_back(**transfer);
    }
    return both;
}

std::optional<Minutes> Leg::wholeDuration() const
{
    const auto of = [](const std::optional<Transfer> &way) {
        return way ? way->wholeDuration() : Minutes(0);
    };
    return duration ? std::optional(of(before) + *duration + of(after)) : std::nullopt;
}

bool Leg::leaves(const Place &place) const
{
    return isEndAt(place, from.key, before);
}

bool Leg::reaches(const Place &place) const
{
    return isEndAt(place, to.key, after);
}

bool Leg::changesAirport() const
{
    const auto changesOnTheWay = [](const Journey &journey) { return journey.routing().changesAirport(); };
    return changesOnTheWay(*this) ||
           (connection() && std::ranges::any_of(connection()->parts, changesOnTheWay));
}

bool Leg::isSameJourney(const Leg &other) const
{
    return from.key == other.from.key && to.key == other.to.key && depart == other.depart &&
           (arrive == other.arrive ||
            (lacksLanding(*this) && lacksLanding(other) && (isLandingEstimate || other.isLandingEstimate))) &&
           isLink() == other.isLink();
}

Leg withTransfers(Leg leg, const TripRules &rules, const Place &from, TownIndex town, const Place &to)
{
    const AirportTimes times = rules.airportTimes(leg.duration);
    leg.before = from.transferFor(leg.from.key, leg.takesOff(), town);
    leg.after = to.transferFor(leg.to.key, leg.lands());
    for (const bool isLanding : {false, true}) {
        std::optional<Transfer> &transfer = isLanding ? leg.after : leg.before;
        if (!transfer)
            continue;
        if (isLanding ? leg.lands() : leg.takesOff())
            transfer->atAirport = isLanding ? times.after : times.before;
        if (needsHire(leg, isLanding))
            transfer->price = priceOfHire(transfer->mode.value(), transfer->price, rules.party.seats());
        else
            transfer = transfer->forSeats(rules.party.seats());
    }
    return leg;
}

} // namespace wayfare
