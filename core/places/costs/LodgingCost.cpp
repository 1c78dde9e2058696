#include "LodgingCost.h"

#include "DataTable.h"
#include "PlaceNames.h"
#include "Remembered.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <vector>

namespace wayfare {

namespace {

/// Euros for a hostel's bed or a room for two, by standard.
using Rates = std::array<int, lodgingNames.size()>;

constexpr Rates worldRates{22, 55, 100, 230};

struct ListedPlace
{
    const Locality *locality;
    Rates rates;
};

struct CountryRates
{
    Rates usual = worldRates;
    std::vector<ListedPlace> places;
};

/// By country, since looking up the names of all places would delay the first estimate.
CountryRates ratesOfCountry(const QString &code)
{
    return remembered(code, [&] {
        CountryRates country;
        DataTable("lodging.tsv").forEachRow([&](DataRow row) {
            const QString name = row.text();
            if (!name.endsWith(code))
                return;
            const Rates rates{row.integer(), row.integer(), row.integer(), row.integer()};
            if (name == code) {
                country.usual = rates;
                return;
            }
            // "Bali, ID" means the island's main town first, and then the island.
            const std::vector<Meaning> meanings = meaningsOf(name);
            for (const Meaning &meaning : meanings) {
                if (meaning == meanings.front() || meaning.locality->kind == Locality::Kind::Island)
                    country.places.push_back({meaning.locality, rates});
            }
        });
        return country;
    });
}

bool sharesRates(const Locality &place, const Locality &listed)
{
    constexpr int besideMetres = 15'000;
    constexpr int smallIslandKilometres = 50;
    if (&place == &listed || place.belongsTo(listed))
        return true;
    // An area's position is that of its main town, whose prices are not those of a large area.
    const bool isSmall =
        place.kind == Locality::Kind::Town ||
        (place.kind == Locality::Kind::Island && place.radiusKilometres <= smallIslandKilometres);
    if (!isSmall || (listed.kind != Locality::Kind::Region && place.land != listed.land))
        return false;
    return listed.kind == Locality::Kind::Town ? place.position.distanceTo(listed.position) <= besideMetres
                                               : place.liesAround(listed);
}

Rates ratesAt(const Locality &place)
{
    return remembered(&place, [&] {
        CountryRates country = ratesOfCountry(place.countryCode);
        std::erase_if(country.places,
                      [&](const ListedPlace &listed) { return !sharesRates(place, *listed.locality); });
        // The place itself, then a town before an island before a region, then the nearest.
        const auto closest = std::ranges::min_element(country.places, {}, [&](const ListedPlace &listed) {
            return std::tuple(listed.locality != &place, listed.locality->kind,
                              place.position.distanceTo(listed.locality->position));
        });
        return closest == country.places.end() ? country.usual : closest->rates;
    });
}

/// What the party pays, in percent of the rate.
int percentFor(Lodging standard, const Party &party)
{
    constexpr int extraBedPercent = 25;
    if (standard == Lodging::Hostel)
        return 100 * party.seats();
    const int rooms = std::max((party.adults + 1) / 2, (party.seats() + 3) / 4);
    return 100 * rooms + extraBedPercent * std::max(0, party.seats() - 2 * rooms);
}

} // namespace

Money nightlyLodging(const Locality *place, Lodging standard, const Party &party)
{
    const std::int64_t euros = (place ? ratesAt(*place) : worldRates).at(static_cast<std::size_t>(standard));
    // One percent of a euro is a cent.
    return {euros * percentFor(standard, party), Currency()};
}

} // namespace wayfare
