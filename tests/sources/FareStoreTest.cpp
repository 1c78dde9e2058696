#include "cache/FareStore.h"
#include "SqliteConnection.h"
#include "TestFiles.h"
#include "Timetable.h"

#include <QFile>

#include <gmock/gmock.h>

#include <thread>

namespace wayfare::test {
namespace {

class Cache : public testing::Test
{
protected:
    Answer answerOn(int day) const
    {
        const Timestamp leaves = *Timestamp::parseOn(june(day), "08:00+01:00");
        return {{route, {june(day), june(day)}, Preference::Quick, {1, std::chrono::hours(9)}},
                currentInstant(),
                {{"OPO",
                  "RIX",
                  leaves,
                  leaves,
                  Minutes(240),
                  euros(59.99),
                  1,
                  "Aérea",
                  "EX1",
                  "https://example.org/",
                  {{"kiwi", currentInstant()}, KnownBags{1, 2}},
                  {{"OPO", "STN", leaves, leaves, "Aérea", "EX1"}, {"LGW", "RIX"}}}},
                true};
    }

    RouteRecord reopened() const { return *FareStore(path).records({route}).front(); }

    void execute(const QString &statement) const { SqliteConnection(path).execute(statement); }

    Scratch scratch;
    QString path = scratch.path("fares.sqlite");
    RouteKey route{Source::Kiwi, "OPO", "RIX"};
};

TEST_F(Cache, IsReadWhileAWriteWaitsForTheFile)
{
    FareStore store(path);
    store.add(answerOn(1));
    const SqliteConnection other(path);
    other.execute("BEGIN IMMEDIATE");
    std::jthread writer([&] { store.add(answerOn(2)); });
    std::this_thread::sleep_for(std::chrono::milliseconds(100));
    // A reader that waited for the writer would return only once that had given up.
    EXPECT_EQ(store.records({route}).front()->answers.size(), 1U);
    other.execute("COMMIT");
    writer.join();
    EXPECT_EQ(store.warnings(), QStringList());
    EXPECT_EQ(reopened().answers.size(), 2U);
}

TEST_F(Cache, KeepsOffersNoFlightsAndFailuresApart)
{
    const Answer offers = answerOn(1);
    const Answer none{answerOn(2).query, offers.fetched};
    const Failure failure{answerOn(3).query, offers.fetched, "it timed out"};
    FareStore store(path);
    store.add(offers);
    store.add(none);
    store.add(failure);
    EXPECT_EQ(reopened().answers, (std::vector{offers, none}));
    EXPECT_EQ(reopened().failures, std::vector{failure});

    store.add(answerOn(3));
    EXPECT_THAT(reopened().failures, testing::IsEmpty());
    route.party.adults = 2;
    EXPECT_THAT(reopened().answers, testing::IsEmpty());
}

TEST_F(Cache, KeepsASharedAnswerBesideTheRoutesOwn)
{
    const Answer own = answerOn(1);
    Answer shared = own;
    shared.query.sharing = Sharing::Destinations;
    shared.sharedFloor = own.fares.front();
    FareStore(path).add({own, shared});
    EXPECT_EQ(reopened().answers, (std::vector{own, shared}));
}

TEST_F(Cache, KeepsAReturnTicketWithAllThatWasAsked)
{
    route.isReturn = true;
    Answer answer = answerOn(1);
    answer.query.limits = {0, {}, {6, 12}, {9, 20}, Weekdays(5), {"FR", "W6"}, {"STN"}, {"DE"}};
    answer.query.backLimits = {1};
    answer.hints = {{june(1), euros(7)}};
    answer.query.departureHour = 8;
    answer.query.nights = {2, 5};
    answer.hasUnreadRows = true;
    answer.fares.front().back = answerOn(4).fares;
    FareStore(path).add(answer);
    EXPECT_EQ(reopened().answers, std::vector{answer});
}

TEST_F(Cache, FindsTheRoutesThatDifferOnlyInTheirCodes)
{
    const RouteKey pattern{Source::Kiwi, "VIE", "ATH"};
    const RouteKey alike = route;
    FareStore(path).add(answerOn(1));
    for (const RouteKey &other : std::vector<RouteKey>{{Source::Ryanair, "OPO", "STN"},
                                                       {Source::Kiwi, "OPO", PlaceList::ofArea("Asia")},
                                                       {Source::Kiwi, "OPO", "MAD", Currency(), {1, 1}}}) {
        route = other;
        FareStore(path).add(answerOn(1));
    }
    EXPECT_EQ(FareStore(path).routesLike(pattern), std::vector{alike});
}

TEST_F(Cache, ForgetsAfterAMonth)
{
    FareStore(path).add(answerOn(1));
    const auto heldAfter = [&](int days) {
        return FareStore(path, [days] { return currentInstant() + days * wholeDay; })
            .records({route})
            .front()
            ->answers.size();
    };
    EXPECT_EQ(heldAfter(29), 1);
    EXPECT_EQ(heldAfter(31), 0);
}

TEST_F(Cache, IsRebuiltWhenDamagedOrOfAnotherVersion)
{
    const std::vector<std::function<void()>> damages{
        [&] { scratch.write("fares.sqlite", QByteArray(9000, 'x')); },
        [&] { QFile::resize(path, 5000); },
        [&] { execute("DROP TABLE entries"); },
        [&] { execute("PRAGMA user_version = 99"); },
    };
    for (const auto &damage : damages) {
        FareStore(path).add(answerOn(1));
        damage();
        FareStore store(path);
        EXPECT_THAT(store.records({route}).front()->answers, testing::IsEmpty());
        store.add(answerOn(2));
        EXPECT_THAT(store.warnings().join('\n').toStdString(), testing::HasSubstr("started anew"));
        EXPECT_EQ(reopened().answers.size(), 1);
    }
}

TEST_F(Cache, DropsADamagedEntry)
{
    FareStore store(path);
    store.add(answerOn(1));
    store.add(answerOn(2));
    execute("UPDATE entries SET body = substr(body, 1, 40) WHERE rowid = 1");
    EXPECT_EQ(reopened().answers.size(), 1);
}

TEST_F(Cache, ThatCannotBeWrittenLosesNothingInThisRun)
{
    FareStore store(scratch.write("file", "") + "/fares.sqlite");
    store.add(answerOn(1));
    EXPECT_EQ(store.records({route}).front()->answers.size(), 1);
    EXPECT_THAT(store.warnings().join('\n').toStdString(), testing::HasSubstr("cannot be used"));
}

TEST_F(Cache, IsSharedByTwoWriters)
{
    FareStore one(path);
    FareStore other(path);
    EXPECT_THAT(one.records({route}).front()->answers, testing::IsEmpty());
    const auto write = [&](FareStore *store, int firstDay) {
        for (int day = firstDay; day < firstDay + 20; ++day)
            store->add(answerOn(day));
    };
    {
        const std::jthread first(write, &one, 1);
        const std::jthread second(write, &other, 21);
    }
    one.refresh();
    EXPECT_EQ(one.records({route}).front()->answers.size(), 40);
    EXPECT_EQ(one.warnings() + other.warnings(), QStringList());
}

} // namespace
} // namespace wayfare::test
