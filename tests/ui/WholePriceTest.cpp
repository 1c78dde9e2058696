#include "TestClasses.h"
#include "TripStorage.h"
#include "WindowDriver.h"
#include "charts/Charts.h"
#include "editor/CostOptions.h"
#include "editor/MoreOptions.h"

#include <QAbstractButton>

namespace wayfare::test {

/// Beds, the budget and what the balanced trip weighs.
class WholePriceTest : public WindowTestCase
{
    Q_OBJECT

    QString toRiga(const QByteArray &members) const
    {
        return writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", )" + members);
    }

    /// The flight at night is both the cheapest and the quickest.
    QStringList nightAndDay() const
    {
        return {scratch().write("fares.csv",
                                "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T20:00,240,50\n"
                                "OPO,RIX,2027-06-01T10:00,250,51\nRIX,OPO,2027-06-03T10:00,240,40")};
    }

private slots:
    static void aNewTripIsBalancedForItsPartyAndCurrency()
    {
        WindowDriver app;
        app.press(QKeySequence::New);
        const auto worths = [&] {
            return std::pair(app.request().hourValue.value().toMajor(),
                             app.request().oddHourValue.value().toMajor());
        };
        QCOMPARE(app.request().objective, Objective::Balanced);
        QCOMPARE(worths(), std::pair(15.0, 30.0));
        app.type("adults", "2");
        app.type("children", "1");
        QCOMPARE(worths(), std::pair(45.0, 90.0));
        app.click("moreOptions");
        QTest::keyClicks(app.one("currency"), "JPY");
        QCOMPARE(worths(), std::pair(8100.0, 16200.0));
        app.click("costOptions");
        app.type("oddHourValue", "500");
        app.type("children", "0");
        QCOMPARE(worths(), std::pair(5400.0, 500.0));
    }

    void theBalancedTripIsRightThoughItIsNotOnTheFrontier()
    {
        const WindowDriver app(toRiga(R"("to": "RIX", "hourValue": 15, "oddHourValue": 30)"), nightAndDay());
        const QString balanced = "€51, 4 h 10 min, €1 over cheapest";
        QVERIFY(app.waitForSuggestions());
        QCOMPARE(app.total(), "€50");
        QCOMPARE(app.one("balanced")->accessibleDescription(), balanced);

        app.click("balanced");
        QCOMPARE(app.total(), "€51");
        QCOMPARE(app.one("balanced")->accessibleDescription(), balanced);
        QCOMPARE(app.one("cheapest")->accessibleDescription(), "€50, 4 h");
        auto *chart = app.one<FrontierChart>();
        QCOMPARE(chart->points().size(), 2U);
        QVERIFY(chart->points().back().isAside);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->points().front()));
        QVERIFY(app.shownText().contains("Your pick"));
        QVERIFY(app.one<QAbstractButton>("cheapest")->isChecked());
    }

    void preferringTrainsTakesADearerOne()
    {
        const WindowDriver app(
            toRiga(R"("to": "RIX", "links": [{"from": "OPO", "to": "RIX", "price": 80, "minutes": 300}])"),
            nightAndDay());
        QCOMPARE(app.total(), "€50");
        app.click("costOptions");
        app.click("preferTrains");
        QCOMPARE(app.total(), "€80");
        app.click("preferTrains");
        QCOMPARE(app.total(), "€50");
    }

    void setsBedsBudgetAndTimesAtAirports()
    {
        const QByteArray stop = R"("stops": [{"place": "RIX", "nights": 2}])";
        const WindowDriver app(toRiga(stop), nightAndDay());
        app.click("costOptions");
        app.choose("lodging", "Hostels");
        QVERIFY(app.total().startsWith("≈"));
        app.type("tripNightlyCost", "30");
        QCOMPARE(app.total(), "€150");
        app.type("budget", "120");
        QVERIFY(app.waitForPlan());
        for (const char *text :
             {"Flights €90 · Beds €60", "€30 over the budget of €120", "bed from Tue 1 Jun"})
            QVERIFY2(app.shownText().contains(text), text);
        app.click("moreOptions");
        app.click("doorToDoor");
        app.choose("airportBefore", "1 h");
        app.choose("airportAfter", "15 min");
        QCOMPARE(app.request(), parseRequest(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR",
            "lodging": "hostel", "nightlyCost": 30, "budget": 120, "doorToDoor": false,
            "airportMinutes": {"before": 60, "after": 15}, )" +
                                             stop));
        app.click("unfold");
        app.click("freeBed");
        QCOMPARE(app.total(), "€90");
        app.type("budget", "0");
        QVERIFY(!app.request().budget);
    }

    void aTipBringsTheTripWithinItsBudget()
    {
        const WindowDriver app(
            toRiga(R"("stops": [{"place": "RIX", "nights": 2}], "lodging": "upscale", "budget": 190)"),
            nightAndDay());
        QVERIFY(app.waitForSuggestions());
        QVERIFY(app.shownText().contains("over the budget"));
        app.click("applyTip");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.trip().price.toMajor() <= 190);
    }

    void saysWhenToLeaveAndArrive()
    {
        const WindowDriver app(
            writeTrip(R"("from": "Porto", "to": "Riga", "start": "2027-06-01", "currency": "EUR",
            "airportMinutes": {"before": 60, "after": 20},
            "transfers": [{"place": "Porto", "airport": "OPO", "price": 2, "minutes": 30},
                          {"place": "Riga", "airport": "RIX", "price": 3, "minutes": 25}])"),
            nightAndDay());
        QCOMPARE(app.total(), "€55");
        QVERIFY(
            app.shownText().contains(QRegularExpression("Leave Porto 18:30.*OPO 20:00.*Reach Riga.* 02:45")));
    }

    void mistakesShowAtTheirRows()
    {
        const WindowDriver app(toRiga(R"("to": "RIX", "budget": -1, "nightlyCost": -1, "oddHourValue": -1,
            "flightValue": -1, "airportMinutes": {"before": 9999}, "overland": {"maxMinutes": 99999})"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.state().plan().mistakes.size(), 6U);
        const QString shown = app.shownText(app.one<CostOptions>()) + app.shownText(app.one<MoreOptions>());
        for (const QString &mistake :
             textsOf(app.state().plan().mistakes, [](const Field &) { return true; }))
            QVERIFY2(shown.contains(mistake), qPrintable(mistake));
    }

    static void aResultOfTheFirstReleaseOpensAsItWasSaved()
    {
        for (const char *name :
             {"version-1.wayfare", "version-1-tickets.wayfare", "version-1-bookings.wayfare"}) {
            WindowDriver app(fixture(name));
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.trip(), tripStoredAt(fixture(name)).value().chosen.value());
            QVERIFY2(app.state().shown.meetsRequest && !app.window().isWindowModified(), name);
        }
    }
};

std::unique_ptr<QObject> newWholePriceTest()
{
    return std::make_unique<WholePriceTest>();
}

} // namespace wayfare::test

#include "WholePriceTest.moc"
