#include "rates/RateService.h"
#include "ReplyFixture.h"
#include "Timetable.h"

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TEST(RateService, GivesRatesThatConvertThroughTheirBase)
{
    const Currency pounds = *Currency::fromCode("GBP");
    const Currency yen = *Currency::fromCode("JPY");
    for (
        const char *body :
        {R"([{"date": "2027-04-30", "base": "EUR", "quote": "GBP", "rate": 0.8}, {"date": "2027-04-30", "base": "EUR", "quote": "JPY", "rate": 161},
            {"date": "2027-04-30", "base": "EUR", "quote": "USD", "rate": 0}])",
         "<?xml version='1.0'?><g:Envelope xmlns:g='urn:g' xmlns='urn:rates'><Cube><Cube time='2027-04-30'>"
         "<Cube currency='GBP' rate='0.8'/><Cube currency='JPY' rate='161'/></Cube></Cube></g:Envelope>"}) {
        const ExchangeRates rates = RateService::read(body);
        EXPECT_DOUBLE_EQ(rates.between(pounds, Currency())->factor, 1.25);
        EXPECT_NEAR(rates.between(pounds, yen)->factor * 10.01, 2015, 0.5);
        EXPECT_EQ(rates.between(Currency(), yen)->date, Date::parse("2027-04-30"));
        EXPECT_FALSE(rates.between(Currency(), *Currency::fromCode("USD")));
    }
    EXPECT_THAT(refusalOf([] { RateService::read("[]"); }), HasSubstr("changed its format"));
}

} // namespace
} // namespace wayfare::test
