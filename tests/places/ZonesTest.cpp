#include "TimeZone.h"

#include <QDateTime>

#include <gtest/gtest.h>

namespace wayfare::test {

namespace {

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
    for (const char *name : {"America/Santiago", "Australia/Lord_Howe", "Africa/Cairo", "Europe/Dublin"}) {
        TimeZone zone(name);
        const QTimeZone reference(name);
        for (QDateTime time({2020, 1, 1}, {0, 0}, QTimeZone::utc()); time.date().year() < 2045;
             time = time.addSecs(200'040))
            ASSERT_EQ(zone.at(Instant(Minutes(time.toSecsSinceEpoch() / 60))).utcOffset().count() * 60,
                      reference.offsetFromUtc(time))
                << name << " at " << time.toString(Qt::ISODate).toStdString();
    }
}

TEST(Zones, RecentChangesHoldWhateverTheSystemKnows)
{
    const auto offset = [](const char *zone, const char *clock) {
        return TimeZone(zone).at(Timestamp::parse(clock)->clock()).utcOffset().count();
    };
    EXPECT_EQ(offset("America/Vancouver", "2026-01-19T12:00"), -8 * 60);
    EXPECT_EQ(offset("America/Vancouver", "2027-01-19T12:00"), -7 * 60);
    EXPECT_EQ(offset("Africa/Casablanca", "2027-01-19T12:00"), 0);
    EXPECT_EQ(offset("America/Havana", "2027-01-19T12:00"), -4 * 60);
    EXPECT_EQ(offset("America/Havana", "2028-01-19T12:00"), -5 * 60);
}

TEST(Zones, AChangeThatTheSystemLacksIsNoticedAndLaidOverIt)
{
    const Instant from = Timestamp::parse("2027-02-01T00:00Z")->instant();
    const std::array invented{ZoneChange{"Asia/Tokyo", from, from + 10 * wholeDay, Minutes(10 * 60)}};
    TimeZone tokyo("Asia/Tokyo", invented);
    EXPECT_TRUE(tokyo.isOutdated());
    EXPECT_EQ(tokyo.at(from - Minutes(1)).toIso(), "2027-02-01T08:59+09:00");
    EXPECT_EQ(tokyo.at(from).toIso(), "2027-02-01T10:00+10:00");
    EXPECT_EQ(tokyo.at(from + 10 * wholeDay).utcOffset(), Minutes(9 * 60));

    const std::array known{ZoneChange{"Asia/Tokyo", from, Instant::max(), Minutes(9 * 60)}};
    EXPECT_FALSE(TimeZone("Asia/Tokyo", known).isOutdated());
}

} // namespace

} // namespace wayfare::test
