#include "LatestPrices.h"

#include <QCoreApplication>
#include <QHash>

#include <algorithm>
#include <bit>

namespace wayfare {
namespace {

/// What tells one flight from another. Its landing may have been retimed between searches, unless nothing
/// else tells.
auto identityOf(const FareTable &table, const Fare &fare)
{
    const auto minutesOf = [](const Timestamp &time) {
        return (time.date() - Date()) * 2000 + (time.hasTime() ? time.timeOfDay().count() : -1);
    };
    return std::tuple(std::string_view(table.locations()[fare.from].key.id),
                      std::string_view(table.locations()[fare.to].key.id), minutesOf(fare.depart),
                      fare.flight.isValid() && fare.changes.value_or(0) == 0 ? 0 : minutesOf(fare.arrive),
                      static_cast<int>(fare.changes.value_or(UINT8_MAX)), table.view(fare.airline),
                      table.view(fare.flight), std::string(fare.price.currency().code()), fare.mode,
                      table.terms(fare.terms).bags.cabin, table.terms(fare.terms).bags.checked);
}

template <class Identify>
std::vector<bool> findSuperseded(const std::vector<Sighting> &sightings, int tickets,
                                 Identify identifyFlights)
{
    std::vector<bool> isOld(tickets);
    if (std::ranges::adjacent_find(sightings, std::not_equal_to(), &Sighting::seen) == sightings.end())
        return isOld;
    const auto identify = [&](std::size_t index) {
        return std::tuple_cat(identifyFlights(index),
                              std::tuple(sightings[index].cabin.value_or(Cabin::Economy)));
    };
    // Open addressing, as a table may have millions of rows. Each slot has the latest ticket of its flight.
    constexpr std::uint32_t empty = UINT32_MAX;
    std::vector<std::uint32_t> latest(std::bit_ceil(2 * sightings.size()), empty);
    std::vector<std::uint32_t> slotOf(sightings.size());
    for (std::uint32_t index = 0; index < sightings.size(); ++index) {
        const auto identity = identify(index);
        std::size_t slot = std::apply(
                               [](const auto &...parts) {
                                   return qHashMulti(0, std::hash<std::decay_t<decltype(parts)>>()(parts)...);
                               },
                               identity) %
                           latest.size();
        while (latest[slot] != empty && identify(latest[slot]) != identity)
            slot = (slot + 1) % latest.size();
        if (latest[slot] == empty || sightings[latest[slot]].seen < sightings[index].seen)
            latest[slot] = index;
        slotOf[index] = static_cast<std::uint32_t>(slot);
    }
    for (std::size_t index = 0; index < sightings.size(); ++index)
        isOld[index] = sightings[index].seen && sightings[index].seen < sightings[latest[slotOf[index]]].seen;
    return isOld;
}

void dropOld(std::vector<Sighting> &sightings, const std::vector<bool> &isOld)
{
    std::size_t kept = 0;
    for (std::size_t index = 0; index < sightings.size(); ++index) {
        if (!isOld[index])
            sightings[kept++] = sightings[index];
    }
    sightings.resize(kept);
}

} // namespace

void Sightings::append(const Sightings &more, const FareTable &table)
{
    const auto add = [](std::vector<Sighting> &all, int tickets, const std::vector<Sighting> &added) {
        if (added.empty())
            return;
        all.resize(tickets);
        all.insert(all.end(), added.begin(), added.end());
    };
    add(fares, table.fares().count(), more.fares);
    add(returns, table.returns().count(), more.returns);
}

QStringList keepLatestPrices(FareTable &table, Sightings &sightings)
{
    const auto oneWay = [&](std::size_t index) { return identityOf(table, table.fares()[FareIndex(index)]); };
    const auto bothWays = [&](std::size_t index) {
        const ReturnFare &ticket = table.returns()[ReturnIndex(index)];
        return std::tuple_cat(identityOf(table, ticket.out), identityOf(table, ticket.back));
    };
    const std::vector<bool> oldFares = findSuperseded(sightings.fares, table.fares().count(), oneWay);
    const std::vector<bool> oldReturns = findSuperseded(sightings.returns, table.returns().count(), bothWays);
    const auto dropped =
        static_cast<int>(std::ranges::count(oldFares, true) + std::ranges::count(oldReturns, true));
    if (dropped == 0)
        return {};
    dropOld(sightings.fares, oldFares);
    dropOld(sightings.returns, oldReturns);

    FareTable kept = table.withoutFares();
    FareIndex next(0);
    const auto keepFaresBefore = [&](int end) {
        for (; next.value() < end; next = FareIndex(next.value() + 1)) {
            if (!oldFares[next.value()])
                kept.add(table.fares()[next]);
        }
    };
    for (const ReturnIndex index : table.returns().indices()) {
        const ReturnFare &ticket = table.returns()[index];
        keepFaresBefore(ticket.faresBefore);
        if (!oldReturns[index.value()])
            kept.add(ticket.out, ticket.back);
    }
    keepFaresBefore(table.fares().count());
    table = std::move(kept);
    return {QCoreApplication::translate("FareTableReader",
                                        "%Ln older price(s) set aside: of each flight, the latest counts",
                                        nullptr, dropped)};
}

} // namespace wayfare
