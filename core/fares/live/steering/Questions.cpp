#include "Questions.h"

#include "CurrencyScale.h"

#include <algorithm>

namespace wayfare {

namespace {

using DayDepth = RouteKnowledge::Depth;

/// Four months hold the days of most trips.
constexpr int mostDaysInSweep = 124;
/// Fifteen fares among so many days lie close enough to join up. On the steering benchmark, 18 did no better.
constexpr int daysAfterSweep = 30;
/// Each range is this many times shorter than the one before, so three reach a single day. A judgement.
constexpr int narrowing = 5;
/// With fewer, asking each by itself costs hardly more and tells more.
constexpr std::size_t leastCitiesInSweep = 3;

/// Grows a day into up to so many, on both sides alike, over the days that `joins` accepts.
DateRange grownRange(Date date, int mostDays, const std::function<bool(Date)> &joins)
{
    DateRange dates{date, date};
    for (int before = 0; before != dates.dayCount();) {
        before = dates.dayCount();
        if (dates.dayCount() < mostDays && joins(dates.last + 1))
            ++dates.last;
        if (dates.dayCount() < mostDays && joins(dates.first - 1))
            dates.first = dates.first - 1;
    }
    return dates;
}

bool fitsInLists(const std::vector<Query> &queries, int longestList)
{
    const RouteKey lists = ListQuery{queries}.whole().route;
    return std::max(lists.from.count(), lists.to.count()) <= longestList;
}

/// Whether a request for these would cover a route too.
bool namesBothEnds(const std::vector<Query> &queries, const RouteKey &key)
{
    return std::ranges::any_of(queries, [&](const Query &query) { return query.route.from == key.from; }) &&
           std::ranges::any_of(queries, [&](const Query &query) { return query.route.to == key.to; });
}

} // namespace

double usualPricePerKilometre(const TripRules &rules)
{
    constexpr double eurosFor1000Kilometres = 30;
    return static_cast<double>(
               CurrencyScale(rules.currency).roughlyWorth(eurosFor1000Kilometres).minorUnits()) *
           rules.party.seats() / 1000;
}

Questions::Questions(const LiveFares &live, Permissions permissions)
    : m_live(live)
    , m_permissions(std::move(permissions))
    , m_usualPricePerKilometre(usualPricePerKilometre(live.request()))
{
}

bool Questions::isLeftToCalendar(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                                 Objective objective) const
{
    if (route.traits().isCalendar || route.on(date).hasFreshPrice || liveLeg.leg.isTimeCritical)
        return false;
    // A fare that leaves in the small hours belongs to the day before.
    const auto isPricedByDay = [&](const LiveRoute &calendar) {
        return calendar.on(date).hasFreshPrice && calendar.on(date).isPriced &&
               std::ranges::any_of(calendar.knowledge.fares(), [&](const QuotedFare &fare) {
                   return fare.depart.date() == date &&
                          calendar.bedDates(m_live.request(), fare.depart, fare.arrive).first == date;
               });
    };
    return std::ranges::any_of(liveLeg.routes, [&](const LiveRoute &other) {
        return other.from().city == route.from().city && other.to().city == route.to().city &&
               other.traits().isIndicative &&
               (openPreference(other, date, objective) ||
                (objective == Objective::Cheapest && isPricedByDay(other)));
    });
}

bool Questions::couldPay(const LiveLeg &liveLeg, const LiveRoute &route, Date date) const
{
    // The best fare that a trip can use is seldom dearer than this, against its floor. A judgement.
    constexpr double ofFloor = 1.5;
    const auto floorOf = [&](const LiveRoute &each) {
        return static_cast<double>(each.on(date).priceFloor.value_or(Money()).minorUnits());
    };
    return !route.isFurther || std::ranges::any_of(liveLeg.routes, [&](const LiveRoute &main) {
        const auto detour = static_cast<double>((route.transferPrice() - main.transferPrice()).minorUnits());
        const double usual = m_usualPricePerKilometre * (main.times.kilometres + fixedKilometres);
        return !main.isFurther && detour + floorOf(route) < std::max(usual, ofFloor * floorOf(main));
    });
}

std::optional<Preference> Questions::openPreference(const KnownRoute &route, Date date,
                                                    const RouteKnowledge::Day &day, Objective objective) const
{
    const FareSource::Traits traits = route.traits();
    if (!route.mayLeaveOn(date) || !m_permissions.mayAsk(route.key, date))
        return std::nullopt;
    const bool isDirectOnly = traits.isCalendar && route.limits.changes == 0;
    // A calendar's cheapest may break the limits, which its direct flights keep.
    const bool needsQuick =
        objective != Objective::Cheapest || (traits.isCalendar && route.limits != LegLimits());
    std::vector<Preference> wanted{Preference::Cheap};
    if (needsQuick && traits.tellsQuickFromCheap && !isDirectOnly)
        wanted.insert(objective == Objective::Fastest ? wanted.begin() : wanted.end(), Preference::Quick);
    for (const Preference preference : wanted) {
        if (day.depth(preference) == DayDepth::NotAsked)
            return preference;
    }
    // A return ticket is followed up for its price, and only where the source had more to show.
    if (route.key.isReturn)
        return day.depth(Preference::Cheap) == DayDepth::InRange && day.priceFloor && !day.isProbablyEmpty
                   ? std::optional(Preference::Cheap)
                   : std::nullopt;
    // The fastest trip needs the cheap fares only for a floor under its ties.
    if (objective == Objective::Fastest)
        wanted.resize(1);
    const auto open = std::ranges::find(wanted, DayDepth::InRange,
                                        [&](Preference preference) { return day.depth(preference); });
    return open == wanted.end() ? std::nullopt : std::optional(*open);
}

std::optional<Question> Questions::about(const Gap &gap, Objective objective) const
{
    const KnownRoute &route = *gap.route;
    const FareSource::Traits traits = route.traits();
    const RouteKnowledge::Day day = gap.day();
    const std::optional<Preference> preference = openPreference(route, gap.date, day, objective);
    if (!preference)
        return std::nullopt;
    if (traits.isCalendar)
        return Question{{{route.key, monthOf(gap.date), *preference, {route.limits.changes}}}};
    const LiveLeg &liveLeg = m_live.legOf(*gap.flown);
    if (std::optional<Question> wider =
            gap.isOneWay() ? sweep(liveLeg, *gap.flown, gap.date, objective) : std::nullopt)
        return wider;

    // Days that seem empty are asked for together, and without other airports: an empty list proves nothing.
    if (day.isProbablyEmpty && day.depth(*preference) != DayDepth::NotAsked) {
        const DateRange dates = grownRange(gap.date, traits.longestRange, [&](Date other) {
            return route.on(other).isProbablyEmpty && m_permissions.mayAsk(route.key, other);
        });
        return Question{{route.query(dates, *preference)}, true};
    }
    // Many a route has no returns, so that needs no second opinion.
    const bool expectsNone = route.key.isReturn;
    // A wider question has had its say on this very day, or none can be put.
    if (day.narrowestRange(*preference) == 1 ||
        (route.key.isReturn && (traits.hintsAtRanges || !route.nights.contains(gap.nights))))
        return Question{{gap.single(*preference)}, expectsNone};
    const Query query = route.query(rangeAround(gap, *preference), *preference);
    return gap.isOneWay() ? withOtherAirports(liveLeg, *gap.flown, query, gap.date, objective)
                          : Question{{query}, expectsNone};
}

DateRange Questions::rangeAround(const Gap &gap, Preference preference) const
{
    const KnownRoute &route = *gap.route;
    const FareSource::Traits traits = route.traits();
    const RouteKnowledge::Day day = gap.day();
    int days = day.priceFloor && preference == Preference::Cheap ? daysAfterSweep : traits.longestRange;
    if (day.depth(preference) != DayDepth::NotAsked) {
        const int most = route.key.isReturn || traits.hintsAtRanges ? 1 : traits.longestRange / narrowing;
        days = std::clamp(day.narrowestRange(preference) / narrowing, 1, most);
    }
    // Among a return's many tickets, a day that only its small hours make usable would crowd the others out.
    const Date last = route.key.isReturn ? m_live.legOf(*gap.flown).leg.lastByDay : route.dates.last;
    const auto joins = [&](Date other) {
        const RouteKnowledge::Day next = route.knowledge.on(other, gap.nights);
        return route.dates.contains(other) && other <= last && m_permissions.mayAsk(route.key, other) &&
               next.depth(preference) <= day.depth(preference) && next.narrowestRange(preference) > days;
    };
    const DateRange open = grownRange(gap.date, traits.hintsAtRanges && days > 1 ? INT_MAX : days, joins);
    // Hints are wanted for all days in the end, so their ranges leave no stubs.
    const Date first = open.first + (gap.date - open.first) / days * days;
    return open.intersected({first, first + (days - 1)});
}

Question Questions::withOtherAirports(const LiveLeg &liveLeg, const LiveRoute &route, const Query &query,
                                      Date date, Objective objective) const
{
    std::vector<Query> members;
    int openCount = 0;
    for (const bool addsAirports : {true, false}) {
        for (const LiveRoute &other : liveLeg.routes) {
            const bool isWanted = &other == &route || couldPay(liveLeg, other, date);
            if (other.key.source != route.key.source || !m_permissions.mayList(other.key) ||
                isWanted != addsAirports || !(isWanted || namesBothEnds(members, other.key)))
                continue;
            members.push_back(
                {other.key, query.dates, query.preference, query.limits, std::nullopt, Sharing::Airports});
            const bool isOpen = !other.on(date).isProbablyEmpty &&
                                other.on(date).narrowestRange(query.preference) > 1 &&
                                openPreference(other, date, objective) == query.preference;
            openCount += isOpen ? 1 : 0;
        }
    }
    const bool isWorthList = openCount > 1 && std::ranges::count(members, query.route, &Query::route) > 0 &&
                             members.size() > 1 &&
                             fitsInLists(members, FareSource::of(query.route.source).traits().longestList);
    return {isWorthList ? members : std::vector{query}};
}

bool Questions::isSweepable(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                            Objective objective) const
{
    const RouteKnowledge::Day &day = route.on(date);
    return route.dates.contains(date) && !day.isSwept && !day.priceFloor &&
           std::ranges::max(day.depths) == DayDepth::NotAsked && m_permissions.mayAsk(route.key, date) &&
           m_permissions.mayList(route.key) && !isLeftToCalendar(liveLeg, route, date, objective);
}

struct Questions::SweepCandidate
{
    enum class Claim { Main, Promising, Slight };

    /// Among equal claims, the leg that is asked about comes first.
    std::pair<Claim, bool> rank;
    const LiveRoute *route;
    /// That of its place's main airport, if its own is a further one.
    const City *mainCity;
};

std::vector<Questions::SweepCandidate> Questions::sweepCandidates(const LiveLeg &liveLeg,
                                                                  const LiveRoute &route, Date date,
                                                                  Objective objective) const
{
    using enum SweepCandidate::Claim;
    std::vector<SweepCandidate> candidates;
    for (const LiveLeg &each : m_live.legs()) {
        if (each.leg.from != liveLeg.leg.from || each.leg.party != liveLeg.leg.party)
            continue;
        for (const LiveRoute &other : each.routes) {
            const Date nearest = std::clamp(date, other.dates.first, other.dates.last);
            if (other.key.source != route.key.source || other.limits != route.limits ||
                !isSweepable(each, other, nearest, objective))
                continue;
            SweepCandidate::Claim claim = Main;
            if (other.isFurther && &other != &route)
                claim = couldPay(each, other, nearest) ? Promising : Slight;
            const LiveRoute &counted = other.destination->isFurther ? each.routes.front() : other;
            candidates.push_back({{claim, &each != &liveLeg}, &other, counted.to().city});
        }
    }
    std::ranges::stable_sort(candidates, {}, &SweepCandidate::rank);
    return candidates;
}

std::optional<Question> Questions::sweep(const LiveLeg &liveLeg, const LiveRoute &route, Date date,
                                         Objective objective) const
{
    const FareSource::Traits traits = route.traits();
    if (!m_permissions.maySweep || traits.longestList < 2 || objective == Objective::Fastest ||
        !isSweepable(liveLeg, route, date, objective))
        return std::nullopt;

    std::vector<Query> members;
    std::set<const City *> cities;
    std::set<const City *> mainCities;
    DateRange usable{date, date};
    for (const auto &[rank, other, mainCity] : sweepCandidates(liveLeg, route, date, objective)) {
        if (std::ranges::count(members, other->key, &Query::route) > 0 ||
            (rank.first == SweepCandidate::Claim::Slight && !namesBothEnds(members, other->key)) ||
            (!cities.contains(other->to().city) && std::ssize(cities) == traits.longestReply))
            continue;
        members.push_back(
            {other->key, {}, Preference::Cheap, route.limits, std::nullopt, Sharing::Destinations});
        if (!fitsInLists(members, traits.longestList)) {
            members.pop_back();
            continue;
        }
        cities.insert(other->to().city);
        mainCities.insert(mainCity);
        usable = {std::min(usable.first, other->dates.first), std::max(usable.last, other->dates.last)};
    }
    if (mainCities.size() < leastCitiesInSweep || std::ranges::count(members, route.key, &Query::route) == 0)
        return std::nullopt;
    const DateRange dates = grownRange(date, mostDaysInSweep, [&](Date other) {
        return usable.contains(other) && !route.on(other).isSwept;
    });
    for (Query &member : members)
        member.dates = dates;
    return Question{members};
}

int Questions::requestsFor(const LiveLeg &liveLeg, const LiveRoute &route, Objective objective) const
{
    const FareSource::Traits traits = route.traits();
    int count = 0;
    for (Date date = route.dates.first; date <= route.dates.last; ++date) {
        const std::optional<Preference> preference = openPreference(route, date, objective);
        if (!preference || route.on(date).depth(*preference) != DayDepth::NotAsked ||
            route.on(date).priceFloor)
            continue;
        const int span = traits.hintsAtRanges ? traits.longestRange - 1 : mostDaysInSweep;
        const DateRange asked =
            traits.isCalendar ? monthOf(date) : DateRange{date, std::min(route.dates.last, date + span)};
        // A range is followed by one of its parts, on average.
        count +=
            traits.isCalendar || traits.hintsAtRanges || isLeftToCalendar(liveLeg, route, date, objective)
                ? 1
                : std::min(2, asked.dayCount());
        count += objective != Objective::Cheapest && traits.tellsQuickFromCheap ? 1 : 0;
        date = asked.last;
    }
    return count;
}

std::vector<Question> Questions::missingHints(Objective objective) const
{
    std::vector<Question> questions;
    int needed = 0;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (route.isFurther || !route.traits().hintsAtRanges)
                continue;
            needed += requestsFor(liveLeg, route, objective);
            Date date = route.dates.first;
            while (date <= route.dates.last &&
                   (route.on(date).hint || !openPreference(route, date, objective)))
                ++date;
            const std::optional<Question> question = about({&route, date, &route}, objective);
            if (question && question->givesOverview() &&
                std::ranges::count(questions, question->queries, &Question::queries) == 0)
                questions.push_back(*question);
        }
    }
    constexpr int searchesForLeg = 5;
    return needed + searchesForLeg * (m_live.request().stops.count() + 1) <= m_permissions.requestsLeft
               ? questions
               : std::vector<Question>();
}

int Questions::openDays(Objective objective, int most) const
{
    int count = 0;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            for (Date date = route.dates.first; date <= route.dates.last && count < most; ++date)
                count += openPreference(route, date, objective) ? 1 : 0;
        }
    }
    return count;
}

int Questions::expectedRequests(Extras extras) const
{
    const ResolvedTrip &request = m_live.request();
    const Objective objective = extras.frontier ? Objective::Balanced : request.objective;
    int alone = 0;
    int listed = 0;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        int mostOfLeg = 0;
        for (const LiveRoute &route : liveLeg.routes) {
            const int count = route.isFurther ? 0 : requestsFor(liveLeg, route, objective);
            if (route.traits().longestList > 1)
                mostOfLeg = std::max(mostOfLeg, count);
            else
                alone += count;
        }
        listed += mostOfLeg;
    }
    // Sweeps rule out all but about so many routes from each place.
    constexpr int routesAskedFromPlace = 4;
    if (const int places = request.stops.count() + request.destinationCount();
        objective != Objective::Fastest && places > routesAskedFromPlace)
        listed = (listed * routesAskedFromPlace + places - 1) / places;
    const int forStartDates = extras.byStartDate ? 2 * request.start.dayCount() * request.stops.count() : 0;
    // Each stop that may be anywhere takes about as many as this, once it has its candidates.
    constexpr int forDestinations = 20;
    if (const auto discoveries = static_cast<int>(m_live.discoveries().size()); discoveries > 0)
        alone += discoveries + (request.destinationCount() == 0 ? forDestinations : 0);
    constexpr std::ptrdiff_t forReturns = 8;
    if (m_live.returnRequests() == 0)
        alone += static_cast<int>(
            std::min(std::ranges::count(m_live.returns(), false, &ReturnProspect::isFurther), forReturns));
    return alone + listed > 0 ? alone + listed + forStartDates : 0;
}

} // namespace wayfare
