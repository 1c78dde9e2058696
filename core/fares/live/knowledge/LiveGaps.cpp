#include "LiveGaps.h"

#include "Formatting.h"
#include "PlaceText.h"

#include <algorithm>
#include <functional>

namespace wayfare {

namespace {

QString nameOfLeg(const LiveLeg &liveLeg)
{
    return PlaceText::name(*liveLeg.leg.from) + QStringLiteral(" → ") + PlaceText::name(*liveLeg.leg.to);
}

template <class Test>
bool holdsOnSomeRoute(const LiveLeg &liveLeg, Date date, Test test)
{
    return std::ranges::any_of(liveLeg.routes, [&](const LiveRoute &route) {
        return route.dates.contains(date) && std::invoke(test, route.on(date));
    });
}

template <class Test>
bool holdsOnSomeDay(const LiveLeg &liveLeg, Test test)
{
    for (Date date = liveLeg.leg.dates.first; date <= liveLeg.leg.dates.last; ++date) {
        if (liveLeg.leg.mayLeaveOn(date) && test(date))
            return true;
    }
    return false;
}

} // namespace

LiveGaps::LiveGaps(const LiveFares &live, const FareTable *tables)
    : m_live(live)
{
    using Places = std::set<const Place *>;
    std::map<LocationKey, Places> origins;
    std::map<LocationKey, Places> destinations;
    for (const LiveLeg &liveLeg : live.legs()) {
        const UsableLeg &leg = liveLeg.leg;
        for (const LocationKey &key : leg.from->servingLocations())
            origins[key].insert(leg.from);
        for (const LocationKey &key : leg.to->servingLocations())
            destinations[key].insert(leg.to);
        const auto joins = [&](const Link &link) {
            return link.kind != Link::Kind::Never && meetingPoint(link.from, *leg.from) &&
                   meetingPoint(link.to, *leg.to);
        };
        for (Date date = leg.dates.first;
             date <= leg.dates.last && std::ranges::any_of(live.request().links, joins); ++date)
            m_ownDays[{leg.from, leg.to}].insert(date);
    }
    if (!tables)
        return;
    IndexedVector<LocationIndex, std::pair<Places, Places>> places;
    for (const Location &location : tables->locations())
        places.add({origins[location.key], destinations[location.key]});
    tables->forEachJourney([&](const Fare &fare) {
        for (const Place *from : places[fare.from].first) {
            for (const Place *to : places[fare.to].second)
                m_ownDays[{from, to}].insert(fare.depart.date());
        }
    });
}

LiveGaps::State LiveGaps::stateOf(const LiveLeg &liveLeg, Date date) const
{
    using KnownDay = RouteKnowledge::Day;
    using Depth = RouteKnowledge::Depth;
    const auto any = [&](auto test) { return holdsOnSomeRoute(liveLeg, date, test); };
    if (any(&KnownDay::isPriced))
        return &Coverage::priced;
    if (any(&KnownDay::hasFailed))
        return &Coverage::failed;
    if (any([](const KnownDay &day) {
            return std::ranges::max(day.depths) == Depth::NotAsked && !day.priceFloor;
        }))
        return &Coverage::notAsked;
    // A calendar's missing day has neither a floor nor a range.
    if (any([](const KnownDay &day) {
            return !day.isWhole && (day.priceFloor || std::ranges::max(day.depths) == Depth::InRange ||
                                    std::ranges::min(day.narrowestRanges) < INT_MAX);
        }))
        return &Coverage::outbid;
    const auto own = m_ownDays.find({liveLeg.leg.from, liveLeg.leg.to});
    return own != m_ownDays.end() && own->second.contains(date) ? &Coverage::priced : &Coverage::noFlights;
}

Coverage LiveGaps::coverage() const
{
    Coverage coverage;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (Date date = liveLeg.leg.dates.first; date <= liveLeg.leg.dates.last; ++date)
            coverage.*stateOf(liveLeg, date) += liveLeg.leg.mayLeaveOn(date) ? 1 : 0;
    }
    return coverage;
}

QStringList LiveGaps::namesOfLegs(std::initializer_list<State> states, bool unpricedOnly) const
{
    QStringList names;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        const auto has = [&](State state) {
            return holdsOnSomeDay(liveLeg, [&](Date date) { return stateOf(liveLeg, date) == state; });
        };
        if (std::ranges::any_of(states, has) && !(unpricedOnly && has(&Coverage::priced)))
            names.append(nameOfLeg(liveLeg));
    }
    return names;
}

QString LiveGaps::describeEmptyLegs() const
{
    QStringList empty;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        // A leg whose days have all passed was never asked about.
        if (!liveLeg.leg.dates.isEmpty() && !m_ownDays.contains({liveLeg.leg.from, liveLeg.leg.to}) &&
            !holdsOnSomeDay(liveLeg, [&](Date date) {
                return stateOf(liveLeg, date) != &Coverage::noFlights ||
                       holdsOnSomeRoute(liveLeg, date, &RouteKnowledge::Day::hasFareBeyondLimits);
            }))
            empty.append(nameOfLeg(liveLeg));
    }
    return empty.isEmpty() ? QString() : tr("The sources have no flights for %1.").arg(Format::someOf(empty));
}

QString LiveGaps::describeFailure() const
{
    QString cause;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        for (const LiveRoute &route : liveLeg.routes) {
            if (const QString &own = route.knowledge.failureCause(); !own.isEmpty())
                cause = tr("%1 failed: %2.").arg(Format::source(route.key.source), own);
        }
    }
    return cause;
}

QString LiveGaps::describeLimits() const
{
    QStringList names;
    for (const LiveLeg &liveLeg : m_live.legs()) {
        const auto isRuledOut = [](const RouteKnowledge::Day &day) {
            return day.hasFareBeyondLimits && !day.isPriced &&
                   std::ranges::max(day.depths) != RouteKnowledge::Depth::Settled;
        };
        if (holdsOnSomeDay(liveLeg, [&](Date date) { return holdsOnSomeRoute(liveLeg, date, isRuledOut); }))
            names.append(nameOfLeg(liveLeg));
    }
    if (names.isEmpty())
        return {};
    return (m_live.request().maxChanges == 0
                ? tr("Get live prices again to ask for direct flights: %1.")
                : tr("Get live prices again to ask for flights within your limits: %1."))
        .arg(Format::someOf(names));
}

QString LiveGaps::describe() const
{
    QStringList sentences;
    if (!m_live.discoveries().empty())
        sentences << tr("Get live prices to find out where it is cheap to go.");
    if (const QStringList failed = namesOfLegs({&Coverage::failed}, false); !failed.isEmpty())
        sentences << tr("Prices are missing for %1.").arg(Format::someOf(failed)) << describeFailure();
    if (const QString limits = describeLimits(); !limits.isEmpty())
        return (sentences << limits).join(u'\n');

    // The legs that lack most are the likeliest cause, such as those to a city that has just been added.
    QStringList open = namesOfLegs({&Coverage::notAsked}, true);
    if (open.isEmpty())
        open = namesOfLegs({&Coverage::notAsked}, false);
    if (open.isEmpty())
        open = namesOfLegs({&Coverage::outbid}, false);
    if (!open.isEmpty())
        sentences << tr("Some days have not been asked for yet: %1.").arg(Format::someOf(open));
    return sentences.join(u'\n');
}

} // namespace wayfare
