#include "TestClasses.h"
#include "TextFile.h"
#include "UserFiles.h"
#include "WindowDriver.h"
#include "dialogs/ImportDialog.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDir>
#include <QDropEvent>
#include <QLabel>

#include <QMimeData>
#include <QPlainTextEdit>
#include <QSplitter>

namespace wayfare::test {
namespace {

void drop(WindowDriver &app, const QString &path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent enter({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent release({}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&app.window(), &enter);
    QApplication::sendEvent(&app.window(), &release);
}

} // namespace

class FilesTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    void savesAndReopensWithoutTheFares()
    {
        const QString path = scratch().path("lakes.wayfare");
        TripSpec saved;
        {
            QByteArray trip = contentsOf(fixture("every-key.wayfare"));
            trip.replace(R"("keepOrder")", R"("doorToDoor": false, "keepOrder")");
            WindowDriver app(scratch().write("every-key.wayfare", trip),
                             {scratch().write("gone.csv", contentsOf(fixture("every-key.csv")))});
            app.click("moreOptions");
            QVERIFY(app.window().windowTitle().startsWith("every-key.wayfare"));
            QTest::keyClick(app.one("adults"), Qt::Key_Down);
            QVERIFY(app.waitForPlan());
            app.whenAskedForFile(scratch().path("lakes"));
            app.press(QKeySequence("Ctrl+Shift+S"));
            QVERIFY(app.window().windowTitle().startsWith("lakes.wayfare"));
            QVERIFY(!app.window().isWindowModified());
            saved = app.request();
        }
        userSettings().clear();
        QFile::remove(scratch().path("gone.csv"));
        WindowDriver app;
        app.whenAskedForFile(path);
        app.press(QKeySequence::Open);
        QVERIFY(app.waitForPlan());
        saved.stops.front().options.front().meanings = {{"London", "2643743"}};
        QCOMPARE(app.request(), saved);
        // Landing in Vienna at 01:55 takes a bed for the night before.
        QCOMPARE(app.one<QLabel>("total")->text(), "€395.39");
        for (const char *text : {"As saved", "gone.csv: there is no such file",
                                 "arrive at London Gatwick, leave from London Stansted",
                                 "Back by 12 June 2027", "€80.50 a night"})
            QVERIFY2(app.shownText().contains(text), text);
        QVERIFY(!app.shownText().contains("ample prices"));
    }

    void savingTakesWhatIsStillBeingTyped()
    {
        const QString path = scratch().write("typing.wayfare", tripText(stopsOfLargestCities(1)));
        WindowDriver app(path);
        app.type("to", "VIE + BTS", false);
        app.press(QKeySequence::Save);
        QVERIFY(contentsOf(path).contains("\"BTS\""));
        QTRY_VERIFY(contentsOf(path).contains("\"chosen\""));
    }

    void aFailedSaveLeavesTheTripModified()
    {
        QVERIFY(QDir().mkpath(scratch().path("away")));
        WindowDriver app(scratch().write("away/trip.wayfare", tripText(stopsOfLargestCities(1))));
        app.type("newCity", "Oslo");
        QVERIFY(QDir(scratch().path("away")).removeRecursively());
        app.press(QKeySequence::Save);
        QVERIFY(app.one<QMessageBox>()->text().contains("could not be saved"));
        QVERIFY(app.window().isWindowModified());
    }

    void tablesOnTheCommandLineTakeNothingFromAFile()
    {
        const QString path = writeTrip(stopsOfLargestCities(1));
        WindowDriver(path, {fixture("every-key.csv")}).press(QKeySequence::Save);
        const QString other = scratch().write("other.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10");
        QCOMPARE(WindowDriver({}, {other}).state().document.path, QString());

        WindowDriver app(path, {other});
        QVERIFY(app.window().isWindowModified());
        app.command("Undo");
        QCOMPARE(app.state().document.contents->tables.front().path, fixture("every-key.csv"));
    }

    void findsATableThatHasMoved()
    {
        const QString path =
            writeTrip(R"("from": "RIX", "to": "OPO", "start": "2027-04-06", "currency": "EUR")");
        WindowDriver app(path, {scratch().path("old.csv")});
        QVERIFY(app.waitForPlan());
        app.whenAskedForFile(scratch().write("new.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10"));
        app.whenDialogOpens(
            [&](QWidget *) {
                QTRY_VERIFY(app.one("import")->isEnabled());
                app.click("import");
            },
            "wayfare::ImportDialog");
        app.click("tableProblem");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€10");
        QCOMPARE(app.state().document.contents->tables.size(), 1U);
    }

    void badFilesGetAMessageAndLoseNothing()
    {
        WindowDriver app;
        const TripSpec original = app.request();
        app.whenAskedForFile(scratch().write("broken.wayfare", "{\n oops"));
        app.press(QKeySequence::Open);
        QVERIFY(app.one<QMessageBox>()->text().contains("broken.wayfare: not valid JSON: line 2"));
        QCOMPARE(app.request(), original);

        WindowDriver other({}, {scratch().path("missing.csv")});
        QVERIFY(other.waitForPlan());
        QVERIFY(other.shownText().contains("missing.csv: there is no such file"));
        QVERIFY(other.shownText().contains("sample prices, not bookable"));
    }

    static void asksBeforeLosingChanges()
    {
        WindowDriver app;
        app.type("newCity", "Oslo");
        app.whenAsked(QMessageBox::Cancel);
        QVERIFY(!app.window().close());
        app.whenAsked(QMessageBox::Discard);
        QVERIFY(app.window().close());
    }

    void remembersRecentFilesAndTheLayout()
    {
        const QString first = scratch().write("a & b.wayfare", tripText(stopsOfLargestCities(1)));
        QList<int> sizes;
        {
            WindowDriver app(first);
            drop(app, writeTrip(stopsOfLargestCities(2)));
            QTRY_COMPARE(app.request().stops.count(), 2);
            app.press(QKeySequence("Ctrl+4"));
            app.all<QSplitter>().constLast()->setSizes({300, 350});
            sizes = app.all<QSplitter>().constLast()->sizes();
            QVERIFY(app.window().close());
        }
        WindowDriver app;
        QCOMPARE(app.request().stops.count(), 2);
        QVERIFY(app.one("pins"));
        QCOMPARE(app.all<QSplitter>().constLast()->sizes(), sizes);
        app.openMenu("Open &Recent");
        QVERIFY(WindowDriver::chooseFromMenu("b.wayfare"));
        QCOMPARE(app.state().document.path, first);
    }

    void recoversAfterACrash()
    {
        const QString path = writeTrip(stopsOfLargestCities(1));
        const QDir folder(scratch().path("home/data/recovery"));
        QMap<QString, QByteArray> leftBehind;
        {
            WindowDriver app(path);
            app.type("newCity", "Oslo");
            QTRY_COMPARE(folder.entryList({"*.wayfare"}).size(), 1);
            QCOMPARE(WindowDriver().request().stops.count(), 1); // A living window's copy is left alone.
            for (const QFileInfo &file : folder.entryInfoList({"*.wayfare", "*.origin"}))
                leftBehind[file.filePath()] = contentsOf(file.filePath());
        }
        QVERIFY(folder.entryList({"*.wayfare"}).isEmpty());
        for (const bool isSavedSince : {false, true}) {
            for (const auto &[file, contents] : leftBehind.asKeyValueRange())
                TextFile::write(file, contents);
            QFile original(path);
            QVERIFY(original.open(QIODevice::Append));
            QVERIFY(original.setFileTime(QDateTime::currentDateTime().addSecs(isSavedSince ? 60 : -60),
                                         QFile::FileModificationTime));

            WindowDriver app;
            QCOMPARE(app.request().stops.count(), 2);
            QCOMPARE(app.state().document.path, isSavedSince ? QString() : path);
            QVERIFY(app.window().isWindowModified());
            QVERIFY(app.shownText().contains("recovered"));
        }
    }

    static void thePreviewChoosesASheetAndSuppliesARoute()
    {
        WindowDriver app;
        const auto result = [&] { return app.one<QPlainTextEdit>("importResult")->toPlainText(); };
        app.whenDialogOpens([&](QWidget *dialog) {
            const auto closing = qScopeGuard([&] { dialog->close(); });
            QTRY_VERIFY(result().startsWith("2 fares"));

            QTest::keyClick(app.one("sheet"), Qt::Key_Down);
            QTRY_VERIFY(app.shownText().contains("Where do the journeys start?"));
        });
        drop(app, fixture("tables/libreoffice.ods"));
        QTest::qWait(20);

        app.whenDialogOpens([&](QWidget *dialog) {
            const auto closing = qScopeGuard([&] { dialog->close(); });
            QTRY_VERIFY(app.shownText().contains("Where do the journeys start?"));
            app.type("answerValue", "Jakarta");
            QTRY_VERIFY(app.shownText().contains("Where do the journeys go?"));
            app.type("answerValue", "DPS");
            QTRY_VERIFY(app.one("import")->isEnabled());
            app.click("import");
        });
        drop(app, fixture("tables/no-route.csv"));
        QTRY_COMPARE(app.state().document.contents->tables.size(), 1U);
        QCOMPARE(app.state().document.contents->tables.front().settings.values.at(FareField::From),
                 "Jakarta");
    }

    static void takesRowsThatArePastedFromASpreadsheet()
    {
        WindowDriver app;
        const auto pastedFiles = [] { return QDir(dataFolder() + "/pasted").entryList(QDir::Files); };
        QApplication::clipboard()->setText("From\tTo\tDate\tPrice\nPorto\tRiga\t14 Jun 2027\t~€85\n");
        bool isCancelled = false;
        app.whenDialogOpens([&](QWidget *dialog) { isCancelled = dialog->close(); });
        app.command("Paste");
        QTRY_VERIFY(isCancelled && pastedFiles().isEmpty());

        app.whenDialogOpens([&](QWidget *) {
            QTRY_VERIFY(app.one("import")->isEnabled());
            app.click("import");
        });
        app.command("Paste");
        QTRY_VERIFY(app.state().tables.contents->fares);
        QCOMPARE(app.state().tables.contents->fares->fares().front().price.toMajor(), 85);
        QCOMPARE(pastedFiles().size(), 1);
    }

    void importsATableAfterAPreview()
    {
        WindowDriver app;
        const auto result = [&] { return app.one<QPlainTextEdit>("importResult")->toPlainText(); };
        app.whenAskedForFile(scratch().write("mine.csv", "Origin;Destination;Day;Theirs;Mine\nPorto;Riga;03/"
                                                         "04/2027;70;64,99\nRiga;Porto;06/04/2027;70;50\n"));
        app.whenDialogOpens(
            [&](QWidget *dialog) {
                const auto closing = qScopeGuard([&] { dialog->close(); });
                QTRY_VERIFY(app.shownText().contains("Which column holds the price?"));
                QVERIFY(!app.one("import")->isEnabled());
                QCOMPARE(app.one<QComboBox>("column2")->currentText(), "Departure date");
                QTest::keyClicks(app.one("column4"), "P");
                QTRY_VERIFY(app.shownText().contains("In which order is the date"));
                QVERIFY(!app.shownText().contains("--"));
                app.click("answer0");
                QCOMPARE(app.one<QComboBox>("dateOrder")->currentIndex(), 1);
                QTRY_VERIFY(result().startsWith("2 fares, between 3 and 6 April 2027"));
                app.click("import");
            },
            "wayfare::ImportDialog");
        app.press(QKeySequence("Ctrl+I"));
        QVERIFY(app.waitForPlan());
        app.click("tableOffer");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().priceParts().flights.toMajor(), 114.99);

        app.whenDialogOpens([&](QWidget *) {
            QTRY_VERIFY(app.one("import")->isEnabled());
            app.click("import");
        });
        drop(app, scratch().write("more.csv", "from,to,depart,price\nRIX,OPO,2027-04-06,10"));
        QTRY_COMPARE(app.state().document.contents->tables.size(), 2U);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().priceParts().flights.toMajor(), 74.99);

        app.whenAskedForFile(scratch().path("saved"));
        app.press(QKeySequence::Save);
        WindowDriver reopened;
        QVERIFY(reopened.waitForPlan());
        QCOMPARE(reopened.state().solution().best, app.trip());
    }

    void exportsTheTripShown()
    {
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        for (const auto &[entry, name, start] : {std::tuple("Calendar", "a.ics", "BEGIN:VCALENDAR"),
                                                 {"Spreadsheet", "a.csv", "\uFEFFfrom,to"},
                                                 {"PDF", "a.pdf", "%PDF"}}) {
            app.whenAskedForFile(scratch().path("a"));
            app.command(entry);
            QVERIFY(contentsOf(scratch().path(name)).startsWith(start));
        }
        app.press(QKeySequence("Ctrl+Shift+C"));
        QVERIFY(QApplication::clipboard()->text().contains("sample prices, not bookable"));
    }

    void anExportRefusesATripFile()
    {
        const QByteArray trip = tripText(stopsOfLargestCities(1));
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        for (const char *name : {"kept.wayfare", "renamed.csv"}) {
            app.whenAskedForFile(scratch().write(name, trip));
            app.whenAsked(QMessageBox::Yes);
            app.command("Spreadsheet");
            QVERIFY(app.one<QMessageBox>()->text().contains("is a trip file"));
            app.one<QMessageBox>()->close();
            QCOMPARE(contentsOf(scratch().path(name)), trip);
        }
    }

    void aRecoveredTripLeavesAFileThatWasMovedIntoItsPlace()
    {
        const QString path = writeTrip(stopsOfLargestCities(1));
        const QDir folder(scratch().path("home/data/recovery"));
        QMap<QString, QByteArray> leftBehind;
        {
            WindowDriver app(path);
            app.type("newCity", "Oslo");
            QTRY_COMPARE(folder.entryList({"*.wayfare"}).size(), 1);
            for (const QFileInfo &file : folder.entryInfoList({"*.wayfare", "*.origin"}))
                leftBehind[file.filePath()] = contentsOf(file.filePath());
        }
        writeTrip(stopsOfLargestCities(3));
        for (const auto &[file, contents] : leftBehind.asKeyValueRange())
            TextFile::write(file, contents);

        const WindowDriver app;
        QCOMPARE(app.request().stops.count(), 2);
        QCOMPARE(app.state().document.path, QString());
    }
};

std::unique_ptr<QObject> newFilesTest()
{
    return std::make_unique<FilesTest>();
}

} // namespace wayfare::test

#include "FilesTest.moc"
