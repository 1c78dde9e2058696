#include "FetcherFixture.h"
#include "Formatting.h"
#include "SqliteConnection.h"

#include <thread>

namespace wayfare::test {

namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;

class Ledger : public Fetcher
{
protected:
    PacingClock &clock() const { return *settings.httpLimits.clock; }

    /// As a program that is started again would.
    std::string fetchAfterRestart(int days)
    {
        FareStore reopened(scratch.path("cache"));
        FareFetcher fetcher(reopened, settings, 5000, FareFetcher::Purpose::Check);
        for (int day = 1; day <= days; ++day)
            fetcher.ask(onDay(day));
        fetcher.waitForAll({});
        return fetcher.problems().join('\n').toStdString();
    }

    void spend(int requests)
    {
        for (int sent = 0; sent < requests; ++sent)
            ASSERT_TRUE(store.ledger().admit("kiwi", {2, 600}, 0ms, clock()).isGranted());
    }
};

TEST_F(Ledger, RequestsToKiwiStartHalfASecondApart)
{
    const PreciseInstant start = clock().now();
    for (int run = 0; run < 5; ++run)
        fetchAfterRestart(1);
    EXPECT_GE(clock().now() - start, 4 * 500ms);

    const PreciseInstant before = clock().now();
    fetch(21);
    EXPECT_GE(clock().now() - before, 20 * 500ms);
}

TEST_F(Ledger, KiwiGets600RequestsInAny24Hours)
{
    const PreciseInstant first = clock().now();
    spend(2);
    clock().skip(12h);
    spend(595);

    const std::string problems = fetchAfterRestart(9);
    EXPECT_EQ(server.count(), 3);
    EXPECT_THAT(problems, HasSubstr("it has had the 600 requests that Wayfare sends it in 24 hours"));
    const PreciseInstant renewal = store.ledger().standing("kiwi", {2, 600}, clock().now()).renewsAt.value();
    EXPECT_EQ(std::chrono::round<std::chrono::hours>(renewal - first), 24h);
    EXPECT_THAT(problems, HasSubstr("again from " + Format::moment(renewal).toStdString()));
    EXPECT_EQ(record().answers.size(), 3);

    clock().skip(12h);
    fetchAfterRestart(9);
    EXPECT_EQ(server.count(), 5);
}

TEST_F(Ledger, RunningCopiesShareTheCountAndThePace)
{
    constexpr Manners manners{2, 30};
    std::atomic<int> granted = 0;
    const auto run = [&] {
        RequestLedger ledger(scratch.path("cache"));
        for (int tries = 0; tries < 25; ++tries)
            granted += ledger.admit("service", manners, 0ms, clock()).isGranted() ? 1 : 0;
    };
    {
        const std::jthread one(run);
        const std::jthread other(run);
    }
    EXPECT_EQ(granted, 30);

    RequestLedger other(scratch.path("cache"));
    ASSERT_TRUE(store.ledger().admit("slow", manners, 1h, clock()).isGranted());
    EXPECT_GT(other.admit("slow", manners, 1h, clock()).notBefore, clock().now() + 50min);
}

TEST_F(Ledger, HoldsWithoutAFile)
{
    RequestLedger ledger(scratch.write("file", "") + "/fares.sqlite");
    EXPECT_TRUE(ledger.admit("service", {2, 1}, 0ms, clock()).isGranted());
    EXPECT_FALSE(ledger.admit("service", {2, 1}, 0ms, clock()).isGranted());
    ledger.noteRefusal("other", clock().now());
    EXPECT_FALSE(ledger.admit("other", {}, 0ms, clock()).isGranted());
}

TEST_F(Ledger, HoldsWhileItsFileCanBeReadButNotWritten)
{
    store.ledger().noteRefusal("kiwi", clock().now());
    const SqliteConnection writer(scratch.path("requests.sqlite"));
    writer.execute("BEGIN IMMEDIATE");
    EXPECT_THAT(fetchAfterRestart(1), HasSubstr("leaves it alone until"));
    EXPECT_EQ(server.count(), 0);
}

TEST_F(Ledger, OutlastsARebuildOfTheCache)
{
    spend(2);
    scratch.write("cache", QByteArray(9000, 'x'));
    fetchAfterRestart(1);
    EXPECT_EQ(RequestLedger(scratch.path("cache")).standing("kiwi", {2, 600}, clock().now()).requestsLeft,
              597);
}

TEST_F(Ledger, TakesOverTheAccountsInACacheOfTheFirstVersion)
{
    const PreciseInstant now = clock().now();
    const auto ago = [&](std::chrono::hours time) {
        return QString::number((now - time).time_since_epoch().count());
    };
    {
        const SqliteConnection released(scratch.path("cache"));
        released.execute(
            "CREATE TABLE entries (subject TEXT NOT NULL, key TEXT NOT NULL, kind INTEGER NOT NULL, "
            "minute INTEGER NOT NULL, body BLOB NOT NULL, UNIQUE (subject, key, kind))");
        released.execute("PRAGMA user_version = 1");
        const QString insert = "INSERT INTO entries VALUES ('%1 requests', '', 2, %2 / 60000, "
                               R"(CAST('{"refusals":%3,"refusedAt":%2,"sent":[%4]}' AS BLOB)))";
        released.execute(insert.arg("kiwi", ago(1h), "0", ago(2h) + ',' + ago(1h)));
        released.execute(insert.arg("ryanair", ago(1h), "3", ""));
    }
    FareStore upgraded(scratch.path("cache"));
    upgraded.setRoutes(Source::Ryanair, {{"OPO", {"RIX"}}});
    EXPECT_THAT(upgraded.warnings().join('\n').toStdString(), HasSubstr("it is of version 1"));

    RequestLedger later(scratch.path("cache"));
    EXPECT_EQ(later.standing("kiwi", {2, 600}, now).requestsLeft, 598);
    EXPECT_EQ(later.standing("ryanair", {}, now).pausedUntil, now + 3h);
}

TEST_F(Ledger, ARefusalBringsAPauseThatDoubles)
{
    alwaysGive({.body = "Forbidden", .status = 403, .delay = 20ms});
    for (const std::chrono::hours pause : {1h, 2h, 4h}) {
        const int before = server.count();
        const std::string problems = fetchAfterRestart(9);
        EXPECT_THAT(server.count() - before, testing::AnyOf(1, 2));
        const PreciseInstant end = store.ledger().standing("kiwi", {}, clock().now()).pausedUntil.value();
        EXPECT_EQ(std::chrono::round<std::chrono::hours>(end - clock().now()), pause);
        EXPECT_THAT(problems, HasSubstr("alone until " + Format::moment(end).toStdString()));
        EXPECT_THAT(problems, HasSubstr("fare tables still work"));

        const int sent = server.count();
        clock().skip(pause - 5min);
        EXPECT_EQ(fetchAfterRestart(9), problems);
        EXPECT_EQ(server.count(), sent);
        clock().skip(5min);
    }

    clock().skip(8 * 24h);
    fetchAfterRestart(1);
    EXPECT_LE(store.ledger().standing("kiwi", {}, clock().now()).pausedUntil.value(), clock().now() + 1h);
    server.setHandler(fakeTravelpayouts(fares));
    EXPECT_EQ(fetch(1, 100, Source::Travelpayouts), "") << "other services go on";
}

} // namespace

} // namespace wayfare::test
