#include "Imported.h"
#include "Patterns.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(JsonTables, AreFoundInTheirUsualShapes)
{
    const std::string row = importedCase("fares.json").rows;
    EXPECT_THAT(row, testing::StartsWith("CEB,MNL,2027-05-04,,2400,PHP"));
    for (
        const char *json :
        {R"({"origin": "CEB", "destination": "MNL", "date": "2027-05-04", "price": 2400, "currency": "PHP"})",
         R"({"currency": "PHP", "query": {"from": "CEB"}, "tags": [{}, {}], "data": {"flights": [{"to": "MNL", "date": "2027-05-04", "price": {"total": "2400"}}]}})",
         R"({"data": {"MNL": {"from": "CEB", "to": "MNL", "departure": "2027-05-04", "price": "PHP 2400"}}})",
         R"({"from": {"0": "CEB"}, "to": {"0": "MNL"}, "date": {"0": 1809388800000}, "price_php": {"0": 2400}})",
         R"([{"from": "CEB", "to": "MNL", "date": "2027-05-04", "price": "PHP 2400", "airline": NaN}, null])",
         R"({"data": [{"segments": [{"from": "CEB", "to": "MNL", "date": "2027-05-04"}], "price": "PHP 2400", "travellers": [{"fareBasis": "Y", "travelClass": 2}]}]})",
         R"({"columns": ["from", "to", "date", "price"], "index": [0], "data": [["CEB", "MNL", "2027-05-04", "PHP 2400"]]})",
         R"({"fields": ["from", "to", "date", "price"], "flights": [["CEB", "MNL", "2027-05-04", "PHP 2400"]]})",
         R"([["from", "to", "date", "price"], ["CEB", "MNL", "2027-05-04", "PHP 2400"]])"})
        EXPECT_EQ(Imported(json).rows, row) << json << Imported(json).messages;
}

TEST(JsonTables, AskWhichOfSeveralListsIsMeant)
{
    const QByteArray json = R"({"best": [{"from": "CDG", "to": "FCO", "date": "2027-06-14", "price": "€5"}],
        "trend": [{"date": "2027-01-01", "price": "€1"}],
        "other": [{"from": "CDG", "to": "FCO", "date": "2027-06-14", "price": "€7"}]})";
    EXPECT_THAT(Imported(json), testing::AllOf(asksFor("--sheet best"), asksFor("--sheet other"),
                                               testing::Not(asksFor("trend"))));
    EXPECT_EQ(Imported(json, {.sheet = "other"}).rows, "CDG,FCO,2027-06-14,,7,EUR,,,,\n");
}

TEST(JsonTables, TakeWhatWasSearchedForButNoSummary)
{
    EXPECT_THAT(importedCase("summary-object.json", {Currency()}).rows,
                matchesPattern("OPO,FCO,2027-09-08T07:15[^\n]*,81,[^\n]*\n[^\n]*T12:15[^\n]*,95,[^\n]*\n[^\n]"
                               "*T19:00[^\n]*,60,[^\n]*\n"));
}

TEST(JsonTables, NeverTakeEarlierPricesForFares)
{
    const QByteArray flight = R"("from": "OPO", "to": "RIX", "date": "2027-06-14")";
    const QByteArray earlier =
        R"([{"date": "2027-01-01", "price": "€1"}, {"date": "2027-02-01", "price": "€2"}])";
    const QByteArray fare = flight + R"(, "price": "€5")";
    for (const QByteArray &json :
         QByteArrayList{"[{" + fare + R"(, "history": )" + earlier + "}]",
                        R"({"flights": [{)" + fare + R"(}], "price_history": )" + earlier + '}',
                        R"({"graph": )" + earlier + R"(, "flights": [{)" + fare + "}]}"}) {
        EXPECT_EQ(Imported(json).rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\n") << json.toStdString();
    }
    EXPECT_EQ(Imported(R"({"flights": [{)" + flight + R"(, "price_history": )" + earlier + "}]}").rows,
              "OPO,RIX,2027-06-14,,2,EUR,,,,\n");
}

TEST(JsonTables, TurnTheRouteRoundForAListOfWaysBack)
{
    for (
        const char *json :
        {R"({"origin": "OPO", "destination": "RIX", "outbound": [{"date": "2027-06-14", "price": "€5"}],
              "inbound": [{"date": "2027-06-20", "price": "€3"}]})",
         R"({"search": {"from": "OPO", "to": "RIX", "departureDate": "2027-06-14", "returnDate": "2027-06-20"},
              "outboundFlights": [{"flightNo": "", "price": "€5"}], "returnFlights": [{"flightNo": "", "price": "€3"}]})"})
        EXPECT_EQ(Imported(json).rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\nRIX,OPO,2027-06-20,,3,EUR,,,,\n")
            << json << Imported(json).messages;
}

TEST(JsonTables, HaveReturnTicketsWithBothJourneys)
{
    for (
        const char *json :
        {R"({"data": [{"price": {"currency": "EUR", "total": "5.00"}, "itineraries": [
              {"segments": [{"departure": {"iataCode": "OPO", "at": "2027-06-14T06:00"}, "arrival": {"iataCode": "FRA", "at": "2027-06-14T09:40"}},
                            {"departure": {"iataCode": "FRA", "at": "2027-06-14T11:00"}, "arrival": {"iataCode": "RIX", "at": "2027-06-14T14:10"}}]},
              {"segments": [{"departure": {"iataCode": "RIX", "at": "2027-06-20T10:00"}, "arrival": {"iataCode": "OPO", "at": "2027-06-20T12:00"}}]}]}]})",
         R"({"fares": [{"outbound": {"from": "OPO", "to": "RIX", "departureDate": "2027-06-14T06:00", "price": "€2"},
              "inbound": {"from": "RIX", "to": "OPO", "departureDate": "2027-06-20T10:00", "price": "€3"}, "totalPrice": "€5"}]})"})
        EXPECT_THAT(
            Imported(json).rows,
            matchesPattern("OPO,RIX,2027-06-14T06:00[^\n]*,5,EUR,[^\n]*RIX,OPO,2027-06-20T10:00[^\n]*\n"))
            << json << Imported(json).messages;
}

TEST(JsonTables, LoseOnlyALastLineThatIsCutOff)
{
    const Imported table(R"({"from": "OPO", "to": "RIX", "date": "2027-06-14", "price": "€5"})"
                         "\n{\"from\": \"OP");
    EXPECT_EQ(table.rows, "OPO,RIX,2027-06-14,,5,EUR,,,,\n");
    EXPECT_THAT(table.messages, HasSubstr("skipped line 2: it is cut off"));
}

TEST(JsonTables, JoinTheSegmentsOfAFare)
{
    const Imported table(contentsOf(fixture("corpus/FareTable/nested.jsonl")));
    EXPECT_THAT(
        table.rows,
        matchesPattern(
            "OPO,RIX,2027-06-01T06:00.01:00,,12.50,EUR,1,.*FRA\nOPO,RIX,2027-06-02T06:00.01:00,,9,EUR,0,.*"))
        << table.messages;
}

TEST(JsonTables, NameTheirFaults)
{
    EXPECT_THAT(Imported("[{\"from\": 1,]"), isRefusedNaming("not valid JSON: parse error at line 1"));
    EXPECT_THAT(Imported("{\"a\": 1}\n\n{oops}"), isRefusedNaming("line 3 is not valid JSON"));
    EXPECT_THAT(Imported("[]"), isRefusedNaming("no list of fares"));
    EXPECT_THAT(Imported(QByteArray(100'000, '[')), isRefusedNaming("nested more than"));
}

} // namespace
} // namespace wayfare::test
