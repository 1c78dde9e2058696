#include "FakeServices.h"
#include "Formatting.h"
#include "TestClasses.h"
#include "WindowDriver.h"
#include "charts/Charts.h"
#include "results/TicketList.h"
#include "results/TripTable.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QLabel>

namespace wayfare::test {
namespace {

/// Counts what someone does from a first start: each field filled and each click.
struct Traveller
{
    void fill(const char *field, const QString &text)
    {
        act([&] { app.type(field, text); });
    }
    void fillDate(const char *field, const QString &text)
    {
        act([&] { app.typeDate(field, text); });
    }
    void choose(const char *list, const QString &entry)
    {
        act([&] { app.choose(list, entry); });
    }
    void click(const char *button)
    {
        act([&] { app.click(button); });
    }
    void openTab(const QString &title)
    {
        act([&] { app.openTab(title); });
    }

    void act(const std::function<void()> &action)
    {
        ++actions;
        action();
        QCoreApplication::processEvents();
    }

    WindowDriver app{WindowDriver::FirstStart()};
    int actions = 0;
};

} // namespace

/// Whole tasks, done with the mouse and the keys.
class WholeTasksTest : public WindowTestCase
{
    Q_OBJECT

public slots:
    void receive(const QUrl &link) { m_opened = link; }

private:
    QUrl m_opened;

private slots:
    static void aFamilyGoesToAsiaForAboutThreeWeeks()
    {
        Traveller you;
        you.fill("from", "Toronto");
        QVERIFY(you.app.one("newCity")->hasFocus());
        for (const char *city : {"Tokyo", "Kyoto", "Seoul", "Bangkok"})
            you.fill("newCity", city);
        you.fillDate("startFirst", "April");
        you.choose("length", "About three weeks");
        you.fill("adults", "2");
        you.fill("children", "1");
        you.fill("checkedBags", "1");
        QVERIFY(you.actions <= 14);

        QVERIFY(you.app.waitForPlan());

        const Itinerary trip = you.app.trip();
        QCOMPARE(trip.stays.size(), 4U);
        QCOMPARE(toQDate(trip.dates().first).month(), 4);
        QVERIFY(trip.nights() >= 19 && trip.nights() <= 23);
        QCOMPARE(trip.party, (Party{2, 1}));
        QCOMPARE(trip.bagsAsked.checked, 1);
        for (const char *text : {"Best possible", "2 adults and 1 child", "nights in Kyoto"})
            QVERIFY2(you.app.shownText().contains(text), text);
    }

    static void aWeekendAwayComparesFiveDestinations()
    {
        Traveller you;
        you.fill("from", "Manchester");
        you.fill("newCity", "anywhere");
        you.fillDate("startFirst", "March");
        you.click("flightRules");
        you.click("firstFri");
        you.fill("firstDepartEarliest", "17:00");
        you.click("lastSun");
        you.click("lastMon");
        you.openTab("Other places");
        QVERIFY(you.actions <= 12);

        QVERIFY(you.app.waitForPlan());
        const auto *table = you.app.one<TripTable>("orders");
        QSet<QString> destinations;
        for (int row = 0; row < std::min(5, table->topLevelItemCount()); ++row) {
            QVERIFY(table->viewport()->rect().contains(
                table->visualItemRect(table->topLevelItem(row)).bottomLeft()));
            destinations.insert(table->topLevelItem(row)->text(2));
        }
        QCOMPARE(destinations.size(), 5);
        for (const Itinerary &trip : you.app.state().solution().alternatives) {
            const Timestamp out = trip.legs.front().depart;
            QCOMPARE(toQDate(out.date()).toString("ddd MMM"), "Fri Mar");
            QVERIFY(out.timeOfDay() >= std::chrono::hours(17));
            QVERIFY((NightRange{2, 3}).contains(trip.legs.back().depart.date() - out.date()));
        }
    }

    void aTripIsBookedTicketByTicketSavedAndWatched()
    {
        const Date today = toDate(QDate::currentDate());
        TripSpec widest = parseRequest(
            R"("from": "Porto", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "Riga", "nights": {"min": 0, "max": 9}},
            {"place": "Athens", "nights": {"min": 0, "max": 9}}, {"place": "Vienna", "nights": {"min": 0, "max": 9}}])");
        widest.start = {today + 25, today + 50};
        const SharedFares fares = inventedFares(widest);
        LoopbackServer kiwi(fakeKiwi(fares));
        qputenv("WAYFARE_KIWI_URL", kiwi.url().toEncoded());
        Itinerary saved;
        {
            Traveller you;
            WindowDriver &app = you.app;
            you.fill("from", "Porto");
            you.fill("newCity", "Riga");
            you.fill("newCity", "Athens");
            QTRY_VERIFY(app.one("download")->isEnabled());
            you.click("download");
            QVERIFY(app.waitForPlan());
            const Leg first = app.trip().legs.front();

            you.openTab("Tickets");
            you.click("copyLink");
            QCOMPARE(QApplication::clipboard()->text().toStdString(), app.trip().tickets.front().url);
            QDesktopServices::setUrlHandler("https", this, "receive");
            you.click("book");
            QDesktopServices::unsetUrlHandler("https");
            QCOMPARE(m_opened.toString().toStdString(), app.trip().tickets.front().url);
            you.click("booked");
            app.type("bookedReference", "K7Q2ZP", false);
            you.fill("bookedPrice", "77");
            QVERIFY(app.waitForPlan());
            QVERIFY(app.shownText().contains(
                "Paid €77 · still to buy " +
                Format::money(app.trip().priceParts().flights - Money(7700, Currency()))));
            QCOMPARE(app.one<TicketList>()->window()->focusWidget(), app.one<TicketList>());

            you.fill("newCity", "Vienna");
            QVERIFY(app.waitForPlan());
            you.click("downloadMissing");
            QVERIFY(app.waitForPlan());
            saved = app.trip();
            QCOMPARE(saved.stays.size(), 3U);
            QVERIFY(saved.legs.front().isSameJourney(first));
            QVERIFY(app.shownText().contains("Booked · reference K7Q2ZP"));
            app.whenAskedForFile(scratch().path("mine"));
            app.press(QKeySequence::Save);
        }
        kiwi.setHandler(fakeKiwi(dearerBy(*fares, Money(500, Currency()))));
        WindowDriver app{WindowDriver::FirstStart()};
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip(), saved);
        app.press(QKeySequence("Ctrl+R"));
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QMessageBox>(), 60'000);
        app.one<QMessageBox>()->close();
        QCOMPARE(app.trip().price, saved.price + Money(1500, Currency()));
        QCOMPARE(app.trip().tickets.front().price, Money(7700, Currency()));

        app.openTab("Price history");
        const std::vector<TripChart::Point> &points = app.one<PriceHistoryChart>()->points();
        QCOMPARE(points.size(), 3U);
        QVERIFY(points[0].isAside);
        QCOMPARE(points[1].price, saved.price);
        QCOMPARE(points[2].price, app.trip().price);
    }
};

std::unique_ptr<QObject> newWholeTasksTest()
{
    return std::make_unique<WholeTasksTest>();
}

} // namespace wayfare::test

#include "WholeTasksTest.moc"
