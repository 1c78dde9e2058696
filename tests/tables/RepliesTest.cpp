#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

constexpr auto toRome = "OPO,FCO,2027-09-08T07:15+01:00,2027-09-08T11:05+02:00,";

TEST(SavedReplies, OfSerpApiHaveTheirFlightsButNotTheirHistory)
{
    EXPECT_EQ(importedCase("history-pairs.json").rows,
              std::string(toRome) +
                  "81,EUR,0,Tagus "
                  "Air,,\nOPO,FCO,2027-09-08T12:15+01:00,2027-09-08T16:05+02:00,95,EUR,0,Tagus Air,,\n");
}

TEST(SavedReplies, OfSerpApiPriceThePartyAndBothWays)
{
    const auto reply = [](const QByteArray &search, const QByteArray &type) {
        return Imported(R"({"search_parameters": {"adults": 2, "children": 1, )" + search +
                        R"(}, "other_flights": [{"price": 300, "type": ")" + type +
                        R"(", "flights": [{"departure_airport": {"id": "OPO", "time": "2027-09-08 07:15"},
                                          "arrival_airport": {"id": "FCO", "time": "2027-09-08 11:05"}}]}]})");
    };
    EXPECT_EQ(reply(R"("return_date": "2027-09-12")", "Round trip").rows,
              std::string(toRome) + "100,USD,0,,,,FCO,OPO,2027-09-12,,,,\n");
    EXPECT_THAT(reply(R"("outbound_date": "2027-09-01", "departure_token": "x")", "Round trip"),
                startsWithRow("FCO,OPO,2027-09-01,,100,USD,,,,,OPO,FCO,2027-09-08T07:15"));
    EXPECT_THAT(reply(R"("currency": "EUR")", "Multi-city"),
                isRefusedNaming("neither a one-way nor a return"));
}

TEST(SavedReplies, OfAmadeusPriceOneAdult)
{
    for (const char *name : {"oneway-false.json", "three-travellers.json"})
        EXPECT_THAT(importedCase(name).rows,
                    matchesPattern("OPO,FCO,[^\n]*,80,EUR,0,TP,TP412,\nOPO,FCO,[^\n]*,95,EUR,0,TP,TP412,\n"))
            << name;
}

TEST(SavedReplies, AreAPlainListForWhoeverNamesAColumnByItsPath)
{
    EXPECT_THAT(importedCase("three-travellers.json", {.columns = {{FareField::Price, "price.total"}}}).rows,
                testing::StartsWith(std::string(toRome) + "240,EUR"));
}

TEST(SavedReplies, OfSkyscannerHaveTheirReturns)
{
    EXPECT_THAT(importedCase("two-legs-return.json", {Currency()}).rows,
                matchesPattern("OPO,FCO,2027-09-14T07:15[^\n]*,150,EUR,[^\n]*FCO,OPO,2027-09-20T18:00[^\n]*\n"
                               "LIS,FCO,[^\n]*,170,EUR,[^\n]*FCO,OPO,[^\n]*\n"));
    EXPECT_EQ(Imported(R"({"Quotes": [{"MinPrice": 83, "Direct": true,
                  "OutboundLeg": {"OriginId": 1, "DestinationId": 2, "DepartureDate": "2027-09-08T00:00:00"},
                  "InboundLeg": {"OriginId": 2, "DestinationId": 1, "DepartureDate": "2027-09-12T00:00:00"}}],
                  "Places": [{"PlaceId": 2, "IataCode": "FCO"}, {"PlaceId": 1, "IataCode": "OPO"}], "Currencies": [{"Code": "GBP"}]})")
                  .rows,
              "OPO,FCO,2027-09-08,,83,GBP,0,,,,FCO,OPO,2027-09-12,,0,,\n");
    EXPECT_EQ(
        Imported(
            R"({"results": {"itineraries": {"i": {"legIds": ["l"], "pricingOptions": [{"price": {"amount": "74500", "unit": "PRICE_UNIT_MILLI"}}]}},
                  "legs": {"l": {"originPlaceId": "1", "destinationPlaceId": "2", "stopCount": 0,
                      "departureDateTime": {"year": 2027, "month": 9, "day": 8, "hour": 7, "minute": 15},
                      "arrivalDateTime": {"year": 2027, "month": 9, "day": 8, "hour": 11, "minute": 5}}},
                  "places": {"1": {"iata": "OPO"}, "2": {"iata": "FCO"}}}})",
            {Currency()})
            .rows,
        std::string(toRome) + "74.50,EUR,0,,,\n");
}

TEST(SavedReplies, OfKiwiHaveLocalTimesAndPriceTheParty)
{
    const std::string row = std::string(toRome) + "45,EUR,0,TG,TG412,\n";
    for (const char *times :
         {R"("local_departure": "2027-09-08T07:15:00.000Z", "local_arrival": "2027-09-08T11:05:00.000Z")",
          R"("dTime": 1820387700, "aTime": 1820401500)"})
        EXPECT_EQ(
            Imported(R"({"currency": "EUR", "search_params": {"seats": {"adults": 2}}, "data": [{"price": 90,
                      "route": [{"flyFrom": "OPO", "flyTo": "FCO", "airline": "TG", "flight_no": 412, )" +
                     QByteArray(times) + "}]}]}")
                .rows,
            row);
    EXPECT_EQ(
        Imported(
            R"({"currency": "EUR", "passengers": {"adults": 2}, "itineraries": [{"price": 90, "priceFormatted": "90 EUR",
                  "outbound": {"segments": [{"from": "OPO", "to": "FCO", "departureTime": "2027-09-08T07:15:00",
                      "arrivalTime": "2027-09-08T11:05:00", "carrierName": "TG", "flightNumber": "TG412"}]}}]})")
            .rows,
        row);
}

} // namespace
} // namespace wayfare::test
