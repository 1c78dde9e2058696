#include "RequestCheck.h"

#include <algorithm>
#include <limits>
#include <span>

namespace wayfare {
namespace {

using Key = Field::Key;
using Kind = Mistake::Kind;

/// Far above the longest trip, so that "any number of nights" can be written as 999 or 9999.
constexpr int mostNights = 100'000;
constexpr Minutes oneHour{60};
constexpr int unlimited = std::numeric_limits<int>::max();

class RequestChecker
{
public:
    explicit RequestChecker(const Request &request)
        : m_request(request)
    {
    }

    std::vector<Mistake> run()
    {
        checkTrip();
        checkParty();
        checkLegRules();
        checkAvoidances();
        checkConnections();
        checkOptionalCount();
        if (m_request.stops.count() > limits::stops) {
            report(Kind::TooManyStops, {Key::Stops});
            return m_mistakes;
        }
        for (const StopIndex stop : m_request.stops.indices()) {
            checkPlaces(stop);
            checkStay(stop);
            checkPosition(stop);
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
    void report(Kind kind, Field field, StopIndex otherStop = {})
    {
        m_mistakes.push_back({kind, field, otherStop});
    }

    void checkNamed(const Place &place, Field field)
    {
        if (place.names.empty())
            report(Kind::Missing, field);
    }

    bool checkNumber(int number, AllowedNumbers allowed, Field field)
    {
        if (!allowed.contains(number))
            m_mistakes.push_back({Kind::OutOfRange, field, {}, allowed});
        return allowed.contains(number);
    }

    void checkNights(NightRange nights, int least, Field field)
    {
        if (nights.min > nights.max)
            report(Kind::Reversed, field);
        else if (checkNumber(nights.min, {least, mostNights}, field))
            checkNumber(nights.max, {least, mostNights}, field);
    }

    void checkDates(const std::optional<DateRange> &dates, Field field)
    {
        if (dates && dates->isEmpty())
            report(Kind::Reversed, field);
    }

    void checkAmount(const std::optional<Money> &amount, Field field)
    {
        if (amount && amount->currency() != m_request.currency)
            report(Kind::OtherCurrency, field);
        else if (amount && amount->minorUnits() < 0)
            m_mistakes.push_back({Kind::OutOfRange, field, {}, {0, unlimited}});
    }

    void checkTrip()
    {
        checkNamed(m_request.from, {Key::From});
        if (m_request.to)
            checkNamed(*m_request.to, {Key::To});
        if (m_request.stops.empty() && m_request.from.overlaps(m_request.end()))
            report(Kind::GoesNowhere, {Key::Stops});
        checkDates(m_request.start, {Key::Start});
        // A leg over the date line can end the day before it began.
        if (m_request.totalNights)
            checkNights(*m_request.totalNights, -limits::dateLineDays, {Key::TotalNights});
        if (m_request.objective == Objective::Balanced && !m_request.hourValue)
            report(Kind::Missing, {Key::HourValue});
        checkAmount(m_request.hourValue, {Key::HourValue});
        if (m_request.maxChanges)
            checkNumber(*m_request.maxChanges, {0, unlimited}, {Key::MaxChanges});
        if (m_request.maxLegDuration)
            checkNumber(m_request.maxLegDuration->count(), {1, unlimited}, {Key::MaxLegMinutes});

        if (m_request.overlandKilometres)
            checkNumber(*m_request.overlandKilometres, {0, limits::overlandKilometres}, {Key::Overland});
    }

    void checkParty()
    {
        const Party &party = m_request.party;
        const bool hasAdults = checkNumber(party.adults, {1, limits::adults}, {Key::Adults});
        checkNumber(party.children, {0, limits::children}, {Key::Children});
        if (checkNumber(party.infants, {0, unlimited}, {Key::Infants}) && hasAdults &&
            party.infants > party.adults)
            report(Kind::MoreInfantsThanAdults, {Key::Infants});
        checkNumber(m_request.bags.cabin, {0, limits::cabinBags}, {Key::CabinBags});
        checkNumber(m_request.bags.checked, {0, limits::checkedBags}, {Key::CheckedBags});
    }

    void checkLegRules()
    {

        for (const auto &[rule, key] : {std::pair(&m_request.everyLeg, Key::EveryLegWeekdays),
                                        {&m_request.firstLeg, Key::FirstLegWeekdays},
                                        {&m_request.lastLeg, Key::LastLegWeekdays}}) {
            if (rule->weekdays && rule->weekdays->none())
                report(Kind::Missing, {key});
        }
    }

    void checkAvoidances()
    {
        if (std::ranges::any_of(m_request.avoidedAirlines, &std::string::empty, &AvoidedAirline::asked))
            report(Kind::Missing, {Key::AvoidAirlines});
        for (const AvoidedArea &area : m_request.avoidedChanges)
            checkNamed(area.place, {Key::AvoidChangesIn});
    }

    void checkConnections()
    {
        const std::optional<Connections> &connections = m_request.connections;
        if (!connections)
            return;
        const Field field{Key::Connections};
        if (!m_request.allowsSelfTransfer)
            report(Kind::NeedsSelfTransfer, field);
        else if (connections->shortestWait > connections->longestWait)
            report(Kind::Reversed, field);
        else if (connections->shortestWait < Minutes(0) || connections->longestWait > limits::legDuration)
            m_mistakes.push_back({Kind::OutOfRange, field, {}, {0, limits::legDuration / oneHour}});
    }

    void checkOptionalCount()
    {
        if (!m_request.optionalStops)
            return;
        const Field field{Key::OptionalStops};
        const StopCounts possible = m_request.optionalCounts();
        if (m_request.optionalStops->min > m_request.optionalStops->max)
            report(Kind::Reversed, field);
        else if (checkNumber(possible.min, {0, unlimited}, field) && possible.min > possible.max)
            report(Kind::MoreThanAreOptional, field);
    }

    void checkPlaces(StopIndex index)
    {
        const Field field{Key::Place, index};
        const Stop &stop = m_request.stops[index];
        if (stop.options.empty() && !stop.anywhere)
            report(Kind::Missing, field);
        for (const Place &place : stop.options)
            checkNamed(place, field);
    }

    void checkStay(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        checkNights(stop.nights, 0, {Key::Nights, index});
        if (stop.leastStay < shortestStay || stop.leastStay > limits::leastStay)
            m_mistakes.push_back({Kind::OutOfRange,
                                  {Key::MinHours, index},
                                  {},
                                  {shortestStay / oneHour, limits::leastStay / oneHour}});
        checkDates(stop.window.value_or(Window()).dates(), {Key::Window, index});
        checkDates(stop.beThere, {Key::BeThere, index});
        checkAmount(stop.nightlyCost, {Key::NightlyCost, index});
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
                report(Kind::PositionTaken, {Key::Position, index}, other);
                return;
            }
        }
        const std::span all(m_request.stops);
        const auto inTheWay =
            stop.position == Position::First ? all.first(index.value()) : all.subspan(index.value() + 1);
        if (m_request.keepOrder && !std::ranges::all_of(inTheWay, &Stop::isOptional))
            report(Kind::PositionAgainstOrder, {Key::Position, index});
    }

    void checkLink(LinkIndex index)
    {
        const Link &link = m_request.links[index];
        checkNamed(link.from, {Key::LinkFrom, {}, index});
        checkNamed(link.to, {Key::LinkTo, {}, index});
        checkAmount(link.price, {Key::LinkPrice, {}, index});
        if (link.duration)
            checkNumber(link.duration->count(), {0, limits::legDuration.count()},
                        {Key::LinkMinutes, {}, index});
        if (link.kind != Link::Kind::Required || link.from.names.empty() || link.to.names.empty())
            return;
        const std::size_t starts = stopsMet(m_request, link.from, m_request.from).size();
        const std::size_t ends = stopsMet(m_request, link.to, m_request.end()).size();
        if (starts == 0 || ends == 0)
            report(Kind::OffTrip, {starts == 0 ? Key::LinkFrom : Key::LinkTo, {}, index});
    }

    void checkTransfer(TransferIndex index)
    {
        const OwnTransfer &transfer = m_request.transfers[index];
        const auto at = [&](Key key) { return Field{key, {}, {}, index}; };
        checkNamed(transfer.place, at(Key::TransferPlace));
        checkNamed(transfer.airport, at(Key::TransferAirport));
        const std::vector<LocationKey> &airports = transfer.airport.locations;
        if (!airports.empty() &&
            std::ranges::count(airports, LocationKey::Kind::Airport, &LocationKey::kind) == 0)
            report(Kind::NotAnAirport, at(Key::TransferAirport));
        checkAmount(transfer.price, at(Key::TransferPrice));
        if (transfer.duration)
            checkNumber(transfer.duration->count(), {0, limits::transferDuration.count()},
                        at(Key::TransferMinutes));
        else if (!transfer.place.locations.empty() &&
                 transfer.place.locations.front().kind == LocationKey::Kind::Other)
            report(Kind::Missing, at(Key::TransferMinutes));
    }

    void checkFixedLeg(FixedLegIndex index)
    {
        const FixedLeg &fixed = m_request.fixedLegs[index];
        const Leg &leg = fixed.leg;
        const auto at = [&](Key key) { return Field{key, {}, {}, {}, index}; };
        const auto serves = [&](const Location &end, const Place &tripEnd) {
            const auto isServed = [&](const Place &place) { return place.isServedBy(end.key); };
            return isServed(tripEnd) || std::ranges::any_of(m_request.stops, [&](const Stop &stop) {
                       return std::ranges::any_of(stop.options, isServed);
                   });
        };
        if (!serves(leg.from, m_request.from))
            report(Kind::OffTrip, at(Key::FixedFrom));
        else if (!serves(leg.to, m_request.end()))
            report(Kind::OffTrip, at(Key::FixedTo));
        const Minutes duration = leg.duration.value_or(Minutes(0));
        if (duration < Minutes(0) || duration > limits::legDuration ||
            leg.dayShift() < -limits::dateLineDays ||
            leg.dayShift() > limits::legDuration / wholeDay + limits::dateLineDays)
            report(Kind::ImpossibleTimes, at(Key::FixedArrive));
        checkAmount(leg.price, at(Key::FixedPrice));
        if (fixed.seats && fixed.seats != m_request.party.seats())
            report(Kind::OtherParty, at(Key::FixedPrice));
        if (std::ranges::any_of(std::span(m_request.fixedLegs).first(index.value()),
                                [&](const FixedLeg &other) { return other.leg.isSameJourney(leg); }))
            report(Kind::Repeated, at(Key::FixedDepart));
    }

    const Request &m_request;
    std::vector<Mistake> m_mistakes;
};

} // namespace

std::vector<Mistake> findMistakes(const Request &request)
{
    return RequestChecker(request).run();
}

} // namespace wayfare
