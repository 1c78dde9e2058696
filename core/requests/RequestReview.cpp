#include "RequestReview.h"

#include "Formatting.h"
#include "GroundResolver.h"
#include "ItineraryCheck.h"
#include "MistakeText.h"
#include "PlaceAirports.h"
#include "PlaceResolver.h"
#include "PlaceText.h"
#include "TimeZone.h"
#include "TripDates.h"

#include <map>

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
        warnOfSharedCities();
        for (const DoubtfulName &doubt : resolution.doubtful)
            m_review.warnings.append(PlaceText::describe(doubt));
        warnOfUnusedLinks();
        warnOfUnusedTransfers();
        warnOfOldZones();
        if (m_fares)
            warnOfUnusedFares();
        m_review.warnings.removeDuplicates();
    }

private:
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
        // The last time zone to leave a date is twelve hours behind UTC.
        const Date today = Timestamp(WallClock(m_liveAt->time_since_epoch()) - wholeDay / 2).date();
        if (m_request.start.last < today)
            m_review.mistakes.push_back(
                {{Key::Start}, tr("These dates have passed, so there are no live prices for them.")});
    }

    /// Two airports of one city may be meant as two stops, as Bergamo and Malpensa can be.
    void warnOfSharedCities()
    {
        std::map<const City *, const Place *> seen;
        const auto visit = [&](const Place &place) {
            const std::optional<DirectoryEntry> entry =
                PlaceDirectory::bundled().find(place.locations.front());
            if (const Place *other = entry ? seen.emplace(entry->city, &place).first->second : &place;
                other != &place)
                m_review.warnings.append(
                    tr("%1 and %2 are the same city.").arg(PlaceText::name(*other), PlaceText::name(place)));
        };
        visit(m_request.from);
        for (const Stop &stop : m_request.stops) {
            if (stop.options.size() == 1)
                visit(stop.options.front());
        }
    }

    bool isOnTrip(const Place &linkEnd) const
    {
        return std::ranges::any_of(tripPlaces(m_request), [&](const Place *place) {
            return meetingPoint(linkEnd, *place) != nullptr;
        });
    }

    void warnOfUnusedLinks()
    {
        for (const Link &link : m_request.links) {
            if (link.kind == Link::Kind::Optional && (!isOnTrip(link.from) || !isOnTrip(link.to))) {
                const Place &stray = isOnTrip(link.from) ? link.to : link.from;
                m_review.warnings.append(
                    tr("The link from %1 to %2 is not used: %3 is not on this trip.")
                        .arg(PlaceText::name(link.from), PlaceText::name(link.to), PlaceText::name(stray)));
            }
        }
    }

    void warnOfUnusedTransfers()
    {
        for (const OwnTransfer &transfer : m_request.transfers) {
            if (std::ranges::none_of(tripPlaces(m_request),
                                     [&](const Place *place) { return concerns(transfer, *place); }))
                m_review.warnings.append(
                    tr("The way between %1 and %2 is not used: %1 is not on this trip.")
                        .arg(PlaceText::name(transfer.place), PlaceText::name(transfer.airport)));
        }
    }

    /// Fare tables say so themselves.
    void warnOfOldZones()
    {
        if (m_fares && !m_liveAt)
            return;
        TimeZones zones;
        for (const Place *place : tripPlaces(m_request)) {
            for (const Airport *airport : airportsOf(*place)) {
                if (hasChangedLately(airport->zone))
                    zones.find(airport->zone);
            }
        }
        if (const QString notice = PlaceText::outdatedZones(zones.outdated()); !notice.isEmpty())
            m_review.warnings.append(notice);
    }

    void warnOfUnusedFares()
    {
        std::map<Currency, int> foreign;
        int unknownChanges = 0;
        int unknownDurations = 0;
        for (const Fare &fare : m_fares->fares()) {
            if (fare.price.currency() != m_request.currency)
                ++foreign[fare.price.currency()];
            unknownChanges += fare.changes ? 0 : 1;
            unknownDurations += fare.duration ? 0 : 1;
        }
        QStringList &warnings = m_review.warnings;
        for (const auto &[currency, count] : foreign) {
            warnings.append(tr("Fares in %1 are not used (%2 of them), because the trip is in %3.")
                                .arg(Format::currencyCode(currency), QString::number(count),
                                     Format::currencyCode(m_request.currency)));
        }
        if (m_request.maxChanges && unknownChanges > 0)
            warnings.append(tr("Fares that do not state their changes are not used (%1 of them), because the "
                               "trip limits changes.")
                                .arg(unknownChanges));
        if (m_request.maxLegDuration && unknownDurations > 0)
            warnings.append(tr("Fares of unknown duration are not used (%1 of them), because the trip limits "
                               "the length of a leg.")
                                .arg(unknownDurations));
        else if (m_request.objective != Objective::Cheapest && unknownDurations > 0)
            warnings.append(
                tr("Fares of unknown duration (%1 of them) are used only where no other trip exists.")
                    .arg(unknownDurations));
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
    return findMistakes(request).empty() && findBrokenRules(request, trip).empty();
}

} // namespace wayfare
