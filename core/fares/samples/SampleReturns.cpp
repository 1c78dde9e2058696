#include "SampleReturns.h"

#include "Random.h"
#include "ReturnStays.h"

#include <algorithm>
#include <climits>
#include <cmath>
#include <map>

namespace wayfare {
namespace {

// Like those of the one-way fares, these numbers were chosen to look plausible.

/// Shorter routes belong to airlines that sell each way alone.
constexpr double shortestReturnKm = 3500;
/// What a ticket costs of its two one-way fares.
constexpr double leastShare = 0.68;
constexpr double mostShare = 0.88;
/// Keeps a trip quick to plan. The plain returns come first, and then the open jaws of the nearest places.
constexpr int mostTickets = 12'000;

double kilometresBetween(const Airport &one, const Airport &other)
{
    return one.position.distanceTo(other.position) / 1000;
}

struct Pairing
{
    const SampledRoute *out;
    const SampledRoute *back;
    NightRange nights;

    bool isOpenJaw() const { return out->to != back->from; }
    double kilometres() const
    {
        return kilometresBetween(*out->from, *out->to) + kilometresBetween(*back->from, *back->to);
    }
};

/// Those of the trip's places at the two ends of a route.
std::optional<NightRange> nightsThereAndBack(const ResolvedTrip &request, const SampledRoute &route)
{
    NightRange widest{INT_MAX, 0};
    const std::vector<const Place *> places = tripPlaces(request);
    for (const Place *from : places) {
        for (const Place *there : places) {
            if (!from->isServedBy(route.from->key()) || !there->isServedBy(route.to->key()))
                continue;
            if (const std::optional<NightRange> nights = nightsOfSideTrip(request, *from, *there))
                widest = {std::min(nights->min, widest.min), std::max(nights->max, widest.max)};
        }
    }
    return widest.min <= widest.max ? std::optional(widest) : std::nullopt;
}

std::vector<Pairing> pairingsOf(const ResolvedTrip &request, const std::vector<SampledRoute> &routes)
{
    std::map<const Airport *, std::vector<const SampledRoute *>> longRoutesTo;
    for (const SampledRoute &route : routes) {
        if (kilometresBetween(*route.from, *route.to) >= shortestReturnKm)
            longRoutesTo[route.to].push_back(&route);
    }
    const std::optional<NightRange> around = nightsAroundTrip(request);
    std::vector<Pairing> pairings;
    for (const SampledRoute &out : routes) {
        if (kilometresBetween(*out.from, *out.to) < shortestReturnKm)
            continue;
        const bool isFirst = around && request.from.isServedBy(out.from->key());
        const std::optional<NightRange> inARow = nightsThereAndBack(request, out);
        for (const SampledRoute *back : longRoutesTo[out.from]) {
            // As airlines have it, the gap of an open jaw is shorter than either journey.
            const double shorter =
                std::min(kilometresBetween(*out.from, *out.to), kilometresBetween(*back->from, *back->to));
            if (isFirst && kilometresBetween(*out.to, *back->from) < shorter)
                pairings.push_back({&out, back, *around});
            if (inARow && out.to == back->from)
                pairings.push_back({&out, back, *inARow});
        }
    }
    std::ranges::stable_sort(pairings, {}, [](const Pairing &pairing) {
        return std::pair(pairing.isOpenJaw(), pairing.kilometres());
    });
    return pairings;
}

/// For each date, its cheapest fare and its quickest.
std::map<Date, std::pair<Fare, Fare>> bestByDate(const SampledRoute &route, const FareTable &table)
{
    std::map<Date, std::pair<Fare, Fare>> best;
    for (int index = route.first.value(); index < route.end.value(); ++index) {
        const Fare &fare = table.fares()[FareIndex(index)];
        auto &[cheapest, quickest] = best.try_emplace(fare.depart.date(), fare, fare).first->second;
        cheapest = fare.price < cheapest.price ? fare : cheapest;
        quickest = fare.duration < quickest.duration ? fare : quickest;
    }
    return best;
}

void addTickets(const Pairing &pairing, FareTable &table)
{
    std::uint64_t seed = 0;
    for (const QChar letter : pairing.out->from->code + pairing.out->to->code + pairing.back->from->code)
        seed = seed * 64 + letter.unicode() % 64;
    const double share = std::lerp(leastShare, mostShare, Random(seed).fraction());
    const auto add = [&](Fare out, const Fare &back) {
        const Money both = out.price + back.price;
        out.price = Money::fromMajor(std::ceil(share * both.toMajor()), both.currency()).value_or(both);
        if (pairing.nights.contains(back.depart.date() - out.arrive.date()) &&
            back.depart.instant() > out.arrive.instant())
            table.add(out, back);
    };
    const auto waysBack = bestByDate(*pairing.back, table);
    for (const auto &[date, outs] : bestByDate(*pairing.out, table)) {
        for (const auto &[laterDate, backs] : waysBack) {
            add(outs.first, backs.first);
            if (outs.first.duration != outs.second.duration || backs.first.duration != backs.second.duration)
                add(outs.second, backs.second);
        }
    }
}

} // namespace

void addSampleReturns(const ResolvedTrip &request, const std::vector<SampledRoute> &routes, FareTable &table,
                      const Deadline &deadline)
{
    const int most = table.returns().count() + mostTickets;
    for (const Pairing &pairing : pairingsOf(request, routes)) {
        deadline.check();
        if (table.returns().count() < most)
            addTickets(pairing, table);
    }
}

} // namespace wayfare
