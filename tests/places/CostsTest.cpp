#include "Airlines.h"
#include "BagFees.h"
#include "DataTable.h"
#include "Gazetteer.h"
#include "LodgingCost.h"
#include "PlaceNames.h"

#include <gtest/gtest.h>

#include <set>

namespace wayfare::test {

namespace {

double night(const QString &place, Lodging standard = Lodging::Midrange, const Party &party = {})
{
    return nightlyLodging(meaningsOf(place).at(0).locality, standard, party).toMajor();
}

double checkedBag(std::string_view airline, double kilometres = 1000)
{
    return estimateBagFee(airline, kilometres, {.checked = 1}).toMajor();
}

TEST(LodgingCost, TakesTheRatesOfAListedPlaceBesideOrAround)
{
    EXPECT_GT(night("Paris"), night("France"));
    for (const auto &[place, listed] : {std::pair("Boulogne-Billancourt", "Paris"),
                                        {"Alcúdia", "Mallorca"},
                                        {"Lahaina", "Maui"},
                                        {"Hilo", "Hawaii"},
                                        {"Oia, GR", "Santorini"}})
        EXPECT_EQ(night(place), night(listed)) << place;
    EXPECT_GT(night("Taormina"), night("Sicily"));
}

TEST(LodgingCost, TakesTheCountrysRatesElsewhere)
{
    for (const auto &[place, country] : {std::pair("Limoges", "France"),
                                         {"Bavaria", "Germany"},
                                         {"Reggio Calabria", "Italy"},
                                         {"Annemasse", "France"}})
        EXPECT_EQ(night(place), night(country)) << place;
}

TEST(LodgingCost, CountsBedsAndRooms)
{
    const auto unknown = [](Lodging standard, const Party &party) {
        return nightlyLodging(nullptr, standard, party);
    };
    EXPECT_EQ(unknown(Lodging::Hostel, {2, 1, 1}), Money(6600, Currency()));
    for (const auto &[party, euros] : {std::pair(Party{1}, 100),
                                       {Party{2, 0, 2}, 100},
                                       {Party{3}, 200},
                                       {Party{1, 1}, 100},
                                       {Party{2, 1}, 125},
                                       {Party{2, 2}, 150},
                                       {Party{2, 3}, 225}})
        EXPECT_EQ(unknown(Lodging::Midrange, party).toMajor(), euros) << party.adults << party.children;
}

TEST(LodgingCost, ListsEveryCountryAndReachesEveryLine)
{
    std::set<const Locality *> listed;
    DataTable("lodging.tsv").forEachRow([&](DataRow row) {
        const QString name = row.text();
        SCOPED_TRACE(name.toStdString());
        const Locality *place = name.size() == 2 ? Gazetteer::bundled().find(name.toStdString())
                                                 : meaningsOf(name).at(0).locality;
        EXPECT_TRUE(listed.insert(place).second);
        int cheaper = 0;
        for (const Lodging standard :
             {Lodging::Hostel, Lodging::Budget, Lodging::Midrange, Lodging::Upscale}) {
            const int euros = row.integer();
            EXPECT_GT(euros, cheaper);
            EXPECT_EQ(nightlyLodging(place, standard, {}).toMajor(), euros);
            cheaper = euros;
        }
    });
    DataTable("localities.tsv").forEachRow([&](DataRow row) {
        const std::string_view id = row.cell();
        EXPECT_TRUE(row.cell() != "c" || listed.contains(Gazetteer::bundled().find(id))) << id;
    });
}

TEST(BagFees, GoByTheKindOfAirline)
{
    for (const char *airline : {"FR", "RYR", "ryanair", "Wizz Air Malta", "Lufthansa, Ryanair", "EW,FR"})
        EXPECT_EQ(checkedBag(airline), 35) << airline;
    for (const char *airline : {"DY", "Transavia", "LH, EW"})
        EXPECT_EQ(checkedBag(airline), 28) << airline;
    for (const char *airline : {"", "LH", "Air France", "Thai Airways", "Air India", "Example Air"})
        EXPECT_EQ(checkedBag(airline), 32) << airline;
}

TEST(BagFees, GoByDistanceAndNumber)
{
    EXPECT_EQ(checkedBag("LH", 1500), 32);
    EXPECT_EQ(checkedBag("LH", 1501), 42);
    EXPECT_EQ(checkedBag("LH", 9000), 70);
    EXPECT_EQ(estimateBagFee("FR", 500, {1, 2}), Money(9500, Currency()));
    EXPECT_EQ(estimateBagFee("FR", 500, {}), Money());
    EXPECT_EQ(estimateBagFee("FR", 500, {-1, 1}).toMajor(), 35);
}

TEST(BagFees, AreTheSameForACodeAndItsName)
{
    DataTable("airlines.tsv").forEachRow([](DataRow row) {
        const std::string_view code = row.cell();
        row.cell();
        const std::string_view name = row.cell();
        // By its name alone, this one cannot be told from an offshoot of Ryanair.
        EXPECT_TRUE(checkedBag(name) == checkedBag(code) || name == "Ryan Air Alaska") << name;
    });
    DataTable("low_cost_airlines.tsv").forEachRow([](DataRow row) {
        const QString code = row.text();
        EXPECT_EQ(checkedBag(code.toStdString()), row.cell() == "ultra" ? 35 : 28) << code.toStdString();
        EXPECT_EQ(airlineName(code), row.text());
    });
}

} // namespace

} // namespace wayfare::test
