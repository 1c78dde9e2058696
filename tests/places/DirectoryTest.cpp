#include "FareEnds.h"
#include "Gazetteer.h"
#include "PlaceHelpers.h"
#include "PlaceNames.h"
#include "TextFolding.h"
#include "TimeZone.h"

#include <gtest/gtest.h>

#include <set>

namespace wayfare::test {

namespace {

const PlaceDirectory &directory()
{
    return PlaceDirectory::bundled();
}

std::string located(const QString &text)
{
    const LocationKey key = locate(text).key;
    constexpr std::array kinds{"", "city ", "locality ", "other "};
    return kinds.at(static_cast<std::size_t>(key.kind)) + key.id;
}

bool serves(const QString &fareEnd, const std::string &place)
{
    return placeCalled(place).contains(locate(fareEnd).key);
}

TEST(Folding, IgnoresCaseAccentsAndPunctuation)
{
    EXPECT_EQ(folded(u" São-Paulo "), "sao paulo");
    EXPECT_EQ(folded(u"ŁÓDŹ, Tromsø, İzmir, Gießen, N'Djamena"), "lodz tromso izmir giessen ndjamena");
    EXPECT_EQ(editDistance(u"lisbon", u"lisbno"), 1);
    EXPECT_EQ(editDistance(u"prague", u"praag"), 3);
}

TEST(FareEnds, AreFoundAsTablesWriteThem)
{
    for (const auto &[text, end] : {std::pair(" lis ", "LIS"),
                                    {"ＬＩＳ.", "LIS"},
                                    {"LON", "city LON"},
                                    {"ZURICH", "city ZRH"},
                                    {"sao paulo", "city SAO"},
                                    {"Bangalore", "city BLR"},
                                    {"London Heathrow Airport", "LHR"},
                                    {"BKK", "BKK"},
                                    {"GOA", "GOA"},
                                    {"goa", "GOA"},
                                    {"Goa", "city GOI"},
                                    {"USA", "USA"},
                                    {"London", "city LON"},
                                    {"London, Canada", "city YXU"},
                                    {"Barcelona, VE", "city BLA"},
                                    {"London Heathrow", "LHR"},
                                    {"London (LHR)", "LHR"},
                                    {"Heathrow", "LHR"},
                                    {"London (All Airports)", "city LON"},
                                    {"Milan Bergamo", "BGY"},
                                    {"Bergamo", "BGY"},
                                    {"Manchester, UK", "city MAN"},
                                    {"Birmingham, USA", "city BHM"},
                                    {"Chicago, IL", "city CHI"},
                                    {"Recife (PE)", "city REC"},
                                    {"Lissabon", "city LIS"},
                                    {"Portland, ME", "city PWM"},
                                    {"Mexico City (MEX)", "MEX"},
                                    {"DEL - Delhi", "DEL"},
                                    {"Tenerife (South)", "TFS"},
                                    {"Bali", "city DPS"},
                                    {"Kuwait", "KWI"},
                                    {"Raleigh-Durham", "RDU"},
                                    {"Valencia", "city VLN"},
                                    {"Kinshasa, Democratic Republic of the Congo", "city FIH"},
                                    {"Donostia / San Sebastián, ES", "city EAS"},
                                    {"Kioto", "locality 1857910"},
                                    {"Sintra station", "other sintra station"},
                                    {"Paris Bercy", "other paris bercy"},
                                    {"-", "other -"}})
        EXPECT_EQ(located(text), end) << text;
}

TEST(Directory, NoAirfieldPassesForTheCityBesideIt)
{
    std::set<std::string> localities;
    for (const City &city : directory().cities()) {
        EXPECT_TRUE(localities.insert(city.localityId).second) << city.name.toStdString();
        EXPECT_EQ(Gazetteer::bundled().of(city).city, &city);
    }
}

TEST(Directory, EveryCityInServiceHasAPlaceThatMeansIt)
{
    for (const City &city : directory().cities()) {
        if (city.mainAirport().size < Airport::Size::Medium)
            continue;
        const Place place = resolved(placeFor(Meaning::of({&city})));
        for (const Airport *airport : city.airports)
            ASSERT_TRUE(place.contains(airport->key())) << city.code.toStdString();
    }
}

TEST(Directory, EveryAirportHasAKnownZone)
{
    TimeZones zones;
    EXPECT_GT(directory().airports().size(), 8000U);
    for (const Airport &airport : directory().airports())
        EXPECT_NE(zones.find(airport.zone), nullptr) << airport.code.toStdString();
}

TEST(Directory, IsCorrectedWhereItsSourcesAreStale)
{
    EXPECT_EQ(directory().airport(QString("BSZ"))->zone, "Asia/Bishkek");
    EXPECT_EQ(airportCodes(placeCalled("Berlin")), "BER");
    EXPECT_EQ(airportCodes(placeCalled("Chisinau")), "RMO");
    for (const char *opened : {"DXN", "GHV", "HSR", "KTI", "NBJ", "NMI", "OVD", "SAI", "TQO", "WSI"})
        EXPECT_TRUE(directory().airport(QString(opened))->isServed()) << opened;
    for (const Airport &airport : directory().airports())
        EXPECT_TRUE(!airport.successor || (!airport.isServed() && airport.successor->isServed()))
            << airport.code.toStdString();
}

TEST(Directory, AirportsWithoutFlightsServeNobody)
{
    EXPECT_EQ(airportCodes(placeCalled("PBI")), "DJT");
    EXPECT_EQ(airportCodes(placeCalled("Melbourne")), "MEL AVV");
    // Live and sample prices are asked for these airports alone.
    for (const char *name :
         {"Kyiv", "KBP", "Lviv", "Ukraine", "Khartoum", "Sanaa", "Rostov-on-Don", "Lugano", "TEB"}) {
        for (const Airport *airport : airportsOf(placeCalled(name))) {
            EXPECT_FALSE(QStringLiteral("KRT SAH ROV LUG TEB").contains(airport->code)) << name;
            EXPECT_NE(airport->city->countryCode, "UA") << name;
        }
    }
    EXPECT_EQ(locate("KBP").key.id, "KBP");
    EXPECT_NE(airportCodes(placeCalled("Lviv")).find("RZE"), std::string::npos);
}

TEST(Gazetteer, KnowsZonesOnBothSidesOfTheirBorders)
{
    for (const auto &[name, zone] : {std::pair("Dover", "Europe/London"),
                                     {"Badajoz", "Europe/Madrid"},
                                     {"Elvas", "Europe/Lisbon"},
                                     {"Tenerife", "Atlantic/Canary"},
                                     {"Gary, Indiana", "America/Chicago"},
                                     {"South Bend", "America/Indiana/Indianapolis"},
                                     {"Bullhead City", "America/Phoenix"},
                                     {"Laughlin", "America/Los_Angeles"},
                                     {"Broken Hill", "Australia/Broken_Hill"},
                                     {"Bali", "Asia/Makassar"},
                                     {"Banyuwangi", "Asia/Jakarta"},
                                     {"Kashgar", "Asia/Shanghai"},
                                     {"Brazil", "America/Sao_Paulo"}})
        EXPECT_EQ(localityOf(placeCalled(name))->zone().toStdString(), zone) << name;
    TimeZones zones;
    DataTable("localities.tsv").forEachRow([&](DataRow row) {
        const Locality &place = *Gazetteer::bundled().find(row.cell());
        EXPECT_NE(zones.find(place.zone()), nullptr) << place.id;
    });
}

TEST(Gazetteer, IsIndexedByTheKeysThatTheProgramMakes)
{
    const Gazetteer &gazetteer = Gazetteer::bundled();
    const std::vector<Gazetteer::Name> names = gazetteer.namesStartingWith("");
    ASSERT_GT(names.size(), 100'000U);
    EXPECT_TRUE(std::ranges::is_sorted(names, {}, &Gazetteer::Name::key));
    for (std::size_t index = 0; index < names.size(); index += 23) {
        const Locality *locality = gazetteer.find(names[index].id);
        ASSERT_NE(locality, nullptr) << names[index].id;
        EXPECT_EQ(locality->country().kind, Locality::Kind::Country) << locality->id;
        for (const QString &name : locality->translations + QStringList{locality->name})
            EXPECT_TRUE(name.isEmpty() || std::ranges::count(gazetteer.namesWithKey(nameKey(name)),
                                                             locality->id, &Gazetteer::Name::id) == 1)
                << name.toStdString();
    }
}

TEST(Resolving, ACityMatchesItsAirportsAndItself)
{
    for (const char *fareEnd : {"LHR", "stn", "LON"})
        EXPECT_TRUE(serves(fareEnd, "London"));
    EXPECT_TRUE(serves("london", "LON"));
    EXPECT_TRUE(serves("DMK", "Bangkok"));
    EXPECT_FALSE(serves("DMK", "BKK"));
    EXPECT_FALSE(serves("LON", "LHR"));
    EXPECT_TRUE(serves("Mumbai", "BOM"));
}

} // namespace

} // namespace wayfare::test
