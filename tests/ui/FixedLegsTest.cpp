#include "TestClasses.h"
#include "WindowDriver.h"
#include "results/ItineraryList.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialog>

namespace wayfare::test {

/// Flights that are kept, changed, booked and released.
class FixedLegsTest : public WindowTestCase
{
    Q_OBJECT

    QStringList fares() const
    {
        return {scratch().write(
            "fares.csv",
            "from,to,depart,minutes,price\nOPO,RIX,2027-06-01T06:00,240,10\nOPO,RIX,2027-06-01T12:00,240,30\n"
            "RIX,OPO,2027-06-03T12:00,240,20\nRIX,OPO,2027-06-04T12:00,240,40\n"
            "RIX,ATH,2027-06-03T12:00,180,25\nATH,OPO,2027-06-05T12:00,240,50\n")};
    }

    QString toRiga() const
    {
        return writeTrip(
            R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "RIX", "nights": 2}])");
    }

    [[nodiscard]] static bool chooseForFirstLeg(const WindowDriver &app, const QString &entry)
    {
        app.clickLeg(0);
        return WindowDriver::chooseFromMenu(entry);
    }

    static void fill(QWidget *dialog, std::initializer_list<std::pair<const char *, const char *>> fields)
    {
        for (const auto &[name, text] : fields) {
            auto *field = dialog->findChild<QWidget *>(name);
            QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(field, text);
        }
        QTest::keyClick(dialog->findChild<QWidget *>("bookedReference"), Qt::Key_Enter);
    }

private slots:
    void aFlightPickedByHandStaysUntilItIsReleased()
    {
        WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        QVERIFY(chooseForFirstLeg(app, "12:00"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Kept: the rest is planned around it"));
        QTest::keyClick(app.one("nightsLeast"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price.toMajor(), 70.0);

        app.click("releaseFlight");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price.toMajor(), 50.0);
    }

    void aReturnTicketIsChangedBookedAndReleasedAsAWhole()
    {
        WindowDriver app(
            toRiga(),
            {scratch().write("returns.csv", "from,to,depart,minutes,price,returnDepart,returnMinutes\n"
                                            "OPO,RIX,2027-06-01T06:00,240,25,2027-06-03T12:00,240\n"
                                            "OPO,RIX,2027-06-01T06:00,240,35,2027-06-03T18:00,240\n")});
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Return ticket, with Thu 3 Jun"));
        QVERIFY(chooseForFirstLeg(app, "18:00"));
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().fixedLegs.count(), 2);
        QCOMPARE(app.trip().price.toMajor(), 35.0);

        app.whenDialogOpens(
            [](QWidget *dialog) { fill(dialog, {{"bookedPrice", "38"}, {"bookedReference", "K7Q2ZP"}}); });
        QVERIFY(chooseForFirstLeg(app, "I Booked This"));
        QTRY_VERIFY(app.request().fixedLegs.back().purchase.isBooked());
        QVERIFY(app.waitForPlan());
        QVERIFY(app.trip().isBookedWhole());
        QCOMPARE(app.trip().price.toMajor(), 38.0);

        QVERIFY(chooseForFirstLeg(app, "Release This Ticket"));
        QVERIFY(app.request().fixedLegs.empty());
    }

    void anEditThatConflictsWithAKeptFlightSaysSo()
    {
        WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        QVERIFY(chooseForFirstLeg(app, "Keep This Flight"));
        app.click("moreOptions");
        QTest::keyClick(app.one("adults"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("is for 1 traveller. Release it"));
        app.click("remedy");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price.toMajor(), 60.0);
    }

    void aFlightIsRecordedAsBooked()
    {
        WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        QVERIFY(chooseForFirstLeg(app, "Booked This"));
        fill(app.one<QDialog>(), {{"bookedPrice", "12"}, {"bookedReference", "<b>X1"}});
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price.toMajor(), 32.0);
        QVERIFY(app.shownText().contains("Booked · reference <b>X1"));
    }

    void aBookingHasItsBagFeeUnlessItIncludesTheBags()
    {
        WindowDriver app(
            writeTrip(
                R"("from": "STN", "to": "FCO", "start": "2027-06-01", "currency": "EUR", "checkedBags": 1)"),
            {scratch().write("bare.csv", "from,to,depart,price,checkedBags\nSTN,FCO,2027-06-01,40,0")});
        QVERIFY(app.waitForPlan());
        for (const bool includesBags : {false, true}) {
            app.openTab("Tickets");
            app.click("booked");
            auto *dialog = app.one<QDialog>();
            app.one<QCheckBox>("bookedBags")->setChecked(includesBags);
            fill(dialog, {{"bookedReference", "X1"}});
            QVERIFY(app.waitForPlan());
            QCOMPARE(app.trip().price.toMajor(), includesBags ? 40.0 : 72.0);
        }
    }

    void aFlightBookedElsewhereIsTypedIn()
    {
        WindowDriver app(toRiga(), fares());
        app.command("Add a Booked");
        auto *dialog = app.one<QDialog>();
        fill(dialog, {{"bookedFrom", "Porto"},
                      {"bookedTo", "RIX"},
                      {"bookedLeaves", "22:00"},
                      {"bookedLands", "late"}});
        QVERIFY(app.shownText(dialog).contains("Give a time such as"));
        fill(dialog, {{"bookedLands", "04:00"}, {"bookedPrice", "99"}});
        QVERIFY(app.waitForPlan());
        // Landing at 04:00 takes the night before, so the second night ends on 3 June.
        QCOMPARE(app.trip().price.toMajor(), 119.0);
        QCOMPARE(app.trip().legs.front().duration, std::optional(Minutes(240)));
        QVERIFY(app.shownText().contains("bed from Tue 1 Jun, the night before"));
    }
};

std::unique_ptr<QObject> newFixedLegsTest()
{
    return std::make_unique<FixedLegsTest>();
}

} // namespace wayfare::test

#include "FixedLegsTest.moc"
