#include "ContestText.h"

#include <deque>
#include <limits>
#include <unordered_map>

namespace wayfare {
namespace {

constexpr int anyInt = std::numeric_limits<int>::max();

/// The sites of an instance, by their airports' codes.
class SiteNames
{
public:
    explicit SiteNames(std::string_view home)
        : m_names(2, std::string(home))
        , m_stops(2)
    {
    }

    /// Invalid for an unknown code.
    SiteIndex find(std::string_view code) const
    {
        const auto entry = m_sites.find(code);
        return entry == m_sites.end() ? SiteIndex() : entry->second;
    }

    void addHome(std::string_view code) { m_sites.emplace(code, destinationSite); }

    SiteIndex add(std::string_view code, StopIndex stop)
    {
        m_stops.add(stop);
        return m_sites.emplace(code, m_names.add(std::string(code))).first->second;
    }

    int siteCount() const { return m_names.count(); }
    const std::string &home() const { return m_names.front(); }

    Contest contest(int stopCount, int firstDay) const
    {
        return {contestProblem(m_stops, stopCount), m_names,
                IndexedVector<SiteIndex, std::string>(m_names.size(), home()), firstDay};
    }

private:
    /// Quicker than the standard one on three letters, and takes views.
    struct CodeHash
    {
        using is_transparent = void;

        std::size_t operator()(std::string_view code) const noexcept
        {
            std::size_t hash = 0;
            for (const char letter : code)
                hash = hash * 131 + static_cast<unsigned char>(letter);
            return hash;
        }
    };

    std::unordered_map<std::string, SiteIndex, CodeHash, std::equal_to<>> m_sites;
    IndexedVector<SiteIndex, std::string> m_names;
    IndexedVector<SiteIndex, StopIndex> m_stops;
};

struct FlightLine
{
    explicit FlightLine(ContestText &text)
        : from(text.word())
        , to(text.word())
        , day(text.number(anyInt, QT_TRANSLATE_NOOP("ContestText", "FROM TO DAY PRICE with a whole day")))
        , price(text.number(anyInt, QT_TRANSLATE_NOOP("ContestText", "FROM TO DAY PRICE with a whole price")))
    {
        if (!text.rest().empty())
            text.failExpecting(QT_TRANSLATE_NOOP("ContestText", "the end of the line"), text.rest());
    }

    std::string_view from;
    std::string_view to;
    int day;
    int price;
};

/// Adds a flight if a trip could take it. Home stands as the destination at either end.
void addFlight(Problem &problem, SiteIndex from, SiteIndex to, Day day, int price)
{
    const Day lastDay = problem.stops().count();
    const bool leavesHome = from == destinationSite;
    if (day <= lastDay && leavesHome == (day == 0) && (to == destinationSite) == (day == lastDay) &&
        problem.sites()[from].stop != problem.sites()[to].stop)
        problem.addArc(leavesHome ? originSite : from, to, day, day, price * costStep);
}

void readAreas(ContestText &text, int areaCount, SiteNames &sites)
{
    int stopCount = 0;
    for (int area = 0; area < areaCount; ++area) {
        if (!text.nextLine() || !text.nextFilledLine())
            text.fail(ContestText::tr("the file ends after %1 of its %2 areas").arg(area).arg(areaCount));
        std::vector<std::string_view> codes;
        while (!text.rest().empty())
            codes.push_back(text.word());
        const bool isHome = std::ranges::count(codes, sites.home()) > 0;
        const StopIndex stop = isHome ? StopIndex() : StopIndex(stopCount++);
        for (const std::string_view code : codes) {
            if (sites.find(code).isValid())
                text.failExpecting(QT_TRANSLATE_NOOP("ContestText", "each airport once"), code);
            if (sites.siteCount() == limits::sites)
                text.fail(ContestText::tr("more than the limit of %1 airports").arg(limits::sites - 2));
            if (isHome)
                sites.addHome(code);
            else
                sites.add(code, stop);
        }
    }
    if (stopCount == areaCount)
        text.fail(ContestText::tr("no area holds the airport where the trip starts"));
}

} // namespace

Contest readKiwi2017(ContestText &text)
{
    // The number of cities is known only at the end, so the flights wait in as few bytes as they can.
    struct PackedFlight
    {
        std::int16_t from;
        std::int16_t to;
        Day day;
        int price;
    };
    std::deque<PackedFlight> flights;
    SiteNames sites(text.word());
    sites.addHome(sites.home());
    const auto siteOf = [&](std::string_view code) {
        SiteIndex site = sites.find(code);
        if (!site.isValid()) {
            checkCityCount(text, sites.siteCount());
            site = sites.add(code, StopIndex(sites.siteCount() - 2));
        }
        return static_cast<std::int16_t>(site.value());
    };
    while (text.nextFilledLine()) {
        const FlightLine line(text);
        flights.push_back({siteOf(line.from), siteOf(line.to), line.day, line.price});
    }
    checkCityCount(text, sites.siteCount() - 1);

    Contest contest = sites.contest(sites.siteCount() - 2, 0);
    for (; !flights.empty(); flights.pop_front()) {
        const PackedFlight &flight = flights.front();
        addFlight(contest.problem, SiteIndex(flight.from), SiteIndex(flight.to), flight.day, flight.price);
    }
    return contest;
}

Contest readKiwi2018(ContestText &text)
{
    const int areaCount = text.number(
        anyInt, QT_TRANSLATE_NOOP("ContestText", "a start city, a number of areas or a TSPLIB keyword"));
    checkCityCount(text, areaCount);
    SiteNames sites(text.word());
    readAreas(text, areaCount, sites);

    Contest contest = sites.contest(areaCount - 1, 1);
    const Day lastDay = areaCount - 1;
    while (text.nextFilledLine()) {
        const FlightLine line(text);
        const SiteIndex from = sites.find(line.from);
        const SiteIndex to = sites.find(line.to);
        // No trip lands outside the areas, or leaves from another airport of the home area.
        if (!from.isValid() || !to.isValid() || (from == destinationSite && line.from != sites.home()))
            continue;
        const DaySpan days = line.day == 0 ? DaySpan{0, lastDay} : DaySpan{line.day - 1, line.day - 1};
        if (to == destinationSite && days.contains(lastDay) &&
            line.price * costStep < contest.problem.rigidCost(from, to, lastDay))
            contest.homeAfter[from] = line.to;
        for (Day day = days.first; day <= days.last; ++day)
            addFlight(contest.problem, from, to, day, line.price);
    }
    return contest;
}

} // namespace wayfare
