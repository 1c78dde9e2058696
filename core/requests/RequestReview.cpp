#include "RequestReview.h"

#include "Formatting.h"
#include "MistakeText.h"
#include "PlaceText.h"
#include "RequestWarnings.h"
#include "RuleText.h"
#include "TripDates.h"
#include "TripFitting.h"

#include <algorithm>

namespace wayfare {
namespace {

class Reviewer
{
    Q_DECLARE_TR_FUNCTIONS(RequestReview)

public:
    Reviewer(RequestReview &review, const ResolvedTrip &request, const FareTable *fares,
             std::optional<Instant> liveAt)
        : m_review(review)
        , m_request(request)
        , m_fares(fares)
        , m_liveAt(liveAt)
    {
    }

    void run()
    {
        for (const auto &[field, name] : m_request.notes.unknownPlaces)
            m_review.mistakes.push_back({field, PlaceText::unknown(QString::fromStdString(name)), true});
        for (const Mistake &mistake : findMistakes(m_request))
            m_review.mistakes.push_back({mistake.field, MistakeText::describe(mistake, m_request)});
        if (!m_review.mistakes.empty())
            return;
        checkDayLimit();
        checkStartIsAhead();
        checkSampleLegs();
        for (const NameNotes::Doubtful &doubt : m_request.notes.doubtfulPlaces)
            m_review.warnings.append(PlaceText::describe(doubt));
        for (const std::string &airline : m_request.notes.unknownAirlines)
            m_review.warnings.append(
                tr("No airline is known as \"%1\". Only fares that name it just so are avoided.")
                    .arg(excerpt(QString::fromStdString(airline))));
        m_review.warnings += findWarnings(m_request, m_fares, m_liveAt);
        m_review.warnings.removeDuplicates();
    }

private:
    void checkSampleLegs()
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (const FixedLeg &fixed = m_request.fixedLegs[index]; fixed.isSample && (m_fares || m_liveAt))
                m_review.mistakes.push_back(
                    {{.key = &key::price, .fixedLeg = index},
                     tr("%1 is a sample flight, and does not exist. Release it to plan on real prices.")
                         .arg(RuleText::fixedLeg(fixed.leg))});
        }
    }

    void checkDayLimit()
    {
        const int days =
            (m_fares && !m_liveAt ? searchedDates(m_request, *m_fares, {}) : usableDates(m_request, {}))
                .dayCount();
        if (days > limits::days) {
            m_review.mistakes.push_back(
                {{&key::start},
                 tr("The start dates and the longest stays cover %1 days, and the limit is %2. "
                    "Narrow them, or set a date to be back by.")
                     .arg(days)
                     .arg(limits::days)});
        }
    }

    void checkStartIsAhead()
    {
        if (!m_liveAt || m_fares)
            return;
        if (m_request.start.last < earliestToday(*m_liveAt) && !hasBegun(m_request))
            m_review.mistakes.push_back(
                {{&key::start}, tr("These dates have passed, so there are no live prices for them.")});
    }

    RequestReview &m_review;
    const ResolvedTrip &m_request;
    const FareTable *m_fares;
    std::optional<Instant> m_liveAt;
};

} // namespace

RequestReview reviewRequest(const ResolvedTrip &request, const FareTable *fares,
                            std::optional<Instant> liveAt)
{
    RequestReview review;
    Reviewer(review, request, fares, liveAt).run();
    return review;
}

bool meets(const ResolvedTrip &request, const Itinerary &trip)
{
    return findMistakes(request).empty() && fittedTo(request, trip);
}

} // namespace wayfare
