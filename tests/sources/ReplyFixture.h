#pragma once

#include "FareSource.h"
#include "Formatting.h"
#include "LayoverText.h"
#include "TestFiles.h"

#include <gmock/gmock.h>

namespace wayfare::test {

inline const Instant whenRead = Timestamp::parse("2027-05-03T12:00Z")->instant();

inline Query anyDay(Source source, const PlaceList &from, const PlaceList &to, int adults = 1)
{
    return {{source, from, to, Currency(), {adults}},
            {*Date::parse("2026-01-01"), *Date::parse("2027-12-31")}};
}

inline std::vector<std::string> linesOf(const Answer &answer)
{
    std::vector<std::string> lines;
    lines.reserve(answer.fares.size());
    for (const QuotedFare &fare : answer.fares) {
        lines.push_back(fare.from + ' ' + fare.depart.toIso() + ' ' + fare.to + ' ' + fare.arrive.toIso() +
                        ' ' + std::to_string(fare.duration.count()) + "min " +
                        std::to_string(fare.price.minorUnits()) + std::string(fare.price.currency().code()) +
                        " changes=" + std::to_string(fare.changes.value_or(-1)) + ' ' + fare.flight);
    }
    return lines;
}

inline QStringList layoverLines(const QuotedFare &fare)
{
    return LayoverText::lines({{.segments = fare.segments}});
}

template <class Read>
std::string refusalOf(Read read)
{
    try {
        read();
    } catch (const ReplyError &error) {
        return error.what();
    }
    return "accepted";
}

class RecordedReplies : public testing::Test
{
protected:
    void SetUp() override
    {
        if (!hasOutsideData())
            GTEST_SKIP() << "WAYFARE_TEST_DATA is not set";
    }

    static QByteArray recorded(const QString &name)
    {
        return contentsOf(outsideData("replies/" + name + ".json"));
    }

    static std::vector<std::string> recordedLines(Source source, const QString &name, const PlaceList &from,
                                                  const PlaceList &to)
    {
        const QByteArray body = recorded(Format::sourceKey(source) + '/' + name);
        return linesOf(FareSource::of(source).read(anyDay(source, from, to), body, whenRead));
    }
};

} // namespace wayfare::test
