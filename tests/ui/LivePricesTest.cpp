#include "ExampleTrip.h"
#include "FakeServices.h"
#include "Formatting.h"
#include "TestClasses.h"
#include "TokenStore.h"
#include "UserFiles.h"
#include "WindowDriver.h"
#include "map/MapView.h"
#include "results/ItineraryList.h"
#include "results/ItineraryRows.h"

#include <QDesktopServices>
#include <QLabel>

namespace wayfare::test {

namespace {

QByteArray bergamoToOrly(Date date)
{
    return "\"from\": \"BGY\", \"to\": \"ORY\", \"currency\": \"EUR\", \"start\": \"" +
           QByteArray::fromStdString(date.toIso()) + '"';
}

} // namespace

class LivePricesTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    void init()
    {
        m_kiwi = std::make_unique<LoopbackServer>(fakeKiwi(m_fares));
        qputenv("WAYFARE_KIWI_URL", m_kiwi->url().toEncoded());
        WindowTestCase::init();
    }

    void oneClickLeadsFromTheExampleToBookablePrices()
    {
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        QTRY_VERIFY(app.one("download")->isEnabled());
        QVERIFY(app.shownText().contains("Searches Kiwi.com"));
        QCOMPARE(m_kiwi->count(), 0);
        const Money optimum = app.trip().price;
        app.click("download");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price, optimum);
        QVERIFY(!app.shownText().contains("ample prices"));
        app.clickLeg(0, &ItineraryRows::Areas::title);
        for (const char *text : {"Best among the fares checked", "Kiwi.com, just now"})
            QVERIFY2(app.shownText().contains(text), text);
        QVERIFY(!app.shownText().contains(
            QRegularExpression("request|held|beaten|routes and days|bound|days of travel")));
        app.click("details");
        QVERIFY(app.one<QMessageBox>()->text().contains("possible days of travel"));
        app.one<QMessageBox>()->close();

        QDesktopServices::setUrlHandler("https", this, "openUrl");
        app.clickLeg(0, &ItineraryRows::Areas::link);
        QDesktopServices::unsetUrlHandler("https");
        QCOMPARE(m_opened.toString().toStdString(), app.trip().tickets.front().url);

        const int sent = m_kiwi->count();
        app.click("remove");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.size(), 5U);
        app.type("newCity", "Oslo");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("have not been asked for yet"));
        QVERIFY(app.one("downloadMissing"));
        QCOMPARE(m_kiwi->count(), sent);
    }

    static void anEditThatNeedsPricesKeepsTheLastTripInView()
    {
        WindowDriver app;
        app.click("remove");
        app.click("remove");
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        const Itinerary before = app.trip();

        app.type("newCity", "Athens");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Out of date"));
        QVERIFY(app.shownText().contains("have not been asked for yet: Lisbon → Athens"));
        QCOMPARE(app.one<QLabel>("total")->text(), Format::money(before.price, true));
        QVERIFY(!app.one<ItineraryList>()->isEnabled());
        QCOMPARE(app.one<MapView>()->shownTrip().arcs.size(), before.legs.size());
        QVERIFY2(!app.state().shown.isChosen(), "it must not be saved or exported for the new request");

        app.click("downloadMissing");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.size(), before.legs.size() + 1);
        QVERIFY(!app.shownText().contains("Out of date"));
        QVERIFY(app.one<ItineraryList>()->isEnabled());
    }

    static void aDownloadThatEndsEarlySaysSoBesideThePrice()
    {
        userSettings().setValue("live/mostRequests", 16);
        RequestLedger ledger;
        for (int sent = 0; sent < 460; ++sent)
            ledger.admit("kiwi", {2, 600}, {}, PacingClock());
        WindowDriver app;
        QTRY_VERIFY(app.shownText().contains("Kiwi.com has 140 of its 600 daily requests left"));
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Getting more prices may find a better trip."));
        QVERIFY(!app.shownText().contains("✓"));
        QVERIFY(app.one("downloadMissing"));
        QTRY_VERIFY(app.shownText().contains("124 of its 600"));
    }

    void ignavWarnsOfItsCostAndGivesALinkOnAClick()
    {
        const Date date = toDate(QDate::currentDate()) + 30;
        const LoopbackServer ignav(fakeIgnav(fareThroughLondon(date)));
        qputenv("WAYFARE_IGNAV_URL", ignav.url().toEncoded());
        qputenv("WAYFARE_IGNAV_TOKEN", "secret-token");
        WindowDriver app(writeTrip(bergamoToOrly(date)));
        app.whenDialogOpens([&](QWidget *dialog) {
            const auto accepting = qScopeGuard([&] { static_cast<QDialog *>(dialog)->accept(); });
            QVERIFY(app.shownText(dialog).contains("can cost you money"));
            app.click("kiwi");
            app.click("ignav");
        });
        app.command("Fare Sources");
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Ignav counts 1 request against your account."));

        QDesktopServices::setUrlHandler("https", this, "openUrl");
        const auto restore = qScopeGuard([] { QDesktopServices::unsetUrlHandler("https"); });
        app.clickLeg(0, &ItineraryRows::Areas::link);
        QTRY_COMPARE(m_opened, QUrl("https://airline.example/BGYORY"));
        QCOMPARE(ignav.count(), 2);
        QCOMPARE(m_kiwi->count(), 0);
    }

    void aLegShowsItsChanges()
    {
        const Date date = toDate(QDate::currentDate()) + 30;
        m_kiwi->setHandler(fakeKiwi(fareThroughLondon(date)));
        WindowDriver app(writeTrip(bergamoToOrly(date)));
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        for (const char *text :
             {"land at London Stansted (STN), leave from London Gatwick (LGW)", "check in again"})
            QVERIFY2(app.shownText().contains(text), text);
        QVERIFY(!app.shownText().contains("Change in London"));
        app.clickLeg(0, &ItineraryRows::Areas::title);
        for (const char *text : {"Change in London: 5 h 30 min", "(BGY) → ", "London Gatwick (LGW) → ",
                                 "London Stansted (STN) · "})
            QVERIFY2(app.shownText().contains(text), qPrintable(text + app.shownText()));
        QVERIFY(app.one<ItineraryList>()->model()->index(0, 0).data(Qt::ToolTipRole).isNull());
    }

    void aRefusalSaysWhenToComeBack()
    {
        m_kiwi->setHandler([](const Received &) { return Response{"<html><b>Blocked</b></html>", 403}; });
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("it refused access (HTTP 403), so Wayfare leaves it alone until"));
        QTRY_VERIFY(app.shownText().contains("Kiwi.com can be asked again from"));

        const int sent = m_kiwi->count();
        app.click("download");
        QVERIFY(app.waitForPlan());
        QCOMPARE(m_kiwi->count(), sent);
    }

    void aSavedTripReopensOfflineAndCanBeRefreshed()
    {
        Itinerary saved;
        {
            WindowDriver app;
            QTRY_VERIFY(app.one("download")->isEnabled());
            app.click("download");
            QVERIFY(app.waitForPlan());
            saved = app.trip();
            app.whenAskedForFile(scratch().path("live"));
            app.press(QKeySequence::Save);
        }
        const int sent = m_kiwi->count();
        m_kiwi->setHandler(fakeKiwi(dearerBy(*m_fares, Money(500, Currency()))));
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip(), saved);
        QCOMPARE(m_kiwi->count(), sent);
        app.press(QKeySequence("Ctrl+R"));
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QMessageBox>(), 60'000);
        QVERIFY(app.one<QMessageBox>()->text().contains(", €30 more."));
        QCOMPARE(app.trip().price, saved.price + Money(3000, Currency()));
        QVERIFY(app.window().isWindowModified());

        app.one<QMessageBox>()->close();
        m_kiwi->setHandler(
            fakeKiwi(parseFares("from,to,depart,minutes,price\nOPO,RIX,2027-06-01T10:00,240,50")));
        app.command("Refresh Prices");
        QTRY_VERIFY_WITH_TIMEOUT(app.shownText().contains("One of its flights is no longer offered"), 60'000);
    }

    void aFailedRefreshNamesItsCauseOnce()
    {
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        m_kiwi->setHandler([](const Received &) { return Response{"<html>Sign in</html>"}; });
        app.command("Refresh Prices");
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QMessageBox>(), 60'000);
        QCOMPARE(app.one<QMessageBox>()->text().count("it sent a web page"), 1);
        QCOMPARE(app.state().document.history.size(), 1U);
    }

    void aFailedDownloadAddsNothingToThePriceHistory()
    {
        m_kiwi->setHandler([](const Received &) { return Response{"<html>Sign in</html>"}; });
        const Scratch files;
        const WindowDriver app(
            files.write("t.wayfare",
                        tripText(R"("from": "OPO", "to": "RIX", "start": "2027-06-01", "currency": "EUR")")),
            {files.write("t.csv", "from,to,depart,price,url\nOPO,RIX,2027-06-01,50,http://example.org\n")});
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("it sent a web page"));
        QCOMPARE(app.state().document.history.size(), 0U);
        app.openTab("Tickets");
        QVERIFY(app.shownText().contains("its link is not offered"));
    }

    void aFailureIsShownAsOneAndCanBeRetried()
    {
        m_kiwi->setHandler([](const Received &) { return Response{"<html><b>Sign in</b></html>"}; });
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Kiwi.com failed, and was not asked further: it sent a web page"));
        QVERIFY(app.shownText().contains("Prices are missing"));
        QVERIFY(!app.shownText().contains("no flights"));
        m_kiwi->setHandler(fakeKiwi(m_fares));
        app.click("downloadNews");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().fareKind, FareKind::Real);
    }

    void tripsAppearWhileFaresArriveAndSurviveCancellingOrClosing()
    {
        m_kiwi->setHandler([good = fakeKiwi(m_fares), count = 0](const Received &asked) mutable {
            return ++count <= 25 ? good(asked)
                                 : Response{.body = "data", .delivery = Response::Delivery::Stalled};
        });
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QTRY_VERIFY_WITH_TIMEOUT(app.shownText().contains("still asking for prices") && m_kiwi->count() > 25,
                                 90'000);
        QVERIFY(app.shownText().contains(QRegularExpression("Up to about \\d+ (s|min) more")));
        app.click("download");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("The download was cancelled"));
        QCOMPARE(app.trip().fareKind, FareKind::Real);
        app.click("downloadNews");
        QVERIFY(app.state().live.isBusy());
        app.whenAsked(QMessageBox::Discard);
        QVERIFY(app.window().close());
    }

    static void asksBeforeClosingLosesThePriceOfATripThatWasNeverSaved()
    {
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("download");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.state().document.history.size(), 1U);
        app.whenAsked(QMessageBox::Cancel);
        QVERIFY(!app.window().close());
    }

    void aDownloadFollowsEditsButNotAnotherTrip()
    {
        WindowDriver app;
        QTRY_VERIFY(app.one("download")->isEnabled());
        app.click("remove");
        app.click("download");
        app.command("Undo");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs.size(), 6U);

        m_kiwi->setHandler([](const Received &) {
            return Response{.body = "data", .delivery = Response::Delivery::Stalled};
        });
        app.press(QKeySequence("Ctrl+R"));
        QVERIFY(app.state().live.isBusy());
        app.whenAsked(QMessageBox::Discard);
        app.command("Example Trip");
        QVERIFY(!app.state().live.isBusy());
        QVERIFY(app.waitForPlan());
        QVERIFY(!app.one<QMessageBox>());
    }

    void otherSourcesAreOffUntilTurnedOn()
    {
        const LoopbackServer travelpayouts(fakeTravelpayouts(m_fares));
        qputenv("WAYFARE_TRAVELPAYOUTS_URL", travelpayouts.url().toEncoded());
        WindowDriver app;
        app.click("remove");
        app.click("remove");
        app.click("remove");
        QCOMPARE(app.state().live.choice.sources, std::vector{Source::Kiwi});
        app.whenDialogOpens([&](QWidget *dialog) {
            const auto accepting = qScopeGuard([&] { static_cast<QDialog *>(dialog)->accept(); });
            QVERIFY(app.shownText(dialog).contains("unofficial"));
            app.click("kiwi");
            app.click("travelpayouts");
            app.type("travelpayoutsToken", "secret-token", false);
        });
        app.command("Fare Sources");
#ifdef Q_OS_LINUX // The tests have no keychain there.
        QTRY_VERIFY(app.one<QMessageBox>());
        QVERIFY(app.one<QMessageBox>()->text().contains("The keychain did not take the token"));
        app.one<QMessageBox>()->close();
#endif
        app.command("Get Live Prices");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().tickets.front().provenance->source, "travelpayouts");
        QCOMPARE(m_kiwi->count(), 0);
        userSettings().sync();
        QVERIFY(!contentsOf(userSettings().fileName()).contains("secret-token"));
        bool isRemoved = false;
        storeToken(Source::Travelpayouts, {}, this, [&](const QString &) { isRemoved = true; });
        QTRY_VERIFY(isRemoved);
    }

public slots:
    void openUrl(const QUrl &url) { m_opened = url; }

private:
    SharedFares m_fares = inventedFares(exampleTrip(toDate(QDate::currentDate()), Currency()));
    std::unique_ptr<LoopbackServer> m_kiwi;
    QUrl m_opened;
};

std::unique_ptr<QObject> newLivePricesTest()
{
    return std::make_unique<LivePricesTest>();
}

} // namespace wayfare::test

#include "LivePricesTest.moc"
