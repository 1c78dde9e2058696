#include "ConnectionFinder.h"

#include "Threads.h"

#include <algorithm>

namespace wayfare {

LegOptions::ConnectionFinder::ConnectionFinder(const LegOptions &options, const Joins &joins,
                                               const JourneysByPair &journeys, GraphMeans means,
                                               const Deadline &deadline)
    : m_options(options)
    , m_rule(options.m_request.connections.value())
    , m_table(options.m_fares)
    , m_joins(joins)
    , m_journeys(journeys)
{
    numberHubs();
    makeInOrder(
        options.waypoints().count(), threadsFor(means.threads), deadline,
        [&](int to, const Deadline &shared) {
            shared.check();
            return secondPartsTo(WaypointIndex(to));
        },
        [&](SecondParts made) {
            for (const std::vector<Part> &parts : made)
                m_bytes += sizeof(std::vector<Part>) + parts.capacity() * sizeof(Part);
            means.requireRoom(m_bytes);
            m_secondParts.add(std::move(made));
        });
}

void LegOptions::ConnectionFinder::numberHubs()
{
    const ResolvedTrip &request = m_options.m_request;
    std::map<std::string, HubIndex> byId;
    for (const LocationIndex location : m_table.locations().indices()) {
        const LocationKey &key = m_table.locations()[location].key;
        const bool isAvoided = std::ranges::any_of(
            request.avoidedChanges, [&](const AvoidedArea &area) { return area.codes.contains(key.id); });
        const HubIndex hub = request.isOneAirport(key) && !isAvoided
                                 ? byId.try_emplace(key.id, byId.size()).first->second
                                 : HubIndex();
        m_hubs.add(hub);
        m_offsets.resize(byId.size());
        if (hub.isValid())
            m_offsets[hub].include(m_journeys.offsetsAt(location));
    }
}

void LegOptions::ConnectionFinder::addParts(const JourneysByPair::Route &route, WaypointIndex waypoint,
                                            bool isFirst, std::vector<Part> &parts) const
{
    const LocationIndex location = isFirst ? route.from : route.to;
    const std::array accesses{m_options.m_doors.at(waypoint, location, false),
                              m_options.m_doors.at(waypoint, location, true)};
    const DateRange dates = isFirst ? m_joins.departureDates(waypoint) : m_joins.arrivalDates(waypoint);
    // What this end alone can break of the rules on every leg.
    const LegRule &whole = m_options.m_request.everyLeg;
    const LegRule rule = isFirst ? LegRule{whole.weekdays, whole.depart} : LegRule{.arrive = whole.arrive};
    for (const FareIndex index : route.fares) {
        const Fare &fare = m_table.fares()[index];
        if (fare.isPlaceholder || !fare.depart.hasTime() || !fare.statedArrival().hasTime() ||
            !dates.contains((isFirst ? fare.depart : fare.arrive).date()) ||
            !rule.allowsFlight(fare.depart, fare.arrive))
            continue;
        const bool isFlight = fare.mode == Mode::Flight;
        const auto doorOf = [&](bool isLong) {
            constexpr DoorTimes::Timing timing = DoorTimes::Timing::Fare;
            const Doors::Access &access = accesses[isFlight ? 1 : 0];
            const DoorEnd end = isFirst ? m_options.leavingEnd(waypoint, access, fare.depart, isLong, timing)
                                        : m_options.landingEnd(waypoint, access, fare.arrive, isLong, timing);
            return Part::Door{
                fare.priceFor(m_options.m_request.party).minorUnits() + end.price, end.day,
                static_cast<std::int16_t>(end.duration.count()),
                static_cast<std::uint8_t>(isFirst ? oddHours(end.time, {}) : oddHours({}, end.time))};
        };
        const Timestamp &atHub = isFirst ? fare.arrive : fare.depart;
        parts.push_back({atHub.clock(),
                         index,
                         static_cast<std::int16_t>(atHub.utcOffset().count()),
                         atHub.hasOffset(),
                         isFlight,
                         fare.duration.value_or(Minutes(-1)),
                         {doorOf(false), doorOf(true)}});
    }
}

LegOptions::ConnectionFinder::FirstParts
LegOptions::ConnectionFinder::firstPartsFrom(WaypointIndex from) const
{
    std::map<LocationIndex, std::vector<Part>> byLocation;
    for (const JourneysByPair::Route &route : m_journeys.routes()) {
        if (m_hubs[route.to].isValid() && std::ranges::binary_search(m_joins.at(route.from).leaves, from))
            addParts(route, from, true, byLocation[route.to]);
    }
    FirstParts all;
    all.reserve(byLocation.size());
    for (auto &[location, parts] : byLocation) {
        std::ranges::stable_sort(parts, {}, &Part::atHub);
        all.emplace_back(location, std::move(parts));
    }
    return all;
}

LegOptions::ConnectionFinder::SecondParts LegOptions::ConnectionFinder::secondPartsTo(WaypointIndex to) const
{
    SecondParts byHub(m_offsets.size());
    for (const JourneysByPair::Route &route : m_journeys.routes()) {
        if (m_hubs[route.from].isValid() && std::ranges::binary_search(m_joins.at(route.to).lands, to))
            addParts(route, to, false, byHub[m_hubs[route.from]]);
    }
    for (std::vector<Part> &parts : byHub) {
        std::ranges::stable_sort(parts, {}, &Part::atHub);
        parts.shrink_to_fit();
    }
    return byHub;
}

bool LegOptions::ConnectionFinder::isAtAnEnd(Pair pair, LocationIndex location) const
{
    const LocationKey &key = m_table.locations()[location].key;
    return m_options.waypoints()[pair.from].place->isServedBy(key) ||
           m_options.waypoints()[pair.to].place->isServedBy(key);
}

void LegOptions::ConnectionFinder::offer(Pair pair, const FirstParts &firstParts, Rivals &rivals,
                                         const Deadline &deadline) const
{
    // The quickest changes come first, since they beat most others at once.
    std::multimap<Minutes, const FirstParts::value_type *> byDuration;
    for (const auto &atLocation : firstParts) {
        const auto &[location, firsts] = atLocation;
        const std::vector<Part> &seconds = m_secondParts[pair.to][m_hubs[location]];
        if (!firsts.empty() && !seconds.empty() && !isAtAnEnd(pair, location))
            byDuration.emplace(usualMinutes(firsts) + usualMinutes(seconds), &atLocation);
    }
    for (const auto &[duration, atLocation] : byDuration) {
        deadline.check();
        offerVia(pair, m_hubs[atLocation->first], atLocation->second, rivals);
    }
}

Minutes LegOptions::ConnectionFinder::usualMinutes(std::span<const Part> parts)
{
    constexpr std::size_t sampleSize = 16;
    Minutes least = Minutes::max();
    for (const Part &part : parts.first(std::min(parts.size(), sampleSize)))
        least = std::min(least, part.duration + Minutes(part.doors.front().minutes));
    return least;
}

void LegOptions::ConnectionFinder::offerVia(Pair pair, HubIndex hub, std::span<const Part> firsts,
                                            Rivals &rivals) const
{
    const std::vector<Part> &seconds = m_secondParts[pair.to][hub];
    const Minutes shortest = m_rule.shortestWait - m_offsets[hub].spread();
    const Minutes longest = m_rule.longestWait + m_offsets[hub].spread();
    auto earliest = seconds.begin();
    for (const Part &first : firsts) {
        while (earliest != seconds.end() && earliest->atHub < first.atHub + shortest)
            ++earliest;
        for (auto second = earliest; second != seconds.end() && second->atHub <= first.atHub + longest;
             ++second) {
            if (mayWin(first, *second, rivals))
                offerJoined(pair, first.fare, second->fare, rivals);
        }
    }
}

inline bool LegOptions::ConnectionFinder::mayWin(const Part &first, const Part &second, Rivals &rivals) const
{
    const Minutes wait = second.atHub - first.atHub -
                         Minutes(first.hasOffset && second.hasOffset ? second.offset - first.offset : 0);
    const bool isKnown = first.duration >= Minutes(0) && second.duration >= Minutes(0);
    const Minutes duration = first.duration + wait + second.duration;
    const std::size_t length = isKnown && duration >= longFlight ? 1 : 0;
    const Part::Door &before = first.doors[length];
    const Part::Door &after = second.doors[length];
    return wait >= m_rule.shortestWait && wait <= m_rule.longestWait &&
           m_options.dates().contains(before.day) &&
           !rivals.beat(before.day,
                        {before.price + after.price,
                         m_options.worthOf(before.oddHours + after.oddHours,
                                           first.isFlight || second.isFlight ? 1 : 0),
                         isKnown ? duration + Minutes(before.minutes + after.minutes) : Minutes::max(),
                         after.day});
}

void LegOptions::ConnectionFinder::offerJoined(Pair pair, FareIndex first, FareIndex second,
                                               Rivals &rivals) const
{
    const Fare &in = m_table.fares()[first];
    const Fare &out = m_table.fares()[second];
    const Party &party = m_options.m_request.party;
    TimedOption option{{.from = pair.from,
                        .to = pair.to,
                        .price = in.priceFor(party) + out.priceFor(party),
                        .fare = first,
                        .onward = second}};
    const Passage passage = m_options.passageOf(option);
    const std::optional<int> changes =
        in.changes && out.changes ? std::optional(*in.changes + 1 + *out.changes) : std::nullopt;
    const Fare whole{in.from, out.to, in.depart, out.arrive};
    if (passage.duration > limits::legDuration ||
        !m_joins.filter().isWithinLimits(passage.duration, changes) ||
        !m_joins.filter().allowsTimes(whole, Joins::roleOf(pair.from, pair.to)) ||
        m_joins.filter().isExcluded(whole) || (out.from != in.to && isAtAnEnd(pair, out.from)) ||
        (pair.mayDetour && m_joins.isDetour(pair.from, pair.to, in, out)))
        return;
    m_options.addDoors(option, passage);
    if (m_options.fitsDates(option))
        rivals.offer(option, m_options.meritsOf(option));
}

} // namespace wayfare
