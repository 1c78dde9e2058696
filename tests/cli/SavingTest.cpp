#include "Cli.h"
#include "FakeServices.h"
#include "Formatting.h"
#include "TestFiles.h"
#include "TripStorage.h"

#include <QElapsedTimer>
#include <QFileInfo>

#include <future>
#include <gmock/gmock.h>
#include <latch>

namespace wayfare::test {
namespace {

using testing::HasSubstr;

TripFile storedAt(const QString &path)
{
    QStringList warnings;
    return loadTripFile(path, warnings);
}

void changeJson(const QString &path, const std::function<void(QJsonObject &)> &change)
{
    QJsonObject json = QJsonDocument::fromJson(contentsOf(path)).object();
    change(json);
    QFile file(path);
    ASSERT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(QJsonDocument(json).toJson());
}

class Saving : public testing::Test
{
protected:
    /// A trip with a result on the table.
    QString planned(const QString &name, const QByteArray &moreMembers = {}) const
    {
        const QString path = scratch.write(name, tripText(members + moreMembers));
        EXPECT_EQ(Cli({"plan", path, "--fares", table, "--save", path}).status, 0);
        return path;
    }

    static void expectRefusal(const QStringList &arguments, const QString &file, const char *cause)
    {
        const QByteArray before = contentsOf(file);
        const Cli run(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_THAT(run.errors, HasSubstr(cause));
        EXPECT_EQ(contentsOf(file), before);
    }

    Scratch scratch;
    QByteArray members = R"("from": "OPO", "to": "WRO", "start": "2027-04-03", "currency": "EUR")";
    QString table =
        scratch.write("fares.csv", "from,to,depart,price,url\nOPO,WRO,2027-04-03,30,https://a.example/1");
    QString trip = scratch.write("trip.wayfare", tripText(members));
};

TEST_F(Saving, PlanUsesTheTablesThatTheTripRemembers)
{
    const QString path = planned("mine.wayfare");
    const Cli again({"plan", path, "--json", "--save", path});
    EXPECT_EQ(again.status, 0);
    EXPECT_EQ(again["best"]["price"], 30);
    EXPECT_TRUE(contentsOf(path).contains("https://a.example/1"));
    EXPECT_EQ(Cli({"plan", path, "--json", "--source", "sample"})["samplePrices"], true);

    QFile::remove(table);
    expectRefusal({"plan", path, "--save", path}, path, "fares.csv: there is no such file");
}

TEST_F(Saving, SamplePricesReplaceRealOnesOnlyByForce)
{
    const QString path = planned("mine.wayfare");
    expectRefusal({"plan", path, "--source", "sample", "--save", path}, path, "real prices");
    expectRefusal({"plan", trip, "--save", path}, path, "real prices");
    EXPECT_EQ(Cli({"plan", path, "--source", "sample", "--save", path, "--force"}).status, 0);
    EXPECT_EQ(storedAt(path).chosen->fareKind, FareKind::Sample);
}

TEST_F(Saving, LosesABookingAPinOrAHistoryOnlyByForce)
{
    const QString booked = planned("booked.wayfare", R"(, "fixedLegs": [{"from": "OPO", "to": "WRO",
        "depart": "2027-04-03", "price": 25, "booked": true, "reference": "K7Q2ZP"}])");
    const QString pinned = planned("pinned.wayfare");
    TripFile contents = storedAt(pinned);
    contents.pinned = {*contents.chosen};
    saveTripFile(pinned, contents);
    const QString watched = planned("watched.wayfare");
    contents.pinned.clear();
    addPrice(contents.history, *contents.chosen, currentInstant());
    saveTripFile(watched, contents);

    for (const auto &[path, loss] :
         {std::pair(booked, "K7Q2ZP"), {pinned, "1 pinned trip"}, {watched, "price history"}}) {
        expectRefusal({"plan", trip, "--fares", table, "--save", path}, path, loss);
        EXPECT_EQ(Cli({"plan", path, "--save", path}).status, 0) << "its own plan loses nothing";
        EXPECT_EQ(Cli({"plan", trip, "--fares", table, "--save", path, "--force"}).status, 0);
        EXPECT_EQ(contentsOf(path), contentsOf(planned("plain.wayfare")));
    }
}

TEST_F(Saving, WithoutATripTheFileKeepsItsResult)
{
    const QString path = planned("mine.wayfare");
    const QByteArray before = contentsOf(path);
    const QString other = scratch.write("other.csv", "from,to,depart,price\nOPO,WRO,2027-05-03,30");
    for (const QString &source : {path, trip}) {
        EXPECT_EQ(Cli({"plan", source, "--fares", other, "--save", path, "--force"}).status, 1);
        EXPECT_EQ(contentsOf(path), before);
    }
}

TEST_F(Saving, AnExportReplacesNoTripFile)
{
    const QString path = planned("mine.wayfare");
    for (const QString &output : {trip, scratch.write("renamed.json", contentsOf(path)),
                                  scratch.write("damaged.txt", contentsOf(path).left(100))})
        expectRefusal({"export", path, "--format", "ics", "--output", output}, output, "names a trip file");
}

TEST_F(Saving, ASpreadsheetIsUtf8WithAMarkOnlyInAFile)
{
    const QString path = planned("mine.wayfare");
    const std::string printed = Cli({"export", path, "--format", "csv", "--output", "-"}).output;
    EXPECT_THAT(printed, testing::AllOf(testing::StartsWith("from,to"), HasSubstr(",Wrocław,")));
    ASSERT_EQ(Cli({"export", path, "--output", scratch.path("trip.csv")}).status, 0);
    EXPECT_EQ(contentsOf(scratch.path("trip.csv")).toStdString(), "\xEF\xBB\xBF" + printed);
    EXPECT_EQ(Cli({"plan", trip, "--fares", scratch.path("trip.csv"), "--json"})["best"]["price"], 30);
}

TEST_F(Saving, InventedPricesNeverReturnAsFares)
{
    const QString exported = scratch.path("trip.csv");
    const Cli sample({"plan", trip, "--json", "--save", trip});
    ASSERT_EQ(Cli({"export", trip, "--output", exported}).status, 0);
    const QString legs = scratch.write("legs.json", QJsonDocument(sample["best"]["legs"].toArray()).toJson());
    const QString whole = scratch.write("plan.json", QByteArray::fromStdString(sample.output));
    for (const QString &invented : {exported, legs, whole, trip}) {
        const Cli run({"fares", invented, "--currency", "EUR"});
        EXPECT_EQ(run.status, 2) << run.output;
        EXPECT_THAT(run.errors, invented == exported || invented == legs ? HasSubstr("sample price")
                                                                         : HasSubstr("error"));
    }

    const QString overland = scratch.write("overland.wayfare", tripText(R"("from": "OPO", "to": "Prague",
        "start": "2027-04-03", "currency": "EUR", "stops": [{"place": "WRO", "nights": 2}], "overland": {"maxKm": 400})"));
    ASSERT_GT(
        Cli({"plan", overland, "--fares", table, "--json", "--save", overland})["best"]["estimatedPrice"]
            .toDouble(),
        0);
    ASSERT_EQ(Cli({"export", overland, "--output", exported}).status, 0);
    const Cli read({"fares", exported});
    EXPECT_THAT(read.output, testing::AllOf(HasSubstr("OPO,WRO"), testing::Not(HasSubstr("PRG"))));
    EXPECT_THAT(read.errors, HasSubstr("line 3: it is marked as an estimate"));
}

TEST_F(Saving, ANewFileIsTheUsersAloneAndAnOldOneKeepsItsPermissions)
{
#ifdef Q_OS_WIN
    GTEST_SKIP() << "on Windows, the folder decides who may read a file";
#endif
    const auto others = QFile::ReadGroup | QFile::WriteGroup | QFile::ReadOther | QFile::WriteOther;
    const QString path = scratch.path("new.wayfare");
    ASSERT_EQ(Cli({"plan", trip, "--save", path}).status, 0);
    EXPECT_EQ(QFile::permissions(path) & others, QFile::Permissions());
    QFile::setPermissions(path, QFile::permissions(path) | QFile::ReadGroup);
    ASSERT_EQ(Cli({"plan", trip, "--save", path}).status, 0);
    EXPECT_EQ(QFile::permissions(path) & others, QFile::ReadGroup);
}

TEST_F(Saving, WritesNoFileThatIsTooLargeToOpen)
{
    // Indenting makes each of these numbers a line of 125 bytes.
    const auto withNotes = [&](int numbers) {
        return scratch.write("large.wayfare",
                             tripText(members + ", \"notes\": " + QByteArray(60, '[') +
                                      QByteArray("0,").repeated(numbers) + '0' + QByteArray(60, ']')));
    };
    const QString path = withNotes(900'000);
    expectRefusal({"plan", path, "--save", path}, path, "could not be opened again: larger than the limit");
    withNotes(180'000);
    ASSERT_EQ(Cli({"plan", path, "--save", path}).status, 0);
    EXPECT_GT(QFileInfo(path).size(), 20'000'000);
    EXPECT_TRUE(storedAt(path).chosen);
}

TEST_F(Saving, AKillAtAnyMomentLeavesAWholeFileThatCanBeSavedAgain)
{
    constexpr int moments = 12;
    const QByteArray before = tripText(members + ", \"notes\": \"" + QByteArray(1'000'000, 'x') + '"');
    const auto save = [&](std::optional<qint64> killAfter) {
        scratch.write("trip.wayfare", before);
        QProcess process;
        process.start(WAYFARE_CLI, {"plan", trip, "--fares", table, "--save", trip});
        // Saving begins once the trip is printed.
        process.waitForReadyRead(-1);
        QElapsedTimer timer;
        timer.start();
        if (killAfter) {
            QThread::usleep(static_cast<unsigned>(*killAfter / 1000));
            process.kill();
        }
        process.waitForFinished(-1);
        return timer.nsecsElapsed();
    };
    const qint64 duration = save(std::nullopt);
    const QByteArray after = contentsOf(trip);
    ASSERT_NE(after, before);
    for (int moment = 0; moment <= moments; ++moment) {
        save(duration * moment / moments);
        ASSERT_TRUE(contentsOf(trip) == before || contentsOf(trip) == after);
    }
    scratch.write(".trip.wayfare.lock", "");
    save(std::nullopt);
    EXPECT_EQ(contentsOf(trip), after);
}

class SavingLivePrices : public testing::Test
{
protected:
    void SetUp() override
    {
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        moveHomeTo(scratch.path("cache"));
        ASSERT_EQ(Cli({"plan", trip, "--source", "kiwi", "--save", trip}).status, 0);
    }

    /// Runs a command, and does something else while it waits for its first reply.
    Cli interrupt(const QStringList &arguments, const std::function<void()> &meanwhile)
    {
        std::latch hasAsked(1);
        std::latch mayGoOn(1);
        std::once_flag once;
        LoopbackServer slow(
            [&, answer = fakeKiwi(dearerBy(*fares, Money(500, Currency())))](const Received &request) {
                std::call_once(once, [&] { hasAsked.count_down(); });
                mayGoOn.wait();
                return answer(request);
            });
        qputenv("WAYFARE_KIWI_URL", slow.url().toEncoded());
        moveHomeTo(scratch.path("another cache"));
        std::future<Cli> run = std::async(std::launch::async, [&] { return Cli(arguments); });
        hasAsked.wait();
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        moveHomeTo(scratch.path("cache"));
        meanwhile();
        mayGoOn.count_down();
        return run.get();
    }

    void addNote() const
    {
        changeJson(trip, [](QJsonObject &json) { json["note"] = "ask Ana"; });
    }

    Scratch scratch;
    QByteArray members = R"("from": "OPO", "to": "RIX", "currency": "EUR", "start": ")" +
                         QDate::currentDate().addDays(30).toString(Qt::ISODate).toUtf8() + '"';
    QString trip = scratch.write("trip.wayfare", tripText(members));
    SharedFares fares = inventedFares(parseRequest(members));
    LoopbackServer kiwi{fakeKiwi(fares)};
};

TEST_F(SavingLivePrices, PlanUsesTheCacheAndSendsNothing)
{
    const TripFile before = storedAt(trip);
    const int sent = kiwi.count();
    const Cli run({"plan", trip, "--json", "--save", trip});
    EXPECT_EQ(run.status, 0) << run.errors;
    EXPECT_EQ(run["best"]["legs"][0]["source"], "kiwi");
    EXPECT_EQ(storedAt(trip), before);

    moveHomeTo(scratch.path("empty"));
    EXPECT_EQ(Cli({"plan", trip, "--save", trip}).status, 1);
    EXPECT_EQ(storedAt(trip), before);
    EXPECT_EQ(kiwi.count(), sent);
}

TEST_F(SavingLivePrices, ARequestWithoutATripRemembersItsSources)
{
    scratch.write("trip.wayfare", tripText(members));
    qputenv("WAYFARE_RYANAIR_URL", kiwi.url().toEncoded());
    const Cli first({"plan", trip, "--source", "ryanair", "--max-requests", "0", "--save", trip});
    ASSERT_FALSE(storedAt(trip).chosen) << first.errors;
    EXPECT_EQ(storedAt(trip).liveSources, std::set{Source::Ryanair});
    const Cli again({"plan", trip});
    EXPECT_EQ(again.status, 1);
    EXPECT_THAT(again.errors, HasSubstr("--source ryanair gets new ones"));
}

TEST_F(SavingLivePrices, ARefreshKeepsAnEditMadeWhileItRuns)
{
    const Cli run = interrupt({"refresh", trip, "--save", trip}, [&] { addNote(); });
    EXPECT_EQ(run.status, 0);
    EXPECT_THAT(run.errors, HasSubstr("was changed while this ran"));
    EXPECT_TRUE(contentsOf(trip).contains("ask Ana"));
    EXPECT_EQ(storedAt(trip).history.size(), 2);
}

TEST_F(SavingLivePrices, TwoRefreshesAtOnceBothEnterTheHistory)
{
    const auto another = [&] { EXPECT_EQ(Cli({"refresh", trip, "--save", trip}).status, 0); };
    EXPECT_EQ(interrupt({"refresh", trip, "--save", trip}, another).status, 0);
    const PriceHistory history = storedAt(trip).history;
    ASSERT_EQ(history.size(), 3);
    EXPECT_EQ(history[1].price, history[0].price);
    EXPECT_EQ(history[2].price, history[0].price + Money(500, Currency()));
}

TEST_F(SavingLivePrices, APlanIsNotSavedOverAnEditMadeWhileItRuns)
{
    QByteArray edited;
    const Cli run = interrupt({"plan", trip, "--source", "kiwi", "--save", trip, "--force"}, [&] {
        addNote();
        edited = contentsOf(trip);
    });
    EXPECT_EQ(run.status, 2);
    EXPECT_THAT(run.errors, HasSubstr("was changed while this ran"));
    EXPECT_EQ(contentsOf(trip), edited);
}

} // namespace
} // namespace wayfare::test
