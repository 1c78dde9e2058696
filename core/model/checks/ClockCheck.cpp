#include "ClockCheck.h"

#include "Clock.h"

#include <algorithm>

namespace wayfare {
namespace {

class ClockChecker
{
public:
    ClockChecker(const ResolvedTrip &request, const Itinerary &itinerary, std::span<const Stop *const> stops,
                 Judged judged)
        : m_request(request)
        , m_trip(itinerary)
        , m_stops(stops)
        , m_judged(judged)
    {
    }

    std::vector<std::string> run()
    {
        checkEnds();
        for (std::size_t stay = 0; stay < m_trip.stays.size(); ++stay) {
            checkDates(stay);
            checkLength(stay);
            checkAppointments(stay);
        }
        for (const Itinerary &companion : m_trip.companions)
            checkCompanion(companion);
        return m_findings;
    }

private:
    void require(bool condition, const char *finding)
    {
        if (!condition)
            m_findings.emplace_back(finding);
    }

    bool isFixed(const Leg &leg) const
    {
        for (std::size_t index = 0; index < m_trip.legs.size(); ++index) {
            if (&leg == &m_trip.legs[index])
                return fixedLegOf(m_request, m_trip, index).isValid();
        }
        return false;
    }

    /// Of the dates by which one end of a leg may meet the rules, those in a range.
    std::vector<Date> datesAt(const Leg &leg, bool isLanding, DateRange range) const
    {
        std::vector dates{(isLanding ? leg.reach() : leg.leave()).date()};
        if (m_judged == Judged::AsRecorded || isFixed(leg))
            dates.push_back((isLanding ? leg.arrive : leg.depart).date());
        std::erase_if(dates, [&](Date date) { return !range.contains(date); });
        return dates;
    }

    void checkEnds()
    {
        const std::vector<Date> starts = datesAt(m_trip.legs.front(), false, m_request.start);
        const std::vector<Date> ends =
            datesAt(m_trip.legs.back(), true, Window{{}, m_request.returnBy}.dates());
        require(!starts.empty(), "start: leaves on another date");
        require(!ends.empty(), "returnBy: lands too late");
        bool hasLength = !m_request.totalNights || starts.empty() || ends.empty();
        for (const Date start : starts) {
            for (const Date end : ends)
                hasLength = hasLength || m_request.totalNights->contains(end - start);
        }
        require(hasLength, "totalNights: too short or too long");
    }

    void checkCompanion(const Itinerary &own)
    {
        if (m_trip.stays.empty())
            return;
        if (const Leg *leg = own.wayThere()) {
            require(!datesAt(*leg, false, m_request.start).empty(),
                    "start: a companion leaves on another date");
            require(checkInAfter(leg->reach()) == checkInAfter(m_trip.legs.front().reach()),
                    "companions: not there for the same first night");
        }
        if (const Leg *leg = own.wayHome()) {
            require(!datesAt(*leg, true, Window{{}, m_request.returnBy}.dates()).empty(),
                    "returnBy: a companion lands too late");
            require(checkOutBefore(leg->leave()) == checkOutBefore(m_trip.legs.back().leave()),
                    "companions: not going home on the same day");
        }
    }

    void checkDates(std::size_t stay)
    {
        const Stop &stop = *m_stops[stay];
        require(!stop.booking || (checkInAfter(m_trip.legs[stay].reach()) <= stop.booking->dates.first &&
                                  checkOutBefore(m_trip.legs[stay + 1].leave()) >= stop.booking->dates.last),
                "booking: a night of it is spent elsewhere");
        for (const bool isLanding : {true, false}) {
            for (const Leg *leg : isLanding ? m_trip.arrivalsAt(stay) : m_trip.departuresFrom(stay)) {
                const std::vector<Date> dates =
                    datesAt(*leg, isLanding, stop.window.value_or(Window()).dates());
                require(!dates.empty(), "window: the stay reaches outside");
                require(!stop.beThere || dates.empty() ||
                            (isLanding ? std::ranges::min(dates) <= stop.beThere->first
                                       : std::ranges::max(dates) >= stop.beThere->last),
                        "beThere: not there throughout");
            }
        }
    }

    void checkAppointments(std::size_t stay)
    {
        const auto isKept = [&](const Appointment &asked, const Appointment &got) {
            if (!got.date || !asked.mayBeOn(*got.date) ||
                got.on(*got.date).begins != asked.on(*got.date).begins)
                return false;
            const Presence presence = asked.on(*got.date);
            return std::ranges::all_of(m_trip.arrivalsAt(stay),
                                       [&](const Leg *leg) {
                                           return presence.allowsArrival(leg->reach(), leg->isPlaceholder());
                                       }) &&
                   std::ranges::all_of(m_trip.departuresFrom(stay), [&](const Leg *leg) {
                       return presence.allowsDeparture(leg->leave(), leg->isPlaceholder());
                   });
        };
        require(std::ranges::equal(m_stops[stay]->appointments, m_trip.stays[stay].appointments, isKept),
                "appointments: one is missed");
    }

    void checkLength(std::size_t stay)
    {
        const Stop &stop = *m_stops[stay];
        const Leg &in = m_trip.legs[stay];
        const Leg &out = m_trip.legs[stay + 1];
        const int beds = checkOutBefore(out.leave()) - checkInAfter(in.reach());
        const int nights = m_judged == Judged::Afresh ? beds : m_trip.stays[stay].nights;
        require(m_trip.stays[stay].nights == std::max(0, nights), "stay: wrong nights");
        if (isFixed(in) && isFixed(out)) {
            require(timeBetween(in.arrive, out.depart)
                            .value_or((out.depart.date() - in.arrive.date()) * wholeDay) >= Minutes(0),
                    "fixedLegs: one leaves before the last has landed");
            return;
        }
        require(stop.nights.contains(nights), "nights: too few or too many");
        for (const Leg *arrival : m_trip.arrivalsAt(stay)) {
            for (const Leg *departure : m_trip.departuresFrom(stay))
                checkHours(stop, *arrival, *departure, nights);
        }
    }

    void checkHours(const Stop &stop, const Leg &in, const Leg &out, int nights)
    {
        if (in.isPlaceholder() || out.isPlaceholder())
            return;
        const std::optional<Minutes> there = timeBetween(in.reach(), out.leave());
        require(there.value_or(stop.leastStay) >= stop.leastStay, "minHours: too short a stay");
        require(there || m_judged == Judged::AsRecorded || out.leave().date() >= in.reach().date(),
                "stay: ends before it begins");
        require(nights != 0 || there || in.isLink() || out.isLink(),
                "nights: none, between flights without times");
    }

    const ResolvedTrip &m_request;
    const Itinerary &m_trip;
    std::span<const Stop *const> m_stops;
    Judged m_judged;
    std::vector<std::string> m_findings;
};

} // namespace

std::vector<std::string> findClockFaults(const ResolvedTrip &request, const Itinerary &itinerary,
                                         std::span<const Stop *const> stops, Judged judged)
{
    return ClockChecker(request, itinerary, stops, judged).run();
}

} // namespace wayfare
