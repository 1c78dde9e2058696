#include "Ground.h"

#include "CurrencyScale.h"
#include "LandGrid.h"
#include "Remembered.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace wayfare {

namespace {

constexpr double minutesPerKilometre = 0.75;
constexpr Minutes toLeaveAirport{15};
constexpr Minutes toBoardTrain{30};
constexpr Minutes toTakeBoat{60};
constexpr double eurosPerTicket = 5;
constexpr double eurosPerKilometre = 0.1;
constexpr double furthestAirportKilometres = 450;
constexpr std::size_t mostAirports = 4;

bool isBorderClosed(const QString &one, const QString &other)
{
    static const QStringList closed{"AM AZ", "AM TR", "BY UA", "DJ ER", "DZ EH", "DZ MA", "EG PS", "ER ET",
                                    "FI RU", "IL LB", "IL SY", "IN PK", "CN IN", "RU UA", "GY VE", "CO PA"};
    const auto [first, second] = std::minmax(one, other);
    return one != other && (one == u"KP" || other == u"KP" || closed.contains(first + u' ' + second));
}

Minutes timeFor(double kilometres, Minutes start)
{
    return start + Minutes(5 * static_cast<int>(std::lround(kilometres * minutesPerKilometre / 5)));
}

/// Empty where the sea forces so long a way round that people would take a boat or a plane.
std::optional<double> wayOverLand(const Locality &from, const QGeoCoordinate &to, double mostDetour)
{
    constexpr double roundAnyBay = 25;
    const double straight = from.position.distanceTo(to) / 1000;
    const std::optional<double> way =
        kilometresOverLand(from.position, to, mostDetour * straight + roundAnyBay);
    // The grid is too coarse for a sand bar or a narrow shore.
    return !way && straight < roundAnyBay ? straight : way;
}

std::optional<Minutes> transferOverLand(const Locality &locality, const Airport &airport)
{
    const std::optional<double> way =
        airport.land == locality.land ? wayOverLand(locality, airport.position, 2.5) : std::nullopt;
    return way ? std::optional(timeFor(*way, toLeaveAirport)) : std::nullopt;
}

Minutes transferByBoat(const Locality &locality, const Airport &airport)
{
    return timeFor(locality.position.distanceTo(airport.position) / 1000, toLeaveAirport + toTakeBoat);
}

/// The nearest few of each size, which is all that can be chosen.
std::vector<const Airport *> candidatesFor(const Locality &locality)
{
    constexpr int mostOfOneSize = 4;
    std::map<std::pair<Airport::Size, bool>, int> counts;
    std::vector<const Airport *> airports =
        PlaceDirectory::bundled().airportsWithin(locality.position, furthestAirportKilometres);
    std::erase_if(airports, [&](const Airport *airport) {
        return isBorderClosed(locality.countryCode, airport->city->countryCode) ||
               airport->foldedName.contains(u"heliport") ||
               ++counts[{airport->size, airport->land == locality.land}] > mostOfOneSize;
    });
    return airports;
}

/// Minutes::max() if there is none of that size.
Minutes quickest(const std::vector<AirportAccess> &accesses, Airport::Size least)
{
    Minutes best = Minutes::max();
    for (const AirportAccess &access : accesses)
        best = access.airport->size >= least ? std::min(best, access.duration) : best;
    return best;
}

std::vector<AirportAccess> reachableAirports(const Locality &locality)
{
    const std::vector<const Airport *> candidates = candidatesFor(locality);
    std::vector<AirportAccess> accesses;
    for (const Airport *airport : candidates) {
        if (const std::optional<Minutes> duration = transferOverLand(locality, *airport))
            accesses.push_back({airport, *duration});
    }
    // Only an island without flights is reached by boat.
    if (accesses.empty()) {
        for (const Airport *airport : candidates) {
            // Boats leave from where the large airports are, not from the next islet.
            if (airport->size >= Airport::Size::Medium)
                accesses.push_back({airport, transferByBoat(locality, *airport)});
        }
    }
    return accesses;
}

std::vector<AirportAccess> chooseAirports(const Locality &locality)
{
    using enum Airport::Size;
    constexpr Minutes beyondNearestLarge{60};
    // By size: how much further than the nearest airport of some size one may be, and the time that its
    // choice of flights is worth.
    constexpr std::array leeway{0, -30, 30, 60, 120};
    constexpr std::array worth{0, 0, 20, 40, 60};
    constexpr int forCrossingBorder = 40;

    std::vector<AirportAccess> accesses = reachableAirports(locality);
    const Minutes large = quickest(accesses, Large);
    const Minutes medium = quickest(accesses, Medium);
    const auto sizeOf = [](const AirportAccess &access) {
        return static_cast<std::size_t>(access.airport->size);
    };
    std::erase_if(accesses, [&](const AirportAccess &access) {
        return access.duration - beyondNearestLarge >= large ||
               std::max(Minutes(0), access.duration - Minutes(leeway.at(sizeOf(access)))) > medium;
    });
    std::ranges::stable_sort(accesses, {}, [&](const AirportAccess &access) {
        const bool isAbroad = access.airport->city->countryCode != locality.countryCode;
        return access.duration.count() - worth.at(sizeOf(access)) + (isAbroad ? forCrossingBorder : 0);
    });
    accesses.resize(std::min(mostAirports, accesses.size()));
    return accesses;
}

} // namespace

std::vector<AirportAccess> airportsServing(const Locality &locality)
{
    return remembered(&locality, [&] { return chooseAirports(locality); });
}

bool isWithinReach(const Locality &locality, const Airport &airport)
{
    return !isBorderClosed(locality.countryCode, airport.city->countryCode) &&
           transferOverLand(locality, airport);
}

Money likelyTransferPrice(const Locality &locality, const Airport &airport, Currency currency)
{
    return CurrencyScale(currency).roughlyWorth(
        eurosPerTicket + eurosPerKilometre * locality.position.distanceTo(airport.position) / 1000);
}

Minutes estimateTransfer(const Locality &locality, const Airport &airport)
{
    const bool isNear = locality.position.distanceTo(airport.position) < furthestAirportKilometres * 1000;
    const std::optional<Minutes> overLand = isNear ? transferOverLand(locality, airport) : std::nullopt;
    return overLand.value_or(transferByBoat(locality, airport));
}

std::optional<OverlandEstimate> estimateOverland(const Locality &from, const Locality &to, Currency currency)
{
    if (from.land != to.land || isBorderClosed(from.countryCode, to.countryCode))
        return std::nullopt;
    const auto [first, second] = std::minmax(from.id, to.id);
    const std::optional<double> way = remembered(std::pair<std::string, std::string>(first, second), [&] {
        return from.id < to.id ? wayOverLand(from, to.position, 1.5) : wayOverLand(to, from.position, 1.5);
    });
    if (!way)
        return std::nullopt;
    return OverlandEstimate{CurrencyScale(currency).roughlyWorth(eurosPerTicket + eurosPerKilometre * *way),
                            timeFor(*way, toBoardTrain)};
}

} // namespace wayfare
