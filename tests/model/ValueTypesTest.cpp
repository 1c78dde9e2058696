#include "Timetable.h"

#include <gtest/gtest.h>

namespace wayfare::test {
namespace {

Currency currency(std::string_view code)
{
    return Currency::fromCode(code).value();
}

std::string reread(std::string_view text)
{
    const std::optional<Timestamp> time = Timestamp::parse(text);
    return time ? time->toIso() : "refused";
}

TEST(Money, RoundsToTheCurrencysSmallestUnit)
{
    EXPECT_EQ(Money::fromMajor(64.99, currency("eur"))->minorUnits(), 6499);
    EXPECT_EQ(Money::fromMajor(1.005, currency("EUR"))->minorUnits(), 101);
    EXPECT_EQ(Money::fromMajor(12800, currency("JPY"))->minorUnits(), 12800);
    EXPECT_EQ(Money::fromMajor(41.125, currency("KWD"))->minorUnits(), 41125);
    EXPECT_FALSE(Money::fromMajor(2147483647, currency("USD")));
}

TEST(Money, NeverMixesCurrencies)
{
    const Money pounds(100, currency("GBP"));
    EXPECT_THROW((void)(euros(1) + pounds), std::logic_error);
    EXPECT_THROW((void)(euros(1) < pounds), std::logic_error);
    EXPECT_NE(euros(1), pounds);
}

TEST(Currency, RefusesWhatIsNoCode)
{
    for (const char *code : {"", "EURO", "XYZ", "R U", "12"})
        EXPECT_FALSE(Currency::fromCode(code)) << code;
}

TEST(Date, ReadsOnlyDaysThatExist)
{
    EXPECT_EQ(Date::parse("2028-02-29")->toIso(), "2028-02-29");
    EXPECT_EQ(Date::parse("2027/6/1"), june(1));
    for (const char *text :
         {"2027-02-29", "01-06-2027", "27-06-01", "2027-06", "2027-06-01x", "2027-257-01", ""})
        EXPECT_FALSE(Date::parse(text)) << text;
}

TEST(Timestamp, KeepsThePrecisionThatItWasGiven)
{
    for (const char *text :
         {"2027-06-01", "2027-06-01T06:20", "2027-06-01T06:20+05:30", "2027-06-01T00:00-03:30"})
        EXPECT_EQ(reread(text), text);
}

TEST(Timestamp, ReadsTheUsualSpellings)
{
    EXPECT_EQ(reread("2027-06-01 6:20:59.123Z"), "2027-06-01T06:20+00:00");
    EXPECT_EQ(reread("2027-06-01t06:20 -0400"), "2027-06-01T06:20-04:00");
    EXPECT_EQ(reread("2027-06-01T06:20+02"), "2027-06-01T06:20+02:00");
    EXPECT_EQ(reread("2027-06-01 12:05 AM"), "2027-06-01T00:05");
    EXPECT_EQ(reread("2027-06-01 6:20pm"), "2027-06-01T18:20");
    EXPECT_EQ(reread("2027-06-30T24:00"), "2027-07-01T00:00");
}

TEST(Timestamp, RefusesImpossibleTimes)
{
    for (const char *time :
         {"24:01", "06:60", "6", "06:20+1", "06:20+25:00", "13:00 pm", "06:20 CET", "06:20+01:", ""})
        EXPECT_EQ(reread(std::string("2027-06-01T") + time), "refused") << time;
}

TEST(Timestamp, MeasuresTrueTimeWhereItCan)
{
    const auto between = [](const char *a, const char *b) {
        return timeBetween(*Timestamp::parse(a), *Timestamp::parse(b));
    };
    EXPECT_EQ(between("2027-03-02T10:00+13:00", "2027-03-01T19:45-10:00"), Minutes(525));
    EXPECT_EQ(between("2027-03-02T10:00", "2027-03-02T11:00+01:00"), Minutes(60));
    EXPECT_EQ(between("2027-03-02", "2027-03-02T11:00+01:00"), std::nullopt);
}

} // namespace
} // namespace wayfare::test
