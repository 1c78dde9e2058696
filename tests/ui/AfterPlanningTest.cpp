#include "TestClasses.h"
#include "WindowDriver.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>

namespace wayfare::test {

class AfterPlanningTest : public WindowTestCase
{
    Q_OBJECT

    QString tour() const
    {
        return writeTrip(R"("from": "OPO", "currency": "EUR", "doorToDoor": false, "start": "2027-06-01",
            "stops": [{"place": "Rome", "nights": {"min": 2, "max": 4}}, {"place": "Florence", "nights": {"min": 2, "max": 3}}])");
    }

    QString fares() const
    {
        return scratch().write("fares.csv", "from,to,depart,arrive,price,mode\n"
                                            "OPO,FCO,2027-06-01T07:15,2027-06-01T11:05,60,flight\n"
                                            "OPO,FCO,2027-06-01T15:00,2027-06-01T18:50,70,flight\n"
                                            "Rome,Florence,2027-06-04T10:00,2027-06-04T11:35,20,train\n"
                                            "Rome,Florence,2027-06-05T10:00,2027-06-05T11:35,25,train\n"
                                            "FLR,OPO,2027-06-07T12:00,2027-06-07T14:00,80,flight\n");
    }

    static void book(WindowDriver &app, const QStringList &names)
    {
        QStringList paths;
        for (const QString &name : names)
            paths.append(fixture("corpus/Confirmation/" + name));
        app.window().receive(paths);
        QTRY_VERIFY(app.one<QPushButton>("addBookings"));
        app.click("addBookings");
        QVERIFY(app.waitForPlan());
    }

private slots:
    void aCancellationInTheMiddleIsReplannedSavedAndReopened()
    {
        const QString path = tour();
        WindowDriver app(path, {fares()});
        QVERIFY(app.waitForPlan());
        book(app, {"flight.eml", "train-and-hotel.html", "home.ics"});
        QVERIFY(app.trip().isBookedWhole());

        QVERIFY(app.chooseOnLeg(1, {"This Was"}));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs[1].depart.date().toIso(), "2027-06-05");
        QVERIFY(app.trip().purchaseOf(0).isBooked() && app.trip().purchaseOf(2).isBooked());
        for (const char *text :
             {"Refund to claim: €31", "PN4RT9", "What changed: No longer: Fri 4 Jun", "Pensão Aurora"})
            QVERIFY2(app.shownText().contains(QString::fromUtf8(text)), text);
        QVERIFY(!app.shownText().contains("taken out of the trip"));
        app.command("Save");

        const WindowDriver again(path);
        QVERIFY(again.waitForPlan());
        QVERIFY(again.request().excludedLegs == app.request().excludedLegs);
        QCOMPARE(again.request().bookingCount(), 4);
        QVERIFY(again.trip().hasSameFares(app.trip()));
        QVERIFY(again.shownText().contains("Refund to claim: €31"));
    }

    void cancellingHalfOfAReturnKeepsTheOtherHalfAndItsPrice()
    {
        WindowDriver app(tour(), {fares()});
        QVERIFY(app.waitForPlan());
        book(app, {"return.json"});
        QVERIFY(app.chooseOnLeg(0, {"This Was"}));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().purchaseOf(2).reference, "RT55AB");
        QCOMPARE(app.total(), "€380");
    }

    void pastedTextFillsTheFormIn()
    {
        WindowDriver app(tour(), {fares()});
        QVERIFY(app.waitForPlan());
        QApplication::clipboard()->setText(contentsOf(fixture("corpus/Confirmation/pasted.txt")));
        app.command("Paste");
        QTRY_VERIFY(app.one<QLineEdit>("bookedFlight"));
        app.one<QDialog>()->accept();
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().legs[0].flight, "TP842");
        QCOMPARE(app.trip().legs[0].arrive.toIso(), "2027-06-01T18:50+02:00");
        QCOMPARE(app.trip().purchaseOf(0).reference, "K7Q2ZP");
        QVERIFY(app.shownText().contains("without the price of 1 booking"));
    }

    void aFlightIsRuledOutAndAllowedAgain()
    {
        const WindowDriver app(tour(), {fares()});
        QVERIFY(app.waitForPlan());
        QVERIFY(app.chooseOnLeg(0, {"Not This Flight"}));
        QCOMPARE(app.total(), "€170");
        app.click("releaseFlight");
        QCOMPARE(app.total(), "€160");
    }

    void aBedIsBookedAndTheTripGoesToAChatAndAPhone()
    {
        WindowDriver app(tour(), {fares()});
        QVERIFY(app.waitForPlan());
        const auto lists = app.all<QListView>();
        QListView *list = *std::ranges::find(lists, "Itinerary", &QWidget::accessibleName);
        list->setCurrentIndex(list->model()->index(1, 0));
        QTest::keyClick(list, Qt::Key_Return);
        QVERIFY(WindowDriver::chooseFromMenu("Booked a Bed"));
        app.type("bedName", "Hotel <b>", false);
        app.type("bedPrice", "200", false);
        app.type("bedReference", "SECRET7");
        QCOMPARE(app.total(), "€360");

        app.command("Copy the Trip");
        const QString text = QApplication::clipboard()->text();
        QVERIFY(text.contains("Hotel <b>") && text.contains("Total €360") && !text.contains("SECRET7"));
        QVERIFY(std::ranges::max(text.split(u'\n'), {}, &QString::size).size() <= 40);

        app.whenAsked(QMessageBox::No);
        app.whenAskedForFile(scratch().path("trip.html"));
        app.command("Page for a Phone");
        const QByteArray page = contentsOf(scratch().path("trip.html"));
        QVERIFY(page.contains("Hotel &lt;b&gt;") && !page.contains("SECRET7"));
    }
};

std::unique_ptr<QObject> newAfterPlanningTest()
{
    return std::make_unique<AfterPlanningTest>();
}

} // namespace wayfare::test

#include "AfterPlanningTest.moc"
