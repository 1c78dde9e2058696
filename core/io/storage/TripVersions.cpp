#include "TripVersions.h"

#include <algorithm>
#include <map>

namespace wayfare {
namespace {

/// Each element of `others` cancels one of the list.
template <class Element, class IsSame = std::equal_to<>>
std::vector<Element> without(std::vector<Element> list, const std::vector<Element> &others,
                             IsSame isSame = {})
{
    for (const Element &other : others) {
        const auto found = std::ranges::find_if(list, [&](const Element &own) { return isSame(own, other); });
        if (found != list.end())
            list.erase(found);
    }
    return list;
}

bool isSameBooking(const FixedLeg &one, const FixedLeg &other)
{
    const auto terms = [](const Purchase &bought) {
        return std::tie(bought.price, bought.commitment, bought.reference);
    };
    return one.leg.isSameJourney(other.leg) && terms(one.purchase) == terms(other.purchase);
}

std::vector<FixedLeg> bookingsBeyond(const TripFile &trip, const TripFile &other)
{
    std::vector<FixedLeg> legs =
        without<FixedLeg>(trip.request.fixedLegs, other.request.fixedLegs, isSameBooking);
    std::erase_if(legs, [](const FixedLeg &fixed) {
        return !fixed.purchase.isBooked() && fixed.purchase.reference.empty();
    });
    return legs;
}

std::vector<BookedStay> bedsOf(const TripFile &trip)
{
    std::vector<BookedStay> beds;
    for (const StopSpec &stop : trip.request.stops) {
        if (stop.booking)
            beds.push_back(*stop.booking);
    }
    return beds;
}

std::vector<ExcludedLeg> refundsBeyond(const TripFile &trip, const TripFile &other)
{
    std::vector<ExcludedLeg> legs = without(trip.request.excludedLegs, other.request.excludedLegs);
    std::erase_if(legs, [](const ExcludedLeg &leg) { return !leg.isCancelled; });
    return legs;
}

bool isCancellationOf(const ExcludedLeg &excluded, const FixedLeg &fixed)
{
    return excluded.isCancelled && excluded.from == fixed.leg.from.label &&
           excluded.to == fixed.leg.to.label && excluded.depart == fixed.leg.depart;
}

void adoptBedsAndRefunds(const TripFile &base, TripFile &mine, const TripFile &theirs)
{
    for (const ExcludedLeg &leg : without(refundsBeyond(theirs, base), mine.request.excludedLegs)) {
        mine.request.excludedLegs.push_back(leg);
        std::erase_if(static_cast<std::vector<FixedLeg> &>(mine.request.fixedLegs),
                      [&](const FixedLeg &fixed) { return isCancellationOf(leg, fixed); });
    }
    const std::vector<BookedStay> added = without(without(bedsOf(theirs), bedsOf(base)), bedsOf(mine));
    for (const StopSpec &stop : theirs.request.stops) {
        if (!stop.booking || std::ranges::count(added, *stop.booking) == 0)
            continue;
        const auto own = std::ranges::find_if(mine.request.stops, [&](const StopSpec &each) {
            return std::ranges::equal(each.options, stop.options, {}, &PlaceName::names, &PlaceName::names) &&
                   (!each.booking || std::ranges::count(bedsOf(base), *each.booking) > 0);
        });
        (own == mine.request.stops.end() ? mine.request.stops.emplace_back(stop) : *own).booking =
            stop.booking;
    }
}

std::vector<Itinerary> pinsBeyond(const std::vector<Itinerary> &pins, const std::vector<Itinerary> &others)
{
    return without(pins, others, std::mem_fn(&Itinerary::hasSameFares));
}

} // namespace

Losses lossesOfReplacing(const TripFile &stored, const TripFile &replacement, std::optional<FareKind> result)
{
    return {bookingsBeyond(stored, replacement),
            static_cast<int>(pinsBeyond(stored.pinned, replacement.pinned).size()),
            static_cast<int>(without(stored.history, replacement.history).size()),
            stored.chosen && stored.chosen->fareKind == FareKind::Real && result == FareKind::Sample,
            without(bedsOf(stored), bedsOf(replacement)),
            refundsBeyond(stored, replacement)};
}

bool differInMoreThanHistory(TripFile one, const TripFile &other)
{
    one.history = other.history;
    return one != other;
}

PriceHistory mergedHistory(const PriceHistory &base, const PriceHistory &mine, PriceHistory theirs)
{
    std::ranges::copy(without(mine, base), std::back_inserter(theirs));
    std::ranges::stable_sort(theirs, {}, &PastPrice::seen);
    return theirs;
}

void adoptAdditions(const TripFile &base, TripFile &mine, const TripFile &theirs)
{
    std::ranges::copy(pinsBeyond(pinsBeyond(theirs.pinned, base.pinned), mine.pinned),
                      std::back_inserter(mine.pinned));

    adoptBedsAndRefunds(base, mine, theirs);

    std::vector<FixedLeg> &own = mine.request.fixedLegs;
    int unusedNumber = 0;
    for (const FixedLeg &fixed : own)
        unusedNumber = std::max(unusedNumber, fixed.ticket.value_or(-1) + 1);
    std::map<int, int> numbers;
    for (FixedLeg &booking : without(bookingsBeyond(theirs, base), own, isSameBooking)) {
        // One that they have corrected is as in the base.
        std::erase_if(own, [&](const FixedLeg &fixed) {
            return fixed.leg.isSameJourney(booking.leg) &&
                   (!fixed.purchase.isBooked() || std::ranges::count(base.request.fixedLegs, fixed) > 0);
        });
        if (booking.ticket)
            booking.ticket =
                numbers.try_emplace(*booking.ticket, unusedNumber + std::ssize(numbers)).first->second;
        own.push_back(std::move(booking));
    }
}

} // namespace wayfare
