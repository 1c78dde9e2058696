#include "Leg.h"

#include <algorithm>

namespace wayfare {

namespace {

/// An estimate counts by its place alone, since a saved trip must outlast changes to the estimates.
bool isEndAt(const Place &place, const LocationKey &key, const std::optional<Transfer> &taken, bool isLink)
{
    const Transfer *offered = transferOf(place, key, isLink);
    if (!taken)
        return !offered && place.contains(key);
    return taken->place == place.label && taken->airport == key &&
           (offered || (taken->isEstimate && !place.contains(key)));
}

std::string listed(const std::string &one, const std::string &other)
{
    return one.empty() || other.empty() ? one + other : one + ", " + other;
}

/// Empty unless each of its flights is known.
std::vector<Segment> flightsOf(const Leg &leg)
{
    if (leg.segments.empty() && leg.changes == 0)
        return {{leg.from.key.id, leg.to.key.id, leg.depart, leg.arrive, leg.airline, leg.flight}};
    return leg.segments;
}

/// The older price, and the bags that both include.
std::optional<Provenance> jointProvenance(const std::optional<Provenance> &one,
                                          const std::optional<Provenance> &other)
{
    if (!one && !other)
        return std::nullopt;
    const Provenance &older = !other || (one && one->seen <= other->seen) ? *one : *other;
    Provenance joint{older.source, older.seen};
    if (one && other && one->bags && other->bags)
        joint.bags = Bags{std::min(one->bags->cabin, other->bags->cabin),
                          std::min(one->bags->checked, other->bags->checked)};
    return joint;
}

} // namespace

Leg connected(const Leg &first, const Leg &second)
{
    Leg leg{.from = first.from,
            .to = second.to,
            .depart = first.depart,
            .arrive = second.arrive,
            .price = first.price + second.price,
            .airline =
                first.airline == second.airline ? first.airline : listed(first.airline, second.airline),
            .flight = listed(first.flight, second.flight),
            .provenance = jointProvenance(first.provenance, second.provenance),
            .parts = {first, second}};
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

bool Leg::leaves(const Place &place) const
{
    return isEndAt(place, from.key, before, isLink);
}

bool Leg::reaches(const Place &place) const
{
    return isEndAt(place, to.key, after, isLink);
}

bool Leg::changesAirport() const
{
    return std::ranges::any_of(layoversOf(segments), &Layover::changesAirport) ||
           std::ranges::any_of(parts, &Leg::changesAirport);
}

bool Leg::isSameJourney(const Leg &other) const
{
    return from.key == other.from.key && to.key == other.to.key && depart == other.depart &&
           arrive == other.arrive && isLink == other.isLink;
}

Leg withTransfers(Leg leg, const Place &from, const Place &to, const Party &party)
{
    const auto forParty = [&](const Place &place, const LocationKey &key) -> std::optional<Transfer> {
        const Transfer *offered = transferOf(place, key, leg.isLink);
        return offered ? std::optional(offered->forSeats(party.seats())) : std::nullopt;
    };
    leg.before = forParty(from, leg.from.key);
    leg.after = forParty(to, leg.to.key);
    return leg;
}

} // namespace wayfare
