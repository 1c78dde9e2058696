#include "Formatting.h"
#include "Language.h"
#include "TestClasses.h"
#include "WindowDriver.h"
#include "charts/Charts.h"
#include "editor/RequestEditor.h"
#include "map/MapView.h"
#include "results/ItineraryList.h"
#include "results/TripTable.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QMenu>
#include <QScrollBar>
#include <QTabWidget>
#include <QToolTip>

namespace wayfare::test {
namespace {

constexpr auto oneWay =
    R"("from": "OPO", "to": "RIX", "start": {"earliest": "2027-06-01", "latest": "2027-06-02"}, "currency": "EUR")";
constexpr auto threeFlights = "from,to,depart,minutes,price,airline,url\nOPO,RIX,2027-06-01T06:00,720,40,,"
                              "file:///bin/sh\nOPO,RIX,2027-06-01T07:00,360,70\n"
                              "OPO,RIX,2027-06-01T08:00,240,200\nOPO,RIX,2027-06-01T09:00,600,75,<i>Slow & "
                              "Co\nOPO,RIX,2027-06-02T09:00,600,90";

} // namespace

class ResultsTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    static void firstStartInvitesATripAndOffersAnExample()
    {
        WindowDriver app{WindowDriver::FirstStart()};
        QVERIFY(app.waitForPlan());
        QVERIFY(app.one("from")->hasFocus());
        QVERIFY(app.shownText().contains("Where does your trip start?"));
        app.click("example");
        QVERIFY(app.waitForPlan());
        const int daysAhead = app.trip().legs.front().depart.date() - toDate(QDate::currentDate());
        QVERIFY(daysAhead > 0 && daysAhead < 60);
        QVERIFY(app.window().windowTitle().startsWith("Example trip"));
        QCOMPARE(app.one<QLabel>("total")->text(), Format::money(app.trip().price, true));
        for (const char *text :
             {"sample prices, not bookable", "Best possible", "nights in Prague", "Separate one-way tickets"})
            QVERIFY2(app.shownText().contains(text), text);
        QVERIFY(app.window().minimumSizeHint().width() <= 1280 &&
                app.window().minimumSizeHint().height() <= 720);
        app.press(QKeySequence("Ctrl+5"));
        QCOMPARE(*app.one<ProgressChart>()->points().back().trip, app.trip());
    }

    static void followsThePaletteAndTheScale()
    {
        const QPalette usual = QApplication::palette();
        const auto restore = qScopeGuard([&] { QApplication::setPalette(usual); });
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        for (const bool isDark : {true, false}) {
            QApplication::setPalette(isDark ? QPalette(QColor(0x353535), QColor(0x2b2b2b)) : usual);
            QTest::qWait(50);
            for (QWidget *view :
                 QWidgetList{app.one<MapView>(), app.one<FrontierChart>(), app.one<ItineraryList>()}) {
                const QImage picture = view->grab().toImage();
                QCOMPARE(picture.width(),
                         view->width() * std::max(1, qEnvironmentVariableIntValue("QT_SCALE_FACTOR")));
                const QColor average =
                    picture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0);
                QCOMPARE(average.lightness() < 128, isDark);
            }
        }
    }

    static void speaksTheChosenLanguage()
    {
        const QLocale usual;
        const auto restore = qScopeGuard([&] {
            QLocale::setDefault(usual);
            chooseLanguage({});
            installLanguage();
        });
        WindowDriver().command("Deutsch");
        installLanguage();
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        for (const char *text : {"Beispielpreise, nicht buchbar", "Bestmöglich", "Nächte in Rom",
                                 "Lissabon → ", "Für 1 Erwachsenen."})
            QVERIFY2(app.shownText().contains(text), text);
        app.click("moreOptions");
        app.click("flightRules");
        app.click("costOptions");
        app.click("unfold");
        QTest::qWait(50);
        QVERIFY(app.window().minimumSizeHint().width() <= 1280);
        QCOMPARE(app.one<RequestEditor>()->horizontalScrollBar()->maximum(), 0);
    }

    void showsThreeObjectivesSideBySide()
    {
        WindowDriver app(writeTrip(oneWay), {scratch().write("fares.csv", threeFlights)});
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one("cheapest")->accessibleDescription(), "€40, 12 h");
        QCOMPARE(app.one("balanced")->accessibleDescription(), "€70, 6 h, €30 over cheapest");
        QCOMPARE(app.one("fastest")->accessibleDescription(), "€200, 4 h, €160 over cheapest");
        app.click("balanced");
        QTest::keyClick(app.one("hourSlider"), Qt::Key_End);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€200");
        app.click("cheapest");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€40");
    }

    void picksATripInAChart()
    {
        WindowDriver app(writeTrip(oneWay), {scratch().write("fares.csv", threeFlights)});
        QVERIFY(app.waitForPlan());
        auto *chart = app.one<FrontierChart>();
        QCOMPARE(chart->points().size(), 3U);
        hoverAt(chart->viewport(), chart->pixelOf(chart->points()[1]));
        QVERIFY(QToolTip::text().contains("€70"));
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->points()[1]));
        QVERIFY(app.shownText().contains("Your pick: €30 more, 6 h quicker"));
        QVERIFY(app.one<QAbstractButton>("balanced")->isChecked());
        QVERIFY(!app.one<QAbstractButton>("cheapest")->isChecked());
        QTest::keyClick(chart, Qt::Key_Left);
        QCOMPARE(app.one<QLabel>("total")->text(), "€200");
        app.click("showBest");
        QCOMPARE(app.one<QLabel>("total")->text(), "€40");
        app.click("byLength");
        QCOMPARE(chart->points().front().x, 1.0);

        app.press(QKeySequence("Ctrl+2"));
        QVERIFY(app.waitForSuggestions());
        app.press(Qt::Key_End);
        QCOMPARE(app.one<QLabel>("total")->text(), "€90");
        QTest::keyClick(app.one("startLast"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€40");
    }

    void aLegOffersTheOtherFlightsOfItsDay()
    {
        WindowDriver app(writeTrip(oneWay), {scratch().write("fares.csv", threeFlights)});
        QVERIFY(app.waitForPlan());
        app.clickLeg(0);
        QVERIFY(!WindowDriver::chooseFromMenu("€90"));
        QVERIFY(!WindowDriver::chooseFromMenu("Book at"));
        QVERIFY(WindowDriver::chooseFromMenu("€75"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("<i>Slow & Co"));
        QVERIFY(app.window().isWindowModified());

        QTest::keyClick(app.one("startLast"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€75");
        for (const char *total : {"€75", "€40"}) {
            app.command("Undo");
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.one<QLabel>("total")->text(), total);
        }
        QVERIFY(!app.window().isWindowModified());
    }

    void aPinKeepsThePartyThatItWasPricedFor()
    {
        WindowDriver app(writeTrip(oneWay), {scratch().write("fares.csv", threeFlights)});
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence("Ctrl+D"));
        app.click("moreOptions");
        QTest::keyClick(app.one("adults"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence("Ctrl+4"));
        app.press(Qt::Key_End);
        QVERIFY(app.shownText().contains("does not meet the present request"));
        QVERIFY(app.shownText().contains("For 1 adult."));
        QVERIFY(!app.state().shown.isChosen());
    }

    void saysWhenAPickHasOutlivedItsFares()
    {
        WindowDriver app(
            writeTrip(oneWay),
            {scratch().write("fares.csv", threeFlights),
             scratch().write("gone.csv", "from,to,depart,minutes,price\nOPO,RIX,2027-06-02T09:00,60,80")});
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence("Ctrl+2"));
        QVERIFY(app.waitForSuggestions());
        app.press(Qt::Key_End);
        QVERIFY(app.shownText().contains("Your pick: €40 more"));
        QVERIFY(app.window().isWindowModified());
        app.openMenu("Fare &Tables");
        QVERIFY(WindowDriver::chooseFromMenu("Remove gone.csv"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("the fares no longer hold it at this price"));
    }

    void theStreamLeavesAPickedTripAlone()
    {
        WindowDriver app(writeTrip(stopsOfLargestCities(28)));
        QVERIFY(QTest::qWaitFor([&] { return app.state().shown.trip.has_value(); }, 60'000));
        const Itinerary first = app.trip();
        app.clickLeg(0);
        QApplication::activePopupWidget()->close();
        QTRY_VERIFY_WITH_TIMEOUT(app.state().solution().best->price < first.price, 60'000);
        QCOMPARE(app.trip(), first);
        QTRY_VERIFY(app.shownText().contains("Your pick"));
    }

    void pinsTripsInOtherOrdersAndSavesThem()
    {
        const QString path = writeTrip(stopsOfLargestCities(4));
        Itinerary other;
        {
            WindowDriver app(path);
            QVERIFY(app.waitForPlan());
            app.press(QKeySequence("Ctrl+D"));
            app.press(QKeySequence("Ctrl+3"));
            QCOMPARE(app.one<TripTable>("orders")->topLevelItemCount(), 11);
            app.press(Qt::Key_End);
            other = app.trip();
            app.press(QKeySequence("Ctrl+D"));
            app.openTab("Pinned (2)");
            QVERIFY(app.one<TripTable>("pins")->topLevelItem(1)->text(1).startsWith("+€"));
            app.click("remove");
            app.press(QKeySequence::Save);
        }
        WindowDriver app(path);
        QVERIFY(app.waitForPlan());
        app.press(QKeySequence("Ctrl+4"));
        app.press(Qt::Key_End);
        QCOMPARE(app.trip(), other);
        QVERIFY(app.shownText().contains("does not meet the present request"));
        app.press(QKeySequence::Delete);
        QCOMPARE(app.state().document.contents->pinned.size(), 1U);
    }

    void saysWhyNoTripFits()
    {
        WindowDriver app(fixture("every-key.wayfare"),
                         {scratch().write("few.csv", "from,to,depart,price\nLIS,LHR,2027-07-01,5")});
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("No flight leaves Lisbon between 1 and 3 June 2027"));
    }

    void appliesARemedyWithOneClick()
    {
        WindowDriver app(
            writeTrip(R"("from": "LIS", "start": {"earliest": "2027-06-03", "latest": "2027-06-09"},
            "stops": [{"place": "RIX", "nights": {"min": 2, "max": 2}}], "currency": "EUR")"),
            {scratch().write("two.csv",
                             "from,to,depart,price\nLIS,RIX,2027-06-04,90\nRIX,LIS,2027-06-07,80")});
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QAbstractButton>("remedy")->text(), "Stay 3 nights in Riga");
        app.click("remedy");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€170");
        QCOMPARE(app.request().stops.front().nights, (NightRange{2, 3}));

        app.press(QKeySequence::Undo);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.all("remedy").size(), 1);
    }

    void showsTheOptimumOfWorld9()
    {
        if (!hasOutsideData())
            QSKIP("WAYFARE_TEST_DATA is not set");
        WindowDriver app(scratch().ticketsAlone("world9"), {outsideData("fares/world9.csv")});
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "$1,298");
        QVERIFY(app.shownText().contains("Best possible"));
    }

    void aChartShowsWhatEachFurtherCityCosts()
    {
        WindowDriver app(
            writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "optionalStops": 1,
            "stops": [{"place": "RIX", "nights": 2, "optional": true}, {"place": "ATH", "nights": 2, "optional": true}])"),
            {scratch().write("fares.csv",
                             "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T06:00,240,10\nOPO,RIX,2027-06-"
                             "01T12:00,240,30\n"
                             "RIX,OPO,2027-06-03T12:00,240,20\nRIX,OPO,2027-06-04T12:00,240,40\n"
                             "RIX,ATH,2027-06-03T12:00,180,25\nATH,OPO,2027-06-05T12:00,240,50\n")});
        auto *tabs = app.one<QTabWidget>("comparisons");
        tabs->setCurrentIndex(tabs->count() - 1);
        QVERIFY(app.waitForPlan());
        auto *chart = app.one<StopCountChart>();
        QCOMPARE(chart->points().size(), 2U);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->points().back()));
        QCOMPARE(app.trip().price.toMajor(), 85.0);
        QVERIFY(app.shownText().contains("another number of cities"));
    }
};

std::unique_ptr<QObject> newResultsTest()
{
    return std::make_unique<ResultsTest>();
}

} // namespace wayfare::test

#include "ResultsTest.moc"
