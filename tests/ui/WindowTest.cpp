#include "Formatting.h"
#include "PlaceDirectory.h"
#include "TestFiles.h"
#include "WindowDriver.h"
#include "editor/StopRow.h"
#include "map/MapView.h"
#include "results/ProgressChart.h"

#include <QApplication>
#include <QComboBox>
#include <QDateEdit>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>
#include <QXYSeries>

#include <span>

namespace wayfare::test {
namespace {

QByteArray stopsOfLargestCities(std::size_t count)
{
    QByteArrayList stops;
    for (const City &city : std::span(PlaceDirectory::bundled().cities()).first(count))
        stops.append(QStringLiteral(R"({"nights": {"min": 1, "max": 2}, "place": "%1"})")
                         .arg(city.mainAirport().code)
                         .toUtf8());
    return R"("from": "LIS", "start": "2027-06-01", "currency": "EUR", "stops": [)" + stops.join(',') + ']';
}

void click(QWidget *dialog, QMessageBox::StandardButton button)
{
    QTest::mouseClick(qobject_cast<QMessageBox *>(dialog)->button(button), Qt::LeftButton);
}

} // namespace

class WindowTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        QLocale::setDefault(QLocale(QLocale::English, QLocale::Ireland));
        QCoreApplication::setOrganizationName("wayfare-test");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_scratch.path("settings"));
    }

    static void init() { QSettings().clear(); }

    static void firstStartShowsASolvedExample()
    {
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        const Itinerary trip = app.session().trip().value();
        const int daysAhead = trip.legs.front().depart.date() - toDate(QDate::currentDate());
        QVERIFY(daysAhead > 0 && daysAhead < 60);
        QVERIFY(app.window().windowTitle().startsWith("Example trip"));
        QCOMPARE(app.one<QLabel>("total")->text(), Format::money(trip.price));
        for (const char *text :
             {"sample prices, not bookable", "Best possible", "nights in Prague", "Separate one-way tickets"})
            QVERIFY2(app.shownText().contains(text), text);
        QCOMPARE(app.one<MapView>()->route().arcs.size(), 6U);
        const auto *prices =
            qobject_cast<QXYSeries *>(app.one<ProgressChart>()->chart()->series().constFirst());
        QCOMPARE(prices->points().constLast().y(), trip.price.toMajor());
    }

    static void buildsATripByTyping()
    {
        WindowDriver app;
        app.press(QKeySequence::New);
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Where would you like to go?"));
        app.type("from", "dubl");
        app.type("newCity", "krako");
        app.type("newCity", "BGY");
        QTest::keyClick(app.one<QSpinBox>("leastNights"), Qt::Key_PageUp);
        auto *earliest = app.one<QDateEdit>("earliest");
        const Date wasEarliest = app.request().start.first;
        earliest->setCurrentSection(QDateEdit::YearSection);
        QTest::keyClick(earliest, Qt::Key_Up);
        QVERIFY(app.waitForPlan());

        QCOMPARE(app.request().from.names, std::vector<std::string>{"Dublin"});
        QVERIFY(app.request().start.first - wasEarliest >= 365);
        QCOMPARE(app.request().start.dayCount(), 15);
        QVERIFY(app.shownText().contains("12 nights in Kraków"));
        QVERIFY(app.shownText().contains("nights in Milan (BGY)"));
        QVERIFY(app.window().isWindowModified());
    }

    static void undoesEdits()
    {
        WindowDriver app;
        const Request original = app.request();
        QTest::mouseClick(app.all<StopRow>().constLast()->findChild<QToolButton *>(), Qt::LeftButton);
        QTest::keyClick(app.one<QComboBox>("objective"), Qt::Key_End);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.session().trip()->stays.size(), 4U);
        QCOMPARE(app.request().objective, Objective::Balanced);

        app.press(QKeySequence::Undo);
        app.press(QKeySequence::Undo);
        QCOMPARE(app.request(), original);
        QCOMPARE(app.all<StopRow>().size(), 5);
        QVERIFY(!app.window().isWindowModified());
    }

    static void showsMistakesAtTheirFieldAsPlainText()
    {
        WindowDriver app;
        app.type("newCity", "Rome");
        app.type("newCity", "<b>Atlantis");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText(app.all<StopRow>().at(5)).contains("Rome is in the trip twice"));
        QVERIFY(app.shownText(app.all<StopRow>().at(6)).contains("is known as \"<b>Atlantis\""));
        for (const QLabel *label : app.all<QLabel>())
            QVERIFY(!label->text().contains("Atlantis") || label->textFormat() == Qt::PlainText);
        QVERIFY(!app.one<QLabel>("total"));
    }

    void saysWhyNoTripFits()
    {
        WindowDriver app(fixture("every-key.wayfare"),
                         {m_scratch.write("few.csv", "from,to,depart,price\nLIS,LHR,2027-07-01,5")});
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("No flight leaves Lisbon between 1 and 3 June 2027"));
    }

    void savesAndReopensWithoutTheFares()
    {
        const QString path = m_scratch.path("lakes.wayfare");
        Request saved;
        {
            WindowDriver app(m_scratch.write("every-key.wayfare", contentsOf(fixture("every-key.wayfare"))),
                             {fixture("every-key.csv")});
            QVERIFY(app.window().windowTitle().startsWith("every-key.wayfare"));
            QTest::keyClick(app.one<QSpinBox>("adults"), Qt::Key_Down);
            QVERIFY(app.waitForPlan());
            app.whenAskedForFile(m_scratch.path("lakes"));
            app.press(QKeySequence("Ctrl+Shift+S"));
            QVERIFY(app.window().windowTitle().startsWith("lakes.wayfare"));
            QVERIFY(!app.window().isWindowModified());
            saved = app.request();
        }
        QSettings().clear();
        WindowDriver app;
        app.whenAskedForFile(path);
        app.press(QKeySequence::Open);
        QCOMPARE(app.request(), saved);
        QCOMPARE(app.one<QLabel>("total")->text(), "€314.89");
        for (const char *text :
             {"As saved", "arrive at LGW, leave from STN", "Back by 12 June 2027", "€80.50 a night"})
            QVERIFY2(app.shownText().contains(text), text);
        QVERIFY(!app.shownText().contains("ample prices"));
    }

    void savingTakesWhatIsStillBeingTyped()
    {
        const QString path = m_scratch.write("typing.wayfare", tripText(stopsOfLargestCities(1)));
        WindowDriver app(path);
        app.type("to", "VIE + BTS", false);
        app.press(QKeySequence::Save);
        QVERIFY(contentsOf(path).contains("\"BTS\""));
    }

    void badFilesGetAMessageAndLoseNothing()
    {
        WindowDriver app;
        const Request original = app.request();
        app.whenAskedForFile(m_scratch.write("broken.wayfare", "{\n oops"));
        app.press(QKeySequence::Open);
        QVERIFY(app.one<QMessageBox>()->text().contains("broken.wayfare: not valid JSON: line 2"));
        QCOMPARE(app.request(), original);

        WindowDriver other({}, {m_scratch.path("missing.csv")});
        QVERIFY(other.waitForPlan());
        QVERIFY(other.one<QMessageBox>()->text().contains("missing.csv: cannot be opened"));
        QVERIFY(other.shownText().contains("sample prices, not bookable"));
    }

    static void asksBeforeLosingChanges()
    {
        WindowDriver app;
        app.type("newCity", "Oslo");
        app.whenDialogOpens([](QWidget *dialog) { click(dialog, QMessageBox::Cancel); });
        QVERIFY(!app.window().close());
        app.whenDialogOpens([](QWidget *dialog) { click(dialog, QMessageBox::Discard); });
        QVERIFY(app.window().close());
    }

    void staysUsableDuringASearch()
    {
        WindowDriver app(m_scratch.write("long.wayfare", tripText(stopsOfLargestCities(45))));
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QLabel>("total"), 60'000);
        QCOMPARE(app.session().phase(), PlanSession::Phase::Searching);
        for (int edit = 0; edit < 10; ++edit) {
            QTest::keyClick(app.one<QSpinBox>("adults"), Qt::Key_Up);
            QVERIFY(!app.one<QLabel>("total")->isEnabled());
        }
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QLabel>("total")->isEnabled(), 60'000);
        app.press(QKeySequence("Ctrl+."));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("For 11 adults"));
        QVERIFY(!app.shownText().contains("✓"));
        // The window now closes while a search runs.
        app.press(QKeySequence::Refresh);
        QVERIFY(app.session().isBusy());
    }

    void drawsOneArcOverThePacific()
    {
        for (const QByteArray ends : {R"("from": "SFO", "to": "HKG")", R"("from": "ICN", "to": "YVR")"}) {
            WindowDriver app(m_scratch.write(
                "pacific.wayfare", tripText(ends + R"(, "start": "2027-06-01", "currency": "USD")")));
            QVERIFY(app.waitForPlan());
            const auto *map = app.one<MapView>();
            const QPolygonF arc = map->route().arcs.at(0).points;
            QVERIFY(arc.boundingRect().width() < 130);
            QVERIFY(map->viewport().visibleArea().contains(arc.boundingRect()));
            QCOMPARE(map->route().pins.at(1).position, arc.last());
        }
    }

    static void showsTheOptimumOfWorld9()
    {
        if (!hasOutsideData())
            QSKIP("WAYFARE_TEST_DATA is not set");
        WindowDriver app(outsideData("trips/world9.wayfare"), {outsideData("fares/world9.csv")});
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "$1,298");
        QVERIFY(app.shownText().contains("Best possible"));
    }

private:
    Scratch m_scratch;
};

} // namespace wayfare::test

QTEST_MAIN(wayfare::test::WindowTest)

#include "WindowTest.moc"
