#include "Remedies.h"

#include "FixedLegEdits.h"
#include "Formatting.h"
#include "Loosenings.h"
#include "MistakeText.h"
#include "NearbyAirports.h"
#include "RequestEdits.h"
#include "RuleText.h"

#include <span>

namespace wayfare {
namespace {

/// More would not fit in a sentence.
constexpr std::size_t mostRemedies = 3;
/// Several times what a first trip takes at 30 stops.
constexpr std::chrono::milliseconds timePerTrial{250};
/// About three hours.
constexpr double furthestAirportKilometres = 220;

NightRange widenedTo(NightRange range, int nights)
{
    return {std::min(range.min, nights), std::max(range.max, nights)};
}

class RemedyFinder
{
    Q_DECLARE_TR_FUNCTIONS(Remedies)

public:
    RemedyFinder(const ResolvedTrip &request, const TripFinder &findTrip, const Deadline &deadline)
        : m_request(request)
        , m_findTrip(findTrip)
        , m_deadline(deadline)
    {
    }

    std::vector<Remedy> run()
    {
        tryEach(looserWays(m_request));
        tryReleasing(false);
        if (const std::optional<Remedy> remedy = longerStays(m_request))
            suggestIfItHelps(*remedy);
        tryLaterReturn();
        tryOtherLength();
        tryEach(looserLimits());
        tryLegRules();
        tryEach(looserRouting());
        tryOtherCount();
        for (const StopIndex stop : m_request.stops.indices())
            tryEach(looserStop(m_request, stop));
        tryOtherStartDates();
        for (const StopIndex stop : m_request.stops.indices())
            tryOtherNights(stop);
        for (const NearbyAirport &nearby : nearbyAirports(m_request, furthestAirportKilometres))
            suggestIfItHelps(nearby.use);
        for (const StopIndex stop : m_request.stops.indices())
            tryWithout(stop);
        for (const StopIndex stop : m_request.stops.indices())
            trySecondVisit(stop);
        tryReleasing(true);
        return m_remedies;
    }

private:
    /// Empty if the change changes nothing, or gives no trip.
    std::optional<Itinerary> tripAfter(const std::function<void(TripSpec &)> &change) const
    {
        if (m_remedies.size() >= mostRemedies || m_deadline.hasPassed())
            return std::nullopt;
        TripSpec changed = m_request.spec;
        change(changed);
        return changed == m_request.spec ? std::nullopt
                                         : m_findTrip(changed, m_deadline.within(timePerTrial));
    }

    void suggestIfItHelps(Remedy remedy)
    {
        if (std::ranges::count(m_remedies, remedy.clause, &Remedy::clause) == 0 && tripAfter(remedy.apply))
            m_remedies.push_back(std::move(remedy));
    }

    /// By bisection, between the date that gives no trip and one that does.
    Date earliestReturn(Date possible) const
    {
        for (Date impossible = m_request.returnBy.value(); possible - impossible > 1;) {
            const Date middle = impossible + (possible - impossible) / 2;
            (tripAfter([&](TripSpec &request) { request.returnBy = middle; }) ? possible : impossible) =
                middle;
        }
        return possible;
    }

    void tryLaterReturn()
    {
        const auto trip = tripAfter([](TripSpec &request) { request.returnBy.reset(); });
        if (!trip)
            return;
        const Date date = earliestReturn(trip->legs.back().arrive.date());
        m_remedies.push_back({tr("come back as late as %1").arg(Format::longDate(date)),
                              tr("Come back by %1").arg(Format::longDate(date)),
                              [date](TripSpec &request) { request.returnBy = date; }});
    }

    void tryOtherLength()
    {
        const auto trip = tripAfter([](TripSpec &request) { request.totalNights.reset(); });
        if (!trip)
            return;
        const QString nights = Format::nights(trip->nights());
        const NightRange range = widenedTo(m_request.totalNights.value(), trip->nights());
        m_remedies.push_back({tr("allow a trip of %1").arg(nights), tr("Allow a trip of %1").arg(nights),
                              [range](TripSpec &request) { request.totalNights = range; }});
    }

    void tryEach(std::span<const Remedy> changes)
    {
        for (const Remedy &change : changes)
            suggestIfItHelps(change);
    }

    /// What is booked is given up last.
    void tryReleasing(bool isBooked)
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (m_request.fixedLegs[index].purchase.isBooked() == isBooked)
                suggestIfItHelps(releasing(m_request, index));
        }
    }

    void tryLegRules()
    {
        for (const std::vector<Remedy> &changes : looserLegRules()) {
            const std::size_t before = m_remedies.size();
            tryEach(std::span(changes).first(changes.size() - 1));
            if (m_remedies.size() == before)
                suggestIfItHelps(changes.back());
        }
    }

    /// The nearest number that has a trip.
    void tryOtherCount()
    {
        if (!m_request.optionalStops)
            return;
        const StopCounts asked = m_request.optionalCounts();
        const int most = withAnyStopCount(m_request).optionalCounts().max;
        const std::size_t before = m_remedies.size();
        for (int step = 1; step <= most && m_remedies.size() == before; ++step) {
            for (const int count : {asked.min - step, asked.max + step}) {
                if (count >= 0 && count <= most)
                    suggestIfItHelps(
                        {tr("visit %n of the optional stops", nullptr, count),
                         tr("Visit %n of the optional stops", nullptr, count),
                         [count](TripSpec &request) { request.optionalStops = {count, count}; }});
            }
        }
    }

    void tryOtherStartDates()
    {
        const DateRange start = m_request.start;
        for (const int days : {2, 7, 30}) {
            const auto trip = tripAfter(
                [&](TripSpec &request) { request.start = {start.first - days, start.last + days}; });
            if (!trip)
                continue;
            const Date date = trip->legs.front().depart.date();
            const DateRange range{std::min(start.first, date), std::max(start.last, date)};
            m_remedies.push_back({tr("leave on %1").arg(Format::longDate(date)),
                                  tr("Leave on %1").arg(Format::longDate(date)),
                                  [range](TripSpec &request) { request.start = range; }});
            return;
        }
    }

    void tryOtherNights(StopIndex index)
    {
        constexpr int extraNights = 7;
        const Stop &stop = m_request.stops[index];
        const auto trip = tripAfter([&](TripSpec &request) {
            request.stops[index].nights = {std::min(1, stop.nights.min), stop.nights.max + extraNights};
        });
        for (std::size_t stay = 0; trip && stay < trip->stays.size(); ++stay) {

            const int count = trip->stays[stay].nights;
            if (trip->stays[stay].stop != index)
                continue;
            const NightRange range = widenedTo(stop.nights, count);
            m_remedies.push_back(
                {tr("stay %1 in %2").arg(Format::nights(count), stopLabel(stop)),
                 tr("Stay %1 in %2").arg(Format::nights(count), stopLabel(stop)),
                 [index, range](TripSpec &request) { request.stops[index].nights = range; }});
        }
    }

    void tryWithout(StopIndex stop)
    {
        if (m_request.stops[stop].isOptional ||
            (m_request.stops.count() == 1 && m_request.from.overlaps(m_request.end())))
            return;
        const QString name = stopLabel(m_request.stops[stop]);
        suggestIfItHelps(
            {tr("leave out %1").arg(name), tr("Leave out %1").arg(name),
             [stop](TripSpec &request) { request.stops.erase(request.stops.begin() + stop.value()); }});
    }

    /// Some places are reached only through another, which must then be passed twice.
    void trySecondVisit(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        if (!hasRoomForSecondVisit(m_request) || stop.options.size() != 1 || stop.anywhere)
            return;
        suggestIfItHelps({tr("visit %1 again at the end").arg(stopLabel(stop)),
                          tr("Visit %1 again at the end").arg(stopLabel(stop)),
                          [index](TripSpec &request) { addSecondVisit(request, index, 0); }});
    }

    const ResolvedTrip &m_request;
    const TripFinder &m_findTrip;
    const Deadline &m_deadline;
    std::vector<Remedy> m_remedies;
};

} // namespace

std::vector<Remedy> findRemedies(const ResolvedTrip &request, const TripFinder &findTrip,
                                 const Deadline &deadline)
{
    return RemedyFinder(request, findTrip, deadline).run();
}

std::optional<Remedy> longerStays(const ResolvedTrip &request)
{
    const int extra = nightsToAddToStays(request);
    if (extra == 0)
        return std::nullopt;
    return Remedy{RemedyFinder::tr("allow %1 more at each stop").arg(Format::nights(extra)),
                  RemedyFinder::tr("Allow %1 more at each stop").arg(Format::nights(extra)),
                  [extra](TripSpec &changed) { lengthenStays(changed, extra); }};
}

Remedy releasing(const ResolvedTrip &request, FixedLegIndex leg)
{
    const bool isBooked = request.fixedLegs[leg].purchase.isBooked();
    const QString name = RuleText::fixedLeg(request.fixedLegs[leg].leg);
    return {
        (isBooked ? RemedyFinder::tr("give up the booking of %1") : RemedyFinder::tr("release %1")).arg(name),
        (isBooked ? RemedyFinder::tr("Give up the booking of %1") : RemedyFinder::tr("Release %1")).arg(name),
        [leg](TripSpec &changed) { releaseLeg(changed, leg); }};
}

QString describeRemedies(const std::vector<Remedy> &remedies)
{
    QStringList clauses;
    for (const Remedy &remedy : remedies)
        clauses.append(remedy.clause);
    return clauses.isEmpty()
               ? QString()
               : RemedyFinder::tr("A trip exists if you %1.").arg(clauses.join(RemedyFinder::tr(", or ")));
}

} // namespace wayfare
