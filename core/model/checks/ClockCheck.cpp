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
        }
        return m_findings;
    }

private:
    void require(bool condition, const char *finding)
    {
        if (!condition)
            m_findings.emplace_back(finding);
    }

    bool isFixed(std::size_t leg) const { return fixedLegOf(m_request, m_trip, leg).isValid(); }

    /// Of the dates by which one end of a leg may meet the rules, those in a range.
    std::vector<Date> datesAt(std::size_t index, bool isLanding, DateRange range) const
    {
        const Leg &leg = m_trip.legs[index];
        std::vector dates{(isLanding ? leg.reach() : leg.leave()).date()};
        if (m_judged == Judged::AsRecorded || isFixed(index))
            dates.push_back((isLanding ? leg.arrive : leg.depart).date());
        std::erase_if(dates, [&](Date date) { return !range.contains(date); });
        return dates;
    }

    void checkEnds()
    {
        const std::vector<Date> starts = datesAt(0, false, m_request.start);
        const std::vector<Date> ends =
            datesAt(m_trip.stays.size(), true, Window{{}, m_request.returnBy}.dates());
        require(!starts.empty(), "start: leaves on another date");
        require(!ends.empty(), "returnBy: lands too late");
        bool hasLength = !m_request.totalNights || starts.empty() || ends.empty();
        for (const Date start : starts) {
            for (const Date end : ends)
                hasLength = hasLength || m_request.totalNights->contains(end - start);
        }
        require(hasLength, "totalNights: too short or too long");
    }

    void checkDates(std::size_t stay)
    {
        const Stop &stop = *m_stops[stay];
        const DateRange window = stop.window.value_or(Window()).dates();
        const std::vector<Date> reached = datesAt(stay, true, window);
        const std::vector<Date> left = datesAt(stay + 1, false, window);
        require(!reached.empty() && !left.empty(), "window: the stay reaches outside");
        require(!stop.beThere || reached.empty() || left.empty() ||
                    (std::ranges::min(reached) <= stop.beThere->first &&
                     std::ranges::max(left) >= stop.beThere->last),
                "beThere: not there throughout");
    }

    void checkLength(std::size_t stay)
    {
        const Stop &stop = *m_stops[stay];
        const Leg &in = m_trip.legs[stay];
        const Leg &out = m_trip.legs[stay + 1];
        const int beds = checkOutBefore(out.leave()) - checkInAfter(in.reach());
        const int nights = m_judged == Judged::Afresh ? beds : m_trip.stays[stay].nights;
        require(m_trip.stays[stay].nights == std::max(0, nights), "stay: wrong nights");
        if (isFixed(stay) && isFixed(stay + 1)) {
            require(timeBetween(in.arrive, out.depart)
                            .value_or((out.depart.date() - in.arrive.date()) * wholeDay) >= Minutes(0),
                    "fixedLegs: one leaves before the last has landed");
            return;
        }
        require(stop.nights.contains(nights), "nights: too few or too many");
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
