#include "RequestCheck.h"

#include "TripDates.h"

#include <algorithm>
#include <iterator>
#include <span>

namespace wayfare {
namespace {

using Kind = Diagnostic::Kind;

class RequestChecker
{
public:
    explicit RequestChecker(const ResolvedTrip &request)
        : m_request(request)
    {
    }

    Diagnostics run()
    {
        forEachTripField(checkAt({}), m_request);
        checkTrip();
        if (m_request.stops.count() > limits::stops) {
            report(Kind::TooManyStops, {&key::stops}, {limits::stops, m_request.stops.count()});
            return m_mistakes;
        }
        for (const StopIndex stop : m_request.stops.indices()) {
            checkPlaces(stop);
            forEachStopField(checkAt({.stop = stop}), m_request.stops[stop]);
            checkPosition(stop);
        }
        check(m_request.companions.count(), {&key::companions});
        for (const CompanionIndex group : m_request.companions.indices()) {
            forEachCompanionField(checkAt({.companion = group}), m_request.companions[group]);
            checkLaps(m_request.companions[group].party, {.key = &key::infants, .companion = group});
        }
        for (const LinkIndex link : m_request.links.indices())
            checkLink(link);
        for (const TransferIndex transfer : m_request.transfers.indices())
            checkTransfer(transfer);
        for (const FixedLegIndex fixed : m_request.fixedLegs.indices())
            checkFixedLeg(fixed);
        return m_mistakes;
    }

private:
    /// A mistake in a fixed leg names that leg first.
    void report(Kind kind, Field field, Values values = {})
    {
        if (field.fixedLeg.isValid() && kind != Kind::OutOfRange)
            values.insert(values.begin(), m_request.fixedLegs[field.fixedLeg].leg);
        m_mistakes.push_back({kind, std::move(values), field});
    }

    /// Checks each field of the request, or of one element of its lists, by itself.
    struct FieldChecker
    {
        RequestChecker &checker;
        Field element;

        template <class Value>
        void operator()(const FieldKey &key, const Value &value) const
        {
            Field field = element;
            field.key = &key;
            checker.check(value, field);
        }
    };
    FieldChecker checkAt(Field element) { return {*this, element}; }

    template <class Value>
    void check(const std::optional<Value> &value, Field field)
    {
        if (value)
            check(*value, field);
    }

    template <class Value>
    void check(const std::vector<Value> &values, Field field)
    {
        for (const Value &value : values)
            check(value, field);
    }

    /// Each value of these types makes sense.
    template <class Value>
        requires std::is_enum_v<Value> || std::same_as<Value, bool> || std::same_as<Value, Date> ||
                 std::same_as<Value, Currency> || std::same_as<Value, TimeOfDay>
    static void check(Value /*value*/, Field /*field*/)
    {
    }

    bool require(bool isInRange, Field field)
    {
        if (const auto [least, most] = field.key->allowed; !isInRange)
            report(Kind::OutOfRange, field, most == unlimited ? Values{least} : Values{least, most});
        return isInRange;
    }

    bool check(int number, Field field) { return require(field.key->allowed.contains(number), field); }

    bool check(Minutes duration, Field field)
    {
        const Minutes unit = field.key->isInHours ? key::oneHour : Minutes(1);
        return require(duration >= field.key->allowed.min * unit && duration <= field.key->allowed.max * unit,
                       field);
    }

    template <class End>
    void checkRange(End low, End high, Field field)
    {
        if (low > high)
            report(Kind::Reversed, field);
        else if (check(low, field))
            check(high, field);
    }

    template <class Tag>
    void check(Range<Tag> range, Field field)
    {
        checkRange(range.min, range.max, field);
    }

    void check(const Connections &waits, Field field)
    {
        if (m_request.allowsSelfTransfer)
            checkRange(waits.shortestWait, waits.longestWait, field);
        else
            report(Kind::NeedsSelfTransfer, field);
    }

    void check(const Overland &limits, Field field)
    {
        check(limits.kilometres, field);
        check(limits.duration, {&key::overlandMinutes});
    }

    void check(const OwnAirportTimes &times, Field field)
    {
        check(times.before, field);
        check(times.after, field);
    }

    void check(DateRange dates, Field field)
    {
        if (dates.isEmpty())
            report(Kind::Reversed, field);
    }

    void check(const Window &window, Field field) { check(window.dates(), field); }

    void check(Money amount, Field field)
    {
        if (amount.currency() != m_request.currency)
            report(Kind::OtherCurrency, field, {m_request.currency});
        else
            require(amount.minorUnits() >= 0, field);
    }

    void checkGiven(bool isGiven, Field field)
    {
        if (!isGiven)
            report(Kind::Missing, field);
    }

    void check(const PlaceName &place, Field field) { checkGiven(!place.names.empty(), field); }
    void check(const AirlineSet &airline, Field field) { checkGiven(!airline.asked.empty(), field); }
    void check(const LegRule &rule, Field field)
    {
        if (rule.weekdays && rule.weekdays->none())
            report(Kind::NoWeekday, field);
    }

    void check(const Appointment &appointment, Field field)
    {
        checkGiven(appointment.date.has_value() != appointment.weekdays.has_value(), field);
        check(LegRule{appointment.weekdays}, field);
    }

    void check(const BookedStay &booking, Field field)
    {
        if (booking.nights() < 1)
            report(Kind::Reversed, field);
    }

    void checkLaps(const Party &party, Field field)
    {
        if (key::adults.allowed.contains(party.adults) && party.infants > party.adults)
            report(Kind::MoreInfantsThanAdults, field);
    }

    /// What no field shows by itself.
    void checkTrip()
    {
        if (m_request.stops.empty() && m_request.from.overlaps(m_request.end()))
            report(Kind::GoesNowhere, {&key::stops});
        else if (m_request.stops.empty() && !m_request.companions.empty())
            report(Kind::NowhereToMeet, {&key::stops});
        checkGiven(m_request.objective != Objective::Balanced || m_request.hourValue, {&key::hourValue});
        checkLaps(m_request.party, {&key::infants});
        const StopCounts asked = m_request.optionalStops.value_or(StopCounts{0, 0});
        if (asked.min <= asked.max && asked.min > m_request.optionalCounts().max)
            report(Kind::MoreThanAreOptional, {&key::optionalStops}, {m_request.optionalCounts().max});
    }

    void checkPlaces(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        checkGiven(!stop.options.empty() || stop.anywhere, {&key::place, index});
        check(stop.options, {&key::place, index});
    }

    void checkPosition(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        if (stop.position == Position::Anywhere)
            return;
        // An optional stop may share a position, since it can be left out.
        for (const StopIndex other : IndexRange<StopIndex>(index.value())) {
            const Stop &rival = m_request.stops[other];
            if (rival.position == stop.position && !rival.isOptional && !stop.isOptional) {
                report(Kind::PositionTaken, {&key::position, index}, {rival});
                return;
            }
        }
        const std::span all(m_request.stops);
        const auto inTheWay =
            stop.position == Position::First ? all.first(index.value()) : all.subspan(index.value() + 1);
        if (m_request.keepOrder && !std::ranges::all_of(inTheWay, &Stop::isOptional))
            report(Kind::PositionAgainstOrder, {&key::position, index}, {stop});
    }

    void checkLink(LinkIndex index)
    {
        const Link &link = m_request.links[index];
        if (link.kind == Link::Kind::WayBack || link.kind == Link::Kind::Estimate)
            return;
        forEachLinkField(checkAt({.link = index}), link);
        if (link.kind != Link::Kind::Required || link.from.names.empty() || link.to.names.empty())
            return;
        const auto starts = [&](const Place &end) {
            return !stopsMet(m_request, end, m_request.from).empty();
        };
        const auto ends = [&](const Place &end) {
            return !stopsMet(m_request, end, m_request.end()).empty();
        };
        if (!(starts(link.from) && ends(link.to)) && !(link.isBothWays && starts(link.to) && ends(link.from)))
            report(Kind::OffTrip, {starts(link.from) ? &key::legTo : &key::from, {}, index});
    }

    void checkTransfer(TransferIndex index)
    {
        const OwnTransfer &transfer = m_request.transfers[index];
        forEachTransferField(checkAt({.transfer = index}), transfer);
        const std::vector<LocationKey> &airports = transfer.airport.locations;
        if (!airports.empty() &&
            std::ranges::count(airports, LocationKey::Kind::Airport, &LocationKey::kind) == 0)
            report(Kind::NotAnAirport, {.key = &key::airport, .transfer = index});
        const bool isOffMap = !transfer.place.locations.empty() &&
                              transfer.place.locations.front().kind == LocationKey::Kind::Other;
        checkGiven(transfer.duration || !isOffMap, {.key = &key::transferMinutes, .transfer = index});
    }

    void checkFixedLeg(FixedLegIndex index)
    {
        const FixedLeg &fixed = m_request.fixedLegs[index];
        const Leg &leg = fixed.leg;
        const auto at = [&](const FieldKey *key) { return Field{.key = key, .fixedLeg = index}; };
        const auto serves = [&](const Location &end, const Place &tripEnd) {
            const auto isServed = [&](const Place &place) { return place.isServedBy(end.key); };
            return isServed(tripEnd) || std::ranges::any_of(m_request.stops, [&](const Stop &stop) {
                       return std::ranges::any_of(stop.options, isServed);
                   });
        };
        if (!serves(leg.from, m_request.from))
            report(Kind::LegOffTrip, at(&key::from), {leg.from});
        else if (!serves(leg.to, m_request.end()))
            report(Kind::LegOffTrip, at(&key::legTo), {leg.to});
        const Minutes duration = leg.duration.value_or(Minutes(0));
        if (duration < Minutes(0) || duration > limits::legDuration ||
            leg.dayShift() < -limits::dateLineDays ||
            leg.dayShift() > limits::legDuration / wholeDay + limits::dateLineDays)
            report(Kind::ImpossibleTimes, at(&key::arrive));
        check(fixed.purchase.price, at(&key::price));
        if (fixed.seats && fixed.seats != m_request.partyOn(leg).seats())
            report(Kind::OtherParty, at(&key::price), {*fixed.seats});
        if (std::ranges::any_of(std::span(m_request.fixedLegs).first(index.value()),
                                [&](const FixedLeg &other) { return other.leg.isSameJourney(leg); }))
            report(Kind::Repeated, at(&key::depart));
        if (m_request.excludes(leg))
            report(Kind::FixedAndExcluded, at(&key::depart));
    }

    const ResolvedTrip &m_request;
    Diagnostics m_mistakes;
};

} // namespace

Diagnostics findMistakes(const ResolvedTrip &request)
{
    return RequestChecker(request).run();
}

bool makesSense(const ResolvedTrip &request)
{
    return request.notes.unknownPlaces.empty() && findMistakes(request).empty();
}

Diagnostics findMistakesOnPrices(const ResolvedTrip &request, const FareTable *fares,
                                 std::optional<Instant> liveAt)
{
    Diagnostics mistakes;
    for (const auto &[field, name] : request.notes.unknownPlaces)
        mistakes.push_back({Kind::UnknownPlace, {name}, field});
    if (const std::vector<std::string> &names = request.notes.distantHomes; !names.empty())
        mistakes.push_back({Kind::HomesApart, {names.front(), names.back()}, {&key::from}});
    std::ranges::move(findMistakes(request), std::back_inserter(mistakes));
    if (!mistakes.empty())
        return mistakes;

    if (const int days = plannedDays(request, liveAt ? nullptr : fares); days > limits::days)
        mistakes.push_back({Kind::TooManyDays, {days, limits::days}, {&key::start}});
    if (liveAt && !fares && request.start.last < earliestToday(*liveAt) && !hasBegun(request))
        mistakes.push_back({Kind::DatesPassed, {}, {&key::start}});
    for (const FixedLegIndex index : request.fixedLegs.indices()) {
        if (const FixedLeg &fixed = request.fixedLegs[index]; fixed.isSample && (fares || liveAt))
            mistakes.push_back({Kind::SampleLeg, {fixed.leg}, {.key = &key::price, .fixedLeg = index}});
    }
    return mistakes;
}

Diagnostic mistakeFor(const TooLarge &error, FareKind fares)
{
    const Field field{&key::stops};
    switch (error.cause) {
    case TooLarge::Cause::Amounts:
        return {Kind::AmountsTooLarge, {}, field};
    case TooLarge::Cause::Sites:
        return {Kind::TooManySites, {}, field};
    case TooLarge::Cause::Days:
        return {Kind::TooManyDays, {limits::days}, field};
    case TooLarge::Cause::Memory:
        return {Kind::TooLargeForMemory, {}, field};
    case TooLarge::Cause::RouteDays:
        break;
    }
    return {fares == FareKind::Sample ? Kind::TooLargeForSamples : Kind::TooLargeForLivePrices, {}, field};
}

} // namespace wayfare
