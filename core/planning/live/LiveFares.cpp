#include "LiveFares.h"

#include "Formatting.h"
#include "PlaceAirports.h"
#include "Problem.h"
#include "sources/FareSource.h"

#include <algorithm>

namespace wayfare {
namespace {

using Depth = LaneKnowledge::Depth;
using Way = LiveFares::Way;

constexpr int mostLivePlaces = 100;

Timestamp localTime(const DirectoryEntry &entry, Instant now, TimeZones &zones)
{
    TimeZone *zone = zones.find(entry.mainAirport().zone);
    return zone ? zone->at(now) : Timestamp(WallClock(now.time_since_epoch()), Minutes(0));
}

/// From a direct flight just after midnight to one just before with a night's layover.
DayShifts landingShifts(const DirectoryEntry &from, const DirectoryEntry &to, Instant now, TimeZones &zones)
{
    constexpr Minutes longLayover{12 * 60};
    const Minutes onTheClock =
        Minutes(static_cast<int>(30 + from.position().distanceTo(to.position()) / 15'000)) +
        localTime(to, now, zones).utcOffset() - localTime(from, now, zones).utcOffset();
    const auto days = [](Minutes time) {
        return static_cast<int>(std::chrono::floor<std::chrono::days>(time).count());
    };
    return {days(onTheClock), days(onTheClock + wholeDay + longLayover)};
}

DayShifts widestShifts(const Request &request, Instant now, TimeZones &zones)
{
    std::vector<DirectoryEntry> entries = directoryEntries(request.from);
    const auto add = [&](const Place &place) {
        std::ranges::copy(directoryEntries(place), std::back_inserter(entries));
    };
    add(request.end());
    for (const Stop &stop : request.stops)
        std::ranges::for_each(stop.options, add);
    if (entries.size() > mostLivePlaces)
        throw TooLarge(TooLarge::Cause::LivePrices);
    DayShifts widest;
    for (const DirectoryEntry &from : entries) {
        for (const DirectoryEntry &to : entries) {
            const DayShifts shifts = landingShifts(from, to, now, zones);
            widest = {std::min(widest.least, shifts.least), std::max(widest.most, shifts.most)};
        }
    }
    return widest;
}

bool isIndicative(const Way &way)
{
    return FareSource::of(way.lane.source).traits().isIndicative;
}

QString nameOfHop(const LiveFares::Hop &hop)
{
    return displayText(hop.leg.from->label + " → " + hop.leg.to->label);
}

int Coverage::*stateOf(const LiveFares::Hop &hop, Date date)
{
    const auto any = [&](auto test) {
        return std::ranges::any_of(
            hop.ways, [&](const Way &way) { return way.dates.contains(date) && test(way.on(date)); });
    };
    using Day = LaneKnowledge::Day;
    if (any([](const Day &day) { return day.isPriced; }))
        return &Coverage::priced;
    if (any([](const Day &day) { return day.hasFailed || day.isWithheld; }))
        return &Coverage::failed;
    if (any([](const Day &day) { return std::ranges::max(day.depths) == Depth::NotAsked; }))
        return &Coverage::notAsked;
    if (any([](const Day &day) { return std::ranges::max(day.depths) == Depth::InRange; }))
        return &Coverage::outbid;
    return &Coverage::noFlights;
}

} // namespace

bool LiveFares::Way::serves(const std::string &fromAirport, const std::string &toAirport) const
{
    const auto holds = [](const DirectoryEntry &entry, const std::string &code) {
        const std::optional<DirectoryEntry> airport =
            PlaceDirectory::bundled().find(LocationKey{LocationKey::Kind::Airport, code});
        return airport && (entry.airport ? airport->airport == entry.airport : airport->city == entry.city);
    };
    return holds(from, fromAirport) && holds(to, toAirport);
}

template <class Visit>
void LiveFares::forEachWay(Visit visit) const
{
    for (const Hop &hop : m_hops) {
        for (const Way &way : hop.ways)
            visit(way);
    }
}

LiveFares::LiveFares(const Request &request, const LiveSetup &setup)
    : m_request(request)
    , m_now(setup.store->now())
    , m_limits{request.maxChanges}
{
    if (request.maxLegDuration)
        m_limits.duration = std::chrono::ceil<std::chrono::hours>(*request.maxLegDuration);
    std::vector<Source> sources = setup.sources;
    std::ranges::stable_partition(sources,
                                  [](Source source) { return FareSource::of(source).traits().isCalendar; });
    const RouteMap routes =
        std::ranges::count(sources, Source::Ryanair) > 0 ? setup.store->ryanairRoutes().content : RouteMap();

    int routeDays = 0;
    std::vector<FareLane> lanes;
    for (const UsableLeg &leg : usableLegs(request, widestShifts(request, m_now, m_zones))) {
        Hop &hop = m_hops.emplace_back(Hop{leg});
        for (const Source source : sources)
            addWays(hop, source, routes);
        for (const Way &way : hop.ways) {
            lanes.push_back(way.lane);
            routeDays += way.dates.dayCount();
        }
        if (routeDays > mostRouteDays)
            throw TooLarge(TooLarge::Cause::LivePrices);
    }

    const ExchangeRates rates = setup.store->rates().content;
    const std::vector<FareStore::Record> records = setup.store->records(lanes);
    auto record = records.begin();
    for (Hop &hop : m_hops) {
        for (Way &way : hop.ways) {
            way.record = *record++;
            way.knowledge.emplace(way.lane, m_limits, way.dates, *way.record, rates, m_now);
        }
    }
}

void LiveFares::addWays(Hop &hop, Source source, const RouteMap &ryanairRoutes)
{
    const auto placesFor = [&](const Place &place) {
        std::vector<DirectoryEntry> places;
        for (const DirectoryEntry &entry : directoryEntries(place)) {
            for (const DirectoryEntry &asked : FareSource::of(source).placesFor(entry)) {
                if (std::ranges::count(places, asked) == 0)
                    places.push_back(asked);
            }
        }
        return places;
    };
    const std::vector<DirectoryEntry> destinations = placesFor(*hop.leg.to);
    for (const DirectoryEntry &from : placesFor(*hop.leg.from)) {
        const DateRange dates =
            hop.leg.dates.intersected({localTime(from, m_now, m_zones).date(), hop.leg.dates.last});
        hop.leg.dates.first = dates.first;
        for (const DirectoryEntry &to : destinations) {
            const FareLane lane{source,           from.key().id, to.key().id, m_request.currency,
                                m_request.adults, m_request.bags};
            const auto flown = ryanairRoutes.find(lane.from);
            const bool isUnflown =
                source == Source::Ryanair && flown != ryanairRoutes.end() && !flown->second.contains(lane.to);
            if (!isUnflown && !dates.isEmpty() && from.city != to.city)
                hop.ways.push_back({lane, from, to, dates, landingShifts(from, to, m_now, m_zones),
                                    from.position().distanceTo(to.position()) / 1000});
        }
    }
}

const Way *LiveFares::findWay(Source source, const std::string &fromAirport,
                              const std::string &toAirport) const
{
    const Way *found = nullptr;
    forEachWay([&](const Way &way) {
        if (!found && way.lane.source == source && way.serves(fromAirport, toAirport))
            found = &way;
    });
    return found;
}

FareTable LiveFares::table(const FareTable *tables) const
{
    FareTable table = tables ? *tables : FareTable();
    for (const Hop &hop : m_hops) {
        const auto isOutdone = [&](const Quote &quote) {
            return std::ranges::any_of(hop.ways, [&](const Way &way) {
                return way.lane.source == Source::Kiwi && way.on(quote.depart.date()).hasFreshPrice &&
                       way.serves(quote.from, quote.to);
            });
        };
        for (const Way &way : hop.ways) {
            for (const Quote &quote : way.knowledge->quotes()) {
                if (!isIndicative(way) || !isOutdone(quote))
                    addQuote(table, quote);
            }
        }
    }
    return table;
}

Coverage LiveFares::coverage() const
{
    Coverage coverage;
    for (const Hop &hop : m_hops) {
        for (Date date = hop.leg.dates.first; date <= hop.leg.dates.last; ++date)
            ++(coverage.*stateOf(hop, date));
    }
    return coverage;
}

bool LiveFares::needsRates() const
{
    bool needs = false;
    forEachWay([&](const Way &way) { needs = needs || way.knowledge->needsRates(); });
    return needs;
}

QStringList LiveFares::warnings() const
{
    QStringList warnings;
    forEachWay([&](const Way &way) {
        const QString source = Format::source(namesOf(way.lane.source).key);
        for (const Currency currency : way.knowledge->withheld())
            warnings.append(
                tr("Fares that %1 gave in %2 are not used, because there is no exchange rate to %3.")
                    .arg(source, Format::currencyCode(currency), Format::currencyCode(m_request.currency)));
        const auto lacksBags = [&](const Quote &quote) {
            const Bags included = quote.provenance.bags.value_or(Bags());
            return included.cabin < way.lane.bags.cabin * way.lane.adults ||
                   included.checked < way.lane.bags.checked * way.lane.adults;
        };
        if (std::ranges::any_of(way.knowledge->quotes(), lacksBags))
            warnings.append(tr("Prices from %1 may not include all the bags asked for.").arg(source));
    });
    warnings.removeDuplicates();
    return warnings;
}

QString LiveFares::describeEmptyRoutes() const
{
    QStringList empty;
    for (const Hop &hop : m_hops) {
        bool isEmpty = true;
        for (Date date = hop.leg.dates.first; date <= hop.leg.dates.last; ++date)
            isEmpty = isEmpty && stateOf(hop, date) == &Coverage::noFlights;
        if (isEmpty)
            empty.append(nameOfHop(hop));
    }
    return empty.isEmpty() ? QString() : tr("The sources have no flights for %1.").arg(Format::someOf(empty));
}

QString LiveFares::describeGaps() const
{
    QStringList failed;
    QStringList open;
    QString cause;
    for (const Hop &hop : m_hops) {
        const QString name = nameOfHop(hop);
        for (Date date = hop.leg.dates.first; date <= hop.leg.dates.last; ++date) {
            const auto state = stateOf(hop, date);
            QStringList &list = state == &Coverage::failed ? failed : open;
            if (state != &Coverage::priced && state != &Coverage::noFlights && !list.endsWith(name))
                list.append(name);
        }
    }
    forEachWay([&](const Way &way) {
        if (const QString &own = way.knowledge->failureCause(); !own.isEmpty())
            cause = tr("%1 failed: %2.").arg(Format::source(namesOf(way.lane.source).key), own);
        else if (cause.isEmpty() && !way.knowledge->withheld().empty())
            cause = tr("There is no exchange rate for their currency.");
    });
    QStringList sentences;
    if (!failed.isEmpty())
        sentences << tr("Prices are missing for %1.").arg(Format::someOf(failed)) << cause;
    if (!open.isEmpty())
        sentences << tr("Some days have not been asked for yet: %1.").arg(Format::someOf(open));
    return sentences.join(u'\n');
}

} // namespace wayfare
