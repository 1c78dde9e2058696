#include "CellValues.h"
#include "Imported.h"
#include "Moment.h"

namespace wayfare::test {
namespace {

TEST(CellValues, Durations)
{
    for (const char *text :
         {"130", "2h 10m", "02h10", "2 hrs 10 mins", "2 hours, 10 minutes", "2:10", "02:10:00", "2:10 h",
          "PT2H10M", "0.02:10:00", "0 days 02:10:00", "130 min", "2 Std. 10 Min.", "2.1667h"})
        EXPECT_EQ(readDuration(text), Minutes(130)) << text;
    EXPECT_EQ(readDuration("P1DT2H"), Minutes(26 * 60));
    for (const char *text : {"1.03h m", "soon", "2:70", "10m 2h", "-5", "999 days"})
        EXPECT_FALSE(readDuration(text)) << text;
}

TEST(CellValues, DatesAndTimes)
{
    const auto read = [](const char *text) {
        const std::optional<Moment> moment = MomentReader(NumberForm::Date).read(text);
        const std::optional<Date> date = moment ? moment->date(DateOrder::DayFirst) : std::nullopt;
        return date ? moment->on(*date).toIso() : "none";
    };
    for (const char *text : {"2027/3/4", "4.3.27", "04-03-2027", "4 March 2027", "March 4th, 2027",
                             "Thu 4 Mar 2027", "4. März 2027", "04MAR27", "2027-Mar-04"})
        EXPECT_EQ(read(text), "2027-03-04") << text;
    EXPECT_EQ(read("4/3/2027 12:05 a.m."), "2027-03-04T00:05");
    EXPECT_EQ(read("2027-03-04 6pm"), "2027-03-04T18:00");
    EXPECT_EQ(read("2027-03-04T06:20:00.000-0430"), "2027-03-04T06:20-04:30");
    EXPECT_EQ(read("2027-03-04 06:20 UTC+1"), "2027-03-04T06:20+01:00");
    for (const char *text :
         {"31/02/2027", "2027-13-01", "4 March", "12345", "2027-03-04 25:00", "2027-03-04 13:00 pm"})
        EXPECT_EQ(read(text), "none") << text;
}

} // namespace
} // namespace wayfare::test
