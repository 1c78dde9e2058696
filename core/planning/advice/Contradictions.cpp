#include "Contradictions.h"

#include "Formatting.h"
#include "MistakeText.h"
#include "RuleText.h"
#include "Succession.h"
#include "TripDates.h"

#include <algorithm>
#include <span>

namespace wayfare {

namespace {

/// Each finder returns an empty text if its kind of contradiction is not there.
class ContradictionFinder
{
    Q_DECLARE_TR_FUNCTIONS(Obstacles)

public:
    explicit ContradictionFinder(const ResolvedTrip &request)
        : m_request(request)
    {
    }

    QString run() const
    {
        for (const auto finder :
             {&ContradictionFinder::noDestination, &ContradictionFinder::placeBesideItself,
              &ContradictionFinder::impossibleLength, &ContradictionFinder::impossibleWeekdays}) {
            if (QString text = (this->*finder)(); !text.isEmpty())
                return text;
        }
        return {};
    }

private:
    QString noDestination() const
    {
        for (const Stop &stop : m_request.stops) {
            if (stop.options.empty() && !stop.isOptional)
                return tr("The trip should go %1, but the fares reach no such city beside its other places.")
                    .arg(stopLabel(stop));
        }
        return {};
    }

    QString placeBesideItself() const
    {
        const Succession succession(m_request);
        const auto differ = [](std::span<const Place> some, std::span<const Place> others) {
            return std::ranges::any_of(some, [&](const Place &one) {
                return std::ranges::any_of(others, [&](const Place &other) { return !one.overlaps(other); });
            });
        };
        for (const StopIndex index : m_request.stops.indices()) {
            const Stop &stop = m_request.stops[index];

            bool hasWayIn = succession.allows({}, index) && differ(stop.options, {&m_request.from, 1});
            bool hasWayOut = succession.allows(index, {}) && differ(stop.options, {&m_request.end(), 1});
            for (const StopIndex other : m_request.stops.indices()) {
                const bool isElsewhere = differ(stop.options, m_request.stops[other].options);
                hasWayIn = hasWayIn || (isElsewhere && succession.allows(other, index));
                hasWayOut = hasWayOut || (isElsewhere && succession.allows(index, other));
            }
            const bool isTwiceAlone = m_request.stops.count() == 2 && index.value() == 1 &&
                                      !m_request.hasOptionalStops() &&
                                      !differ(stop.options, m_request.stops.front().options);
            if (!stop.isOptional && (!hasWayIn || !hasWayOut || isTwiceAlone))
                return tr("The trip would have to go from %1 straight to %1. A place can be visited again "
                          "only with another in between.")
                    .arg(stopLabel(stop));
        }
        return {};
    }

    QString impossibleLength() const
    {
        const NightRange nights = nightsOfStays(m_request);
        const std::optional<NightRange> &total = m_request.totalNights;
        if (m_request.returnBy && m_request.start.first + nights.min > *m_request.returnBy) {
            return tr("Leaving on %1 and staying at least %2, the trip cannot end by %3.")
                .arg(Format::longDate(m_request.start.first), Format::nights(nights.min),
                     Format::longDate(*m_request.returnBy));
        }
        if (total && nights.min > total->max)
            return tr("The stays need at least %1, but the whole trip may take only %2.")
                .arg(Format::nights(nights.min), Format::nights(total->max));
        if (total && nights.max < total->min)
            return tr("The stays allow at most %1, but the whole trip must take %2.")
                .arg(Format::nights(nights.max), Format::nights(total->min));
        return {};
    }

    QString impossibleWeekdays() const
    {
        // Fixed legs obey no weekdays.
        if (!m_request.fixedLegs.empty())
            return {};
        const Weekdays always = m_request.everyLeg.weekdays.value_or(Weekdays().set());
        const Weekdays first = always & m_request.firstLeg.weekdays.value_or(always);
        if (first.none() || (always & m_request.lastLeg.weekdays.value_or(always)).none())
            return tr("Every leg must leave on %1, which the first or the last may not.")
                .arg(RuleText::weekdays(always));
        for (Date date = m_request.start.first; date <= m_request.start.last; ++date) {
            if (LegRule{first}.allowsDay(date))
                return {};
        }
        return tr("The first leg must leave on %1, and there is no such day %2.")
            .arg(RuleText::weekdays(first), Format::during(m_request.start));
    }

    const ResolvedTrip &m_request;
};

} // namespace

QString describeContradiction(const ResolvedTrip &request)
{
    return ContradictionFinder(request).run();
}

} // namespace wayfare
