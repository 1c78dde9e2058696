#include "GuessedFlights.h"

#include "Clock.h"
#include "CurrencyScale.h"

#include <algorithm>
#include <array>
#include <set>

namespace wayfare {
namespace {

/// Cuts a span wherever a clock shows one of some times.
std::vector<TimeSpan> cutAt(TimeSpan span, const std::vector<Minutes> &timesOfDay)
{
    std::vector<TimeSpan> parts;
    while (span.least <= span.most) {
        Minutes next = span.most + Minutes(1);
        for (const Minutes time : timesOfDay)
            next = std::min(next, time + (wholeDaysIn(span.least - time) + 1) * wholeDay);
        parts.push_back({span.least, next - Minutes(1)});
        span.least = next;
    }
    return parts;
}

/// Cuts the durations of flights wherever their time at the airport changes.
std::vector<TimeSpan> cutByAirportTimes(TimeSpan durations, const TripRules &rules)
{
    std::vector<TimeSpan> parts;
    while (durations.least <= durations.most) {
        const AirportTimes times = rules.airportTimes(durations.least);
        Minutes last = durations.least;
        for (Minutes step = durations.most - last; step > Minutes(0);) {
            if (last + step <= durations.most && rules.airportTimes(last + step) == times)
                last += step;
            else
                step /= 2;
        }
        parts.push_back({durations.least, last});
        durations.least = last + Minutes(1);
    }
    return parts;
}

class FlightChooser
{
public:
    FlightChooser(const ResolvedTrip &request, const UsableLeg &leg, const LiveRoute &route,
                  Objective objective)
        : m_request(request)
        , m_leg(leg)
        , m_route(route)
        , m_objective(objective)
        , m_hourValue(request.hourValue ? *request.hourValue : usualHourValue(request.currency))
        , m_departures{std::chrono::hours(route.limits.departs.from),
                       std::min<Minutes>(std::chrono::hours(route.limits.departs.to), wholeDay - Minutes(1))}
    {
        if (!std::ranges::all_of(request.legRules(leg.role.isFirst, leg.role.isLast),
                                 &LegRule::mayBeOvernight))
            m_latestLanding = wholeDay - Minutes(1);
    }

    void considerUsual(const Approach &from, const Approach &to, Minutes quickest)
    {
        using namespace std::chrono_literals;
        for (const Minutes usual : {9h, 18h}) {
            const Minutes departs = std::clamp(usual, m_departures.least, m_departures.most);
            const Minutes lands =
                departs + std::max(quickest, m_route.times.direct) + m_route.times.zoneShift.least;
            if (lands <= m_latestLanding)
                consider({&from, &to, departs, lands, quickest}, Minutes(0));
        }
    }

    /// The `durations` must have the same time at the airport.
    void considerAll(const Approach &from, const Approach &to, TimeSpan durations)
    {
        const AirportTimes atAirport = m_request.airportTimes(durations.least);
        std::vector<Minutes> turns;
        for (std::size_t way = 0; way < from.durations.size(); ++way) {
            const Minutes before = from.withAirportTime(atAirport.before, way);
            turns.insert(turns.end(), {before, before + bedtime});
        }
        const Minutes after = to.withAirportTime(atAirport.after);
        for (const TimeSpan departures : cutAt(m_departures, turns)) {
            TimeSpan landings = departures + durations + m_route.times.zoneShift;
            landings.most = std::min(landings.most, m_latestLanding);
            for (const TimeSpan part : cutAt(landings, {-after, endOfNight - after}))
                consider({&from, &to, departures.least, part.least, durations.least},
                         departures.most - departures.least);
        }
    }

    /// Those that are the best for some dates, from some town.
    std::vector<GuessedFlight> chosen()
    {
        std::ranges::stable_sort(m_candidates, {}, &Candidate::rank);
        std::set<Outcome> covered;
        std::vector<GuessedFlight> flights;
        for (const Candidate &candidate : m_candidates) {
            const std::size_t known = covered.size();
            for (std::size_t way = 0; way < candidate.flight.from->durations.size(); ++way)
                covered.insert(outcomeOf(candidate.flight, way));
            if (covered.size() > known)
                flights.push_back(candidate.flight);
        }
        return flights;
    }

private:
    /// The towns and the days that a flight gives a trip.
    using Outcome = std::array<int, 7>;

    struct Candidate
    {
        GuessedFlight flight;
        std::tuple<double, double, Minutes> rank;
    };

    /// One that stands for a longer time of departures is likely to make more of the others needless.
    void consider(const GuessedFlight &flight, Minutes breadth)
    {
        const AirportTimes atAirport = m_request.airportTimes(flight.duration);
        const double minutes = (flight.from->withAirportTime(atAirport.before) + flight.duration +
                                flight.to->withAirportTime(atAirport.after))
                                   .count();
        const double price = (flight.from->price + flight.to->price).toMajor();
        const double worth =
            price + (m_objective == Objective::Balanced ? m_hourValue.toMajor() * minutes / 60 : 0);
        m_candidates.push_back(
            {flight, {m_objective == Objective::Fastest ? minutes : worth, price, -breadth}});
    }

    Outcome outcomeOf(const GuessedFlight &flight, std::size_t way) const
    {
        const AirportTimes atAirport = m_request.airportTimes(flight.duration);
        const Minutes leave = flight.departs - flight.from->withAirportTime(atAirport.before, way);
        const Minutes reach = flight.lands + flight.to->withAirportTime(atAirport.after);
        const auto dayOf = [](bool matters, Minutes time) { return matters ? wholeDaysIn(time) : 0; };
        return {flight.from->town.value(),
                static_cast<int>(way),
                flight.to->town.value(),
                dayOf(m_leg.atStart.calendar, leave),
                dayOf(m_leg.atStart.beds, leave - bedtime),
                dayOf(m_leg.atEnd.calendar, reach),
                dayOf(m_leg.atEnd.beds, reach - endOfNight)};
    }

    const ResolvedTrip &m_request;
    const UsableLeg &m_leg;
    const LiveRoute &m_route;
    Objective m_objective;
    Money m_hourValue;
    TimeSpan m_departures;
    Minutes m_latestLanding = Minutes::max();
    std::vector<Candidate> m_candidates;
};

} // namespace

std::vector<GuessedFlight> guessedFlights(const ResolvedTrip &request, const UsableLeg &leg,
                                          const LiveRoute &route, Objective objective, Minutes quickest,
                                          GuessedHours hours)
{
    const Minutes slowest =
        std::min(route.times.slowest, request.maxLegDuration.value_or(limits::legDuration));
    const std::vector<TimeSpan> lengths =
        hours == GuessedHours::All ? cutByAirportTimes({quickest, std::max(quickest, slowest)}, request)
                                   : std::vector<TimeSpan>();
    FlightChooser chooser(request, leg, route, objective);
    for (const Approach &from : route.origin->approaches) {
        for (const Approach &to : route.destination->approaches) {
            if (isDetour(*leg.from, *leg.to, from.airport, to.airport))
                continue;
            if (hours == GuessedHours::Usual)
                chooser.considerUsual(from, to, quickest);
            for (const TimeSpan durations : lengths)
                chooser.considerAll(from, to, durations);
        }
    }
    return chooser.chosen();
}

} // namespace wayfare
