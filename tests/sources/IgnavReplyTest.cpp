#include "ignav/IgnavReply.h"
#include "ReplyFixture.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(IgnavReply, NeverTakesANewFormForNoFlights)
{
    const auto refusal = [](const QByteArray &body) {
        return refusalOf([&] { readIgnavReply(anyDay(Source::Ignav, "OPO", "RIX"), body, whenRead); });
    };
    for (const char *body :
         {R"({"flights": []})", R"({"dates": []})", R"({"dates": [{"day": "2027-06-01"}]})",
          R"({"dates": [{"departure_date": "2027-06-01", "price": 5}]})",
          R"({"itineraries": [{"price": 5}]})"})
        EXPECT_THAT(refusal(body), HasSubstr("changed its format")) << body;
    EXPECT_EQ(refusal(R"({"itineraries": []})"), "accepted");
    EXPECT_EQ(refusal(R"({"dates": [{"departure_date": "2027-06-01", "price": null}]})"), "accepted");
}

TEST(IgnavReply, OffersOnlyASecureLinkAndFirstOneForTheWholeTicket)
{
    EXPECT_EQ(readIgnavLink(R"({"itinerary": {"inbound": {}}, "booking_options": [
        {"legs": ["outbound"], "links": [{"url": "https://half.example", "specificity": "exact_flight"}]},
        {"legs": ["outbound", "inbound"], "links": [{"url": "https://whole.example"}]}]})"),
              QUrl("https://whole.example"));
    EXPECT_THAT(refusalOf([] {
                    readIgnavLink(R"({"booking_options": [{"links": [{"url": "http://plain.example"}]}]})");
                }),
                HasSubstr("no secure"));
}

TEST_F(RecordedReplies, OfIgnav)
{
    const Answer calendar = readIgnavReply(anyDay(Source::Ignav, "OSL", "FCO"),
                                           recorded("ignav/cheapest_dates_OSL_FCO"), whenRead);
    EXPECT_TRUE(calendar.fares.empty());
    ASSERT_EQ(calendar.hints.value().size(), 7);
    EXPECT_EQ(calendar.hints->at(*Date::parse("2026-11-14")), Money(3800, {}));

    const Answer day = readIgnavReply(anyDay(Source::Ignav, "MXP", "AMS"),
                                      recorded("ignav/one_way_MXP_AMS_3_of_12"), whenRead);
    ASSERT_EQ(day.fares.size(), 3);
    EXPECT_EQ(linesOf(day).front(),
              "MXP 2026-09-25T06:10+02:00 AMS 2026-09-25T08:05+02:00 115min 5800EUR changes=0 U23851");
    EXPECT_EQ(day.fares[0].provenance.offer, "3528f532dbbb0000002d6ebb49931cf9");
    EXPECT_EQ(day.fares[1].segments.at(0).to, "BCN");
    EXPECT_FALSE(day.fares[1].provenance.bags) << "none were asked for";
}

} // namespace
} // namespace wayfare::test
