#include "ItineraryTable.h"
#include "PlaceResolver.h"
#include "RequestEdits.h"
#include "TestFiles.h"
#include "Timetable.h"
#include "TripFitting.h"

#include <gmock/gmock.h>

namespace wayfare::test {
namespace {

class CurrencyChange : public testing::Test
{
protected:
    CurrencyChange()
    {
        rates.add(Currency(), 1, june(1));
        rates.add(dollar, 1.6, june(1));
    }

    Currency dollar = *Currency::fromCode("AUD");
    ExchangeRates rates;
    TripSpec request =
        parseRequest(R"("from": "MEL", "start": "2027-06-10", "currency": "AUD", "hourValue": 32,
        "stops": [{"place": "SYD", "nights": 2, "nightlyCost": 300}],
        "links": [{"from": "SYD", "to": "MEL", "price": 80, "minutes": 660}],
        "transfers": [{"place": "Geelong", "airport": "MEL", "price": 40}],
        "fixedLegs": [{"from": "MEL", "to": "SYD", "depart": "2027-06-10", "price": 160, "booked": true, "reference": "K7Q2ZP"}])");
};

TEST_F(CurrencyChange, ConvertsWhatWasTypedAndKeepsWhatWasPaid)
{
    ASSERT_TRUE(changeCurrency(request, Exchange::between(dollar, Currency(), rates)));
    EXPECT_EQ(request.stops.front().nightlyCost, euros(187.5));
    EXPECT_EQ(request.hourValue, euros(20));
    EXPECT_EQ(request.links.front().price, euros(50));
    EXPECT_EQ(request.transfers.front().price, euros(25));
    EXPECT_EQ(request.fixedLegs.front().purchase.price, Money(16'000, dollar));

    const Purchase paid = resolve(request, {.rates = rates}).fixedLegs.front().purchase;
    EXPECT_EQ(paid.price, euros(100));
    EXPECT_EQ(paid.conversion, (Conversion{Money(16'000, dollar), june(1)}));
}

TEST_F(CurrencyChange, LeavesAPlanWhoseBookingIsMarkedAsEstimatedAtABundledRate)
{
    ASSERT_TRUE(changeCurrency(request, Exchange::between(dollar, Currency(), {})));
    const Itinerary trip = Planner::plan(jobFor(request)).solution.best.value();
    EXPECT_EQ(trip.estimatedPrice(), trip.tickets.front().price);
    EXPECT_THAT(ItineraryTable::text(trip).toStdString(),
                testing::AllOf(testing::HasSubstr("160 at an estimated rate, that of"),
                               testing::HasSubstr("Paid ≈")));
    EXPECT_TRUE(meets(resolve(request, {.rates = rates}), trip)) << "a saved trip outlasts the rate";
    request.fixedLegs.front().purchase.price = Money(17'000, dollar);
    EXPECT_FALSE(meets(resolve(request), trip));
}

TEST_F(CurrencyChange, ChangesNothingWhereAnAmountWouldBeTooLarge)
{
    request.hourValue = Money(100'000'000, dollar);
    const TripSpec before = request;
    EXPECT_FALSE(changeCurrency(request, Exchange::between(dollar, *Currency::fromCode("IDR"), {})));
    EXPECT_EQ(request, before);
}

TEST_F(CurrencyChange, HasABundledRateForEveryCurrency)
{
    for (const Currency currency : Currency::all())
        EXPECT_GT(Exchange::between(Currency(), currency, {}).rate.factor, 0) << currency.code();
}

} // namespace
} // namespace wayfare::test
