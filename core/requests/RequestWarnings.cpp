#include "RequestWarnings.h"

#include "Formatting.h"
#include "GroundResolver.h"
#include "PlaceAirports.h"
#include "PlaceText.h"
#include "RequestEdits.h"
#include "RuleText.h"
#include "TimeZone.h"
#include "TripDates.h"
#include "ZoneChanges.h"

#include <algorithm>
#include <map>

namespace wayfare {

namespace {

class WarningFinder
{
    Q_DECLARE_TR_FUNCTIONS(RequestReview)

public:
    WarningFinder(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt)
        : m_request(request)
        , m_fares(fares)
        , m_liveAt(liveAt)
    {
    }

    QStringList run()
    {
        warnOfPastDates();
        warnOfShortStays();
        warnOfParty();
        warnOfFixedLegs();
        warnOfSharedCities();
        warnOfUnusedLinks();
        warnOfUnusedTransfers();
        warnOfOldZones();
        if (m_fares) {
            warnOfUnusedFares();
            warnOfSilentFares();
        } else if (!m_liveAt) {
            warnOfSilentSamples();
        }
        return m_warnings;
    }

private:
    /// A fare table may well be of the past.
    void warnOfPastDates()
    {
        const Date today = earliestToday(m_liveAt.value_or(currentInstant()));
        if ((m_fares && !m_liveAt) || m_request.start.first >= today || hasBegun(m_request))
            return;
        const DateRange past{m_request.start.first, std::min(m_request.start.last, today - 1)};
        m_warnings.append(
            (m_liveAt ? tr("The trip may start %1, which is in the past. There are no live prices for then.")
                      : tr("The trip may start %1, which is in the past."))
                .arg(Format::during(past)));
    }

    void warnOfShortStays()
    {
        if (const int extra = nightsToAddToStays(m_request); extra > 0)
            m_warnings.append(
                tr("The stays allow at most %1, but the whole trip must take %2, so the rest can only be "
                   "spent in transit. Allow longer stays: %3 more at each stop would do.")
                    .arg(Format::nights(nightsOfStays(m_request).max),
                         Format::nights(m_request.totalNights->min), Format::nights(extra)));
    }

    /// Each live source speaks for itself.
    void warnOfParty()
    {
        if (m_request.party.infants > 0 && (m_fares || !m_liveAt))
            m_warnings.append(
                tr("The infant's fare is not included in sample prices, fare tables, links or transfers."));
        if (m_request.party.cabin != Cabin::Economy && m_fares)
            m_warnings.append(
                tr("Fare tables are used as they are; %1 applies only to live and sample prices.")
                    .arg(RuleText::cabin(m_request.party.cabin)));
    }

    void warnOfFixedLegs()
    {
        for (const FixedLeg &fixed : m_request.fixedLegs) {
            if (fixed.leg.isOnGround())
                continue;
            if (!fixed.leg.arrive.hasTime() && !fixed.leg.duration && fixed.leg.dayShift() == 0 &&
                fixed.leg.depart.hasTime())
                m_warnings.append(
                    tr("It is not known when %1 lands, so it is taken to land on the day it leaves.")
                        .arg(RuleText::fixedLeg(fixed.leg)));
            if (fixed.ticket && fixed.purchase.price.minorUnits() == 0 &&
                std::ranges::count(m_request.fixedLegs, fixed.ticket, &FixedLeg::ticket) == 1)
                m_warnings.append(
                    tr("%1 is counted as free, but the leg that pays for its ticket is not fixed.")
                        .arg(RuleText::fixedLeg(fixed.leg)));
            if (fixed.terms && fixed.terms != FixedLeg::Terms::of(m_request.party, m_request.bags))
                m_warnings.append(tr("The price of %1 is for another class, other bags or another number of "
                                     "infants than the trip now has.")
                                      .arg(RuleText::fixedLeg(fixed.leg)));
        }
    }

    /// Two airports of one city may be meant as two stops, as Bergamo and Malpensa can be.
    void warnOfSharedCities()
    {
        std::map<const City *, const Place *> seen;
        const auto visit = [&](const Place &place) {
            const std::optional<DirectoryEntry> entry =
                PlaceDirectory::bundled().find(place.locations.front());
            if (const Place *other = entry ? seen.emplace(entry->city, &place).first->second : &place;
                !other->overlaps(place))
                m_warnings.append(
                    tr("%1 and %2 are the same city.").arg(PlaceText::name(*other), PlaceText::name(place)));
        };
        visit(m_request.from);
        for (const Stop &stop : m_request.stops) {
            if (stop.options.size() == 1 && !stop.anywhere)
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
                m_warnings.append(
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
                m_warnings.append(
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
            m_warnings.append(notice);
    }

    void warnOfUnusedFares()
    {
        std::map<Currency, int> foreign;
        m_fares->forEachJourney([&](const Fare &fare) {
            // The way back of a return costs nothing, and is no fare of its own.
            if (fare.price.currency() != m_request.currency && fare.price.minorUnits() > 0)
                ++foreign[fare.price.currency()];
        });
        const int unknownChanges =
            m_request.maxChanges ? m_fares->countTickets([](const Fare &fare) { return !fare.changes; }) : 0;
        const int unknownDurations = m_fares->countTickets([](const Fare &fare) { return !fare.duration; });

        for (const auto &[currency, count] : foreign) {
            m_warnings.append(tr("Fares in %1 are not used (%2 of them), because the trip is in %3.")
                                  .arg(Format::currencyCode(currency), QString::number(count),
                                       Format::currencyCode(m_request.currency)));
        }
        if (unknownChanges > 0)
            m_warnings.append(
                tr("Fares that do not state their changes are not used (%1 of them), because the "
                   "trip limits changes.")
                    .arg(unknownChanges));
        if (m_request.maxLegDuration && unknownDurations > 0)
            m_warnings.append(
                tr("Fares of unknown duration are not used (%1 of them), because the trip limits "
                   "the length of a leg.")
                    .arg(unknownDurations));
        else if (m_request.objective != Objective::Cheapest && unknownDurations > 0)
            m_warnings.append(
                tr("Fares of unknown duration (%1 of them) are used only where no other trip exists.")
                    .arg(unknownDurations));
    }

    /// Those that do not state what a rule asks about.
    void warnOfSilentFares()
    {
        const auto warn = [&](bool isAskedAbout, const QString &text, auto isSilent) {
            if (const auto count = isAskedAbout ? m_fares->countTickets(isSilent) : 0; count > 0)
                m_warnings.append(text.arg(count));
        };
        const auto hasHours = [&](std::optional<Hours> LegRule::*hours) {
            return std::ranges::any_of(m_request.legRules(true, true),
                                       [&](const LegRule *rule) { return (rule->*hours).has_value(); });
        };
        const bool asksDeparture = hasHours(&LegRule::depart);
        const bool asksLanding = hasHours(&LegRule::arrive);
        warn(asksDeparture || asksLanding,
             tr("Fares without times (%1 of them) are not used for a leg whose hours are limited."),
             [&](const Fare &fare) {
                 return (asksDeparture && !fare.depart.hasTime()) || (asksLanding && !fare.arrive.hasTime());
             });
        warn(std::ranges::any_of(m_request.stops, [](const Stop &stop) { return stop.nights.min == 0; }),
             tr("Fares without times (%1 of them) make a day trip only with a link on its other side."),
             [](const Fare &fare) { return !fare.depart.hasTime() || !fare.arrive.hasTime(); });
        warn(!std::ranges::all_of(m_request.legRules(true, true), &LegRule::mayBeOvernight),
             tr("Fares that do not say when they land (%1 of them) are taken not to be overnight."),
             [](const Fare &fare) {
                 return !fare.arrive.hasTime() && !fare.duration && fare.arrive.date() == fare.depart.date();
             });
        warn(!m_request.avoidedAirlines.empty(),
             tr("Fares that name no airline are not used (%1 of them), because the trip avoids some."),
             [&](const Fare &fare) { return !m_fares->routing(fare).namesAirline(); });
        warn(!m_request.avoidedChanges.empty(),
             tr("Fares that do not say where they change planes are not used (%1 of them), because the trip "
                "avoids changing in some places."),
             [&](const Fare &fare) { return !m_fares->routing(fare).namesChanges(); });
    }

    void warnOfSilentSamples()
    {
        if (!m_request.avoidedAirlines.empty())
            m_warnings.append(tr("Sample flights have no airline, so none is used while the trip avoids one. "
                                 "Get live prices."));
        if (!m_request.avoidedChanges.empty())
            m_warnings.append(
                tr("Sample flights do not say where they change planes, so only direct ones are used."));
    }

    const ResolvedTrip &m_request;
    const FareTable *m_fares;
    std::optional<Instant> m_liveAt;
    QStringList m_warnings;
};

} // namespace

QStringList findWarnings(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt)
{
    return WarningFinder(request, fares, liveAt).run();
}

Date earliestToday(Instant now)
{
    // The last time zone to leave a date is twelve hours behind UTC.
    return Timestamp(WallClock(now.time_since_epoch()) - wholeDay / 2).date();
}

bool hasBegun(const ResolvedTrip &request)
{
    return std::ranges::any_of(request.fixedLegs, [&](const FixedLeg &fixed) {
        return request.start.contains(fixed.leg.depart.date()) && request.from.isServedBy(fixed.leg.from.key);
    });
}

} // namespace wayfare
