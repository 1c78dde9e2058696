#include "Remedies.h"

#include "Formatting.h"
#include "MistakeText.h"
#include "PlaceText.h"
#include "RequestEdits.h"

namespace wayfare {
namespace {

/// More would not fit in a sentence.
constexpr std::size_t mostRemedies = 3;
/// Several times what a first trip takes at 30 stops.
constexpr std::chrono::milliseconds timePerTrial{250};

NightRange widenedTo(NightRange range, int nights)
{
    return {std::min(range.min, nights), std::max(range.max, nights)};
}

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

    std::vector<Remedy> run()
    {
        tryGround();
        tryLaterReturn();
        tryOtherLength();
        tryTripRules();
        for (const StopIndex stop : m_request.stops.indices())
            tryStopRules(stop);
        tryOtherStartDates();
        for (const StopIndex stop : m_request.stops.indices())
            tryOtherNights(stop);
        for (const StopIndex stop : m_request.stops.indices())
            tryWithout(stop);
        return m_remedies;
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

    void suggestIfItHelps(Remedy remedy)
    {
        if (tripAfter(remedy.apply))
            m_remedies.push_back(std::move(remedy));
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

    void tryLaterReturn()
    {
        const auto trip = tripAfter([](Request &request) { request.returnBy.reset(); });
        if (!trip)
            return;
        const Date date = earliestReturn(trip->legs.back().arrive.date());
        m_remedies.push_back({tr("come back as late as %1").arg(Format::longDate(date)),
                              tr("Come back by %1").arg(Format::longDate(date)),
                              [date](Request &request) { request.returnBy = date; }});
    }

    void tryOtherLength()
    {
        const auto trip = tripAfter([](Request &request) { request.totalNights.reset(); });
        if (!trip)
            return;
        const QString nights = Format::nights(trip->nights());
        const NightRange range = widenedTo(m_request.totalNights.value(), trip->nights());
        m_remedies.push_back({tr("allow a trip of %1").arg(nights), tr("Allow a trip of %1").arg(nights),
                              [range](Request &request) { request.totalNights = range; }});
    }

    void tryGround()
    {
        suggestIfItHelps({tr("allow trains and buses between near places (\"overland\")"),
                          tr("Allow trains and buses"), [](Request &request) {
                              request.overlandKilometres =
                                  std::max(request.overlandKilometres.value_or(0), usualOverlandKilometres);
                          }});
        for (const LinkIndex index : m_request.links.indices()) {
            const Link &link = m_request.links[index];
            if (link.kind != Link::Kind::Required && link.kind != Link::Kind::Never)
                continue;
            const QString from = PlaceText::name(link.from);
            const QString to = PlaceText::name(link.to);
            if (link.kind == Link::Kind::Required)
                suggestIfItHelps(
                    {tr("do not insist on the link from %1 to %2").arg(from, to),
                     tr("Do not insist on the link from %1 to %2").arg(from, to),
                     [index](Request &request) { request.links[index].kind = Link::Kind::Optional; }});
            else
                suggestIfItHelps({tr("allow a train or bus between %1 and %2").arg(from, to),
                                  tr("Allow a train or bus between %1 and %2").arg(from, to),
                                  [index](Request &request) {
                                      request.links.erase(request.links.begin() + index.value());
                                  }});
        }
    }

    void tryTripRules()
    {
        suggestIfItHelps({tr("allow more changes"), tr("Allow more changes"),
                          [](Request &request) { request.maxChanges.reset(); }});
        suggestIfItHelps({tr("allow longer legs"), tr("Allow longer legs"),
                          [](Request &request) { request.maxLegDuration.reset(); }});
        suggestIfItHelps({tr("allow any order"), tr("Allow any order"),
                          [](Request &request) { request.keepOrder = false; }});
    }

    void tryStopRules(StopIndex stop)
    {
        const QString name = stopLabel(m_request.stops[stop]);
        suggestIfItHelps({tr("visit %1 at any point").arg(name), tr("Visit %1 at any point").arg(name),
                          [stop](Request &request) { request.stops[stop].position = Position::Anywhere; }});
        suggestIfItHelps({tr("free the dates in %1").arg(name), tr("Free the dates in %1").arg(name),
                          [stop](Request &request) {
                              request.stops[stop].window.reset();
                              request.stops[stop].beThere.reset();
                          }});
    }

    void tryOtherStartDates()
    {
        const DateRange start = m_request.start;
        for (const int days : {2, 7, 30}) {
            const auto trip =
                tripAfter([&](Request &request) { request.start = {start.first - days, start.last + days}; });
            if (!trip)
                continue;
            const Date date = trip->legs.front().depart.date();
            const DateRange range{std::min(start.first, date), std::max(start.last, date)};
            m_remedies.push_back({tr("leave on %1").arg(Format::longDate(date)),
                                  tr("Leave on %1").arg(Format::longDate(date)),
                                  [range](Request &request) { request.start = range; }});
            return;
        }
    }

    void tryOtherNights(StopIndex index)
    {
        constexpr int extraNights = 7;
        const Stop &stop = m_request.stops[index];
        const auto trip = tripAfter(
            [&](Request &request) { request.stops[index].nights = {1, stop.nights.max + extraNights}; });
        for (std::size_t stay = 0; trip && stay < trip->stays.size(); ++stay) {
            const Leg &landing = trip->legs[stay];
            const int count = trip->stays[stay].nights;
            if (std::ranges::none_of(stop.options,
                                     [&](const Place &place) { return landing.reaches(place); }))
                continue;
            const NightRange range = widenedTo(stop.nights, count);
            m_remedies.push_back({tr("stay %1 in %2").arg(Format::nights(count), stopLabel(stop)),
                                  tr("Stay %1 in %2").arg(Format::nights(count), stopLabel(stop)),
                                  [index, range](Request &request) { request.stops[index].nights = range; }});
        }
    }

    void tryWithout(StopIndex stop)
    {
        if (m_request.stops.count() == 1 && m_request.from.overlaps(m_request.end()))
            return;
        const QString name = stopLabel(m_request.stops[stop]);
        suggestIfItHelps(
            {tr("leave out %1").arg(name), tr("Leave out %1").arg(name),
             [stop](Request &request) { request.stops.erase(request.stops.begin() + stop.value()); }});
    }

    const Request &m_request;
    const TripFinder &m_findTrip;
    const Deadline &m_deadline;
    std::vector<Remedy> m_remedies;
};

} // namespace

std::vector<Remedy> findRemedies(const Request &request, const TripFinder &findTrip, const Deadline &deadline)
{
    return RemedyFinder(request, findTrip, deadline).run();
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
