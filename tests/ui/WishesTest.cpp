#include "TestClasses.h"
#include "WindowDriver.h"
#include "charts/Charts.h"
#include "results/ItineraryList.h"

#include <QApplication>
#include <QDialog>
#include <QTabWidget>

namespace wayfare::test {

class WishesTest : public WindowTestCase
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

    void offersASecondVisitAndConnections()
    {
        const QString table = scratch().write(
            "peru.csv",
            "from,to,depart,minutes,price,returnDepart,returnMinutes\n"
            "YYZ,LIM,2027-06-01T08:00,500,500,,\nLIM,CUZ,2027-06-03T08:00,90,60,,\nCUZ,LIM,2027-06-05T08:00,"
            "90,60,,\n"
            "LIM,YYZ,2027-06-05T14:00,500,500,,\nYYZ,LIM,2027-06-01T08:00,500,700,2027-06-06T08:00,500\n");
        WindowDriver app(writeTrip(R"("from": "YYZ", "start": "2027-06-01", "currency": "EUR",
            "stops": [{"place": "LIM", "nights": 2}, {"place": "CUZ", "nights": 2}])"),
                         {table});
        QVERIFY(app.waitForPlan());
        app.click("remedy");
        QVERIFY(app.waitForSuggestions());
        QVERIFY(app.shownText().contains("A missed connection is at your own risk"));
        QVERIFY(app.shownText().contains("Visit Lima again at the end, for a return ticket: saves €300"));
        app.click("applyTip");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().price.toMajor(), 820.0);

        app.click("moreOptions");
        QTest::keyClick(app.one("returnTickets"), Qt::Key_Down);
        QTest::keyClick(app.one("connections"), Qt::Key_Up);
        QVERIFY(app.waitForPlan());
        QVERIFY(!app.request().usesReturnTickets && !app.request().connections);
        QCOMPARE(app.trip().price.toMajor(), 1120.0);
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
        QCOMPARE(app.trip().price.toMajor(), 139.0);
        QCOMPARE(app.trip().legs.front().duration, std::optional(Minutes(240)));
        QVERIFY(app.shownText().contains("needs a bed from Tue 1 Jun"));
    }

    void aChartShowsWhatEachFurtherCityCosts()
    {
        WindowDriver app(
            writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "optionalStops": 1,
            "stops": [{"place": "RIX", "nights": 2, "optional": true}, {"place": "ATH", "nights": 2, "optional": true}])"),
            fares());
        auto *tabs = app.one<QTabWidget>("comparisons");
        tabs->setCurrentIndex(tabs->count() - 1);
        QVERIFY(app.waitForPlan());
        auto *chart = app.one<StopCountChart>();
        QCOMPARE(chart->points().size(), 2U);
        QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->pixelOf(chart->points().back()));
        QCOMPARE(app.trip().price.toMajor(), 85.0);
        QVERIFY(app.shownText().contains("another number of cities"));
    }

    void offersLongerStaysInPlaceOfNightsInTransit()
    {
        WindowDriver app(writeTrip(
            R"("from": "OPO", "start": {"earliest": "2027-06-01", "latest": "2027-06-20"}, "currency": "EUR",
            "stops": [{"place": "Tokyo", "nights": 2}], "totalNights": 3)"));
        QVERIFY(app.waitForPlan());
        app.click("offer");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().stops.front().nights.max, 3);
        QVERIFY(!app.one("offer"));
    }

    static void showsAndKeepsRulesThatComeFromAFile()
    {
        WindowDriver app(fixture("every-wish.wayfare"));
        QVERIFY(app.waitForPlan());
        for (const char *text : {"Anywhere in Italy", "First leg: Tue or Fri, leaving from 05:30",
                                 "destinations considered", "(booked)"})
            QVERIFY2(app.shownText().contains(text), text);
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the clicks could change the original.
        const TripSpec before = app.request();
        for (QWidget *unfold : app.all("unfold"))
            QTest::mouseClick(unfold, Qt::LeftButton);
        QCOMPARE(app.request(), before);
    }
};

std::unique_ptr<QObject> newWishesTest()
{
    return std::make_unique<WishesTest>();
}

} // namespace wayfare::test

#include "WishesTest.moc"
