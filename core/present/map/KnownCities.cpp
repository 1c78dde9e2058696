#include "KnownCities.h"

#include "Gazetteer.h"

#include <algorithm>

namespace wayfare {
namespace {

/// Model-labelled. Renown counts people and capitals, so by itself it would put Ankara before Istanbul.
const QStringList &mostVisited()
{
    static const QStringList codes =
        QStringLiteral(
            "LON NYC TYO PAR IST SYD BKK LAX RIO CPT DXB SHA DEL MEX SIN ROM CAI BUE BJS MOW LIM NBO LOS BCN "
            "HKG SFO YTO BER MAD LIS AMS ATH SEL BOM DPS MIA CHI YVR MEL AKL SAO SCL BOG JNB RAK REK HNL VIE "
            "PRG STO CPH DUB EDI BUD WAW OSL HEL MUC MIL VCE ZRH BRU HAN SGN KUL TPE OSA MNL JKT KTM CMB TLV "
            "WAS BOS SEA LAS YMQ HAV CUN CUZ PER CAS ZNZ DKR OPO SVQ FLR NAP NCE KRK DBV SPU GVA HKT CNX REP "
            "GOI JAI SIA CTG MSY ORL ZQN CNS")
            .split(u' ');
    return codes;
}

std::vector<const Locality *> rankCities()
{
    constexpr int leastPeopleWithoutFlights = 500'000;
    std::vector<const Locality *> cities;
    for (const City &city : PlaceDirectory::bundled().cities()) {
        if (city.mainAirport().isServed() || city.population >= leastPeopleWithoutFlights)
            cities.push_back(&Gazetteer::bundled().of(city));
    }
    std::ranges::stable_sort(cities, std::greater(), &Locality::renown);
    auto next = cities.begin();
    for (const QString &code : mostVisited()) {
        const auto found =
            std::ranges::find(next, cities.end(), PlaceDirectory::bundled().city(code), &Locality::city);
        if (found != cities.end())
            std::rotate(next++, found, std::next(found));
    }
    return cities;
}

} // namespace

const std::vector<const Locality *> &knownCities()
{
    static const std::vector<const Locality *> cities = rankCities();
    return cities;
}

} // namespace wayfare
