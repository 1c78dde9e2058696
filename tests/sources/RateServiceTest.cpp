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
        EXPECT_EQ(rates.convert(Money(1000, pounds), Currency())->amount, euros(12.5));
        EXPECT_EQ(rates.convert(Money(1001, pounds), yen)->amount, Money(2015, yen));
        EXPECT_EQ(rates.convert(euros(1), yen)->rateDate, Date::parse("2027-04-30"));
        EXPECT_FALSE(rates.convert(euros(1), *Currency::fromCode("USD")));
    }
    EXPECT_THAT(refusalOf([] { RateService::read("[]"); }), HasSubstr("changed its format"));
}

} // namespace
} // namespace wayfare::test
