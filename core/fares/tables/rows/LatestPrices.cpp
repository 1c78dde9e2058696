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
                      table.terms(fare.terms).bags.cabin, table.terms(fare.terms).bags.checked,
                      table.terms(fare.terms).cabin.value_or(Cabin::Economy));
}

template <class Identify>
std::vector<bool> findSuperseded(const Sightings::Times &sightings, int tickets, Identify identify)
{
    std::vector<bool> isOld(tickets);
    if (std::ranges::adjacent_find(sightings, std::not_equal_to()) == sightings.end())
        return isOld;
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
        if (latest[slot] == empty || sightings[latest[slot]] < sightings[index])
            latest[slot] = index;
        slotOf[index] = static_cast<std::uint32_t>(slot);
    }
    for (std::size_t index = 0; index < sightings.size(); ++index)
        isOld[index] = sightings[index] && sightings[index] < sightings[latest[slotOf[index]]];
    return isOld;
}

bool covers(const SoldOut::Flights &gone, const FareTable &table, const Fare &fare)
{
    const auto agrees = [&](const std::string &name, TextIndex own) {
        return name.empty() || !own.isValid() || name == table.view(own);
    };
    return gone.from == table.locations()[fare.from].key && gone.to == table.locations()[fare.to].key &&
           gone.depart.date() == fare.depart.date() &&
           timeBetween(gone.depart, fare.depart).value_or(Minutes(0)) == Minutes(0) &&
           agrees(gone.airline, fare.airline) && agrees(gone.flight, fare.flight);
}

/// Marks the tickets that were seen before their flights sold out.
void markSoldOut(const FareTable &table, const Sightings &sightings, std::vector<bool> &oldFares,
                 std::vector<bool> &oldReturns)
{
    std::multimap<std::tuple<Date, std::string_view, std::string_view>, const SoldOut *> byDay;
    for (const SoldOut &gone : sightings.soldOut)
        byDay.emplace(std::tuple<Date, std::string_view, std::string_view>(gone.out.depart.date(),
                                                                           gone.out.from.id, gone.out.to.id),
                      &gone);
    const auto isGone = [&](const Fare &out, const Fare *back, std::optional<WallClock> seen) {
        const auto [first, end] = byDay.equal_range(
            {out.depart.date(), table.locations()[out.from].key.id, table.locations()[out.to].key.id});
        return std::any_of(first, end, [&](const auto &entry) {
            const SoldOut &gone = *entry.second;
            return seen && *seen < gone.seen && covers(gone.out, table, out) &&
                   gone.back.has_value() == (back != nullptr) &&
                   (!back || covers(*gone.back, table, *back)) &&
                   (!gone.cabin || gone.cabin == table.terms(out.terms).cabin);
        });
    };
    for (std::size_t index = 0; !byDay.empty() && index < sightings.fares.size(); ++index)
        oldFares[index] =
            oldFares[index] || isGone(table.fares()[FareIndex(index)], nullptr, sightings.fares[index]);
    for (std::size_t index = 0; !byDay.empty() && index < sightings.returns.size(); ++index) {
        const ReturnFare &ticket = table.returns()[ReturnIndex(index)];
        oldReturns[index] = oldReturns[index] || isGone(ticket.out, &ticket.back, sightings.returns[index]);
    }
}

void dropOld(Sightings::Times &sightings, const std::vector<bool> &isOld)
{
    std::size_t kept = 0;
    for (std::size_t index = 0; index < sightings.size(); ++index) {
        if (!isOld[index])
            sightings[kept++] = sightings[index];
    }
    sightings.resize(kept);
}

} // namespace

SoldOut SoldOut::of(const FareTable &table, const Fare &out, const std::optional<Fare> &back, WallClock seen)
{
    const auto flightsOf = [&](const Fare &fare) {
        return Flights{table.locations()[fare.from].key, table.locations()[fare.to].key, fare.depart,
                       table.text(fare.airline), table.text(fare.flight)};
    };
    return {flightsOf(out), back ? std::optional(flightsOf(*back)) : std::nullopt,
            table.terms(out.terms).cabin, seen};
}

void Sightings::append(const Sightings &more, const FareTable &table)
{
    const auto add = [](Sightings::Times &all, int tickets, const Sightings::Times &added) {
        if (added.empty())
            return;
        all.resize(tickets);
        all.insert(all.end(), added.begin(), added.end());
    };
    add(fares, table.fares().count(), more.fares);
    add(returns, table.returns().count(), more.returns);
    soldOut.insert(soldOut.end(), more.soldOut.begin(), more.soldOut.end());
}

QStringList keepLatestPrices(FareTable &table, Sightings &sightings)
{
    const auto oneWay = [&](std::size_t index) { return identityOf(table, table.fares()[FareIndex(index)]); };
    const auto bothWays = [&](std::size_t index) {
        const ReturnFare &ticket = table.returns()[ReturnIndex(index)];
        return std::tuple_cat(identityOf(table, ticket.out), identityOf(table, ticket.back));
    };
    std::vector<bool> oldFares = findSuperseded(sightings.fares, table.fares().count(), oneWay);
    std::vector<bool> oldReturns = findSuperseded(sightings.returns, table.returns().count(), bothWays);
    markSoldOut(table, sightings, oldFares, oldReturns);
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
