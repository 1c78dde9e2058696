#include "BookingImport.h"

#include "BookingText.h"
#include "FixedLegEdits.h"
#include "Formatting.h"
#include "LegTimes.h"
#include "Payment.h"
#include "PlaceNames.h"
#include "PlaceResolver.h"
#include "PlaceText.h"
#include "RuleText.h"
#include "StatedPlaces.h"
#include "Strings.h"

namespace wayfare {
namespace {

class Importer
{
    Q_DECLARE_TR_FUNCTIONS(Importer)

public:
    explicit Importer(const TripSpec &request)
        : m_result{request}
    {
    }

    BookingImport run(const Confirmation &found) &&
    {
        std::vector<FixedLeg> legs;
        for (const ConfirmedJourney &journey : found.journeys)
            addLeg(journey, legs);
        std::ranges::stable_sort(legs, [](const FixedLeg &one, const FixedLeg &other) {
            return timeBetween(other.leg.depart, one.leg.depart)
                       .value_or((one.leg.depart.date() - other.leg.depart.date()) * wholeDay) < Minutes(0);
        });
        countTotalsOnce(legs);
        joinChanges(legs);
        for (const FixedLeg &leg : legs)
            book(leg);
        for (const ConfirmedStay &stay : found.stays)
            book(stay);
        m_result.booked.removeDuplicates();
        return std::move(m_result);
    }

private:
    const Place *placeAt(const LocationKey &key) const { return placeServedBy(m_resolved, key); }

    TimeZone *zoneAt(const Location &end)
    {
        if (const std::optional<DirectoryEntry> entry = PlaceDirectory::bundled().find(end.key))
            return m_zones.find(entry->mainAirport().zone);
        const std::optional<Meaning> meaning = meaningAt(end.key);
        return meaning ? m_zones.find(meaning->locality->zone()) : nullptr;
    }

    void addLeg(const ConfirmedJourney &journey, std::vector<FixedLeg> &legs)
    {
        const bool isFlight = journey.mode == Mode::Flight;
        const std::optional<Location> from = locationOf(m_resolved, journey.from, isFlight);
        const std::optional<Location> to = locationOf(m_resolved, journey.to, isFlight);
        if (!from || !to) {
            m_result.notes.append(tr("A journey is left out, since it is not known where %1 is.")
                                      .arg(excerpt((from ? journey.to : journey.from).names.constLast())));
            return;
        }
        const LegTimes times =
            settleTimes({journey.depart, journey.arrive, false, std::nullopt, zoneAt(*from), zoneAt(*to)});
        const Leg leg{{.from = *from,
                       .to = *to,
                       .depart = times.depart,
                       .arrive = times.arrive,
                       .duration = times.duration,
                       .airline = journey.airline,
                       .flight = journey.flight,
                       .mode = journey.mode}};
        if (!times.isPossible() || from->key == to->key) {
            m_result.notes.append(tr("%1 is left out, since its ends or its times make no journey.")
                                      .arg(RuleText::fixedLeg(leg)));
            return;
        }
        // Each passenger may have a reservation, which repeats the total or has a price of its own.
        const auto same =
            std::ranges::find_if(legs, [&](const FixedLeg &other) { return other.leg.isSameJourney(leg); });
        const Payment payment{journey.reference, journey.price};
        const bool isRepeated = !m_counted
                                     .emplace(same - legs.begin(), journey.reference,
                                              journey.price.value_or(Money()).minorUnits())
                                     .second;
        if (same == legs.end()) {
            legs.push_back(
                {{leg, {.price = Money(0, m_result.request.currency), .commitment = Commitment::Booked}}});
            payment.putInto(legs.back().purchase);
        } else if (const Payment known = Payment::of(same->purchase); !isRepeated) {
            (known.price ? known + payment : known.updatedBy(payment)).putInto(same->purchase);
        }
    }

    /// The legs of a reference are one ticket, which the first pays for, unless their prices differ.
    void countTotalsOnce(std::vector<FixedLeg> &legs) const
    {
        std::map<std::string, std::vector<FixedLeg *>> byReference;
        for (FixedLeg &fixed : legs) {
            if (!fixed.purchase.reference.empty())
                byReference[fixed.purchase.reference].push_back(&fixed);
        }
        int number = unusedTicketNumber(m_result.request);
        for (const auto &[reference, ticket] : byReference) {
            std::vector<Money> prices;
            for (const FixedLeg *fixed : ticket) {
                if (!fixed->purchase.isPriceUnknown && std::ranges::count(prices, fixed->purchase.price) == 0)
                    prices.push_back(fixed->purchase.price);
            }
            if (prices.size() > 1)
                continue;
            Money rest = prices.empty() ? ticket.front()->purchase.price : prices.front();
            for (FixedLeg *fixed : ticket) {
                fixed->purchase.price = std::exchange(rest, Money(0, rest.currency()));
                fixed->purchase.isPriceUnknown = prices.empty() && fixed == ticket.front();
                fixed->ticket = number;
            }
            number = unusedTicketNumber(m_result.request, number + 1);
        }
    }

    /// Between them, the traveller makes none of the trip's stays.
    bool isChange(const FixedLeg &in, const FixedLeg &out) const
    {
        const std::optional<Minutes> wait = timeBetween(in.leg.arrive, out.leg.depart);
        if (!wait || wait < Minutes(0) || wait >= wholeDay ||
            in.purchase.reference != out.purchase.reference ||
            in.purchase.price.currency() != out.purchase.price.currency() ||
            PlaceText::town(in.leg.to) != PlaceText::town(out.leg.from) ||
            PlaceText::town(in.leg.from) == PlaceText::town(out.leg.to))
            return false;
        const Place *place = placeAt(in.leg.to.key);
        const auto mayBeSpent = [&](const Stop &stop) {
            return place && std::ranges::count(stop.options, *place) > 0 && wait >= stop.leastStay &&
                   (stop.nights.min == 0 || in.leg.arrive.date() < out.leg.depart.date());
        };
        return std::ranges::none_of(m_resolved.stops, mayBeSpent);
    }

    void joinChanges(std::vector<FixedLeg> &legs) const
    {
        std::vector<FixedLeg> whole;
        for (FixedLeg &next : legs) {
            if (next.leg.isFlight())
                next.leg.changes = 0;
            if (whole.empty() || !isChange(whole.back(), next)) {
                whole.push_back(next);
                continue;
            }
            FixedLeg &both = whole.back();
            both.leg = Leg{static_cast<const Journey &>(connected(both.leg, next.leg))};
            both.purchase.price += next.purchase.price;
            both.purchase.isPriceUnknown = both.purchase.isPriceUnknown || next.purchase.isPriceUnknown;
        }
        legs = whole;
        for (FixedLeg &fixed : legs) {
            if (std::ranges::count(whole, fixed.ticket, &FixedLeg::ticket) == 1)
                fixed.ticket.reset();
        }
    }

    bool isCompanionsHome(const Location &end) const
    {
        const Place *place = placeAt(end.key);
        return std::ranges::any_of(m_resolved.companions,
                                   [&](const Companion<Place> &group) { return &group.from == place; });
    }

    /// Widens the request so that a trip can hold the leg.
    void makeRoomFor(const Leg &leg)
    {
        constexpr NightRange anyShortStay{1, 14};
        TripSpec &request = m_result.request;
        for (const Location *end : {&leg.from, &leg.to}) {
            const std::optional<Meaning> meaning = meaningAt(end->key);
            if (!meaning || placeAt(end->key))
                continue;
            const PlaceName town = placeFor(Meaning::of(*meaning->locality));
            const auto open = std::ranges::find_if(
                request.stops, [](const StopSpec &stop) { return stop.anywhere.has_value(); });
            if (request.from.names.empty()) {
                request.from = town;
            } else {
                StopSpec &stop = open == request.stops.end()
                                     ? request.stops.emplace_back(StopSpec{{anyShortStay}})
                                     : *open;
                stop.anywhere.reset();
                stop.options = {town};
            }
            m_result.notes.append(tr("%1 is added to the trip.").arg(PlaceText::town(*end)));
            m_resolved = resolve(request);
        }
        const Date day = leg.depart.date();
        const auto isHome = [&](const Stop &stop) {
            return std::ranges::any_of(stop.options,
                                       [&](const Place &place) { return place.overlaps(m_resolved.from); });
        };
        if (placeAt(leg.from.key) == &m_resolved.from && !request.start.contains(day) &&
            std::ranges::none_of(m_resolved.stops, isHome)) {
            request.start = {std::min(request.start.first, day), std::max(request.start.last, day)};
            m_result.notes.append(tr("The trip may now start on %1.").arg(Format::longDate(day)));
        }
    }

    void book(FixedLeg booked)
    {
        TripSpec &request = m_result.request;
        const Leg &leg = booked.leg;
        if (std::ranges::any_of(m_resolved.exclusions, [&](const Exclusion &exclusion) {
                return exclusion.isCancelled && exclusion.covers(leg);
            })) {
            m_result.notes.append(tr("%1 is left out, since it was cancelled.").arg(RuleText::fixedLeg(leg)));
            return;
        }
        if (isCompanionsHome(leg.from) || isCompanionsHome(leg.to)) {
            m_result.notes.append(
                tr("%1 is left out, since the journeys of friends from other homes cannot be recorded.")
                    .arg(RuleText::fixedLeg(leg)));
            return;
        }
        makeRoomFor(leg);
        for (int index = request.fixedLegs.count(); index-- > 0;) {
            const FixedLeg old = request.fixedLegs[FixedLegIndex(index)];
            const Leg &resolved = m_resolved.fixedLegs[FixedLegIndex(index)].leg;
            if (!old.purchase.isBooked() || placeAt(resolved.from.key) != placeAt(leg.from.key) ||
                placeAt(resolved.to.key) != placeAt(leg.to.key))
                continue;
            const bool isSameBooking =
                resolved.depart == leg.depart || (old.purchase.reference == booked.purchase.reference &&
                                                  std::abs(resolved.depart.date() - leg.depart.date()) <= 1);
            if (isSameBooking) {
                request.fixedLegs[FixedLegIndex(index)] = booked = updated(old, booked);
                finishBooking(booked);
                return;
            }
            m_result.notes.append(tr("%1 is booked too.").arg(RuleText::fixedLeg(resolved)));
        }
        const FixedLegIndex added = addInPlaceOfKept(request, leg);
        request.fixedLegs[added] = booked;
        finishBooking(booked);
    }

    FixedLeg updated(FixedLeg old, const FixedLeg &confirmed)
    {
        Payment stated = Payment::of(confirmed.purchase);
        // A ticket's price is on one of its legs, which may be another here than there.
        if (stated.price && (stated.price->minorUnits() == 0 ||
                             (old.ticket && !confirmed.ticket && !old.purchase.isPriceUnknown)))
            stated.price.reset();
        old.leg = confirmed.leg;
        old.parts.clear();
        noted(Payment::of(old.purchase), stated).putInto(old.purchase);
        return old;
    }

    Payment noted(const Payment &held, const Payment &confirmed)
    {
        if (held.isBeside(confirmed))
            m_result.notes.append(tr("%1 is added to the booking %2. Check that the price is for both.")
                                      .arg(displayText(confirmed.references), displayText(held.references)));
        return held.updatedBy(confirmed);
    }

    void finishBooking(const FixedLeg &booked)
    {
        std::vector<ExcludedLeg> &excluded = m_result.request.excludedLegs;
        for (std::size_t index = excluded.size(); index-- > 0;) {
            if (m_resolved.exclusions[index].covers(booked.leg))
                excluded.erase(excluded.begin() + static_cast<std::ptrdiff_t>(index));
        }
        m_result.booked.append(BookingText::leg(booked));
        m_resolved = resolve(m_result.request);
    }

    void book(const ConfirmedStay &stay)
    {
        const std::optional<Location> town = locationOf(m_resolved, stay.place, false);
        for (const StopIndex index : m_resolved.stops.indices()) {
            const Stop &stop = m_resolved.stops[index];
            const auto place = std::ranges::find_if(stop.options, [&](const Place &option) {
                return town && (option.contains(town->key) || &option == placeAt(town->key));
            });
            const std::optional<BookedStay> &held = m_result.request.stops[index].booking;
            if (place == stop.options.end() ||
                (held && held->dates != stay.booking.dates &&
                 (held->reference.empty() || held->reference != stay.booking.reference)))
                continue;
            BookedStay booking = stay.booking;
            if (held) {
                const Payment both =
                    noted({held->reference, held->price}, {booking.reference, booking.price});
                booking.reference = both.references;
                booking.price = both.price;
            }
            bookStay(m_result.request, index, *place, booking);
            m_result.booked.append(BookingText::stay(booking));
            return;
        }
        m_result.notes.append(tr("%1 is left out, since none of the trip's stays there is still to book.")
                                  .arg(BookingText::stay(stay.booking)));
    }

    BookingImport m_result;
    ResolvedTrip m_resolved = resolve(m_result.request);
    TimeZones m_zones;
    /// The index of a leg, and a reference and a price that are in it.
    std::set<std::tuple<std::ptrdiff_t, std::string, std::int64_t>> m_counted;
};

} // namespace

BookingImport BookingImport::into(const TripSpec &request, const Confirmation &found)
{
    return Importer(request).run(found);
}

} // namespace wayfare
