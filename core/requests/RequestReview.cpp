#include "RequestReview.h"

#include "Formatting.h"

#include "MistakeText.h"

#include "PlaceResolver.h"
#include "PlaceText.h"

#include "Destinations.h"
#include "RequestWarnings.h"
#include "RuleText.h"
#include "TripDates.h"
#include "TripFitting.h"

#include <algorithm>

namespace wayfare {
namespace {

using Key = Field::Key;

class Reviewer
{
    Q_DECLARE_TR_FUNCTIONS(RequestReview)

public:
    Reviewer(RequestReview &review, const FareTable *fares, std::optional<Instant> liveAt)
        : m_review(review)
        , m_request(review.request)
        , m_fares(fares)
        , m_liveAt(liveAt)
    {
    }

    void run()
    {
        if (!m_fares && !m_liveAt)
            suggestSampleDestinations();
        const FareTable none;
        const Resolution resolution = resolve(m_request, m_fares ? *m_fares : none);
        for (const UnknownPlace &unknown : resolution.unknown)
            m_review.mistakes.push_back({unknown.field, PlaceText::unknown(unknown.name), true});
        for (const Mistake &mistake : findMistakes(m_request))
            m_review.mistakes.push_back({mistake.field, MistakeText::describe(mistake, m_request)});
        if (!m_review.mistakes.empty())
            return;
        checkDayLimit();
        checkStartIsAhead();
        checkSampleLegs();
        for (const DoubtfulName &doubt : resolution.doubtful)
            m_review.warnings.append(PlaceText::describe(doubt));
        for (const QString &airline : resolution.unknownAirlines)
            m_review.warnings.append(
                tr("No airline is known as \"%1\". Only fares that name it just so are avoided.")
                    .arg(excerpt(airline)));
        m_review.warnings += findWarnings(m_request, m_fares, m_liveAt);
        m_review.warnings.removeDuplicates();
    }

private:
    void suggestSampleDestinations()
    {
        // Judgements: enough for a real choice, and few enough to invent the fares between them at once.
        constexpr int forOneStop = 40;
        constexpr int forSeveralStops = 20;
        const bool hasSeveral = std::ranges::count_if(m_request.stops, [](const Stop &stop) {
                                    return stop.anywhere.has_value();
                                }) > 1;
        for (Stop &stop : m_request.stops) {
            if (stop.anywhere)
                std::ranges::copy(likelyDestinations(m_request,
                                                     Area(stop.anywhere->area, Area::Use::Destinations),
                                                     hasSeveral ? forSeveralStops : forOneStop),
                                  std::back_inserter(stop.anywhere->suggestions));
        }
    }

    void checkSampleLegs()
    {
        for (const FixedLegIndex index : m_request.fixedLegs.indices()) {
            if (const FixedLeg &fixed = m_request.fixedLegs[index]; fixed.isSample && (m_fares || m_liveAt))
                m_review.mistakes.push_back(
                    {{.key = Key::FixedPrice, .fixedLeg = index},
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
                {{Key::Start},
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
                {{Key::Start}, tr("These dates have passed, so there are no live prices for them.")});
    }

    RequestReview &m_review;
    Request &m_request;
    const FareTable *m_fares;
    std::optional<Instant> m_liveAt;
};

} // namespace

RequestReview reviewRequest(Request request, const FareTable *fares, std::optional<Instant> liveAt)
{
    RequestReview review{std::move(request)};
    Reviewer(review, fares, liveAt).run();
    return review;
}

bool meets(const Request &request, const Itinerary &trip)
{
    return findMistakes(request).empty() && fittedTo(request, trip);
}

} // namespace wayfare
