#include "PlaceResolver.h"
#include "TestFiles.h"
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

std::string describe(const LocationKey &key)
{
    return (key.kind == LocationKey::Kind::City ? "city " : "") + key.id;
}

std::string found(QStringView text)
{
    const std::optional<DirectoryEntry> entry = directory().find(text);
    return entry ? describe(entry->key()) : "nothing";
}

std::string completions(QStringView text, std::size_t count)
{
    std::string codes;
    for (const DirectoryEntry &entry : directory().search(text, count))
        codes += (codes.empty() ? "" : ", ") + describe(entry.key());
    return codes;
}

Place resolved(std::vector<std::string> names)
{
    Place place{std::move(names)};
    resolve(place, directory());
    return place;
}

bool serves(QStringView fareEnd, const std::string &place)
{
    return resolved({place}).contains(directory().locate(fareEnd).key);
}

TEST(Folding, IgnoresCaseAccentsAndPunctuation)
{
    EXPECT_EQ(folded(u" São-Paulo "), "sao paulo");
    EXPECT_EQ(folded(u"ŁÓDŹ, Tromsø, İzmir, Gießen, N'Djamena"), "lodz tromso izmir giessen ndjamena");
    EXPECT_EQ(editDistance(u"lisbon", u"lisbno"), 1);
    EXPECT_EQ(editDistance(u"prague", u"praag"), 3);
}

TEST(Directory, FindsCodesAndNames)
{
    EXPECT_EQ(found(u" lis "), "LIS");
    EXPECT_EQ(found(u"ＬＩＳ."), "LIS");
    EXPECT_EQ(found(u"LON"), "city LON");
    EXPECT_EQ(found(u"ZURICH"), "city ZRH");
    EXPECT_EQ(found(u"sao paulo"), "city SAO");
    EXPECT_EQ(found(u"Bangalore"), "city BLR");
    EXPECT_EQ(found(u"London Heathrow Airport"), "LHR");
    EXPECT_EQ(found(u"Sintra station"), "nothing");
    EXPECT_EQ(found(u"-"), "nothing");
}

TEST(Directory, ACodeOfBothKindsMeansTheAirport)
{
    EXPECT_EQ(found(u"BKK"), "BKK");
    EXPECT_EQ(found(u"GOA"), "GOA");
    EXPECT_EQ(found(u"Goa"), "city GOI");
}

TEST(Directory, OfNamesakesTheLargerCityIsMeant)
{
    EXPECT_EQ(found(u"London"), "city LON");
    EXPECT_EQ(found(u"London, Canada"), "city YXU");
    EXPECT_EQ(found(u"Barcelona, VE"), "city BLA");
}

TEST(Directory, CompletesWithTheLargerCityFirst)
{
    EXPECT_EQ(completions(u"lond", 1), "city LON");
    EXPECT_EQ(completions(u"London", 2), "city LON, city YXU");
    EXPECT_EQ(completions(u"KRAKO", 1), "city KRK");
    EXPECT_EQ(completions(u"ma", 2), "city MAA, city MAD");
    EXPECT_EQ(completions(u"MAN", 1), "MAN");
    EXPECT_EQ(completions(u"lhr", 1), "LHR");
    EXPECT_EQ(completions(u"heathrow", 5), "LHR");
    EXPECT_EQ(completions(u" ", 5), "");
}

TEST(Directory, FindsPlacesAsPeopleWriteThem)
{
    for (const auto &[text, place] : {std::pair(u"London Heathrow", "LHR"),
                                      {u"London (LHR)", "LHR"},
                                      {u"Heathrow", "LHR"},
                                      {u"London (All Airports)", "city LON"},
                                      {u"Milan Bergamo", "BGY"},
                                      {u"Manchester, UK", "city MAN"},
                                      {u"Birmingham, USA", "city BHM"},
                                      {u"Chicago, IL", "city CHI"},
                                      {u"Recife (PE)", "city REC"},
                                      {u"Lissabon", "city LIS"},
                                      {u"Portland, ME", "nothing"},
                                      {u"Paris Bercy", "nothing"}})
        EXPECT_EQ(found(text), place) << QStringView(text).toString().toStdString();
    EXPECT_EQ(completions(u"Japan", 1), "city TYO");
}

TEST(Directory, NoAirfieldPassesForTheCityBesideIt)
{
    std::set<std::pair<double, double>> centres;
    for (const City &city : directory().cities())
        EXPECT_TRUE(city.population == 0 ||
                    centres.emplace(city.position.latitude(), city.position.longitude()).second)
            << city.name.toStdString();
}

TEST(Directory, SuggestsASpelling)
{
    EXPECT_EQ(directory().nearestSpelling(u"Amsterdma")->name, "Amsterdam");
    EXPECT_EQ(directory().nearestSpelling(u"Xqzzyville"), nullptr);
}

TEST(Directory, EveryCityHasNamesThatMeanIt)
{
    for (const City &city : directory().cities()) {
        const Place place = resolved(directory().namesFor({&city}));
        for (const Airport *airport : city.airports)
            ASSERT_TRUE(place.contains(DirectoryEntry{&city, airport}.key())) << city.code.toStdString();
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
    EXPECT_EQ(directory().find(u"BSZ")->airport->zone, "Asia/Bishkek");
    EXPECT_EQ(directory().find(u"Berlin")->city->servedAirports(),
              std::vector{directory().find(u"BER")->airport});
    EXPECT_EQ(directory().find(u"Chisinau")->mainAirport().code, "RMO");
}

TEST(Resolving, NewYorkHasThreeAirports)
{
    QStringList codes;
    for (const Airport *airport : directory().find(u"New York")->city->servedAirports())
        codes.append(airport->code);
    codes.sort();
    EXPECT_EQ(codes.join(' '), "EWR JFK LGA");
}

TEST(Resolving, ACityMatchesItsAirportsAndItself)
{
    for (const QStringView fareEnd : {u"LHR", u"stn", u"LON"})
        EXPECT_TRUE(serves(fareEnd, "London"));
    EXPECT_TRUE(serves(u"london", "LON"));
    EXPECT_TRUE(serves(u"DMK", "Bangkok"));
    EXPECT_FALSE(serves(u"DMK", "BKK"));
    EXPECT_FALSE(serves(u"LON", "LHR"));
    EXPECT_TRUE(serves(u"Mumbai", "BOM"));
}

TEST(Resolving, Labels)
{
    EXPECT_EQ(resolved({"ams"}).label, "Amsterdam");
    EXPECT_EQ(resolved({"LGW"}).label, "London (LGW)");
    EXPECT_EQ(resolved({"VIE", "BTS"}).label, "Vienna / Bratislava");
}

TEST(Resolving, ANameIsKnownIfAFareOrALinkKnowsIt)
{
    Request request = parseRequest(R"("from": "LIS", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "sintra STATION", "nights": 1}, {"place": "Cascais pier", "nights": 1}, {"place": "Atlantis", "nights": 1}],
        "links": [{"from": "LIS", "to": "Cascais pier", "price": 3}])");
    const auto unknown =
        resolve(request, directory(), *parseFares("from,to,depart,price\nLIS,Sintra station,2027-06-01,5"));
    ASSERT_EQ(unknown.size(), 1U);
    EXPECT_EQ(unknown[0].name, "Atlantis");
    EXPECT_EQ(unknown[0].field.stop, StopIndex(2));
}

TEST(Zones, SkippedAndRepeatedHoursFollowTheStatedRule)
{
    TimeZone berlin("Europe/Berlin");
    const auto clock = [](const char *text) { return Timestamp::parse(text)->clock(); };
    EXPECT_EQ(berlin.at(clock("2027-03-28T01:59")).toIso(), "2027-03-28T01:59+01:00");
    EXPECT_EQ(berlin.at(clock("2027-03-28T02:30")).toIso(), "2027-03-28T03:30+02:00");
    EXPECT_EQ(berlin.at(clock("2027-10-31T02:30")).toIso(), "2027-10-31T02:30+02:00");
    EXPECT_EQ(berlin.at(clock("2027-10-31T02:30"), TimeZone::Repeated::Second).toIso(),
              "2027-10-31T02:30+01:00");
    EXPECT_EQ(berlin.at(clock("2027-10-31T03:00")).toIso(), "2027-10-31T03:00+01:00");
}

TEST(Zones, RememberedOffsetsEqualQts)
{
    for (const char *name :
         {"America/Santiago", "Australia/Lord_Howe", "Africa/Casablanca", "Europe/Dublin"}) {
        TimeZone zone(name);
        const QTimeZone reference(name);
        for (QDateTime time({2020, 1, 1}, {0, 0}, QTimeZone::utc()); time.date().year() < 2045;
             time = time.addSecs(200'040))
            ASSERT_EQ(zone.at(Instant(Minutes(time.toSecsSinceEpoch() / 60))).utcOffset().count() * 60,
                      reference.offsetFromUtc(time))
                << name << " at " << time.toString(Qt::ISODate).toStdString();
    }
}

} // namespace
} // namespace wayfare::test
