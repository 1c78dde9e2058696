#include "Loosenings.h"

#include "MistakeText.h"
#include "PlaceText.h"
#include "RequestEdits.h"
#include "RuleText.h"

namespace wayfare {
namespace {

class Loosenings
{
    Q_DECLARE_TR_FUNCTIONS(Loosenings)

public:
    static Remedy ofLink(const Link &link, LinkIndex index)
    {
        const QString from = PlaceText::name(link.from);
        const QString to = PlaceText::name(link.to);
        if (link.kind == Link::Kind::Required)
            return {tr("do not insist on the link from %1 to %2").arg(from, to),
                    tr("Do not insist on the link from %1 to %2").arg(from, to),
                    [index](TripSpec &request) { request.links[index].isRequired = false; }};
        return {tr("allow a train or bus between %1 and %2").arg(from, to),
                tr("Allow a train or bus between %1 and %2").arg(from, to),
                [index](TripSpec &request) { request.links.erase(request.links.begin() + index.value()); }};
    }

    static Remedy ofConnections(const ResolvedTrip &request)
    {
        if (!request.connections)
            return {tr("allow connections on separate tickets, at your own risk (\"connections\")"),
                    tr("Allow connections on separate tickets"),
                    [](TripSpec &changed) { changed.connections = Connections(); }};
        return {tr("allow the usual waits at a connection"), tr("Allow the usual waits at a connection"),
                [](TripSpec &changed) {
                    Connections &waits = changed.connections.value();
                    waits.shortestWait = std::min(waits.shortestWait, Connections().shortestWait);
                    waits.longestWait = std::max(waits.longestWait, Connections().longestWait);
                }};
    }

    static std::vector<Remedy> ofLegRule(LegRule TripRules::*rule, const QString &leg)
    {
        return {
            {tr("let %1 leave on any day of the week").arg(leg),
             tr("Let %1 leave on any day of the week").arg(leg),
             [rule](TripSpec &request) { (request.*rule).weekdays.reset(); }},
            {tr("let %1 leave and land at any hour").arg(leg),
             tr("Let %1 leave and land at any hour").arg(leg),
             [rule](TripSpec &request) { (request.*rule).depart = (request.*rule).arrive = std::nullopt; }},
            {tr("let %1 be overnight").arg(leg), tr("Let %1 be overnight").arg(leg),
             [rule](TripSpec &request) { (request.*rule).mayBeOvernight = true; }},
            {tr("let %1 be at any time").arg(leg), tr("Let %1 be at any time").arg(leg),
             [rule](TripSpec &request) { request.*rule = {}; }}};
    }
};

} // namespace

std::vector<Remedy> looserWays(const ResolvedTrip &request)
{
    std::vector<Remedy> changes{{Loosenings::tr("allow trains and buses between near places (\"overland\")"),
                                 Loosenings::tr("Allow trains and buses"), [](TripSpec &changed) {
                                     changed.overlandKilometres = std::max(
                                         changed.overlandKilometres.value_or(0), usualOverlandKilometres);
                                 }}};
    for (const LinkIndex index : request.links.indices()) {
        if (const Link &link = request.links[index];
            link.kind == Link::Kind::Required || link.kind == Link::Kind::Never)
            changes.push_back(Loosenings::ofLink(link, index));
    }
    changes.push_back({Loosenings::tr("allow return tickets"), Loosenings::tr("Allow return tickets"),
                       [](TripSpec &changed) { changed.usesReturnTickets = true; }});
    changes.push_back(Loosenings::ofConnections(request));
    return changes;
}

std::vector<Remedy> looserLimits()
{
    return {{Loosenings::tr("allow more changes"), Loosenings::tr("Allow more changes"),
             [](TripSpec &request) { request.maxChanges.reset(); }},
            {Loosenings::tr("allow longer legs"), Loosenings::tr("Allow longer legs"),
             [](TripSpec &request) { request.maxLegDuration.reset(); }},
            {Loosenings::tr("allow any order"), Loosenings::tr("Allow any order"),
             [](TripSpec &request) { request.keepOrder = false; }}};
}

std::vector<std::vector<Remedy>> looserLegRules()
{
    return {Loosenings::ofLegRule(&TripRules::firstLeg, Loosenings::tr("the first leg")),
            Loosenings::ofLegRule(&TripRules::lastLeg, Loosenings::tr("the last leg")),
            Loosenings::ofLegRule(&TripRules::everyLeg, Loosenings::tr("every leg"))};
}

std::vector<Remedy> looserRouting()
{
    std::vector<Remedy> changes{{Loosenings::tr("allow any airline"), Loosenings::tr("Allow any airline"),
                                 [](TripSpec &request) { request.avoidedAirlines.clear(); }},
                                {Loosenings::tr("allow changing planes anywhere"),
                                 Loosenings::tr("Allow changing planes anywhere"),
                                 [](TripSpec &request) { request.avoidedChanges.clear(); }}};
    for (const FlightSwitch &rule : flightSwitches) {
        const RuleText::SwitchWords words = RuleText::wordsFor(rule);
        changes.push_back(
            {words.clause, words.command, [&rule](TripSpec &request) { request.*rule.allows = true; }});
    }
    return changes;
}

std::vector<Remedy> looserStop(const ResolvedTrip &request, StopIndex stop)
{
    const QString name = stopLabel(request.stops[stop]);
    std::vector<Remedy> changes{
        {Loosenings::tr("allow fewer hours in %1").arg(name),
         Loosenings::tr("Allow fewer hours in %1").arg(name),
         [stop](TripSpec &changed) { changed.stops[stop].leastStay = shortestStay; }}};
    if (request.stops[stop].anywhere)
        changes.push_back({Loosenings::tr("go anywhere in the world, not just %1").arg(name),
                           Loosenings::tr("Go anywhere in the world"),
                           [stop](TripSpec &changed) { changed.stops[stop].anywhere = PlaceName(); }});
    changes.push_back({Loosenings::tr("visit %1 at any point").arg(name),
                       Loosenings::tr("Visit %1 at any point").arg(name),
                       [stop](TripSpec &changed) { changed.stops[stop].position = Position::Anywhere; }});
    changes.push_back({Loosenings::tr("free the dates in %1").arg(name),
                       Loosenings::tr("Free the dates in %1").arg(name), [stop](TripSpec &changed) {
                           changed.stops[stop].window.reset();
                           changed.stops[stop].beThere.reset();
                       }});
    return changes;
}

} // namespace wayfare
