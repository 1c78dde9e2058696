#include "BudgetAdvice.h"

#include "ChangeEdits.h"
#include "FixedLegEdits.h"
#include "Loosenings.h"
#include "Tips.h"
#include "Trials.h"

#include <algorithm>

namespace wayfare {
namespace {

using enum Change::Kind;
/// Changes of one kind, the mildest first.
using Ladder = std::vector<Change>;

/// So that one hard request leaves time for the others.
constexpr double shareOfTimePerTrial = 1.0 / 3;

Ladder otherDates(const TripSpec &request)
{
    Ladder ladder;
    for (const int days : {3, 7, 14})
        std::ranges::copy(otherStartDates(request.start, days), std::back_inserter(ladder));
    return ladder;
}

Ladder simplerBeds(const TripSpec &request)
{
    Ladder ladder;
    for (int level = static_cast<int>(request.lodging.value_or(Lodging::Hostel)) - 1; level >= 0; --level)
        ladder.push_back({LodgeIn, {}, {level}});
    return ladder;
}

Ladder shorterStays()
{
    Ladder ladder;
    for (const int nights : {1, 2, 3, 5, 8})
        ladder.push_back({ShortenStays, {}, {NightCount{nights}}});
    return ladder;
}

Ladder fewerOptionalStops(const TripSpec &request)
{
    Ladder ladder;
    for (int count = request.optionalCounts().min - 1; count >= 0; --count)
        ladder.push_back({VisitOptional, {}, {count}});
    return ladder;
}

class BudgetAdviser
{
public:
    BudgetAdviser(const PlanJob &job, const Plan &plan, const Itinerary &best, Money budget,
                  const Deadline &deadline)
        : m_job(job)
        , m_request(*plan.request)
        , m_best(best)
        , m_budget(budget)
        , m_deadline(deadline)
    {
    }

    Tips run()
    {
        if (fits(m_best)) {
            offerQuickest();
            offerMostPlaces();
        } else {
            offerSingleChanges();
            if (m_offers.empty())
                offerCombination();
        }
        return {.list = m_offers, .budget = BudgetSearch{!fits(m_best), m_isComplete}};
    }

private:
    bool fits(const Itinerary &trip) const { return trip.price <= m_budget; }

    Solution solved(const TripSpec &request, Extras extras = {})
    {
        Solution solution = m_deadline.hasPassed()
                                ? Solution()
                                : tryRequest(m_job, request, m_deadline.share(shareOfTimePerTrial),
                                             {.search = m_job.search, .extras = extras, .lastTrip = &m_best});
        m_isComplete &= solution.status == Status::Optimal || solution.status == Status::Infeasible;
        return solution;
    }

    TripSpec requestAfter(const std::vector<Change> &changes) const
    {
        TripSpec request = m_request.spec;
        for (const Change &change : changes)
            applyChange(request, change);
        return request;
    }

    std::optional<Tip> planned(Tip::Aim aim, const std::vector<Change> &changes, const TripSpec &request)
    {
        const std::optional<Itinerary> trip = request == m_request.spec ? std::nullopt : solved(request).best;
        return trip && !dropsCommitment(*trip, m_best)
                   ? std::optional(tipFor(aim, changes, request, *trip, m_best))
                   : std::nullopt;
    }

    std::optional<Tip> planned(const std::vector<Change> &changes)
    {
        return planned(Tip::Aim::WithinBudget, changes, requestAfter(changes));
    }

    /// Adds each rung in turn to the earlier changes. Gives the first that fits, and else the cheapest.
    std::optional<Tip> climb(const Ladder &ladder, const std::vector<Change> &earlier = {})
    {
        std::optional<Tip> cheapest;
        TripSpec tried = requestAfter(earlier);
        for (const Change &rung : ladder) {
            std::vector<Change> changes = earlier;
            changes.push_back(rung);
            if (const TripSpec request = requestAfter(changes); std::exchange(tried, request) == request)
                continue;
            std::optional<Tip> tip = planned(changes);
            if (tip && fits(tip->trip))
                return tip;
            if (tip && (!cheapest || tip->trip.price < cheapest->trip.price))
                cheapest = std::move(tip);
        }
        return cheapest;
    }

    /// Those that cost the traveller least come first.
    std::vector<Ladder> ladders() const
    {
        const TripSpec &spec = m_request.spec;
        return {{{Waive, {&key::objective}}},
                {allowingOverland(spec)},
                otherDates(spec),
                simplerBeds(spec),
                shorterStays(),
                fewerOptionalStops(spec)};
    }

    /// One for each stop that is left after the earlier changes, unless the traveller has to be there.
    Ladder omissions(const std::vector<Change> &earlier = {}) const
    {
        std::vector<Stop> stops = m_request.stops;
        for (const Change &change : earlier) {
            if (change.kind == LeaveOut)
                stops.erase(stops.begin() + change.field.stop.value());
        }
        Ladder ladder;
        for (std::size_t index = 0; stops.size() > 1 && index < stops.size(); ++index) {
            if (!stops[index].isOptional && !stops[index].beThere && stops[index].appointments.empty())
                ladder.push_back({LeaveOut, {.stop = StopIndex(index)}, {whereaboutsOf(stops[index])}});
        }
        return ladder;
    }

    /// Returns whether it fits.
    bool offer(const std::optional<Tip> &tip)
    {
        if (!tip || !fits(tip->trip))
            return false;
        if (std::ranges::none_of(m_offers,
                                 [&](const Tip &other) { return other.trip.hasSameFares(tip->trip); }))
            m_offers.push_back(*tip);
        return true;
    }

    void offerSingleChanges()
    {
        constexpr int mostOmissions = 3;
        for (const Ladder &ladder : ladders())
            offer(climb(ladder));
        for (int offered = 0; const Change &omission : omissions()) {
            if (offered < mostOmissions && offer(planned({omission})))
                ++offered;
        }
    }

    /// Adds the cheapest change of each kind until the trip fits.
    void offerCombination()
    {
        Tip sum;
        sum.trip = m_best;
        const auto add = [&](const Ladder &ladder) {
            const std::optional<Tip> next = fits(sum.trip) ? std::nullopt : climb(ladder, sum.changes);
            const bool helps = next && next->trip.price < sum.trip.price;
            if (helps)
                sum = *next;
            return helps;
        };
        for (const Ladder &ladder : ladders())
            add(ladder);
        while (add(omissions(sum.changes))) {
        }
        if (fits(sum.trip))
            offer(withoutNeedlessChanges(sum));
    }

    /// The last change was needed, and stops are numbered by those left out before them, so these stay.
    Tip withoutNeedlessChanges(Tip tip)
    {
        for (auto index = std::ssize(tip.changes) - 2; index >= 0; --index) {
            std::vector<Change> fewer = tip.changes;
            if (fewer[index].kind == LeaveOut)
                continue;
            fewer.erase(fewer.begin() + index);
            if (const std::optional<Tip> milder = planned(fewer); milder && fits(milder->trip))
                tip = *milder;
        }
        return tip;
    }

    bool isQuicker(const Itinerary &trip) const
    {
        return trip.duration && (!m_best.duration || trip.duration < m_best.duration);
    }

    void offerQuickest()
    {
        TripSpec request = m_request.spec;
        request.objective = Objective::Fastest;
        const std::optional<Tip> fastest = planned(Tip::Aim::Quickest, {}, request);
        if (!fastest || !isQuicker(fastest->trip) || offer(fastest))
            return;
        // No objective need lead to a trip in the middle of the frontier, so its legs are kept.
        const Solution solution = solved(m_request.spec, {.frontier = true});
        m_isComplete &= solution.isFrontierComplete;
        const auto quickest = std::ranges::find_if(solution.frontier.rbegin(), solution.frontier.rend(),
                                                   [this](const Itinerary &trip) { return fits(trip); });
        if (quickest != solution.frontier.rend() && isQuicker(*quickest))
            offer(planned(Tip::Aim::Quickest, {}, keeping(*quickest)));
    }

    TripSpec keeping(const Itinerary &trip) const
    {
        TripSpec request = m_request.spec;
        for (std::size_t leg = 0; leg < trip.legs.size(); ++leg) {
            if (trip.ticketOf(leg).legs.front() == leg && !trip.purchaseOf(leg).isFixed())
                keepTicket(request, trip, leg, {});
        }
        return request;
    }

    void offerMostPlaces()
    {
        const int visited = optionalStopsIn(m_request, m_best);
        TripSpec open = m_request.spec;
        open.optionalStops.reset();
        if (visited == open.optionalCounts().max)
            return;
        const Solution solution = solved(open, {.byStopCount = true});
        m_isComplete &= solution.areStopCountsComplete;
        const auto most = std::ranges::find_if(solution.byStopCount.rbegin(), solution.byStopCount.rend(),
                                               [this](const auto &entry) { return fits(entry.second); });
        if (most == solution.byStopCount.rend() || most->first <= visited)
            return;
        std::vector<Change> changes{{VisitOptional, {}, {most->first}}};
        if (offer(planned(Tip::Aim::MostPlaces, changes, requestAfter(changes))))
            return;
        changes.push_back({Waive, {&key::objective}});
        offer(planned(Tip::Aim::MostPlaces, changes, requestAfter(changes)));
    }

    const PlanJob &m_job;
    const ResolvedTrip &m_request;
    const Itinerary &m_best;
    Money m_budget;
    const Deadline &m_deadline;
    std::vector<Tip> m_offers;
    bool m_isComplete = true;
};

} // namespace

Tips findBudgetAdvice(const PlanJob &job, const Plan &plan, const Deadline &deadline)
{
    const std::optional<Itinerary> &best = plan.solution.best;
    return best && best->budget ? BudgetAdviser(job, plan, *best, *best->budget, deadline).run() : Tips();
}

} // namespace wayfare
