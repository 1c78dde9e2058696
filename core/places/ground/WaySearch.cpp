#include "WaySearch.h"

#include "WayTree.h"

#include <algorithm>
#include <limits>
#include <mutex>

namespace wayfare {

namespace {

/// A place, and what has been searched from it.
struct Origin
{
    explicit Origin(const Meaning &place)
        : terminal(GroundNetwork::bundled().terminalOf(place))
        , isMinor(!place.airport && place.locality->airports.empty() &&
                  (!place.locality->city || place.locality->city->mainAirport().size < Airport::Size::Medium))
    {
    }

    WayTree &tree(Mode preferred)
    {
        std::optional<WayTree> &tree = preferred == Mode::Train ? byTrain : byCoach;
        return tree ? *tree : tree.emplace(terminal, preferred);
    }

    GroundNetwork::Terminal terminal;
    /// It has no airport to speak of.
    bool isMinor;
    std::optional<WayTree> byTrain;
    std::optional<WayTree> byCoach;
};

/// Keeps the most trustworthy way of each mode, by day and by night.
class Choice
{
public:
    Choice(Origin &from, Origin &to)
        : m_from(from)
        , m_to(to)
    {
    }

    /// For two places so close that the way need not touch the network.
    void offerLocalRoad()
    {
        constexpr float furthest = 40;
        const Spot &from = m_from.terminal.spot;
        const Spot &to = m_to.terminal.spot;
        if (from.mayDriveTo(to) && from.point.kilometresTo(to.point) <= furthest) {
            GroundNetwork::bundled().forEachRide(from, to, localKilometres(from, to),
                                                 [&](const Stretch &ride) { offer(Tally() + ride); });
        }
    }

    void offerSearched(Mode preferred, float mostCost)
    {
        const std::optional<Tally> way = m_from.tree(preferred).wayTo(m_to.terminal, mostCost);
        if (way && !way->isEmpty())
            offer(*way);
    }

    /// A search gives one way. This adds the ferries and night services that run from near one end to near
    /// the other, and whatever is listed for the ends themselves.
    void offerListed(Mode preferred)
    {
        const std::vector<WayTree::Reached> &ends = m_to.tree(preferred).vicinity();
        for (const auto &[start, ride] : m_from.tree(preferred).boardings()) {
            const auto end = std::ranges::lower_bound(ends, ride.to, {}, &WayTree::Reached::node);
            if (end != ends.end() && end->node == ride.to)
                offerRide(start, ride.stretch, *end);
        }
    }

    std::vector<WayEstimate> ways() const
    {
        std::vector<WayEstimate> found;
        for (const auto &[kind, candidate] : m_best) {
            if (crossesNarrows(candidate))
                continue;
            if (needsLocalBuses(candidate))
                addLocalBuses(candidate.tally, found);
            else if (candidate.isListed || isWorthTaking(candidate.tally))
                found.push_back(inKeepingWithNightCoach(candidate));
        }
        std::ranges::stable_sort(found, {}, &WayEstimate::duration);
        return found;
    }

private:
    struct Candidate
    {
        Tally tally;
        /// As a whole, in one line of a table.
        bool isListed = false;

        std::pair<bool, float> doubt() const
        {
            const float otherModes = tally.minutes() - tally.minutesBy(tally.mainMode());
            return {!isListed, tally.minutes() + 0.3F * tally.minutesAtRates() + otherModes};
        }
    };

    void offerRide(const WayTree::Reached &start, const Stretch &ride, const WayTree::Reached &end)
    {
        const auto passesThrough = [](const WayTree::Reached &stop, const Origin &origin) {
            const TravelRates *country = GroundNetwork::bundled().spot(stop.node).country;
            return country->barsTransit && country != origin.terminal.spot.country;
        };
        const float rest = start.tally.minutes() + end.tally.minutes();
        const bool isMainPart =
            ride.isNight() ? 2.5F * rest < ride.minutes : ride.mode == Mode::Ferry && rest < ride.minutes;
        if (rest == 0 || (isMainPart && !passesThrough(start, m_from) && !passesThrough(end, m_to)))
            offer(start.tally + ride + end.tally, rest == 0);
    }

    void offer(const Tally &way, bool isListed = false)
    {
        const bool haveStations = m_from.terminal.mayHaveStation && m_to.terminal.mayHaveStation;
        if (way.mainMode() == Mode::Train && !way.hasListedTrain() && !haveStations)
            return;
        const Candidate offered{way, isListed};
        Candidate &best = m_best.try_emplace({way.mainMode(), way.isOvernight()}, offered).first->second;
        if (offered.doubt() < best.doubt())
            best = offered;
        m_quickest = std::min(m_quickest, way.minutes());
    }

    /// A way that is pieced together may be a detour that nobody would make. Where days of it are on roads
    /// that no listed coach takes, the map shows tracks, and nothing is known to run.
    bool isWorthTaking(const Tally &way) const
    {
        constexpr float mostAtRates = 26 * 60;
        constexpr float longestDetour = 18 * 60;
        constexpr float leastKilometresPerMinute = 0.3F;
        const float straight = m_from.terminal.spot.point.kilometresTo(m_to.terminal.spot.point);
        if (way.minutesAtRates() > mostAtRates ||
            way.minutes() > std::max(longestDetour, straight / leastKilometresPerMinute))
            return false;
        if (way.isOvernight())
            return way.minutes() <= 1.8F * m_quickest + (m_quickest > 180 ? 360.0F : 0.0F);
        const float leeway = way.mainMode() == Mode::Ferry ? 1.3F : 1.8F;
        return way.mainMode() == Mode::Coach || way.minutes() <= leeway * m_quickest + 30;
    }

    /// The map lacks narrow waters, so it may show a road that is as quick as a short ferry beside it.
    bool crossesNarrows(const Candidate &road) const
    {
        constexpr float longestCrossing = 40;
        constexpr float leastDetour = 10;
        const auto ferry = m_best.find({Mode::Ferry, false});
        return !road.isListed && ferry != m_best.end() && ferry->second.isListed &&
               ferry->second.tally.minutes() <= longestCrossing &&
               road.tally.minutes() < ferry->second.tally.minutes() + leastDetour;
    }

    /// Coach lines join cities. A long road between two minor places, or a very long one from such a place to
    /// a city, means changes or a shuttle.
    bool needsLocalBuses(const Candidate &candidate) const
    {
        const float longestLine = m_from.isMinor && m_to.isMinor ? 100 : 240;
        const Tally &way = candidate.tally;
        return (m_from.isMinor || m_to.isMinor) && way.mainMode() == Mode::Coach && !way.isOvernight() &&
               way.minutesAtRates() > longestLine && isWorthTaking(way);
    }

    /// Nobody takes them where a train is as quick.
    void addLocalBuses(const Tally &road, std::vector<WayEstimate> &found) const
    {
        constexpr float slowness = 1.4F;
        constexpr float dearness = 2;
        const float minutes = road.minutes() + (slowness - 1) * road.minutesAtRates();
        const auto train = m_best.find({Mode::Train, false});
        if (train == m_best.end() || !isWorthTaking(train->second.tally) ||
            train->second.tally.minutes() > minutes)
            found.push_back(roughly(Mode::Coach, minutes,
                                    dearness * static_cast<float>(road.estimate().price.toMajor())));
    }

    /// A listed night coach says more about the road than the country's rates do.
    WayEstimate inKeepingWithNightCoach(const Candidate &candidate) const
    {
        WayEstimate way = candidate.tally.estimate();
        const auto night = m_best.find({Mode::Coach, true});
        if (way.mode == Mode::Coach && !candidate.isListed && night != m_best.end() &&
            night->second.isListed) {
            const Tally &listed = night->second.tally;
            way.duration = std::clamp(way.duration, roughly(way.mode, 0.9F * listed.minutes(), 0).duration,
                                      listed.estimate().duration);
            way.price = listed.estimate().price;
        }
        return way;
    }

    Origin &m_from;
    Origin &m_to;
    /// By mode, and by whether it is overnight.
    std::map<std::pair<Mode, bool>, Candidate> m_best;
    float m_quickest = std::numeric_limits<float>::max();
};

} // namespace

std::vector<WayEstimate> searchWays(const Meaning &one, const Meaning &other, Minutes longest)
{
    constexpr std::size_t mostOrigins = 128;
    static std::mutex mutex;
    static std::map<std::pair<const Locality *, const Airport *>, Origin> origins;
    const std::scoped_lock lock(mutex);
    if (origins.size() >= mostOrigins)
        origins.clear();
    Origin &from = origins.try_emplace({one.locality, one.airport}, one).first->second;
    Origin &to = origins.try_emplace({other.locality, other.airport}, other).first->second;

    const auto minutes = static_cast<float>(std::min(longest, longestWay).count());
    Choice choice(from, to);
    choice.offerLocalRoad();
    const float straight = from.terminal.spot.point.kilometresTo(to.terminal.spot.point);
    const bool mayJoin = GroundNetwork::bundled().mayJoin(from.terminal, to.terminal);
    for (const auto &[preferred, mostKilometresPerMinute] :
         {std::pair(Mode::Train, 5.5F), {Mode::Coach, 1.4F}}) {
        if (mayJoin && straight <= mostKilometresPerMinute * (minutes + 60)) {
            choice.offerSearched(preferred, WayTree::greatestStretch * minutes);
            choice.offerListed(preferred);
        }
    }
    std::vector<WayEstimate> ways = choice.ways();
    std::erase_if(ways, [&](const WayEstimate &way) { return way.duration > std::min(longest, longestWay); });
    return ways;
}

} // namespace wayfare
