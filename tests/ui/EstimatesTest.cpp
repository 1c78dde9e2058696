#include "TestClasses.h"
#include "WindowDriver.h"

#include <QComboBox>
#include <QDesktopServices>

namespace wayfare::test {

/// Estimated legs and transfers, and the user's own in their place.
class EstimatesTest : public WindowTestCase
{
    Q_OBJECT

public slots:
    void receive(const QUrl &link) { m_opened = link; }

private:
    QString onFirstOfJune(const QByteArray &members) const
    {
        return writeTrip(R"("start": "2027-06-01", "currency": "EUR", )" + members);
    }

    QStringList fares(const QByteArray &rows) const
    {
        return {scratch().write("fares.csv", "from,to,depart,price\n" + rows)};
    }

    /// The address that an entry of a leg's menu opens.
    QString opened(const WindowDriver &app, int leg, const QStringList &entries)
    {
        QDesktopServices::setUrlHandler("https", this, "receive");
        const bool isChosen = app.chooseOnLeg(leg, entries);
        QDesktopServices::unsetUrlHandler("https");
        return isChosen ? std::exchange(m_opened, {}).toString(QUrl::FullyEncoded)
                        : QStringLiteral("no such entry");
    }

    QUrl m_opened;

private slots:
    void aLegIsLookedUpCorrectedOrStruckOut()
    {
        WindowDriver app(
            onFirstOfJune(R"("from": "Vienna", "to": "Budapest", "adults": 2, "doorToDoor": false,
                                          "overland": {"maxKm": 400})"),
            fares("VIE,BUD,2027-06-01,90"));
        QVERIFY(app.total().startsWith("≈"));
        const Mode mode = app.trip().legs.front().mode;
        QCOMPARE(opened(app, 0, {"Directions"}).toStdString(), app.trip().tickets.front().url);

        QVERIFY(app.chooseOnLeg(0, {"Correct the Price"}));
        app.type("wayPrice", "13");
        QCOMPARE(app.total(), "€26");
        QCOMPARE(app.request().links.count(), 1);
        QVERIFY(app.request().links.front().isBothWays);
        QCOMPARE(app.trip().legs.front().mode, mode);

        app.command("Undo");
        QVERIFY(app.total().startsWith("≈"));
        QVERIFY(app.chooseOnLeg(0, {"No Train, Coach or Ferry"}));
        QCOMPARE(app.total(), "€180");
        QVERIFY(app.shownText().contains("No way overland: Vienna – Budapest"));
    }

    void aTransferIsLookedUpAndPriced()
    {
        const WindowDriver app(onFirstOfJune(R"("from": "ICN", "to": "Kyoto")"),
                               fares("ICN,KIX,2027-06-01,90\nICN,ITM,2027-06-01,150"));
        QVERIFY(app.total().startsWith("≈"));
        QCOMPARE(opened(app, 0, {"Kyoto – Osaka Kansai", "Directions"}).toStdString(),
                 app.trip().legs.front().after.value().url);
        QVERIFY2(!app.chooseOnLeg(0, {"Kyoto – ", "Only"}), "it has no airport of its own");
        QVERIFY(app.chooseOnLeg(0, {"Kyoto – ", "Correct the Price"}));
        app.type("wayPrice", "250");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.front().to.key.id, "ITM");

        app.click("moreOptions");
        app.type("transferPrice", "5");
        QCOMPARE(app.total(), "€95");
        app.click("removeTransfer");
        QVERIFY(app.total().startsWith("≈"));
    }

    void theTransferOfAFareForAWholeCityIsPriced()
    {
        const WindowDriver app(onFirstOfJune(R"("from": "London", "to": "RIX")"),
                               fares("LON,RIX,2027-06-01,90"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.chooseOnLeg(0, {"London – ", "Correct the Price"}));
        app.type("wayPrice", "4");
        QCOMPARE(app.total(), "€94");
        QCOMPARE(app.request().transfers.front().airport.names, std::vector<std::string>{"LHR"});
    }

    void anAirportThatIsStruckOutIsNotUsed()
    {
        for (const auto &[home, cheap, dear, entry] :
             {std::tuple("Barcelona", "GRO", "BCN", "Use Only the Airports of Barcelona"),
              {"London", "STN", "LGW", "Do Not Use London Stansted"}}) {
            const WindowDriver app(
                onFirstOfJune(R"("to": "RIX", "from": )" + QByteArray(home).prepend('"').append('"')),
                fares(QByteArray(cheap) + ",RIX,2027-06-01,10\n" + dear + ",RIX,2027-06-01,200"));
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.trip().legs.front().from.key.id, cheap);
            QVERIFY(app.chooseOnLeg(0, {"Estimated", entry}));
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.trip().legs.front().from.key.id, dear);
            QVERIFY(app.trip().legs.front().before.value().isEstimate);
        }
    }

    void aCrossingIsNeverPricedAsTheWayToAnAirport()
    {
        const WindowDriver app(onFirstOfJune(R"("from": "OPO", "stops": [{"place": "Italy", "nights": 4}])"),
                               fares("OPO,PMO,2027-06-01,10\nMXP,OPO,2027-06-05,10\nPMO,OPO,2027-06-05,900"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(opened(app, 1, {"Palermo – Milan", "Directions"}).toStdString(),
                 app.trip().legs.back().before.value().url);
        QVERIFY(!app.chooseOnLeg(1, {"Palermo – Milan", "Correct the Price"}));
        QVERIFY(app.chooseOnLeg(1, {"Palermo – Milan", "Visit Only Palermo"}));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.back().from.key.id, "PMO");
        QVERIFY(app.request().transfers.empty());
    }

    void aPriceInAnotherCurrencySurvivesEditing()
    {
        const WindowDriver app(onFirstOfJune(R"("from": "London", "to": "RIX",
            "links": [{"from": "Oslo", "to": "Bergen", "price": 400, "currency": "NOK"}],
            "transfers": [{"place": "London", "airport": "STN", "price": 20, "currency": "GBP"}])"),
                               fares("STN,RIX,2027-06-01,10"));
        const auto in = [](double amount, const char *code) {
            return Money::fromMajor(amount, Currency::fromCode(code).value()).value();
        };
        QVERIFY(app.waitForPlan());
        QVERIFY(app.chooseOnLeg(0, {"Estimated", "Correct the Price"}));
        app.type("wayMinutes", "50");
        QCOMPARE(app.request().transfers.count(), 1);
        QCOMPARE(app.request().transfers.front().duration, Minutes(50));
        QCOMPARE(app.request().transfers.front().price, in(20, "GBP"));
        app.click("moreOptions");
        app.type("transferPrice", "22");
        app.type("linkPrice", "450");
        QTest::keyClicks(app.one("currency"), "USD");
        QCOMPARE(app.request().transfers.front().price, in(22, "GBP"));
        QCOMPARE(app.request().links.front().price, in(450, "NOK"));
    }

    void theOptionsTurnOverlandOnAndDescribeALink()
    {
        const WindowDriver app(onFirstOfJune(R"("from": "Vienna", "to": "Budapest")"),
                               fares("VIE,BUD,2027-06-01,90"));
        app.click("moreOptions");
        app.choose("overland", "Up to 12 h");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().overland.value().duration, Minutes(720));
        QVERIFY(app.trip().legs.front().isEstimate());

        app.addWay("addLink", {"Budapest", "Vienna", "20", "6"});
        app.click("linkBothWays");
        QTest::keyClicks(app.one("linkMode"), "F");
        app.type("linkDepart", "9:15");
        QCOMPARE(app.total(), "€20");
        QCOMPARE(app.trip().legs.front().mode, Mode::Ferry);
        QCOMPARE(app.trip().legs.front().depart.timeOfDay(), Minutes(9 * 60 + 15));

        app.type("linkFrom", "Vienna");
        app.type("linkTo", "Budapest");
        app.type("linkPrice", "320");
        QTest::keyClick(app.one<QComboBox>("linkUse"), Qt::Key_Down);
        QCOMPARE(app.total(), "€320");
    }
};

std::unique_ptr<QObject> newEstimatesTest()
{
    return std::make_unique<EstimatesTest>();
}

} // namespace wayfare::test

#include "EstimatesTest.moc"
