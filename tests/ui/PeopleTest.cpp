#include "TestClasses.h"
#include "WindowDriver.h"

#include <QInputDialog>
#include <QPushButton>

namespace wayfare::test {

class PeopleTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    void friendsFromTwoHomesMeetAnywhere()
    {
        WindowDriver app{WindowDriver::FirstStart()};
        app.type("from", "London");
        app.type("newCompanion", "Madrid");
        app.type("newCity", "anywhere");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.state().solution().status, Status::Optimal);
        QCOMPARE(app.trip().companions.at(0).legs.size(), 2U);
        app.openTab("Who pays");
        QTRY_VERIFY(app.shownText().contains("From London: 1 adult") &&
                    app.shownText().contains("From Madrid: 1 adult"));

        app.whenDialogOpens(
            [&](QWidget *widget) {
                auto *dialog = qobject_cast<QInputDialog *>(widget);
                dialog->setTextValue(dialog->comboBoxItems().constLast());
                app.whenAskedForFile(scratch().path("madrid.csv"));
                dialog->accept();
            },
            "QInputDialog");
        app.command("Spreadsheet");
        QCOMPARE(contentsOf(scratch().path("madrid.csv")).count('\n'), 3);
        QVERIFY(contentsOf(scratch().path("madrid.csv")).contains("\nMAD,"));

        app.click("removeCompanion");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.trip().companions.empty());
    }

    void twoFarCitiesAsOneHomeOfferCompanions()
    {
        WindowDriver app(
            writeTrip(R"("from": ["London", "Madrid"], "adults": 2, "start": "2030-03-01", "currency": "EUR",
            "stops": [{"place": "Rome", "nights": 3}])"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("too far apart"));
        app.click("remedy");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.trip().companions.at(0).home, "Madrid");
        QCOMPARE(app.trip().everyone().adults, 2);
    }

    static void aConsultantIsInDenverOnATuesdayMorning()
    {
        WindowDriver app{WindowDriver::FirstStart()};
        app.type("from", "Frankfurt");
        app.type("newCity", "Denver");
        app.click("unfold");
        app.click("addAppointment");
        app.type("appointment0Title", "Board meeting");
        app.click("appointment0Tue");
        app.type("appointment0HoursEarliest", "9");
        app.type("appointment0HoursLatest", "12");
        app.click("flightRules");
        app.type("onlyAirline", "Star Alliance");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.request().onlyAirlines, std::vector<std::string>{"Star Alliance"});
        QCOMPARE(app.trip().stays.at(0).appointments.at(0).date->weekday(), std::chrono::Tuesday);
        QVERIFY(app.shownText().contains("Board meeting, Tue"));
    }

    void givingUpAnAppointmentGetsNoButton()
    {
        WindowDriver app(writeTrip(R"("from": "London", "start": "2030-03-01", "currency": "EUR",
            "stops": [{"place": "Rome", "nights": 3, "appointments": [{"date": "2031-03-01"}]}])"));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("give up the appointments in Rome"));
        QVERIFY(app.all<QPushButton>("remedy").isEmpty());
    }
};

std::unique_ptr<QObject> newPeopleTest()
{
    return std::make_unique<PeopleTest>();
}

} // namespace wayfare::test

#include "PeopleTest.moc"
