#include "SampleAirlines.h"

#include "Airlines.h"
#include "DataTable.h"

namespace wayfare {
namespace {

/// Enough for each alliance to have a chance on a route.
constexpr std::size_t mostCarriers = 4;
/// An airport as near as this to an end of the route is no place to change.
constexpr float sameCityKm = 100;

struct AirlineBase
{
    std::string airline;
    const Airport *airport;
    bool isHub;
    /// Its airline sells changes somewhere, and so flies far.
    bool isOfNetwork;
};

const std::vector<AirlineBase> &airlineBases()
{
    static const std::vector<AirlineBase> bases = [] {
        std::vector<AirlineBase> all;
        DataTable("airline_hubs.tsv").forEachRow([&](DataRow row) {
            const std::string name = airlineName(row.text()).toStdString();
            const QStringList hubs = row.text().split(u' ', Qt::SkipEmptyParts);
            for (const QString &code : hubs + row.text().split(u' ', Qt::SkipEmptyParts)) {
                if (const Airport *airport = PlaceDirectory::bundled().airport(code.toStdString()))
                    all.push_back({name, airport, hubs.contains(code), !hubs.isEmpty()});
            }
        });
        return all;
    }();
    return bases;
}

/// Keeps the least few, in their order.
void keepLeast(std::vector<std::pair<float, std::size_t>> &ranked, std::size_t most)
{
    most = std::min(most, ranked.size());
    std::ranges::partial_sort(ranked, ranked.begin() + static_cast<std::ptrdiff_t>(most));
    ranked.resize(most);
}

} // namespace

const std::vector<float> &SampleAirlines::kilometresFrom(const Airport &airport)
{
    std::vector<float> &distances = m_distances[&airport];
    // Whole kilometres, so that no processor's rounding decides a tie.
    for (std::size_t base = distances.size(); base < airlineBases().size(); ++base)
        distances.push_back(static_cast<float>(
            std::round(airport.position.distanceTo(airlineBases()[base].airport->position) / 1000)));
    return distances;
}

std::vector<SampleAirlines::Carrier> SampleAirlines::directCarriers(const Airport &from, const Airport &to)
{
    constexpr double longestLowCostMetres = 4'000'000;
    constexpr float kilometresOfBorder = 1000;
    const bool isLong = from.position.distanceTo(to.position) > longestLowCostMetres;
    const std::vector<float> &before = kilometresFrom(from);
    const std::vector<float> &after = kilometresFrom(to);
    std::vector<std::pair<float, std::size_t>> ranked;
    for (std::size_t index = 0; const AirlineBase &base : airlineBases()) {
        const auto country = base.airport->city->countryCode;
        const bool isAbroad = country != from.city->countryCode && country != to.city->countryCode;
        if (base.isOfNetwork || !isLong)
            ranked.emplace_back(std::min(before[index], after[index]) +
                                    (isAbroad && base.isOfNetwork ? kilometresOfBorder : 0),
                                index);
        ++index;
    }
    keepLeast(ranked, mostCarriers);
    std::vector<Carrier> carriers;
    for (const auto &[distance, base] : ranked) {
        if (distance <= ranked.front().first)
            carriers.push_back({m_table.addText(airlineBases()[base].airline)});
    }
    return carriers;
}

std::vector<std::pair<float, std::size_t>> SampleAirlines::hubsBetween(const Airport &from, const Airport &to,
                                                                       std::size_t most)
{
    const std::vector<float> &before = kilometresFrom(from);
    const std::vector<float> &after = kilometresFrom(to);
    // No foreign airline carries people within a country.
    constexpr float kilometresOfLeaving = 5000;
    const bool isDomestic = from.city->countryCode == to.city->countryCode;
    std::vector<std::pair<float, std::size_t>> ranked;
    for (std::size_t index = 0; const AirlineBase &base : airlineBases()) {
        if (base.isHub && std::min(before[index], after[index]) > sameCityKm) {
            const bool leaves = isDomestic && base.airport->city->countryCode != from.city->countryCode;
            ranked.emplace_back(before[index] + after[index] + (leaves ? kilometresOfLeaving : 0), index);
        }
        ++index;
    }
    keepLeast(ranked, most);
    return ranked;
}

std::vector<SampleAirlines::Carrier> SampleAirlines::carriers(const Airport &from, const Airport &to,
                                                              int changes)
{
    if (changes == 0)
        return directCarriers(from, to);
    constexpr float longestAgainstBest = 1.4F;
    const auto hubs = hubsBetween(from, to, changes == 1 ? mostCarriers : mostCarriers / 2);
    std::vector<Carrier> carriers;
    for (const auto &[distance, index] : hubs) {
        if (distance > longestAgainstBest * hubs.front().first)
            break;
        const AirlineBase &hub = airlineBases()[index];
        std::vector airports{&from, hub.airport, &to};
        if (changes > 1) {
            // The other change breaks the longer of the two flights.
            const std::ptrdiff_t end = kilometresFrom(from)[index] > kilometresFrom(to)[index] ? 1 : 2;
            for (const auto &[way, other] : hubsBetween(*airports[end - 1], *airports[end], mostCarriers)) {
                if (airports.size() == 3 && std::ranges::count(airports, airlineBases()[other].airport) == 0)
                    airports.insert(airports.begin() + end, airlineBases()[other].airport);
            }
        }
        std::vector<Segment> segments;
        for (std::size_t next = 1; next < airports.size(); ++next)
            segments.push_back({airports[next - 1]->code.toStdString(), airports[next]->code.toStdString()});
        carriers.push_back({m_table.addText(hub.airline), m_table.addSegments(segments)});
    }
    return carriers;
}

} // namespace wayfare
