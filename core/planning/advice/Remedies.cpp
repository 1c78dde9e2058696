#include "Remedies.h"

#include "ChangeEdits.h"
#include "Loosenings.h"
#include "RequestEdits.h"

#include <algorithm>

namespace wayfare {
namespace {

/// More would not fit in a sentence.
constexpr std::size_t mostRemedies = 3;
/// Several times what a first trip takes at 30 stops.
constexpr std::chrono::milliseconds timePerTrial{250};

class RemedyFinder
{
    using enum Change::Kind;

public:
    RemedyFinder(const ResolvedTrip &request, const TripFinder &findTrip, const Deadline &deadline)
        : m_request(request)
        , m_findTrip(findTrip)
        , m_deadline(deadline)
    {
    }

    std::vector<Change> run()
    {
        const ChangeTrial helps = [this](const Change &change) { return suggestIfItHelps(change); };
        loosenWays(m_request, helps);
        tryReleasing(false);
        suggestIfItHelps({AllowExcluded});
        if (const std::optional<Change> remedy = longerStays(m_request))
            suggestIfItHelps(*remedy);
        tryLaterReturn();
        tryOtherLength();
        loosenLegs(helps);
        tryOtherCount();
        for (const StopIndex stop : m_request.stops.indices())
            loosenStop(m_request, stop, helps);
        tryOtherStartDates();
        for (const StopIndex stop : m_request.stops.indices())
            tryOtherNights(stop);
        suggestIfItHelps({Waive, {&key::doorToDoor}});
        for (const StopIndex stop : m_request.stops.indices())
            tryWithout(stop, false);
        for (const StopIndex stop : m_request.stops.indices())
            trySecondVisit(stop);
        for (const CompanionIndex group : m_request.companions.indices())
            suggestIfItHelps({LeaveOutCompanion, {.companion = group}, {m_request.companions[group].from}});
        for (const StopIndex stop : m_request.stops.indices())
            suggestIfItHelps({Waive, {&key::booking, stop}, {whereaboutsOf(m_request.stops[stop])}});
        tryReleasing(true);
        for (const StopIndex stop : m_request.stops.indices()) {
            suggestIfItHelps(
                {Waive, {&key::appointments, stop}, {whereaboutsOf(m_request.stops[stop])}, true});
            tryWithout(stop, true);
        }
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

    bool suggestIfItHelps(const Change &change)
    {
        const auto saysTheSame = [&](const Change &other) {
            return other.kind == change.kind && other.field.key == change.field.key &&
                   other.values == change.values;
        };
        if (std::ranges::any_of(m_remedies, saysTheSame) ||
            !tripAfter([&](TripSpec &request) { applyChange(request, change); }))
            return false;
        m_remedies.push_back(change);
        return true;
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
        if (const auto trip = tripAfter([](TripSpec &request) { request.returnBy.reset(); }))
            m_remedies.push_back({ComeBackBy, {}, {earliestReturn(trip->datesOfAll().last)}});
    }

    void tryOtherLength()
    {
        if (const auto trip = tripAfter([](TripSpec &request) { request.totalNights.reset(); }))
            m_remedies.push_back({TravelFor, {}, {NightCount{trip->nights()}}});
    }

    /// What is booked is given up last.
    void tryReleasing(bool isBooked)
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (m_request.fixedLegs[index].purchase.isBooked() == isBooked)
                suggestIfItHelps(releasing(m_request, index));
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
                    suggestIfItHelps({VisitOptional, {}, {count}});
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
            // Companions may have to leave on another day.
            for (const Itinerary *group : trip->withCompanions()) {
                if (group->wayThere() && suggestIfItHelps({LeaveOn, {}, {group->wayThere()->leave().date()}}))
                    return;
            }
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
            if (trip->stays[stay].stop == index)
                m_remedies.push_back(
                    {StayFor, {.stop = index}, {NightCount{trip->stays[stay].nights}, stop}});
        }
    }

    void tryWithout(StopIndex stop, bool hasAppointments)
    {
        if (m_request.stops[stop].isOptional || m_request.stops[stop].booking ||
            m_request.stops[stop].appointments.empty() == hasAppointments ||
            (m_request.stops.count() == 1 && m_request.from.overlaps(m_request.end())))
            return;
        suggestIfItHelps({LeaveOut, {.stop = stop}, {whereaboutsOf(m_request.stops[stop])}, hasAppointments});
    }

    /// Some places are reached only through another, which must then be passed twice.
    void trySecondVisit(StopIndex index)
    {
        const Stop &stop = m_request.stops[index];
        if (hasRoomForSecondVisit(m_request) && stop.options.size() == 1 && !stop.anywhere)
            suggestIfItHelps({VisitAgain, {.stop = index}, {whereaboutsOf(stop), 0}});
    }

    const ResolvedTrip &m_request;
    const TripFinder &m_findTrip;
    const Deadline &m_deadline;
    std::vector<Change> m_remedies;
};

} // namespace

std::vector<Change> findRemedies(const ResolvedTrip &request, const TripFinder &findTrip,
                                 const Deadline &deadline)
{
    return RemedyFinder(request, findTrip, deadline).run();
}

std::optional<Change> longerStays(const ResolvedTrip &request)
{
    const int extra = nightsToAddToStays(request);
    if (extra == 0)
        return std::nullopt;
    return Change{Change::Kind::LengthenStays, {}, {NightCount{extra}}};
}

Change releasing(const ResolvedTrip &request, FixedLegIndex leg)
{
    const FixedLeg &fixed = request.fixedLegs[leg];
    return {fixed.purchase.isBooked() ? Change::Kind::GiveUpBooking : Change::Kind::Release,
            {.fixedLeg = leg},
            {fixed.leg}};
}

} // namespace wayfare
