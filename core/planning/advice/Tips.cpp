#include "Tips.h"

#include "Formatting.h"
#include "Ground.h"
#include "ItineraryText.h"
#include "Loosenings.h"
#include "MistakeText.h"
#include "NearbyAirports.h"
#include "SecondVisit.h"
#include "Trials.h"

#include <span>

namespace wayfare {
namespace {

constexpr int mostDaysMoved = 3;
constexpr double nearbyAirportKilometres = 150;

int usesOf(const Airport &airport, const Itinerary &trip)
{
    int uses = 0;
    for (const Leg &leg : trip.legs)
        uses += static_cast<int>(std::ranges::count(leg.transfers(), airport.key(), &Transfer::airport));
    return uses;
}

class TipFinder
{
    Q_DECLARE_TR_FUNCTIONS(Tips)

public:
    TipFinder(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress)
        : m_job(job)
        , m_plan(plan)
        , m_request(*plan.request)
        , m_deadline(deadline)
        , m_onProgress(onProgress)
    {
    }

    Tips run()
    {
        tryOtherDates();
        for (const StopIndex stop : m_request.stops.indices()) {
            tryOtherNights(stop, 1);
            tryOtherNights(stop, -1);
        }
        tryOtherLengths();
        if (m_plan.report.secondVisit)
            tryEach(std::array{offerOf(*m_plan.report.secondVisit)});
        tryLooserRules();
        for (const NearbyAirport &nearby : nearbyAirports(m_request, nearbyAirportKilometres))
            tryAirport(nearby);
        return m_tips;
    }

private:
    using Change = std::function<void(TripSpec &)>;
    /// Words a change by what its trip makes of it.
    using Wording = std::function<QString(const Itinerary &)>;

    /// Whether it gave a tip. `hiddenCost` is what its trip would likely cost beyond its price.
    bool tryChange(const Change &change, const Wording &wording,
                   const std::function<Money(const Itinerary &)> &hiddenCost = {})
    {
        TripSpec changed = m_request.spec;
        change(changed);
        if (changed == m_request.spec)
            return false;
        const Solution solution =
            m_deadline.hasPassed() ? Solution() : tryRequest(m_job, changed, m_deadline, {m_job.search});
        m_tips.isComplete &= solution.status == Status::Optimal || solution.status == Status::Infeasible;
        const Itinerary &best = *m_plan.report.solution.best;
        if (solution.status != Status::Optimal || solution.best->price >= best.price)
            return false;
        const Itinerary &trip = *solution.best;
        if (hiddenCost && trip.price + hiddenCost(trip) >= best.price)
            return false;
        // Two changes may lead to one trip.
        if (std::ranges::any_of(m_tips.list, [&](const Tip &tip) { return tip.trip.hasSameFares(trip); }))
            return false;
        Tip tip{wording(trip), best.price - trip.price, std::move(changed), trip,
                trip.estimatedPrice() != best.estimatedPrice()};
        const auto position = std::ranges::upper_bound(m_tips.list, tip.saving, std::greater(), &Tip::saving);
        m_tips.list.insert(position, std::move(tip));
        if (m_onProgress)
            m_onProgress({m_tips.list});
        return true;
    }

    bool tryEach(std::span<const Remedy> changes)
    {
        bool hasHelped = false;
        for (const Remedy &change : changes)
            hasHelped |= tryChange(change.apply, [&](const Itinerary &) { return change.command; });
        return hasHelped;
    }

    void tryOtherDates()
    {
        const Wording leaving = [](const Itinerary &trip) {
            return tr("Leave on %1").arg(Format::shortDate(trip.legs.front().depart.date()));
        };
        // A trip that has not begun is not moved into the past.
        const Date today = toDate(QDate::currentDate());
        const Date first = m_request.start.first;
        const Date earliest = first < today ? first - mostDaysMoved : std::max(today, first - mostDaysMoved);
        tryChange([&](TripSpec &request) { request.start.first = earliest; }, leaving);
        tryChange([](TripSpec &request) { request.start.last = request.start.last + mostDaysMoved; },
                  leaving);
        if (m_request.returnBy)
            tryChange([](TripSpec &request) { request.returnBy = *request.returnBy + mostDaysMoved; },
                      [](const Itinerary &trip) {
                          return tr("Come back on %1").arg(Format::shortDate(trip.legs.back().arrive.date()));
                      });
    }

    void tryOtherNights(StopIndex index, int step)
    {
        const Stop &stop = m_request.stops[index];
        const int nights = (step > 0 ? stop.nights.max : stop.nights.min) + step;
        // A day trip is another kind of visit.
        if (nights < 1)
            return;
        tryChange(
            [&](TripSpec &request) {
                StopSpec &changed = request.stops[index];
                (step > 0 ? changed.nights.max : changed.nights.min) = nights;
                changed.followsLength = false;
            },
            [&](const Itinerary &trip) {
                const auto stay = std::ranges::find(trip.stays, index, &Stay::stop);
                const QString name =
                    stay == trip.stays.end()
                        ? stopLabel(stop)
                        : ItineraryText::stayName(trip, static_cast<std::size_t>(stay - trip.stays.begin()));
                return tr("Stay %1 in %2").arg(Format::nights(nights), name);
            });
    }

    void tryOtherLengths()
    {
        if (!m_request.totalNights)
            return;
        const Wording length = [](const Itinerary &trip) {
            return tr("Travel for %1 in all").arg(Format::nights(trip.nights()));
        };
        tryChange([](TripSpec &request) { ++request.totalNights->max; }, length);
        if (m_request.totalNights->min > 1)
            tryChange([](TripSpec &request) { --request.totalNights->min; }, length);
    }

    void tryLooserRules()
    {
        tryEach(looserWays(m_request));
        tryEach(looserLimits());
        for (const std::vector<Remedy> &changes : looserLegRules()) {
            if (!tryEach(std::span(changes).first(changes.size() - 1)))
                tryEach(std::span(changes).last(1));
        }
        tryEach(looserRouting());
        for (const StopIndex stop : m_request.stops.indices())
            tryEach(looserStop(m_request, stop));
    }

    void tryAirport(const NearbyAirport &nearby)
    {
        tryChange(
            nearby.use.apply, [&](const Itinerary &) { return nearby.use.command; },
            [&](const Itinerary &trip) {
                return likelyTransferPrice(*nearby.town, *nearby.airport, m_request.currency) *
                       trip.party.seats() * usesOf(*nearby.airport, trip);
            });
    }

    const PlanJob &m_job;
    const Plan &m_plan;
    const ResolvedTrip &m_request;
    const Deadline &m_deadline;
    const std::function<void(const Tips &)> &m_onProgress;
    Tips m_tips{.isComplete = true};
};

} // namespace

Tips findTips(const PlanJob &job, const Plan &plan, const Deadline &deadline,
              const std::function<void(const Tips &)> &onProgress)
{
    if (plan.report.solution.status != Status::Optimal)
        return {};
    return TipFinder(job, plan, deadline, onProgress).run();
}

} // namespace wayfare
