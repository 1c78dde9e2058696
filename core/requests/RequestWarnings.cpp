#include "RequestWarnings.h"

#include "PlaceAirports.h"
#include "RequestCheck.h"
#include "RequestEdits.h"
#include "TimeZone.h"
#include "TransferResolver.h"
#include "TripDates.h"
#include "ZoneChanges.h"

#include <algorithm>
#include <map>

namespace wayfare {

namespace {

class WarningFinder
{
    using enum Diagnostic::Kind;

public:
    WarningFinder(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt)
        : m_request(request)
        , m_fares(fares)
        , m_liveAt(liveAt)
    {
    }

    Diagnostics run()
    {
        for (const NameNotes::Doubtful &doubt : m_request.notes.doubtfulPlaces)
            warn(DoubtfulPlace, {doubt});
        for (const std::string &airline : m_request.notes.unknownAirlines)
            warn(UnknownAirline, {airline});
        warnOfPastDates();
        warnOfShortStays();
        warnOfParty();
        warnOfFixedLegs();
        warnOfSharedCities();
        warnOfUnusedLinks();
        warnOfUnusedTransfers();
        warnOfOldZones();
        if (m_fares)
            warnOfSilentFares();
        return m_warnings;
    }

private:
    void warn(Diagnostic::Kind kind, Values values = {}) { m_warnings.push_back({kind, std::move(values)}); }

    /// A fare table may well be of the past.
    void warnOfPastDates()
    {
        const Date today = earliestToday(m_liveAt.value_or(currentInstant()));
        if ((m_fares && !m_liveAt) || m_request.start.first >= today || hasBegun(m_request))
            return;
        const DateRange past{m_request.start.first, std::min(m_request.start.last, today - 1)};
        warn(m_liveAt ? PastLiveStart : PastStart, {past});
    }

    void warnOfShortStays()
    {
        if (const int extra = nightsToAddToStays(m_request); extra > 0)
            warn(NightsInTransit, {NightCount{nightsOfStays(m_request).max},
                                   NightCount{m_request.totalNights->min}, NightCount{extra}});
    }

    /// Each live source speaks for itself.
    void warnOfParty()
    {
        if (m_request.everyone().infants > 0 && (m_fares || !m_liveAt))
            warn(InfantNotPriced);
        if (m_fares)
            warnOfCabins();
    }

    void warnOfCabins()
    {
        const Cabin wanted = m_request.party.cabin;
        const auto countFlights = [&](auto hasSuchCabin) {
            return m_fares->countTickets([&](const Fare &fare) {
                return fare.mode == Mode::Flight && hasSuchCabin(m_fares->terms(fare.terms).cabin);
            });
        };
        if (wanted != Cabin::Economy && countFlights([](std::optional<Cabin> cabin) { return !cabin; }) > 0)
            warn(CabinIgnored, {wanted});
        const auto isOther = [&](std::optional<Cabin> cabin) { return cabin.value_or(wanted) != wanted; };
        if (std::ranges::any_of(m_fares->allTerms(), isOther, &FareTerms::cabin))
            if (const int count = countFlights(isOther); count > 0)
                warn(OtherCabins, {count, wanted});
    }

    void warnOfFixedLegs()
    {
        for (const FixedLeg &fixed : m_request.fixedLegs) {
            if (fixed.leg.isLink())
                continue;
            if (!fixed.leg.arrive.hasTime() && !fixed.leg.duration && fixed.leg.dayShift() == 0 &&
                fixed.leg.depart.hasTime())
                warn(LandingUnknown, {fixed.leg});
            if (fixed.ticket && fixed.purchase.price.minorUnits() == 0 &&
                std::ranges::count(m_request.fixedLegs, fixed.ticket, &FixedLeg::ticket) == 1)
                warn(CountedAsFree, {fixed.leg});
            if (fixed.terms &&
                fixed.terms != FixedLeg::Terms::of(m_request.partyOn(fixed.leg), m_request.bags))
                warn(OtherTerms, {fixed.leg});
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
                warn(SameCity, {*other, place});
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
            if (link.kind == Link::Kind::Optional && (!isOnTrip(link.from) || !isOnTrip(link.to)))
                warn(UnusedLink, {link.from, link.to, isOnTrip(link.from) ? link.to : link.from});
        }
    }

    void warnOfUnusedTransfers()
    {
        for (const OwnTransfer &transfer : m_request.transfers) {
            if (std::ranges::none_of(tripPlaces(m_request),
                                     [&](const Place *place) { return concerns(transfer, *place); }))
                warn(UnusedTransfer, {transfer.place, transfer.airport});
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
        Values outdated;
        for (const QString &zone : zones.outdated())
            outdated.emplace_back(zone.toStdString());
        if (!outdated.empty())
            warn(OldZones, outdated);
    }

    template <class Predicate>
    void warnOfTickets(bool isAskedAbout, Diagnostic::Kind kind, Predicate isSilent)
    {
        if (const int count = isAskedAbout ? m_fares->countTickets(isSilent) : 0; count > 0)
            warn(kind, {count});
    }

    /// Those that do not state what a rule asks about.
    void warnOfSilentFares()
    {
        warnOfTickets(m_request.maxChanges.has_value(), UnknownChanges,
                      [](const Fare &fare) { return !fare.changes; });
        warnOfTickets(m_request.maxLegDuration || m_request.objective != Objective::Cheapest,
                      m_request.maxLegDuration ? UnknownDurationsUnused : UnknownDurationsLast,
                      [&](const Fare &fare) {
                          return !fare.duration && (m_request.maxLegDuration || !fare.lacksLanding());
                      });
        const std::vector<const LegRule *> rules = m_request.legRules(true, true);
        const bool asksDeparture =
            std::ranges::any_of(rules, [](const LegRule *rule) { return rule->depart.has_value(); });
        const bool asksLanding =
            std::ranges::any_of(rules, [](const LegRule *rule) { return rule->arrive.has_value(); });
        warnOfTickets(asksDeparture || asksLanding, UntimedForHours, [&](const Fare &fare) {
            return (asksDeparture && !fare.depart.hasTime()) || (asksLanding && !fare.arrive.hasTime());
        });
        warnOfTickets(
            std::ranges::any_of(m_request.stops, [](const Stop &stop) { return stop.nights.min == 0; }),
            UntimedForDayTrip, [](const Fare &fare) {
                return !fare.depart.hasTime() || (!fare.arrive.hasTime() && !fare.lacksLanding());
            });
        warnOfTickets(!std::ranges::all_of(rules, &LegRule::mayBeOvernight), UntimedForOvernight,
                      [](const Fare &fare) {
                          return !fare.arrive.hasTime() && !fare.duration && !fare.lacksLanding() &&
                                 fare.arrive.date() == fare.depart.date();
                      });
        warnOfTickets(!m_request.avoidedAirlines.empty() || !m_request.onlyAirlines.empty(), UnnamedAirlines,
                      [&](const Fare &fare) { return !m_fares->routing(fare).namesAirline(); });
        warnOfTickets(!m_request.avoidedChanges.empty(), UnnamedChanges,
                      [&](const Fare &fare) { return !m_fares->routing(fare).namesChanges(); });
    }

    const ResolvedTrip &m_request;
    const FareTable *m_fares;
    std::optional<Instant> m_liveAt;
    Diagnostics m_warnings;
};

} // namespace

Diagnostics findWarnings(const ResolvedTrip &request, const FareTable *fares, std::optional<Instant> liveAt)
{
    return makesSense(request) ? WarningFinder(request, fares, liveAt).run() : Diagnostics();
}

} // namespace wayfare
