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
    };

    /// `live` must outlive it.
    Questions(const LiveFares &live, Permissions permissions);

    bool mayAsk(const RouteKey &key, Date date) const { return m_permissions.mayAsk(key, date); }
    /// The preference to ask a day with next. Empty if asking would bring nothing new.
    std::optional<Preference> openPreference(const LiveRoute &route, Date date, Objective objective) const;
    /// A calendar is asked first, or has priced the day already.
    bool isLeftToCalendar(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                          Objective objective) const;

    /// About a day, with as many other days and routes as tell more for the same request.
    std::optional<Question> about(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                                  Objective objective) const;
    /// For a real leg whose price is indicative or old.
    std::optional<Question> confirmation(const Leg &leg, const Ticket &ticket, Objective objective) const;

    /// A rough count of the requests that remain.
    int expectedRequests(Extras extras) const;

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
    DateRange rangeAround(const LiveRoute &route, Date date, Preference preference) const;
    Question withOtherAirports(const LiveLeg &liveLeg, const LiveRoute &route, const Query &query, Date date,
                               Objective objective) const;
    int requestsFor(const LiveLeg &liveLeg, const LiveRoute &route, Objective objective) const;

    const LiveFares &m_live;
    Permissions m_permissions;
    double m_usualPricePerKilometre;
};

} // namespace wayfare
