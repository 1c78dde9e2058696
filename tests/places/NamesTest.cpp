#include "Completion.h"
#include "PlaceHelpers.h"
#include "PlaceNames.h"

#include <gmock/gmock.h>

namespace wayfare::test {

namespace {

using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::StartsWith;

/// `ES VLC`: the country and the airports.
std::string meaningOf(const std::string &name)
{
    const Place place = placeCalled(name);
    return localityOf(place) ? localityOf(place)->countryCode.toStdString() + ' ' + airportCodes(place)
                             : "unknown";
}

/// The answers are model-labelled.
void expectMeanings(std::initializer_list<std::pair<const char *, const char *>> cases)
{
    for (const auto &[name, start] : cases)
        EXPECT_THAT(meaningOf(name), StartsWith(start)) << name;
}

std::string completions(const QString &text, std::size_t count)
{
    QStringList labels;
    for (const Meaning &meaning : completionsOf(text, count))
        labels.append(meaning.airport ? meaning.airport->code
                                      : meaning.locality->name + u' ' + meaning.locality->countryCode);
    return labels.join(", ").toStdString();
}

TEST(Names, IslandsRegionsAndCountriesHaveTheirMainAirports)
{
    expectMeanings({{"Crete", "GR HER CHQ"},
                    {"Iceland", "IS KEF"},
                    {"Aruba", "AW AUA"},
                    {"Hawaii", "US HNL OGG"},
                    {"Maui", "US OGG"},
                    {"La Palma", "ES SPC"},
                    {"Puerto Rico", "PR SJU"},
                    {"Jordan", "JO AMM"},
                    {"Estonia", "EE TLL"},
                    {"Algarve", "PT FAO"},
                    {"Bavaria", "DE MUC"},
                    {"Cornwall", "GB NQY"}});
}

TEST(Names, AreKnownInShortAndInOtherLanguages)
{
    expectMeanings({{"Vegas", "US LAS"},
                    {"Cuzco", "PE CUZ"},
                    {"Bariloche", "AR BRC"},
                    {"서울", "KR ICN"},
                    {"Muenchen", "DE MUC"},
                    {"Kreta", "GR HER"},
                    {"Países Bajos", "NL AMS"},
                    {"Quioto", "JP ITM KIX"},
                    {"USA", "US "},
                    {"St Louis", "US STL"},
                    {"Ko Samui", "TH USM"},
                    {"the Netherlands", "NL AMS"}});
}

TEST(Names, ANamesakeIsWhatATravellerMostLikelyMeans)
{
    expectMeanings({{"Valencia", "ES VLC"},
                    {"Granada", "ES GRX"},
                    {"Parma", "IT PMF"},
                    {"Oxford", "GB "},
                    {"Bath", "GB BRS"},
                    {"Colombo", "LK CMB"},
                    {"Goa", "IN "},
                    {"GOA", "IT GOA"},
                    {"Washington", "US IAD DCA"},
                    {"New York", "US JFK EWR LGA"},
                    {"lis", "PT LIS"},
                    {"OMA", "US OMA"},
                    {"ROC", "US ROC"},
                    {"KSA", "FM KSA"}});
}

TEST(Names, OfDistrictsMeanTheirCities)
{
    expectMeanings({{"Hollywood", "US LAX"},
                    {"Hollywood, FL", "US FLL"},
                    {"South Beach", "US MIA"},
                    {"Copacabana", "BR GIG"},
                    {"Shibuya", "JP NRT"},
                    {"Montmartre", "FR CDG"},
                    {"Trastevere, Rome", "IT FCO"},
                    {"Soho, London", "GB LHR"},
                    {"Soho, New York", "US JFK"},
                    {"Montmartre, Rome", "unknown"}});
    EXPECT_EQ(resolvedRequest(R"("from": "Boston", "to": "Hollywood")").notes.doubtfulPlaces.size(), 1U);
}

TEST(Names, OfWellKnownPlacesAreKnownInFurtherLanguages)
{
    expectMeanings({{"Rzym", "IT FCO"},
                    {"Wenen", "AT VIE"},
                    {"Lontoo", "GB LHR"},
                    {"Benátky", "IT VCE"},
                    {"Bécs", "AT VIE"},
                    {"Griekenland", "GR ATH"},
                    {"Włochy, Warsaw", "PL WAW"}});
}

TEST(Names, AStatedRegionOrCountryIsNeverIgnored)
{
    expectMeanings(
        {{"Charleston, SC", "US CHS"},      {"Charleston WV", "US CRW"},      {"Portland, OR", "US PDX"},
         {"Portland, Maine", "US PWM"},     {"Portland Maine USA", "US PWM"}, {"Newcastle, UK", "GB NCL"},
         {"Newcastle, NSW", "AU NTL"},      {"London, Ontario", "CA YXU"},    {"Victoria, B.C.", "CA YYJ"},
         {"Valencia, Venezuela", "VE VLN"}, {"Córdoba, Spanien", "ES "},      {"Oia, Santorini", "GR JTR"},
         {"Eugene, Ore.", "US EUG"},        {"San Juan, USA", "PR SJU"},      {"Ontario, CA", "US ONT"},
         {"Lyon, USA", "unknown"},          {"Lisbon, Japan", "unknown"},     {"Mala, GA", "unknown"},
         {"Madrid, Narnia", "unknown"},     {"Gary, India", "unknown"}});
}

TEST(Names, OfRedrawnRegionsHoldTheirPresentTowns)
{
    expectMeanings({{"Nha Trang, Khanh Hoa", "VN CXR"},
                    {"Hanoi, Quang Tri", "unknown"},
                    {"Bergen, Vestland", "NO BGO"}});
}

TEST(Names, OfAirportsMayLeaveWordsOut)
{
    expectMeanings({{"Aeroporto Francisco Sá Carneiro", "PT OPO"},
                    {"Adolfo Suárez Barajas", "ES MAD"},
                    {"Aeroporto Internacional de Roma", "IT FCO"},
                    {"Rome International Airport", "IT FCO"},
                    {"Roma Ciampino", "IT CIA"}});
}

TEST(Names, AClosedAirportLeadsToItsSuccessorAndKeepsItsOldFares)
{
    expectMeanings(
        {{"PNH", "KH KTI"}, {"Siem Reap", "KH SAI"}, {"TXL", "DE BER"}, {"Berlin Tegel", "DE BER"}});
    EXPECT_TRUE(placeCalled("PNH").contains({LocationKey::Kind::Airport, "PNH"}));
    EXPECT_THAT(meaningOf("Luanda"), HasSubstr("NBJ"));
    EXPECT_THAT(meaningOf("Oxford"), Not(HasSubstr("OXF")));
}

TEST(Names, ThePlainestNameMeansItsPlace)
{
    for (const char *name : {"Springfield", "Valencia", "San Jose", "Georgia", "Victoria", "Santa Cruz"}) {
        for (const Meaning &meaning : meaningsOf(name))
            EXPECT_EQ(meaningsIn(placeFor(meaning)), std::vector{meaning}) << meaning.id();
    }
    EXPECT_EQ(plainestName(meaningsOf("Londres").front()), "London");
    EXPECT_EQ(plainestName(meaningsOf("Portland ME").front()), "Portland, Maine");
}

/// The list is model-labelled, and was written without sight of the code or its data. Its columns are the
/// text, its kind, and the right countries and airports.
TEST(Names, OfTravellersAreMostlyRightAndNeverSilentlyWrong)
{
    const QStringList lines =
        QString::fromUtf8(contentsOf(fixture("place-names.tsv"))).split(u'\n', Qt::SkipEmptyParts);
    int right = 0;
    for (const QString &line : lines) {
        const QStringList cells = line.split(u'\t');
        const ResolvedTrip request = resolve({{{}, {{cells[0].toStdString()}}}});
        const Locality *found = localityOf(request.from);
        const bool isRight = found && cells[2].contains(found->countryCode) &&
                             std::ranges::any_of(airportsOf(request.from), [&](const Airport *airport) {
                                 return cells[3].contains(airport->code);
                             });
        right += isRight ? 1 : 0;
        EXPECT_TRUE(isRight || !request.notes.unknownPlaces.empty() || !request.notes.doubtfulPlaces.empty())
            << line.toStdString() << " gives " << meaningOf(cells[0].toStdString());
    }
    RecordProperty("right", right);
    ASSERT_EQ(lines.size(), 300);
    EXPECT_GE(right, 285);
}

TEST(Completion, OffersWhatTheTextNamesAndThenWhatItBegins)
{
    EXPECT_EQ(completions("lond", 1), "London GB");
    EXPECT_EQ(completions("London", 2), "London GB, London CA");
    EXPECT_EQ(completions("KRAKO", 1), "Kraków PL");
    EXPECT_EQ(completions("MAN", 1), "MAN");
    EXPECT_EQ(completions("lhr", 1), "LHR");
    EXPECT_EQ(completions("heathr", 1), "LHR");
    EXPECT_EQ(completions("Maui", 1), "Maui US");
    EXPECT_EQ(completions("Oxford", 1), "Oxford GB");
    EXPECT_EQ(completions("Bath", 1), "Bath GB");
    EXPECT_EQ(completions("Portland, Ma", 1), "Portland US");
    EXPECT_THAT(completions("London", 8), HasSubstr("LHR"));
    EXPECT_EQ(completions(" ", 5), "");
}

TEST(Completion, KeepsLookalikesApart)
{
    EXPECT_THAT(completionsOf("Amsterdma", 8), IsEmpty());
    EXPECT_EQ(lookalikeOf("Amsterdma").value().locality->name, "Amsterdam");
    EXPECT_EQ(lookalikeOf("Kyotto").value().locality->name, "Kyoto");
    for (const auto &[typed, name] : {std::pair("Edinborough", "Edinburgh"),
                                      {"Rekyavick", "Reykjavík"},
                                      {"Fuket", "Phuket"},
                                      {"Marakeesh", "Marrakesh"},
                                      {"Lubliyana", "Ljubljana"},
                                      {"Sinsinnati", "Cincinnati"},
                                      {"Albakerky", "Albuquerque"}})
        EXPECT_EQ(lookalikeOf(typed).value().locality->name.toStdString(), name);
    EXPECT_FALSE(lookalikeOf("Xqzzyville"));
}

TEST(Resolving, Labels)
{
    EXPECT_EQ(placeCalled("ams").label, "Amsterdam");
    EXPECT_EQ(placeCalled("LGW").label, "London (LGW)");
    EXPECT_EQ(placeCalled("Kreta").label, "Crete");
    EXPECT_EQ(resolved(PlaceName{{"VIE", "BTS"}}).label, "Vienna / Bratislava");
}

TEST(Resolving, ANameIsKnownIfAFareALinkOrATransferKnowsIt)
{
    const TripSpec spec = parseRequest(R"("from": "Our farm", "start": "2027-06-01", "currency": "EUR",
        "stops": [{"place": "sintra STATION", "nights": 1}, {"place": "Cascais pier", "nights": 1}, {"place": "Narnia", "nights": 1}],
        "links": [{"from": "LIS", "to": "Cascais pier", "price": 3}],
        "transfers": [{"place": "our farm", "airport": "LIS", "price": 3, "minutes": 50}])");
    const ResolvedTrip request =
        resolve(spec, {parseFares("from,to,depart,price\nLIS,Sintra station,2027-06-01,5").get()});
    const auto &unknown = request.notes.unknownPlaces;
    ASSERT_EQ(unknown.size(), 1U);
    EXPECT_EQ(unknown[0].name, "Narnia");
    EXPECT_EQ(unknown[0].field.stop, StopIndex(2));
    EXPECT_EQ(airportCodes(request.from), "LIS");
}

TEST(Resolving, ALesserNamesakeFarFromTheRestOfTheTripRaisesNoDoubt)
{
    const auto doubtsOf = [](const QByteArray &from, const QByteArray &to) {
        const TripSpec request = parseRequest(R"("start": "2027-06-01", "currency": "EUR", "from": ")" +
                                              from + R"(", "to": ")" + to + '"');
        return resolve(request).notes.doubtfulPlaces.size();
    };
    EXPECT_EQ(doubtsOf("Manchester", "Barcelona"), 0U);
    EXPECT_EQ(doubtsOf("BOG", "Barcelona"), 1U);
    EXPECT_EQ(doubtsOf("MAD", "Valencia"), 1U);
}

TEST(Resolving, TheRestOfTheTripAndTheFaresChooseAmongNamesakes)
{
    EXPECT_EQ(airportCodes(resolvedRequest(R"("from": "Panama City", "to": "San Jose")").end()).substr(0, 3),
              "SJO");
    EXPECT_EQ(airportCodes(resolvedRequest(R"("from": "Seattle", "to": "San Jose")").end()).substr(0, 3),
              "SJC");
    EXPECT_EQ(localityOf(resolvedRequest(R"("from": "Toronto", "to": "London")").end())->countryCode, "GB");
    const auto fares = parseFares("from,to,depart,price\nMAD,VLN,2027-06-01,5");
    EXPECT_EQ(airportCodes(resolvedRequest(R"("from": "MAD", "to": "Valencia")", *fares).end()).substr(0, 3),
              "VLN");
    EXPECT_EQ(
        airportCodes(resolvedRequest(R"("from": "MAD", "to": "Valencia, Spain")", *fares).end()).substr(0, 3),
        "VLC");
    const auto byName = parseFares("from,to,depart,price\nMAD,Valencia,2027-06-01,5\nMAD,VLC,2027-06-01,9");
    EXPECT_TRUE(resolvedRequest(R"("from": "MAD", "to": "Valencia")", *byName)
                    .end()
                    .contains(byName->locations()[byName->fares().front().to].key));
    const auto lookalikes = parseFares("from,to,depart,price\nMAD,GOI,2027-06-01,5\nMAD,MUC,2027-06-01,5");
    EXPECT_EQ(airportCodes(resolvedRequest(R"("from": "MAD", "to": "GOA")", *lookalikes).end()), "GOA");
    EXPECT_EQ(
        airportCodes(resolvedRequest(R"("from": "MAD", "to": "Monaco")", *lookalikes).end()).substr(0, 3),
        "NCE");
}

TEST(Resolving, ANamesakeBetweenTwoStopsIsTakenWhereverHomeIs)
{
    for (const QByteArray home : {"London", "Lima", "São Paulo"}) {
        const ResolvedTrip request = resolvedRequest(R"("from": ")" + home + R"(", "stops": [
            {"place": "Cusco", "nights": 2}, {"place": "Copacabana", "nights": 2}, {"place": "La Paz", "nights": 2}])");
        EXPECT_EQ(localityOf(request.stops[StopIndex(1)].options[0])->countryCode, "BO") << home.data();
        const auto &doubts = request.notes.doubtfulPlaces;
        EXPECT_TRUE(std::ranges::any_of(doubts, [](const auto &doubt) {
            const auto &[name, taken, rival] = doubt;
            return name == "Copacabana" && rival == meaningsOf("Rio de Janeiro").front().id();
        })) << home.data();
    }
}

TEST(Resolving, AnAreaLeavesItsCitiesToTheTripsOtherPlaces)
{
    const ResolvedTrip request =
        resolvedRequest(R"("from": "Madrid", "stops": [{"place": "Spain", "nights": 3}])");
    EXPECT_THAT(findMistakes(request), IsEmpty());
    const std::string airports = airportCodes(request.stops.front().options.front());
    EXPECT_THAT(airports, HasSubstr("BCN"));
    EXPECT_THAT(airports, Not(HasSubstr("MAD")));

    for (const char *members : {R"("from": "Faro", "to": "Algarve")",
                                R"("from": "Slovenia", "to": "Ljubljana")", R"("from": "TXL", "to": "BER")"})
        EXPECT_THAT(findMistakes(resolvedRequest(members)), IsEmpty()) << members;
    EXPECT_EQ(airportCodes(resolvedRequest(R"("from": "Faro", "to": "Algarve")").end()).substr(0, 3), "FAO");
    EXPECT_THAT(findMistakes(resolvedRequest(R"("from": "Spain", "to": "España")")), Not(IsEmpty()));
}

TEST(Resolving, AgainChangesNothing)
{
    const ResolvedTrip request = resolvedRequest(
        R"("from": "Japan", "overland": {"maxKm": 400}, "stops": [{"place": "Kyoto", "nights": 3}, {"place": "Osaka", "nights": 3}])");
    EXPECT_EQ(resolve(request.spec), request);
}

} // namespace

} // namespace wayfare::test
