#include "TestClasses.h"
#include "WindowDriver.h"
#include "editor/RequestEditor.h"
#include "results/TripTable.h"
#include "widgets/Controls.h"
#include "widgets/Theme.h"

#include <QApplication>
#include <QCheckBox>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QListWidget>
#include <QScrollBar>
#include <QTableView>
#include <QTextBlock>
#include <QTextBrowser>

namespace wayfare::test {

/// What the window tells beyond the trip itself.
class AdviceTest : public WindowTestCase
{
    Q_OBJECT

    QString toRiga() const
    {
        return writeTrip(
            R"("from": "London", "start": {"earliest": "2027-06-01", "latest": "2027-06-02"}, "currency": "EUR",
            "doorToDoor": false, "stops": [{"place": "RIX", "nights": {"min": 2, "max": 3}}])");
    }

    QStringList fares() const
    {
        return {scratch().write("fares.csv",
                                "from,to,depart,price,airline,url\nLGW,RIX,2027-06-01,50,BT,https://"
                                "example.org/a\nLGW,RIX,2027-06-02,90\n"
                                "RIX,STN,2027-06-03,60\nRIX,STN,2027-06-04,70\nRIX,STN,2027-06-05,25\n")};
    }

private slots:
    void aTipIsAppliedWithOneClickAndUndone()
    {
        WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForSuggestions());
        QVERIFY(app.shownText().contains("Tip: Stay 4 nights in Riga: saves €35"));
        app.openTab("Tips (1)");
        QVERIFY(app.shownText().contains("Tue 1 Jun – Sat 5 Jun · 4 nights"));
        app.click("applyTip");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€75");
        app.press(QKeySequence::Undo);
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.one<QLabel>("total")->text(), "€110");
    }

    void bookingOneTicketKeepsTheTripThatWasPicked()
    {
        WindowDriver app(toRiga(), fares());
        app.openTab("Dates");
        QVERIFY(app.waitForSuggestions());
        auto *grid = app.one<QTableView>("dateGrid");
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                          grid->visualRect(grid->model()->index(1, 0)).center());
        QVERIFY2(!app.one("applyTip"), "its saving is on the best trip");
        app.openTab("Tickets");
        app.click("ticked");
        app.type("bookedPrice", "55");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Paid €55 · still to buy €70"));
        QVERIFY(app.one<QCheckBox>("ticked")->isChecked());
        app.click("ticked");
        QVERIFY(app.request().fixedLegs.empty());
        app.click("restoreBooking");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Paid €55"));
        QVERIFY(!app.one("restoreBooking"));
    }

    void aBookingSquashesNoTextInTheEditor()
    {
        WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        app.click("flightRules");
        app.openTab("Tickets");
        app.click("ticked");
        app.type("bookedPrice", "55");
        QVERIFY(app.waitForPlan());
        for (const QLabel *label : app.one<RequestEditor>()->findChildren<QLabel *>())
            QVERIFY2(!label->isVisible() || label->height() >= label->heightForWidth(label->width()),
                     qPrintable(label->text()));
    }

    void theGridPricesEachStartAndLength()
    {
        WindowDriver app(toRiga(), fares());
        app.openTab("Dates");
        QVERIFY(app.waitForSuggestions());
        auto *grid = app.one<QTableView>("dateGrid");
        const auto cell = [&](int row, int column) { return grid->model()->index(row, column); };
        QCOMPARE(grid->model()->headerData(1, Qt::Vertical).toString(), "3 nights");
        QCOMPARE((QStringList{cell(0, 0).data().toString(), cell(0, 1).data().toString(),
                              cell(1, 0).data().toString(), cell(1, 1).data().toString()}),
                 (QStringList{"€110", "€160", "€120", "€115"}));
        const auto cheapest = cell(0, 0).data(Qt::BackgroundRole).value<QColor>();
        const auto dearest = cell(0, 1).data(Qt::BackgroundRole).value<QColor>();
        QVERIFY(cheapest.green() > cheapest.red() && dearest.red() > dearest.green());
        QTest::mouseClick(grid->viewport(), Qt::LeftButton, {}, grid->visualRect(cell(1, 1)).center());
        QCOMPARE(app.one<QLabel>("total")->text(), "€115");
    }

    void namesTheAirlineAndAnotherAirportAtHome()
    {
        const WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Baltic (BT)"));
        QCOMPARE(app.shownText().count(
                     "You come home to London Stansted (STN), but left from London Gatwick (LGW)"),
                 1);
    }

    void saysWhenNoBrowserOpens()
    {
        const WindowDriver app(toRiga(), fares());
        QVERIFY(app.waitForPlan());
        app.clickLeg(0, &ItineraryRows::Areas::link);
        QVERIFY(app.one<QMessageBox>()->text().startsWith("No browser could be opened."));
        QCOMPARE(QApplication::clipboard()->text(), "https://example.org/a");
    }

    void otherOrdersOfALongTripReadDifferently()
    {
        const WindowDriver app(writeTrip(stopsOfLargestCities(9)));
        app.openTab("Other orders");
        QVERIFY(app.waitForPlan());
        const auto *table = app.one<TripTable>("orders");
        QSet<QString> texts;
        for (int row = 0; row < table->topLevelItemCount(); ++row)
            texts.insert(table->topLevelItem(row)->text(2));
        QCOMPARE(texts.size(), 11);
        QVERIFY(table->topLevelItem(1)->text(2).contains(QRegularExpression("moved|other way")));
        QTRY_VERIFY(table->header()->length() <= table->viewport()->width());
    }

    static void placeholdersAndEmptyBoxesShowInTheDark()
    {
        const auto restore = qScopeGuard([] { chooseTheme(Theme::System); });
        WindowDriver app;
        const auto lightness = [&](QPalette::ColorRole role) {
            return app.one("newCity")->palette().color(role).lightness();
        };
        app.command("Dark");
        QTest::qWait(20);
        QVERIFY(lightness(QPalette::Base) < 60 && lightness(QPalette::PlaceholderText) > 120);
        const QImage box = app.one<QCheckBox>("keepOrder")->grab({0, 0, 16, -1}).toImage();
        int lightest = 0;
        for (int x = 0; x < box.width(); ++x)
            lightest = std::max(lightest, box.pixelColor(x, box.height() / 2).lightness());
        QVERIFY(lightest > 120);

        app.command("Light");
        QTest::qWait(20);
        QVERIFY(lightness(QPalette::Base) > 200);
        QPalette ofDesktop(QColor(0x353535), QColor(0x2b2b2b));
        ofDesktop.setColor(QPalette::PlaceholderText, Qt::black);
        QApplication::setPalette(ofDesktop);
        QTRY_VERIFY(lightness(QPalette::Base) < 60 && lightness(QPalette::PlaceholderText) > 120);
    }

    static void theManualOpensAndFollowsItsLinks()
    {
        WindowDriver app;
        app.command("Manual");
        auto *page = app.one<QTextBrowser>();
        QVERIFY(page->toPlainText().startsWith("Guide"));
        emit page->anchorClicked(QUrl("../reference/trip-file.md#fixed-legs"));
        QCOMPARE(page->textCursor().block().text(), "Fixed legs");
        QVERIFY(page->verticalScrollBar()->value() > 0);
        auto *contents = app.one<QListWidget>();
        for (int row = 0; row < contents->count(); ++row) {
            contents->setCurrentRow(row);
            QVERIFY(page->toPlainText().size() > 300);
        }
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
};

std::unique_ptr<QObject> newAdviceTest()
{
    return std::make_unique<AdviceTest>();
}

} // namespace wayfare::test

#include "AdviceTest.moc"
