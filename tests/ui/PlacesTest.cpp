#include "TestClasses.h"
#include "WindowDriver.h"
#include "map/MapView.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QLabel>

namespace wayfare::test {

class PlacesTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    static void plansTorontoToAsiaAtFirstStart()
    {
        WindowDriver app;
        app.press(QKeySequence::New);
        app.type("from", "Toronto");
        for (const char *city : {"Tokyo", "Kyoto", "Osaka", "Seoul", "Bangkok"})
            app.type("newCity", city);
        QVERIFY(app.waitForPlan());

        const QString shown = app.shownText();
        QVERIFY2(shown.contains(QRegularExpression("(Kyoto → Osaka|Osaka → Kyoto), .*(train|coach).*≈")),
                 qPrintable(shown));
        QVERIFY(app.one<QLabel>("total")->text().startsWith("≈"));
        QVERIFY(shown.contains("estimated"));
        const MapTrip drawn = MapTrip::of(app.trip(), Projection::Miller);
        QVERIFY(std::ranges::count(drawn.arcs, MapTrip::Arc::Kind::Estimate, &MapTrip::Arc::kind) > 0);
        QVERIFY(std::ranges::count(drawn.pins, "Kyoto",
                                   [](const MapTrip::Pin &pin) { return pin.city->name; }) == 1);
    }

    static void enterTakesAMatchButNeverALookalike()
    {
        using Keys = std::vector<Qt::Key>;
        for (const auto &[text, offer, keys, added] :
             {std::tuple("Maui", "Maui, United States (island)", Keys{Qt::Key_Return}, "Maui"),
              {"Valencia", "Valencia, Spain (VLC)", {Qt::Key_Return}, "Valencia, Spain"},
              {"Kopenhagn", "Did you mean Copenhagen", {Qt::Key_Return}, "Kopenhagn"},
              {"Kopenhagn", "Did you mean Copenhagen", {Qt::Key_Down, Qt::Key_Return}, "Copenhagen"}}) {
            const WindowDriver app;
            app.type("newCity", text, false);
            auto *popup = qobject_cast<QAbstractItemView *>(QApplication::activePopupWidget());
            QVERIFY2(popup, text);
            QVERIFY2(popup->model()->index(0, 0).data().toString().startsWith(offer), text);
            for (const Qt::Key key : keys)
                QTest::keyClick(popup, key);
            QCOMPARE(app.request().stops.back().options.front().names.front(), added);
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.shownText().contains("Did you mean Copenhagen?"), QString(added) == "Kopenhagn");
        }
    }

    void untickingAnAirportKeepsTheWaysToTheOthers()
    {
        const WindowDriver app(
            writeTrip(R"("from": "London", "to": "RIX", "start": "2027-06-01", "currency": "EUR")"),
            {scratch().write("fares.csv",
                             "from,to,depart,price\nSTN,RIX,2027-06-01,10\nLGW,RIX,2027-06-01,90")});
        QVERIFY(app.chooseAmongAirports("STN"));
        QVERIFY(app.waitForPlan());
        QVERIFY(std::ranges::count(app.request().from.names, "London (LGW)") == 1);
        QCOMPARE(app.trip().legs.front().from.key.id, "LGW");
        QVERIFY(app.trip().legs.front().before.value().price.minorUnits() > 0);
        QVERIFY(app.chooseAmongAirports("STN"));
        QCOMPARE(app.request().from.names, std::vector<std::string>{"London"});
    }

    void airportsByTheirCodesStaySo()
    {
        const WindowDriver app(
            writeTrip(R"("from": "LHR", "to": "RIX", "start": "2027-06-01", "currency": "EUR")"));
        QVERIFY(app.chooseAmongAirports("LGW"));
        QCOMPARE(app.request().from.names, (std::vector<std::string>{"LHR", "LGW"}));
    }

    void anotherTownsAirportIsAddedWithTheWayToIt()
    {
        const WindowDriver app(
            writeTrip(R"("from": "Vienna", "to": "OPO", "start": "2027-06-01", "currency": "EUR")"),
            {scratch().write("fares.csv",
                             "from,to,depart,price\nBTS,OPO,2027-06-01,10\nVIE,OPO,2027-06-01,200")});
        QVERIFY(app.chooseAmongAirports("Airports of Other Towns"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.front().from.key.id, "VIE");
        QVERIFY(app.chooseAmongAirports("BTS"));
        app.type("newWayPrice", "7");
        QCOMPARE(app.total(), "€17");
    }

    static void anAirportFromTheListIsReachedFromItsTown()
    {
        const WindowDriver app;
        app.type("from", "Gatwick");
        QCOMPARE(app.request().from.names, std::vector<std::string>{"London (LGW)"});
        QVERIFY(!app.state().resolved().from.transfers.empty());
        app.type("from", "LGW");
        QCOMPARE(app.request().from.names, std::vector<std::string>{"LGW"});
        QVERIFY(app.state().resolved().from.transfers.empty());
    }
};

std::unique_ptr<QObject> newPlacesTest()
{
    return std::make_unique<PlacesTest>();
}

} // namespace wayfare::test

#include "PlacesTest.moc"
