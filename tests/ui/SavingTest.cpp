#include "FakeServices.h"
#include "TestClasses.h"
#include "TripStorage.h"
#include "WindowDriver.h"

#include <QAbstractButton>
#include <QDir>
#include <QProcess>
#include <QSignalSpy>

namespace wayfare::test {
namespace {

/// Tells a second window, in a process of its own, which trip to book a flight in.
constexpr auto sharedTripVariable = "WAYFARE_TEST_SHARED_TRIP";

TripFile tripAt(const QString &path)
{
    QStringList warnings;
    return loadTripFile(path, warnings);
}

void recordFlight(WindowDriver &app, const QStringList &fromToDateAndReference)
{
    app.command("Add a Booked Flight");
    app.type("bookedFrom", fromToDateAndReference[0], false);
    app.type("bookedTo", fromToDateAndReference[1], false);
    app.type("bookedDate", fromToDateAndReference[2], false);
    app.type("bookedLeaves", "08:00", false);
    app.type("bookedLands", "14:00", false);
    app.type("bookedReference", fromToDateAndReference[3]);
}

void whenAskedChoose(WindowDriver &app, const QString &button, QString *question = nullptr)
{
    app.whenDialogOpens(
        [=](QWidget *dialog) {
            const auto *box = qobject_cast<QMessageBox *>(dialog);
            if (question)
                *question = box->text();
            for (QAbstractButton *choice : box->buttons()) {
                if (choice->text().remove(u'&').startsWith(button))
                    choice->click();
            }
        },
        "QMessageBox");
}

} // namespace

/// What the window does about its file, and about others who write to it.
class SavingTest : public WindowTestCase
{
    Q_OBJECT

    QString writeRoundTrip() const
    {
        return writeTrip(
            R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "RIX", "nights": 3}])");
    }

    static int bookInAnotherWindow(const QString &path)
    {
        setPathVariable(sharedTripVariable, path);
        return QProcess::execute(QCoreApplication::applicationFilePath(), {"SecondWindow", "-silent"});
    }

private slots:
    void keepsThePricesOfAScheduledRefresh()
    {
        const QByteArray members =
            QByteArray(R"("from": "OPO", "to": "RIX", "start": "DATE", "currency": "EUR")")
                .replace("DATE", QDate::currentDate().addDays(30).toString(Qt::ISODate).toUtf8());
        const SharedFares fares = inventedFares(parseRequest(members));
        LoopbackServer kiwi(fakeKiwi(fares));
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        const QString path = writeTrip(members);
        const auto refreshAt = [&](int more) {
            kiwi.setHandler(fakeKiwi(dearerBy(*fares, Money(more, Currency()))));
            return QProcess::execute(WAYFARE_CLI, {"refresh", path, "--save", path});
        };
        QCOMPARE(QProcess::execute(WAYFARE_CLI, {"plan", path, "--source", "kiwi", "--save", path}), 0);
        WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        const Money first = app.trip().price;

        QCOMPARE(refreshAt(500), 0);
        QTRY_VERIFY(app.shownText().contains("This is its new version"));
        QCOMPARE(app.trip().price, first + Money(500, Currency()));
        QVERIFY(!app.window().isWindowModified());

        // Before the window has had a moment to notice.
        app.command("Pin This Trip");
        QCOMPARE(refreshAt(900), 0);
        whenAskedChoose(app, "Keep Mine");
        app.press(QKeySequence::Save);
        QCOMPARE(tripAt(path).history.size(), 3U);
        QCOMPARE(tripAt(path).pinned.size(), 1U);

        // A price of the window's own outlasts giving way to the file.
        app.press(QKeySequence("Ctrl+R"));
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QMessageBox>(), 60000);
        app.one<QMessageBox>()->close();
        QCOMPARE(refreshAt(1300), 0);
        whenAskedChoose(app, "Use the File's");
        app.press(QKeySequence::Save);
        QCOMPARE(tripAt(path).history.size(), 5U);
    }

    void twoWindowsKeepEachOthersBookings()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        recordFlight(app, {"OPO", "RIX", "1 Jun 2027", "MINE"});
        QCOMPARE(bookInAnotherWindow(path), 0);
        QTRY_VERIFY(app.shownText().contains("has changes of its own"));
        QCOMPARE(app.request().fixedLegs.count(), 1);

        const QByteArray theirs = contentsOf(path);
        whenAskedChoose(app, "Cancel");
        app.press(QKeySequence::Save);
        QCOMPARE(contentsOf(path), theirs);

        whenAskedChoose(app, "Keep Mine");
        app.press(QKeySequence::Save);
        QTRY_VERIFY(contentsOf(path).contains("MINE"));
        QVERIFY(contentsOf(path).contains("THEIRS"));
        QCOMPARE(tripAt(path).request.fixedLegs.count(), 2);
        QVERIFY(!app.shownText().contains("has changes of its own"));
    }

    void givesWayToTheFileOrSavesACopy()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        app.type("newCity", "Oslo");
        QCOMPARE(bookInAnotherWindow(path), 0);
        QTRY_VERIFY(app.one("changedFile"));
        whenAskedChoose(app, "Use the File's");
        app.click("changedFile");
        QCOMPARE(app.request().stops.count(), 1);
        QCOMPARE(app.request().fixedLegs.count(), 1);
        QVERIFY(!app.window().isWindowModified());

        app.type("newCity", "Oslo");
        const QByteArray theirs = contentsOf(writeRoundTrip());
        whenAskedChoose(app, "Save Mine as a Copy");
        app.whenAskedForFile(scratch().path("copy"));
        app.press(QKeySequence::Save);
        QTRY_VERIFY(QFile::exists(scratch().path("copy.wayfare")));
        QCOMPARE(tripAt(scratch().path("copy.wayfare")).request.stops.count(), 2);
        QCOMPARE(contentsOf(path), theirs);
    }

    void asksBeforeReplacingAFileThatItCannotRead()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        const QByteArray newer = R"({"format": "wayfare-trip", "version": 2})";
        scratch().write("trip.wayfare", newer);
        QString question;
        whenAskedChoose(app, "Cancel", &question);
        app.press(QKeySequence::Save);
        QVERIFY(question.contains("from a newer Wayfare"));
        QCOMPARE(contentsOf(path), newer);
    }

    void asksBeforeReplacingAnotherTripThatHoldsABooking()
    {
        const QString path =
            writeTrip(R"("from": "OPO", "to": "RIX", "start": "2027-06-01", "currency": "EUR",
            "fixedLegs": [{"from": "OPO", "to": "RIX", "depart": "2027-06-01", "price": 60, "booked": true}])");
        const QByteArray booked = contentsOf(path);
        WindowDriver app;
        QString question;
        const auto saveOverIt = [&](const QString &answer) {
            app.whenAskedForFile(path);
            // The file dialog asks first, as it does about any file.
            app.whenDialogOpens(
                [&app, &question, answer](QWidget *dialog) {
                    qobject_cast<QMessageBox *>(dialog)->button(QMessageBox::Yes)->click();
                    whenAskedChoose(app, answer, &question);
                },
                "QMessageBox");
            app.command("Save As");
        };
        saveOverIt("Cancel");
        QVERIFY2(question.contains("That would lose") && question.contains("Riga"), qPrintable(question));
        QCOMPARE(contentsOf(path), booked);
        QCOMPARE(app.state().document.path, QString());

        saveOverIt("Replace");
        QVERIFY(tripAt(path).request.fixedLegs.empty());
        QCOMPARE(app.state().document.path, path);
    }

    void aFileSavedStraightAfterAnEditGainsItsTrip()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        app.type("newCity", "Oslo");
        app.command("Save");
        QCOMPARE(tripAt(path).request.stops.count(), 2);
        QVERIFY(!tripAt(path).chosen);
        QVERIFY(app.waitForPlan());
        QVERIFY(tripAt(path).chosen.value().hasSameFares(app.trip()));
        QVERIFY(!app.window().isWindowModified());
    }

    void anEarlySaveIsNotCompletedAfterAnEditOrAnothersSave()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        app.type("newCity", "Oslo");
        app.command("Save");
        const QByteArray saved = contentsOf(path);
        app.type("newCity", "Rome");
        QVERIFY(app.waitForPlan());
        QCOMPARE(contentsOf(path), saved);

        app.type("newCity", "Vienna");
        app.command("Save");
        const QByteArray theirs = contentsOf(writeRoundTrip());
        QVERIFY(app.waitForPlan());
        QCOMPARE(contentsOf(path), theirs);
        QVERIFY(!app.one<QMessageBox>());
    }

    void savingOnClosingKeepsTheLastEdit()
    {
        const QString path = writeRoundTrip();
        {
            WindowDriver app(path);
            app.type("newCity", "Oslo");
            app.whenAsked(QMessageBox::Save);
            QVERIFY(app.window().close());
        }
        QCOMPARE(tripAt(path).request.stops.count(), 2);
        QCOMPARE(tripAt(path).chosen.value().stays.size(), 2U);
    }

    void closingWaitsForTheTablesAndForTheRunningSearch()
    {
        const QString table = scratch().write("fares.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10");
        const QString path = scratch().path("new.wayfare");
        Workspace workspace;
        workspace.open({{.request = parseRequest(
                             R"("from": "RIX", "to": "OPO", "start": "2027-04-06", "currency": "EUR")"),
                         .tables = {{table}}}});
        QVERIFY(workspace.save(path, {}));
        QVERIFY(workspace.state().tables.isReading());
        workspace.finishSaving();
        QCOMPARE(tripAt(path).chosen.value().price, Money(1000, Currency()));
        QVERIFY2(workspace.state().solution().best, "the trip is the worker's, not that of a second search");
    }

    void knowsItsFileByItsDigest()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        QCOMPARE(app.state().document.digest, digestOfFile(path));
        QVERIFY(app.waitForSuggestions());
        QTRY_VERIFY(app.state().live.forecast);
        const QSignalSpy states(&app.window().workspace(), &Workspace::published);
        writeRoundTrip();
        QTest::qWait(500);
        QCOMPARE(states.count(), 0);

        scratch().write("trip.wayfare", contentsOf(path) + "\n\n");
        QTRY_COMPARE(app.state().document.digest, digestOfFile(path));
        QVERIFY(!app.shownText().contains("outside this window"));
    }

    void asksBeforeSamplesReplaceTheRealPricesOfItsOwnFile()
    {
        const QString path =
            writeTrip(R"("from": "RIX", "to": "OPO", "start": "2027-04-06", "currency": "EUR")");
        const QString table = scratch().write("fares.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10");
        QCOMPARE(QProcess::execute(WAYFARE_CLI, {"plan", path, "--fares", table, "--save", path}), 0);
        QVERIFY(QFile::remove(table));
        const QByteArray real = contentsOf(path);
        WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        app.type("newCity", "Oslo");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().fareKind, FareKind::Sample);
        QString question;
        whenAskedChoose(app, "Cancel", &question);
        app.press(QKeySequence::Save);
        QVERIFY2(question.contains("That would lose"), qPrintable(question));
        QCOMPARE(contentsOf(path), real);
    }

    void aLiveTripWithoutAResultStaysOnLivePrices()
    {
        const LoopbackServer kiwi([](const Received &) { return Response{"<html>Sign in</html>"}; });
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        const QString path = writeRoundTrip();
        {
            WindowDriver first(path);
            QTRY_VERIFY(first.one("download")->isEnabled());
            first.click("download");
            QVERIFY(first.waitForPlan());
            first.command("Save");
        }
        QVERIFY(tripAt(path).liveSources == std::set{usualSource});
        const WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        QVERIFY(app.state().live.isOn);
        QVERIFY(!app.state().shown.trip);
    }

    void savesTheBestTripWhileAnOldPinIsShown()
    {
        const QString path = writeRoundTrip();
        WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        app.command("Pin This Trip");
        app.type("newCity", "Oslo");
        QVERIFY(app.waitForPlan());
        const Itinerary best = app.trip();
        app.press(QKeySequence("Ctrl+4"));
        app.press(Qt::Key_End);
        QVERIFY(!app.state().shown.isChosen());
        app.press(QKeySequence::Save);
        QVERIFY(tripAt(path).chosen.value().hasSameFares(best));
    }

    void goingBackToTheBestTripIsAChange()
    {
        const QString path =
            writeTrip(R"("from": "RIX", "to": "OPO", "start": "2027-04-06", "currency": "EUR")");
        const QByteArray fares = "from,to,depart,price\nRIX,OPO,2027-04-06T08:00,10\n";
        const QString table = scratch().write("fares.csv", fares);
        QCOMPARE(QProcess::execute(WAYFARE_CLI, {"plan", path, "--fares", table, "--save", path}), 0);
        scratch().write("fares.csv", fares + "RIX,OPO,2027-04-06T12:00,7\n");
        const WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        app.click("showBest");
        QCOMPARE(app.trip().price, Money(700, Currency()));
        QVERIFY(app.state().document.isModified);
    }

    void rereadsATableOnReopening()
    {
        const QString path =
            writeTrip(R"("from": "RIX", "to": "OPO", "start": "2027-04-06", "currency": "EUR")");
        WindowDriver app(path, {scratch().write("fares.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10")});
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence::Save);
        scratch().write("fares.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,7");
        app.whenAskedForFile(path);
        app.press(QKeySequence::Open);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.state().solution().best->price, Money(700, Currency()));
    }

    void recordsTheNamesakeThatTheTableReaches()
    {
        // The table has no fare on this date, so no result tells which Valencia is meant.
        const QString path =
            writeTrip(R"("from": "MAD", "to": "Valencia", "start": "2027-04-06", "currency": "EUR")");
        WindowDriver app(path,
                         {scratch().write("fares.csv", "from,to,depart,price\nMAD,VLN,2027-04-07,400")});
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence::Save);
        QVERIFY(contentsOf(path).contains(R"("country": "VE")"));
    }

    void recoveryFilesAreTheUsersAlone()
    {
#ifdef Q_OS_WIN
        QSKIP("on Windows, the folder decides who may read a file");
#endif
        const QDir folder(scratch().path("home/data/recovery"));
        WindowDriver app(writeRoundTrip());
        app.type("newCity", "Oslo");
        QTRY_COMPARE(folder.entryList({"*.wayfare"}).size(), 1);
        for (const QFileInfo &entry :
             folder.entryInfoList({"*.wayfare", "*.origin"}) + QFileInfoList{QFileInfo(folder.path())})
            QCOMPARE(entry.permissions() & (QFile::ReadGroup | QFile::ReadOther | QFile::ExeOther),
                     QFile::Permissions());
    }
};

/// The other party of SavingTest, which starts it.
class SecondWindowTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    static void booksTheWayHomeAndSaves()
    {
        const QString path = qEnvironmentVariable(sharedTripVariable);
        WindowDriver app(path);
        recordFlight(app, {"RIX", "OPO", "4 Jun 2027", "THEIRS"});
        app.press(QKeySequence::Save);
        QTRY_VERIFY(contentsOf(path).contains("THEIRS"));
    }
};

std::unique_ptr<QObject> newSavingTest()
{
    return std::make_unique<SavingTest>();
}

std::unique_ptr<QObject> newSecondWindowTest()
{
    return std::make_unique<SecondWindowTest>();
}

} // namespace wayfare::test

#include "SavingTest.moc"
