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

} // namespace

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
    return std::ranges::any_of(layoversOf(segments), &Layover::changesAirport);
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
        if (!offered)
            return std::nullopt;
        Transfer transfer = *offered;
        transfer.price = transfer.price * party.seats();
        return transfer;
    };
    leg.before = forParty(from, leg.from.key);
    leg.after = forParty(to, leg.to.key);
    return leg;
}

} // namespace wayfare
