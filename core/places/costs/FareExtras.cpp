#include "FareExtras.h"

#include "Access.h"
#include "BagFees.h"
#include "Exchange.h"

namespace wayfare {

namespace {

AirportTimes airportTimesOf(const TripRules &rules, const Segment &flight)
{
    return rules.airportTimes(flight.depart && flight.arrive ? timeBetween(*flight.depart, *flight.arrive)
                                                             : std::nullopt);
}

} // namespace

std::optional<Money> feeForBags(const TripRules &rules, Bags missing, std::string_view airline,
                                const LocationKey &from, const LocationKey &to)
{
    if (!rules.isDoorToDoor || missing == Bags())
        return std::nullopt;
    const std::optional<DirectoryEntry> start = PlaceDirectory::bundled().find(from);
    const std::optional<DirectoryEntry> end = PlaceDirectory::bundled().find(to);
    const double kilometres = start && end ? start->position().distanceTo(end->position()) / 1000 : 0;
    // Bag by bag, so that rounding gives a party the sum of its seats' fees.
    const auto feeFor = [&](Bags one) {
        return estimateIn(rules.currency, estimateBagFee(airline, kilometres, one));
    };
    return feeFor({.cabin = 1}) * missing.cabin + feeFor({.checked = 1}) * missing.checked;
}

AirportChanges AirportChanges::of(const TripRules &rules, const std::vector<Segment> &segments)
{
    AirportChanges changes;
    if (!rules.isDoorToDoor)
        return changes;
    const std::vector<Layover> layovers = layoversOf(segments);
    for (std::size_t index = 0; index < layovers.size(); ++index) {
        const Layover &layover = layovers[index];
        const Airport *in = PlaceDirectory::bundled().airport(layover.landsAt);
        const Airport *out = PlaceDirectory::bundled().airport(layover.leavesFrom);
        const std::optional<WayEstimate> way =
            in && out && in != out ? usualWayBetween(*in, *out) : std::nullopt;
        if (!way)
            continue;
        changes.price =
            changes.price.value_or(Money(0, rules.currency)) + estimateIn(rules.currency, way->price);
        const Minutes needed = airportTimesOf(rules, segments[index]).after + way->duration +
                               airportTimesOf(rules, segments[index + 1]).before;
        changes.isTooShort = changes.isTooShort || layover.duration.value_or(needed) < needed;
    }
    return changes;
}

void addExtra(std::optional<Money> extra, Money &price, std::optional<Money> &part)
{
    if (!extra)
        return;
    price += *extra;
    part = part ? *part + *extra : *extra;
}

void addExtras(const TripRules &rules, const Journey &journey, KnownBags included, Purchase &purchase)
{
    if (!journey.isFlight() || purchase.price.currency() != rules.currency)
        return;
    const int seats = rules.party.seats();
    addExtra(feeForBags(rules, included.lacking(rules.bags * seats), journey.airline, journey.from.key,
                        journey.to.key),
             purchase.price, purchase.bagFee);
    if (const std::optional<Money> each = AirportChanges::of(rules, journey.segments).price)
        addExtra(*each * seats, purchase.price, purchase.airportChange);
}

} // namespace wayfare
