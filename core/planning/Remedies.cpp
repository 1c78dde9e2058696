#include "Remedies.h"

#include "Formatting.h"
#include "RequestReview.h"

namespace wayfare {
namespace {

constexpr int mostRemedies = 3;
constexpr std::chrono::milliseconds timePerTrial{250};

class RemedyFinder
{
    Q_DECLARE_TR_FUNCTIONS(Remedies)

public:
    RemedyFinder(const Request &request, const TripFinder &findTrip, const Deadline &deadline)
        : m_request(request)
        , m_findTrip(findTrip)
        , m_deadline(deadline)
    {
    }

    QString run()
    {
        tryTripRules();
        for (const StopIndex stop : m_request.stops.indices())
            tryStopRules(stop);
        tryOtherStartDates();
        for (const StopIndex stop : m_request.stops.indices())
            tryOtherNights(stop);
        for (const StopIndex stop : m_request.stops.indices())
            tryWithout(stop);
        return m_remedies.isEmpty() ? QString()
                                    : tr("A trip exists if you %1.").arg(m_remedies.join(tr(", or ")));
    }

private:
    /// Empty if the change changes nothing, or gives no trip.
    std::optional<Itinerary> tripAfter(const std::function<void(Request &)> &change) const
    {
        if (m_remedies.size() >= mostRemedies || m_deadline.hasPassed())
            return std::nullopt;
        Request changed = m_request;
        change(changed);
        return changed == m_request ? std::nullopt : m_findTrip(changed, m_deadline.within(timePerTrial));
    }

    void suggestIfItHelps(const QString &remedy, const std::function<void(Request &)> &change)
    {
        if (tripAfter(change))
            m_remedies.append(remedy);
    }

    /// By bisection, between the date that gives no trip and one that does.
    Date earliestReturn(Date possible) const
    {
        for (Date impossible = m_request.returnBy.value(); possible - impossible > 1;) {
            const Date middle = impossible + (possible - impossible) / 2;
            (tripAfter([&](Request &request) { request.returnBy = middle; }) ? possible : impossible) =
                middle;
        }
        return possible;
    }

    void tryTripRules()
    {
        if (const auto trip = tripAfter([](Request &request) { request.returnBy.reset(); }))
            m_remedies.append(tr("come back as late as %1")
                                  .arg(Format::longDate(earliestReturn(trip->legs.back().arrive.date()))));
        if (const auto trip = tripAfter([](Request &request) { request.totalNights.reset(); }))
            m_remedies.append(tr("allow a trip of %1").arg(Format::nights(trip->nights())));
        suggestIfItHelps(tr("allow more changes"), [](Request &request) { request.maxChanges.reset(); });
        suggestIfItHelps(tr("allow longer legs"), [](Request &request) { request.maxLegDuration.reset(); });
        suggestIfItHelps(tr("allow any order"), [](Request &request) { request.keepOrder = false; });
    }

    void tryStopRules(StopIndex stop)
    {
        const QString name = stopLabel(m_request.stops[stop]);
        suggestIfItHelps(tr("visit %1 at any point").arg(name),
                         [&](Request &request) { request.stops[stop].position = Position::Anywhere; });
        suggestIfItHelps(tr("free the dates in %1").arg(name), [&](Request &request) {
            request.stops[stop].window.reset();
            request.stops[stop].beThere.reset();
        });
    }

    void tryOtherStartDates()
    {
        for (const int days : {2, 7, 30}) {
            const DateRange wider{m_request.start.first - days, m_request.start.last + days};
            if (const auto trip = tripAfter([&](Request &request) { request.start = wider; })) {
                m_remedies.append(tr("leave on %1").arg(Format::longDate(trip->legs.front().depart.date())));
                return;
            }
        }
    }

    void tryOtherNights(StopIndex index)
    {
        constexpr int extraNights = 7;
        const Stop &stop = m_request.stops[index];
        const auto trip = tripAfter(
            [&](Request &request) { request.stops[index].nights = {1, stop.nights.max + extraNights}; });
        for (std::size_t stay = 0; trip && stay < trip->stays.size(); ++stay) {
            const LocationKey &lands = trip->legs[stay].to.key;
            if (std::ranges::any_of(stop.options, [&](const Place &place) { return place.contains(lands); }))
                m_remedies.append(
                    tr("stay %1 in %2").arg(Format::nights(trip->stays[stay].nights), stopLabel(stop)));
        }
    }

    void tryWithout(StopIndex stop)
    {
        if (m_request.stops.count() == 1 && m_request.from.overlaps(m_request.end()))
            return;
        suggestIfItHelps(tr("leave out %1").arg(stopLabel(m_request.stops[stop])), [&](Request &request) {
            request.stops.erase(request.stops.begin() + stop.value());
        });
    }

    const Request &m_request;
    const TripFinder &m_findTrip;
    const Deadline &m_deadline;
    QStringList m_remedies;
};

} // namespace

QString describeRemedies(const Request &request, const TripFinder &findTrip, const Deadline &deadline)
{
    return RemedyFinder(request, findTrip, deadline).run();
}

} // namespace wayfare
