#include "TestClasses.h"
#include "WindowDriver.h"
#include "map/MapView.h"
#include "results/ItineraryList.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDesktopServices>
#include <QLabel>
#include <QSpinBox>

namespace wayfare::test {

class PlacesTest : public WindowTestCase
{
    Q_OBJECT

public slots:
    void receive(const QUrl &link) { m_opened = link; }

private:
    static bool chooseOnLeg(const WindowDriver &app, int leg, const QString &command)
    {
        auto *list = app.one<ItineraryList>();
        list->setCurrentIndex(list->model()->index(2 * leg, 0));
        QTest::keyClick(list, Qt::Key_Return);
        return WindowDriver::chooseFromMenu(command);
    }

    static void enterPrice(const WindowDriver &app, const QString &price)
    {
        auto *box = app.one<QDoubleSpinBox>("wayPrice");
        QTest::keyClicks(box, price);
        QTest::keyClick(box, Qt::Key_Return);
    }

    QUrl m_opened;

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
        QVERIFY2(shown.contains(
                     QRegularExpression("(Kyoto → Osaka|Osaka → Kyoto), 1 h · train or bus, estimated, ≈")),
                 qPrintable(shown));
        QVERIFY(app.one<QLabel>("total")->text().startsWith("≈"));
        QVERIFY(shown.contains("includes an estimated"));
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

    void anEstimateIsFollowedCorrectedOrStruckOutFromItsLeg()
    {
        WindowDriver app(
            writeTrip(
                R"("from": "Vienna", "to": "Budapest", "start": "2027-06-01", "currency": "EUR", "adults": 2, "overland": {"maxKm": 400})"),
            {scratch().write("fares.csv", "from,to,depart,price\nVIE,BUD,2027-06-01,90")});
        const auto total = [&] { return app.waitForPlan() ? app.one<QLabel>("total")->text() : QString(); };
        QVERIFY(total().startsWith("≈ €5"));

        QDesktopServices::setUrlHandler("https", this, "receive");
        const auto restore = qScopeGuard([] { QDesktopServices::unsetUrlHandler("https"); });
        QVERIFY(chooseOnLeg(app, 0, "Directions"));
        QVERIFY(m_opened.query().contains("origin=48.21,16.37"));

        QVERIFY(chooseOnLeg(app, 0, "Correct the Price"));
        enterPrice(app, "13");
        QCOMPARE(total(), "€26");
        QCOMPARE(app.request().links.count(), 2);

        app.command("Undo");
        QVERIFY(total().startsWith("≈"));
        QVERIFY(chooseOnLeg(app, 0, "No Train or Bus"));
        QCOMPARE(total(), "€180");
        QVERIFY(app.shownText().contains("No train or bus: Vienna – Budapest"));
    }

    void aTransferIsShownAndPriced()
    {
        WindowDriver app(
            writeTrip(R"("from": "ICN", "to": "Kyoto", "start": "2027-06-01", "currency": "EUR")"),
            {scratch().write("fares.csv",
                             "from,to,depart,price\nICN,KIX,2027-06-01,90\nICN,ITM,2027-06-01,100")});
        QVERIFY(app.waitForPlan());
        QVERIFY(
            app.shownText().contains(QRegularExpression("Land at Osaka Kansai, about \\d+ min to Kyoto")));
        QVERIFY(chooseOnLeg(app, 0, "Price the Way"));
        enterPrice(app, "25");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Land at Osaka Itami"));

        app.click("moreOptions");
        app.type("transferPrice", "5");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€95");
        app.click("removeTransfer");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€90");
    }

    void theOptionsTurnOverlandOnAndRequireALink()
    {
        WindowDriver app(
            writeTrip(R"("from": "Vienna", "to": "Budapest", "start": "2027-06-01", "currency": "EUR")"),
            {scratch().write("fares.csv", "from,to,depart,price\nVIE,BUD,2027-06-01,90")});
        app.click("moreOptions");
        for (int step = 0; step < 3; ++step)
            QTest::keyClick(app.one<QComboBox>("overland"), Qt::Key_Down);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().overland.value().duration, Minutes(720));
        QVERIFY(app.trip().legs.front().isEstimate());

        app.addWay("addLink", {"Vienna", "Budapest", "120"});
        QTest::keyClick(app.one<QComboBox>("linkUse"), Qt::Key_Down);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€120");
    }
};

std::unique_ptr<QObject> newPlacesTest()
{
    return std::make_unique<PlacesTest>();
}

} // namespace wayfare::test

#include "PlacesTest.moc"
