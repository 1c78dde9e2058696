#include "BagFees.h"

#include "Airlines.h"
#include "DataTable.h"
#include "Remembered.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace wayfare {

namespace {

/// Of a fare's airlines, the one that comes first here sets the fees.
enum class AirlineKind { UltraLowCost, LowCost, Network };

struct Fees
{
    int cabinEuros;
    int checkedEuros;
};

/// For short, medium and long flights.
using FeesByHaul = std::array<Fees, 3>;

constexpr std::array<double, 2> longestKilometresOfHaul{1500, 4000};
constexpr std::array feesByKind{FeesByHaul{{{25, 35}, {35, 48}, {45, 70}}},
                                FeesByHaul{{{20, 28}, {26, 38}, {40, 60}}},
                                FeesByHaul{{{20, 32}, {25, 42}, {40, 70}}}};

struct LowCostAirline
{
    /// Its codes and names, which are recognised just as those of an airline to avoid.
    AirlineSet names;
    AirlineKind kind;
};

const std::vector<LowCostAirline> &lowCostAirlines()
{
    static const std::vector<LowCostAirline> airlines = [] {
        std::vector<LowCostAirline> all;
        DataTable("low_cost_airlines.tsv").forEachRow([&](DataRow row) {
            AirlineSet names{std::string(row.cell())};
            resolveAirline(names);
            all.push_back({names, row.cell() == "ultra" ? AirlineKind::UltraLowCost : AirlineKind::LowCost});
        });
        return all;
    }();
    return airlines;
}

AirlineKind kindOf(std::string_view airline)
{
    return remembered(std::string(airline), [&] {
        AirlineKind kind = AirlineKind::Network;
        for (const LowCostAirline &listed : lowCostAirlines()) {
            if (listed.kind < kind && listed.names.isAmongAirlines(airline))
                kind = listed.kind;
        }
        return kind;
    });
}

} // namespace

Money estimateBagFee(std::string_view airline, double kilometres, Bags missing)
{
    const auto haul =
        std::ranges::count_if(longestKilometresOfHaul, [&](double longest) { return kilometres > longest; });
    const Fees fees =
        feesByKind.at(static_cast<std::size_t>(kindOf(airline))).at(static_cast<std::size_t>(haul));
    const Money euro(100, Currency());
    return euro *
           (fees.cabinEuros * std::max(0, missing.cabin) + fees.checkedEuros * std::max(0, missing.checked));
}

} // namespace wayfare
