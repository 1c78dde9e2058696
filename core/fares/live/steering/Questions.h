#pragma once

#include "LiveFares.h"
#include "Question.h"
#include "Solution.h"

#include <functional>

namespace wayfare {

/// Take-off and fees cost about as much as flying this far. A judgement, used only until a route has a floor.
inline constexpr double fixedKilometres = 800;
/// For the party, in minor units, where no fare is known.
double usualPricePerKilometre(const TripRules &rules);

/// What a guess stands for: the unseen fares of a route on a day.
struct Gap
{
    const KnownRoute *route = nullptr;
    Date date;
    /// The route itself, or the way out of a return ticket. Null for half of a connection.
    const LiveRoute *flown = nullptr;
    /// Of a return ticket, as its source counts them.
    int nights = 0;

    bool isOneWay() const { return route == flown; }
    RouteKnowledge::Day day() const { return route->knowledge.on(date, nights); }
    /// For it alone.
    Query single(Preference preference) const
    {
        Query query = route->query({date, date}, preference);
        query.nights = {nights, nights};
        return query;
    }
};

/// What could still be asked about a request's route-days, and the request that asks it best.
class Questions
{
public:
    /// What one run of downloading allows. By default, anything.
    struct Permissions
    {
        std::function<bool(const RouteKey &, Date)> mayAsk = [](const RouteKey &, Date) { return true; };
        std::function<bool(const RouteKey &)> mayList = [](const RouteKey &) { return true; };
        /// A sweep alone gives no trip, so it needs requests to follow it.
        bool maySweep = true;
        /// Days that are unlikely to give a better trip are asked for too.
        bool isPatient = true;
        /// At the source that hints.
        int requestsLeft = INT_MAX;
    };

    /// `live` must outlive it.
    Questions(const LiveFares &live, Permissions permissions);

    bool mayAsk(const RouteKey &key, Date date) const { return m_permissions.mayAsk(key, date); }
    bool isPatient() const { return m_permissions.isPatient; }
    /// The preference to ask a day with next. Empty if asking would bring nothing new.
    std::optional<Preference> openPreference(const KnownRoute &route, Date date,
                                             const RouteKnowledge::Day &day, Objective objective) const;
    std::optional<Preference> openPreference(const KnownRoute &route, Date date, Objective objective) const
    {
        return openPreference(route, date, route.on(date), objective);
    }
    /// A calendar is asked first, or has priced the day already.
    bool isLeftToCalendar(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                          Objective objective) const;

    /// With as many other days, nights and routes as tell more for the same request.
    std::optional<Question> about(const Gap &gap, Objective objective) const;

    /// For hints on the main routes that lack them, if all of those leave enough requests to follow them. No
    /// day is then searched that a later hint would have ruled out.
    std::vector<Question> missingHints(Objective objective) const;

    /// A rough count of the requests that remain.
    int expectedRequests(Extras extras) const;
    /// The route-days that could still be asked about, counted up to so many.
    int openDays(Objective objective, int most) const;

private:
    struct SweepCandidate;

    /// The routes that could share a sweep with one, in their order for the room in its lists.
    std::vector<SweepCandidate> sweepCandidates(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                                                Objective objective) const;
    std::optional<Question> sweep(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                                  Objective objective) const;
    /// Whether a route is worth adding to a request about another.
    bool couldPay(const LiveLeg &liveLeg, const LiveRoute &route, Date date) const;
    bool isSweepable(const LiveLeg &liveLeg, const LiveRoute &route, Date date, Objective objective) const;
    DateRange rangeAround(const Gap &gap, Preference preference) const;
    Question withOtherAirports(const LiveLeg &liveLeg, const LiveRoute &route, const Query &query, Date date,
                               Objective objective) const;
    int requestsFor(const LiveLeg &liveLeg, const LiveRoute &route, Objective objective) const;

    const LiveFares &m_live;
    Permissions m_permissions;
    double m_usualPricePerKilometre;
};

} // namespace wayfare
