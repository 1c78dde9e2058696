#include "Steering.h"

#include "SampleCurrency.h"
#include "Solver.h"
#include "sources/FareSource.h"

#include <algorithm>
#include <cmath>

namespace wayfare {
namespace {

using LaneDepth = LaneKnowledge::Depth;

/// Replies take seconds, so a short search steers as well as a long one would.
constexpr Seconds timeToSteer{0.3};
/// The longest range that Kiwi takes is not known.
constexpr int mostDaysInRange = 62;
/// Take-off and fees cost about as much as flying this far.
constexpr double fixedKilometres = 800;

/// By Outlook: how a guess relates to a floor, and to what such a route usually costs where there is none.
struct Markup
{
    double ofFloor;
    double ofUsualPrice;
    double ofDuration;
};
constexpr std::array<Markup, 3> markups{{{4, 4, 4}, {1.25, 1, 1.1}, {1, 0.02, 1}}};

std::optional<Itinerary> bestTrip(const Request &request, const FareTable &fares, const Deadline &deadline)
{
    return solve(request, fares, deadline.within(timeToSteer)).best;
}

bool isBetter(const Request &request, const Itinerary &one, const Itinerary &other)
{
    const auto rank = [&](const Itinerary &trip) {
        return std::pair(score(request, trip).value_or(HUGE_VAL), trip.price);
    };
    return rank(one) < rank(other);
}

/// A real offer always has a time of day.
bool isGuess(const Leg &leg)
{
    return leg.provenance && !leg.depart.hasTime();
}

const LiveFares::Way *wayOfGuess(const LiveFares &live, const Leg &guess)
{
    for (const LiveFares::Hop &hop : live.hops()) {
        for (const LiveFares::Way &way : hop.ways) {
            if (way.lane.from == guess.from.label && way.lane.to == guess.to.label &&
                namesOf(way.lane.source).key == guess.provenance->source)
                return &way;
        }
    }
    return nullptr;
}

/// By how much the real price is likely to exceed a guess, going by the days of its lane that were asked for.
double expectedSurprise(const LiveFares::Way &way, const Leg &guess)
{
    const double guessed = guess.price.toMajor();
    // An unknown lane counts as one day that was a little dearer, or much dearer if the guess lands late.
    double total = guessed * (guess.dayShift() > way.shifts.least ? 1 : 0.25);
    int days = 1;
    for (Date date = way.dates.first; date <= way.dates.last; ++date) {
        if (way.on(date).depth(Preference::Cheap) != LaneDepth::Settled)
            continue;
        double cheapest = 2 * guessed;
        for (const Quote &quote : way.knowledge->quotes()) {
            if (quote.depart.date() == date && quote.arrive.date() == date + guess.dayShift())
                cheapest = std::min(cheapest, quote.price.toMajor());
        }
        total += std::max(0.0, cheapest - guessed);
        ++days;
    }
    return total / days;
}

} // namespace

Steering::Steering(const Request &request, const LiveFares &live, const FareTable *tables, Permission mayAsk)
    : m_request(request)
    , m_live(live)
    , m_mayAsk(mayAsk ? std::move(mayAsk) : [](const FareLane &, Date) { return true; })
    , m_real(live.table(tables))
{
    std::vector<double> rates;
    for (const LiveFares::Hop &hop : live.hops()) {
        for (const Way &way : hop.ways) {
            if (const std::vector<Quote> &quotes = way.knowledge->quotes(); !quotes.empty())
                rates.push_back(
                    static_cast<double>(std::ranges::min(quotes, {}, &Quote::price).price.minorUnits()) /
                    (way.kilometres + fixedKilometres));
        }
    }
    std::ranges::sort(rates);
    constexpr double usualEurosPerKilometre = 0.03;
    m_pricePerKilometre =
        rates.empty()
            ? static_cast<double>(
                  SampleCurrency(request.currency).roughlyWorth(1000 * usualEurosPerKilometre).minorUnits()) *
                  request.adults / 1000
            : rates[rates.size() / 2];
}

std::vector<Steering::Goal> Steering::goals(Extras extras) const
{
    std::vector<Goal> goals{{m_request, true}};
    const auto add = [&](Objective objective, DateRange start) {
        Request request = m_request;
        request.objective = objective;
        request.start = start;
        request.hourValue = request.hourValue.value_or(usualHourValue(request.currency));
        if (objective != m_request.objective || start != m_request.start)
            goals.push_back({std::move(request)});
    };
    if (extras.frontier) {
        for (const Objective objective : {Objective::Cheapest, Objective::Fastest, Objective::Balanced})
            add(objective, m_request.start);
    }
    for (Date date = m_request.start.first; extras.byStartDate && date <= m_request.start.last; ++date)
        add(Objective::Cheapest, {date, date});
    return goals;
}

std::vector<Steering::Question> Steering::next(Extras extras, const Deadline &deadline)
{
    for (const Goal &goal : goals(extras)) {
        if (std::vector<Question> questions = pursue(goal, deadline);
            !questions.empty() || deadline.hasPassed())
            return questions;
    }
    return {};
}

std::vector<Steering::Question> Steering::pursue(const Goal &goal, const Deadline &deadline)
{
    const Objective objective = goal.request.objective;
    const std::optional<Itinerary> real = bestTrip(goal.request, m_real, deadline);
    if (goal.isThorough)
        m_best = real;
    const auto explore = [&](Outlook outlook) {
        const std::optional<Itinerary> winner =
            bestTrip(goal.request, withGuesses(objective, outlook), deadline);
        return winner && (!real || isBetter(goal.request, *winner, *real))
                   ? questionsAbout(*winner, objective, outlook)
                   : std::vector<Question>();
    };
    // Until there is a real trip, the quickest way to one matters most.
    std::vector<Question> questions = explore(real ? Outlook::Likely : Outlook::Cautious);
    if (!questions.empty() || !real)
        return questions;
    for (const Leg &leg : real->legs) {
        if (const std::optional<Question> question = confirmation(leg, objective))
            questions.push_back(*question);
    }
    return questions.empty() && goal.isThorough ? explore(Outlook::Hopeful) : questions;
}

FareTable Steering::hopefulFares() const
{
    return withGuesses(m_request.objective, Outlook::Hopeful);
}

FareTable Steering::withGuesses(Objective objective, Outlook outlook) const
{
    FareTable table = m_real;
    for (const LiveFares::Hop &hop : m_live.hops()) {
        for (const Way &way : hop.ways) {
            Fare guess{table.addLocation({way.from.key(), way.lane.from}),
                       table.addLocation({way.to.key(), way.lane.to})};
            guess.changes = 0;
            guess.provenance = table.addProvenance({std::string(namesOf(way.lane.source).key), m_live.now()});
            guess.isForParty = true;
            for (Date date = way.dates.first; date <= way.dates.last; ++date) {
                if (!openPreference(way, date, objective) || isLeftToCalendar(hop, way, date, objective))
                    continue;
                std::tie(guess.price, guess.duration) = guessFor(way, date, outlook);
                guess.depart = Timestamp(date);
                // A cheap landing on a later day is rare, so it is not likely.
                const int latest = outlook == Outlook::Likely
                                       ? std::max(way.shifts.least, way.shifts.most - 1)
                                       : way.shifts.most;
                for (int shift = way.shifts.least; shift <= latest; ++shift) {
                    guess.arrive = Timestamp(date + shift);
                    table.add(guess);
                }
            }
        }
    }
    return table;
}

std::pair<Money, Minutes> Steering::guessFor(const Way &way, Date date, Outlook outlook) const
{
    const LaneKnowledge::Day &day = way.on(date);
    const Markup markup = markups[static_cast<std::size_t>(outlook)];
    const double price = day.priceFloor
                             ? static_cast<double>(day.priceFloor->minorUnits()) * markup.ofFloor
                             : m_pricePerKilometre * (way.kilometres + fixedKilometres) * markup.ofUsualPrice;
    // No airliner averages 1,000 km/h.
    const Minutes quickest =
        day.durationFloor.value_or(Minutes(15 + static_cast<int>(way.kilometres * 0.06)));
    const Minutes longestAllowed = std::max(quickest, m_request.maxLegDuration.value_or(limits::legDuration));
    return {Money(std::max(1LL, std::llround(price)), m_request.currency),
            std::min(std::chrono::round<Minutes>(quickest * markup.ofDuration), longestAllowed)};
}

bool Steering::isLeftToCalendar(const LiveFares::Hop &hop, const Way &way, Date date,
                                Objective objective) const
{
    if (FareSource::of(way.lane.source).traits().isCalendar || way.on(date).hasFreshPrice)
        return false;
    return std::ranges::any_of(hop.ways, [&](const Way &other) {
        return FareSource::of(other.lane.source).traits().isIndicative &&
               (openPreference(other, date, objective) ||
                (other.on(date).hasFreshPrice && objective == Objective::Cheapest));
    });
}

std::optional<Preference> Steering::openPreference(const Way &way, Date date, Objective objective) const
{
    const LaneKnowledge::Day &day = way.on(date);
    const FareSource::Traits traits = FareSource::of(way.lane.source).traits();
    if (!way.dates.contains(date) || !m_mayAsk(way.lane, date))
        return std::nullopt;
    const bool isDirectOnly = traits.isCalendar && m_live.limits().changes == 0;
    // A calendar's cheapest may break the limits, which its direct flights keep.
    const bool needsQuick =
        objective != Objective::Cheapest || (traits.isCalendar && m_live.limits() != LegLimits());
    std::vector<Preference> wanted{Preference::Cheap};
    if (needsQuick && traits.tellsQuickFromCheap && !isDirectOnly)
        wanted.insert(objective == Objective::Fastest ? wanted.begin() : wanted.end(), Preference::Quick);
    for (const Preference preference : wanted) {
        if (day.depth(preference) == LaneDepth::NotAsked)
            return preference;
    }
    // The fastest trip needs the cheap offers only for a floor under its ties.
    if (objective == Objective::Fastest)
        wanted.resize(1);
    const auto open = std::ranges::find(wanted, LaneDepth::InRange,
                                        [&](Preference preference) { return day.depth(preference); });
    return open == wanted.end() ? std::nullopt : std::optional(*open);
}

std::optional<Steering::Question> Steering::questionFor(const Way &way, Date date, Objective objective) const
{
    const std::optional<Preference> preference = openPreference(way, date, objective);
    if (!preference)
        return std::nullopt;
    Query query{way.lane, {date, date}, *preference, m_live.limits()};
    if (FareSource::of(way.lane.source).traits().isCalendar) {
        query.dates = monthOf(date);
        query.limits.duration.reset();
        return Question{query};
    }
    // Days about which nothing is known, or which seem empty, are asked for together.
    const bool seemsEmpty =
        way.on(date).isProbablyEmpty && way.on(date).depth(*preference) != LaneDepth::NotAsked;
    const auto isAlike = [&](Date other) {
        return way.dates.contains(other) && m_mayAsk(way.lane, other) &&
               (seemsEmpty ? way.on(other).isProbablyEmpty
                           : way.on(other).depth(*preference) == LaneDepth::NotAsked);
    };
    while (isAlike(date) && query.dates.dayCount() < mostDaysInRange && isAlike(query.dates.first - 1))
        query.dates.first = query.dates.first - 1;
    while (isAlike(date) && query.dates.dayCount() < mostDaysInRange && isAlike(query.dates.last + 1))
        ++query.dates.last;
    return Question{query, seemsEmpty};
}

std::vector<Steering::Question> Steering::questionsAbout(const Itinerary &trip, Objective objective,
                                                         Outlook outlook) const
{
    std::vector<Question> questions;
    std::optional<Question> mostTelling;
    double largestSurprise = -1;
    for (const Leg &leg : trip.legs) {
        const Way *way = isGuess(leg) ? wayOfGuess(m_live, leg) : nullptr;
        const std::optional<Question> question =
            way ? questionFor(*way, leg.depart.date(), objective) : std::nullopt;
        if (!question)
            continue;
        if (outlook == Outlook::Cautious ||
            way->on(leg.depart.date()).depth(question->query.preference) == LaneDepth::NotAsked) {
            questions.push_back(*question);
        } else if (const double surprise = expectedSurprise(*way, leg); surprise > largestSurprise) {
            largestSurprise = surprise;
            mostTelling = question;
        }
    }
    // One dear leg is enough to rule a trip out, so single days are asked for one at a time.
    if (questions.empty() && mostTelling)
        questions.push_back(*mostTelling);
    return questions;
}

std::optional<Steering::Question> Steering::confirmation(const Leg &leg, Objective objective) const
{
    const std::optional<Source> source =
        leg.provenance ? sourceFromKey(leg.provenance->source) : std::nullopt;
    if (!source)
        return std::nullopt;
    const Date date = leg.depart.date();
    const FareSource::Traits traits = FareSource::of(*source).traits();
    if (const Way *live =
            traits.isIndicative ? m_live.findWay(Source::Kiwi, leg.from.label, leg.to.label) : nullptr) {
        const Preference preference = objective == Objective::Fastest ? Preference::Quick : Preference::Cheap;
        if (live->dates.contains(date) && live->on(date).depth(preference) != LaneDepth::Settled &&
            m_mayAsk(live->lane, date))
            return Question{{live->lane, {date, date}, preference, m_live.limits()}};
    }
    const Way *own = m_live.findWay(*source, leg.from.label, leg.to.label);
    return own && m_live.now() - leg.provenance->seen >= traits.freshFor ? questionFor(*own, date, objective)
                                                                         : std::nullopt;
}

int Steering::expectedRequests(Extras extras) const
{
    // A range is followed by one of its days, on average.
    constexpr int requestsPerRange = 2;
    const Objective objective = extras.frontier ? Objective::Balanced : m_request.objective;
    int count = extras.byStartDate ? 2 * m_request.start.dayCount() * m_request.stops.count() : 0;
    int ranges = 0;
    for (const LiveFares::Hop &hop : m_live.hops()) {
        for (const Way &way : hop.ways) {
            const FareSource::Traits traits = FareSource::of(way.lane.source).traits();
            for (Date date = way.dates.first; date <= way.dates.last; ++date) {
                const std::optional<Preference> preference = openPreference(way, date, objective);
                if (!preference || way.on(date).depth(*preference) != LaneDepth::NotAsked)
                    continue;
                const DateRange asked = questionFor(way, date, objective).value().query.dates;
                const int each = traits.isCalendar || isLeftToCalendar(hop, way, date, objective)
                                     ? 1
                                     : std::min(requestsPerRange, asked.dayCount());
                count += each + (objective != Objective::Cheapest && traits.tellsQuickFromCheap ? 1 : 0);
                ++ranges;
                date = asked.last;
            }
        }
    }
    return ranges > 0 ? count : 0;
}

} // namespace wayfare
