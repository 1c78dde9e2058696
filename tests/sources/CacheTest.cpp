#include "TestFiles.h"
#include "Timetable.h"
#include "cache/FareStore.h"

#include <QFile>
#include <QSqlDatabase>
#include <QSqlQuery>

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
                  {"kiwi", currentInstant(), Bags{1, 2}},
                  {{"OPO", "STN", leaves, leaves, "Aérea", "EX1"}, {"LGW", "RIX"}}}},
                true};
    }

    RouteRecord reopened() const { return *FareStore(path).records({route}).front(); }

    void execute(const QString &statement) const
    {
        {
            QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", "test");
            database.setDatabaseName(path);
            ASSERT_TRUE(database.open());
            ASSERT_TRUE(QSqlQuery(database).exec(statement));
        }
        QSqlDatabase::removeDatabase("test");
    }

    Scratch scratch;
    QString path = scratch.path("fares.sqlite");
    RouteKey route{Source::Kiwi, "OPO", "RIX"};
};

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

TEST_F(Cache, OfTheFirstReleaseIsRead)
{
    const QByteArray answer =
        R"({"cutShort": false, "fetched": 30200000, "query": {"changes": null, "first": "2027-06-08", "hours": null, "last": "2027-06-08", "leavesAt": null, "quick": false},
 "quotes": [{"airline": "", "arrive": "2027-06-08T14:00+03:00", "changes": 1, "currency": "EUR", "depart": "2027-06-08T08:00+01:00", "flight": "", "from": "OPO", "minutes": 240, "price": 5999, "seen": 30200000, "to": "RIX", "url": ""}]})";
    execute("CREATE TABLE entries (subject TEXT NOT NULL, key TEXT NOT NULL, kind INTEGER NOT NULL, minute "
            "INTEGER NOT NULL, body BLOB NOT NULL, UNIQUE (subject, key, kind))");
    execute("PRAGMA user_version = 1");
    execute("INSERT INTO entries VALUES ('kiwi OPO-RIX EUR 1 0 0', '{}', 0, 30200000, x'" +
            qCompress(answer).toHex() + "')");

    FareStore store(path, [] { return Instant(Minutes(30'200'010)); });
    const QuotedFare fare = store.records({route}).front()->answers.at(0).fares.at(0);
    EXPECT_EQ(fare.price, euros(59.99));
    EXPECT_THAT(fare.segments, testing::IsEmpty());
    EXPECT_EQ(store.ledger().admit("kiwi", {2, 600}, {}, PacingClock()).standing.requestsLeft, 600);
    EXPECT_EQ(store.warnings(), QStringList());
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
