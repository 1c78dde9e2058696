#include "Access.h"

#include "Gazetteer.h"
#include "GroundNetwork.h"
#include "Remembered.h"
#include "WaySearch.h"

#include <algorithm>

namespace wayfare {

namespace {

using enum Airport::Size;

/// The quickest by day, unless it is much dearer.
std::optional<WayEstimate> usualOf(const std::vector<WayEstimate> &ways)
{
    constexpr double minutesPerEuro = 2;
    const auto usual = std::ranges::min_element(ways, {}, [](const WayEstimate &way) {
        return std::pair(way.isOvernight, way.duration.count() + minutesPerEuro * way.price.toMajor());
    });
    if (usual == ways.end())
        return std::nullopt;
    return WayEstimate{usual->mode, usual->duration, usual->price};
}

/// Chooses the airports of one place.
class AirportChoice
{
public:
    explicit AirportChoice(const Locality &place)
        : m_place(place)
    {
        for (const Airport *airport : place.city ? place.city->servedAirports() : place.airports)
            consider(*airport, Claim::Own, longestWay);
        const GroundNetwork &network = GroundNetwork::bundled();
        if (const GroundNode node = network.terminalOf(Meaning::of(place)).node; node.isValid()) {
            for (const GroundNetwork::Arc &arc : network.arcsFrom(node)) {
                if (arc.stretch.source == Stretch::Source::Transfer && network.airportAt(arc.to))
                    consider(*network.airportAt(arc.to), Claim::Listed, longestWay);
            }
        }
        considerNearby();
    }

    std::vector<ServingAirport> chosen() const
    {
        constexpr int mostOfOtherTowns = 4;
        std::vector<Candidate> candidates = m_candidates;
        std::erase_if(candidates, [&](const Candidate &each) { return isFarAbroad(each); });
        std::ranges::stable_sort(candidates, {}, [&](const Candidate &each) { return effortOf(each); });
        const auto gateway = std::ranges::find_if(candidates, isGateway);
        const auto listed = std::ranges::count(candidates, Claim::Listed, &Candidate::claim);
        std::vector<ServingAirport> serving;
        std::ptrdiff_t guessed = 0;
        for (auto each = candidates.begin(); each != candidates.end(); ++each) {
            if (each->claim != Claim::Nearby || each == gateway ||
                (isWorthTheWay(*each) && listed + ++guessed <= mostOfOtherTowns))
                serving.push_back({each->airport, each->way});
        }
        return serving;
    }

private:
    enum class Claim { Own, Listed, Nearby };

    struct Candidate : ServingAirport
    {
        Claim claim = Claim::Nearby;
    };

    /// Small airports have few flights, so the best large one serves a place even from afar.
    static bool isGateway(const Candidate &candidate)
    {
        constexpr Minutes longest{7 * 60};
        return candidate.airport->size >= Large && candidate.way.duration <= longest;
    }

    /// Nobody spends half a day and a border on the way to an airport, with one for jets nearer in their own
    /// country.
    bool isFarAbroad(const Candidate &candidate) const
    {
        constexpr Minutes longest{3 * 60};
        const auto isAtHome = [&](const Candidate &each) {
            return each.airport->city->countryCode == m_place.countryCode;
        };
        return candidate.claim == Claim::Nearby && !isAtHome(candidate) && candidate.way.duration > longest &&
               std::ranges::any_of(m_candidates, [&](const Candidate &other) {
                   return isAtHome(other) && other.airport->size >= Medium &&
                          other.way.duration < candidate.way.duration;
               });
    }

    void consider(const Airport &airport, Claim claim, Minutes longest)
    {
        if (!airport.isServed() || std::ranges::count(m_candidates, &airport, &Candidate::airport) > 0)
            return;
        if (const std::optional<WayEstimate> way = usualOf(waysBetween(m_place, airport, longest)))
            m_candidates.push_back({{&airport, *way}, claim});
    }

    /// The nearest few of each size, which is all that can be chosen.
    void considerNearby()
    {
        constexpr double furthestKilometres = 450;
        constexpr int mostOfOneSize = 4;
        constexpr Minutes longest{10 * 60};
        const Terrain &terrain = Terrain::bundled();
        const TravelRates &home = terrain.country(m_place.countryCode);
        std::map<std::pair<Airport::Size, bool>, int> counts;
        for (const Airport *airport :
             PlaceDirectory::bundled().airportsWithin(m_place.position, furthestKilometres)) {
            const TravelRates &country = terrain.country(airport->city->countryCode);
            const bool isOpen = &country == &home || (home.isOpenTo(country) && !country.barsTransit);
            if (isOpen && ++counts[{airport->size, airport->land == m_place.land}] <= mostOfOneSize)
                consider(*airport, Claim::Nearby, longest);
        }
    }

    /// In minutes, less what the airport's choice of flights is worth.
    int effortOf(const Candidate &candidate) const
    {
        constexpr std::array worthBySize{0, 0, 40, 100, 130};
        constexpr int forGuess = 30;
        constexpr int forBorder = 30;
        // Boats are few, and seldom meet a flight.
        constexpr int forGuessedBoat = 120;
        const Airport &airport = *candidate.airport;
        const int doubt = forGuess + (candidate.way.mode == Mode::Ferry ? forGuessedBoat : 0);
        return candidate.way.duration.count() - worthBySize.at(static_cast<std::size_t>(airport.size)) +
               (candidate.claim == Claim::Nearby ? doubt : 0) +
               (airport.city->countryCode == m_place.countryCode ? 0 : forBorder);
    }

    /// An airport must be about as easy to reach as any that is at least as large, and no larger one may be
    /// close behind it. The first of its size is worth a longer way, but only so long.
    bool isWorthTheWay(const Candidate &candidate) const
    {
        // By the other airport's size: how much more effort than it this one may take.
        constexpr std::array leeway{0, 240, 120, 50, 45};
        const Airport::Size size = candidate.airport->size;
        return std::ranges::none_of(m_candidates, [&](const Candidate &other) {
            const Airport::Size otherSize = other.airport->size;
            const bool needsNoOther = other.claim == Claim::Own && otherSize == Hub;
            const bool isOutdone = needsNoOther || (size < Large && otherSize >= size);
            return effortOf(candidate) - effortOf(other) >
                   (isOutdone ? 0 : leeway.at(static_cast<std::size_t>(otherSize)));
        });
    }

    const Locality &m_place;
    std::vector<Candidate> m_candidates;
};

} // namespace

std::optional<WayEstimate> usualTransfer(const Locality &place, const Airport &airport)
{
    return usualOf(waysBetween(place, airport));
}

std::optional<WayEstimate> usualWayBetween(const Airport &one, const Airport &other)
{
    const auto [first, second] = one.code < other.code ? std::pair(&one, &other) : std::pair(&other, &one);
    std::vector<WayEstimate> ways =
        searchWays(Meaning::of({first->city, first}), Meaning::of({second->city, second}), longestWay);
    if (one.city != other.city)
        return usualOf(ways);
    // Within one city, people change in the centre, or take an airport's coach at much the same price.
    constexpr Minutes toChange{15};
    const Locality &city = Gazetteer::bundled().of(*one.city);
    const std::optional<WayEstimate> in = usualTransfer(city, *first);
    const std::optional<WayEstimate> out = usualTransfer(city, *second);
    if (!in || !out)
        return usualOf(ways);
    WayEstimate way{(in->duration >= out->duration ? in : out)->mode, in->duration + toChange + out->duration,
                    in->price + out->price};
    if (!ways.empty())
        way.duration = std::min(way.duration, ways.front().duration + 2 * toChange);
    return way;
}

std::vector<ServingAirport> airportsFor(const Locality &place)
{
    return remembered(&place, [&] { return AirportChoice(place).chosen(); });
}

} // namespace wayfare
