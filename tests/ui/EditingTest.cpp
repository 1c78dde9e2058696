#include "Formatting.h"
#include "TestClasses.h"
#include "TripStorage.h"
#include "WindowDriver.h"
#include "editor/StopRow.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDateEdit>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>
#include <QToolButton>

namespace wayfare::test {

class EditingTest : public WindowTestCase
{
    Q_OBJECT

private slots:
    static void buildsATripByTyping()
    {
        WindowDriver app;
        app.press(QKeySequence::New);
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("Where does your trip start?"));
        app.type("from", "dubl");
        app.type("newCity", "krako");
        app.type("newCity", "BGY");
        QTest::keyClick(app.one<QSpinBox>("nightsLeast"), Qt::Key_PageUp);
        auto *earliest = app.one<QDateEdit>("startFirst");
        const Date wasEarliest = app.request().start.first;
        earliest->setCurrentSection(QDateEdit::YearSection);
        QTest::keyClick(earliest, Qt::Key_Up);
        QVERIFY(app.waitForPlan());

        QCOMPARE(app.request().from.names, std::vector<std::string>{"Dublin"});
        QVERIFY(app.request().start.first - wasEarliest >= 365);
        QCOMPARE(app.request().start.dayCount(), 15);
        QVERIFY(app.shownText().contains("12 nights in Kraków"));
        QVERIFY(app.shownText().contains("nights in Milan (BGY)"));
        QVERIFY(app.window().isWindowModified());
    }

    static void showsMistakesAtTheirFieldAsPlainText()
    {
        WindowDriver app;
        app.type("newCity", "Rome");
        app.type("newCity", "<b>Atlantis");
        QVERIFY(app.waitForPlan());
        QCOMPARE(app.shownText(app.all<StopRow>().at(5)).count("is known as"), 0);
        QVERIFY(app.shownText(app.all<StopRow>().at(6)).contains("is known as \"<b>Atlantis\""));
        for (const QLabel *label : app.all<QLabel>())
            QVERIFY(!label->text().contains("Atlantis") || label->textFormat() == Qt::PlainText);
        QVERIFY(!app.one<QLabel>("total"));
    }

    static void undoesAndRedoesEveryEdit()
    {
        WindowDriver app;
        std::vector<TripSpec> states{app.request()};
        for (const std::function<void()> &edit : std::initializer_list<std::function<void()>>{
                 [&] { app.type("newCity", "Oslo"); }, [&] { app.click("remove"); },
                 [&] { app.click("cheapest"); }, [&] { app.type("nightsMost", "9"); },
                 [&] { app.press(Qt::ALT | Qt::Key_Down); }, [&] { app.type("to", "Porto"); }}) {
            edit();
            QVERIFY(app.request() != states.back());
            states.push_back(app.request());
        }
        QCOMPARE(app.request().stops[StopIndex(1)].nights, (NightRange{3, 9}));
        for (auto state = states.rbegin() + 1; state != states.rend(); ++state) {
            app.press(QKeySequence::Undo);
            QCOMPARE(app.request(), *state);
        }
        QCOMPARE(app.all<StopRow>().size(), 5);
        QVERIFY(!app.window().isWindowModified());
        app.press(QKeySequence::Redo);
        QCOMPARE(app.request(), states[1]);
    }

    void setsEveryRuleOfTheTripFile()
    {
        WindowDriver app(writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR",
            "stops": [{"place": "RIX", "nights": 3}, {"place": "ATH", "nights": 2}])"));
        app.click("unfold");
        app.type("place1", "TLL");
        app.click("beThere");
        app.click("notBefore");
        app.click("notAfter");
        app.one<QDateEdit>("notAfterFirst")->setCurrentSection(QDateEdit::MonthSection);
        QTest::keyClick(app.one("notAfterFirst"), Qt::Key_Up);
        app.type("leastStay", "30");
        app.click("optional");
        QTest::keyClick(app.one("position"), Qt::Key_Down);
        app.click("keepOrder");
        app.click("moreOptions");
        for (const char *field : {"adults", "children", "infants", "cabinBags", "checkedBags"})
            QTest::keyClick(app.one(field), Qt::Key_Up);
        for (const char *field : {"cabin", "optionalStops"})
            QTest::keyClick(app.one(field), Qt::Key_Down);
        QTest::keyClicks(app.one("currency"), "G");
        app.type("nightlyCost", "80.5");
        app.click("returnBy");
        app.click("totalNights");
        app.type("totalNightsMost", "8");
        app.click("flightRules");
        QTest::keyClick(app.one("maxChanges"), Qt::Key_End);
        app.type("maxLeg", "20.5");
        app.addWay("addLink", {"OPO", "RIX", "5"});
        app.type("linkTo", "ATH");
        app.type("linkPrice", "12");
        app.type("linkDuration", "2");
        app.click("balanced");
        app.type("hourValue", "7");
        QCOMPARE(app.request(),
                 parseRequest(R"("from": "OPO", "start": "2027-06-01", "currency": "GBP", "keepOrder": true,
            "stops": [{"oneOf": ["RIX", "TLL"], "nights": 3, "beThere": {"first": "2027-06-01", "last": "2027-06-02"},
                       "window": {"earliest": "2027-06-01", "latest": "2027-07-06"}, "minHours": 30, "optional": true,
                       "position": "first", "nightlyCost": 80.5},
                      {"place": "ATH", "nights": 2}],
            "children": 1, "infants": 1, "cabin": "premium", "optionalStops": 1,
            "adults": 2, "cabinBags": 1, "checkedBags": 1, "returnBy": "2027-06-06", "totalNights": {"min": 5, "max": 8}, "maxChanges": 2,
            "maxLegMinutes": 1230, "links": [{"from": "OPO", "to": "ATH", "price": 12, "minutes": 120}], "objective": "balanced", "hourValue": 7)"));
        app.click("removeLink");
        QVERIFY(app.request().links.empty());
    }

    void setsTheRulesOnLegsAndAnywhere()
    {
        WindowDriver app(writeTrip(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR")"));
        app.type("newCity", "anywhere in ita");
        app.type("newCity", "Scandinavia");
        app.click("unfold");
        app.type("area", "Greece");
        app.click("flightRules");
        for (const char *box :
             {"everyMon", "everyTue", "everyMon", "lastSun", "everySameDay", "noSelfTransfer"})
            app.click(box);
        for (const auto &[field, text] : {std::pair("firstDepartEarliest", "5 pm"),
                                          {"firstDepartLatest", "2130"},
                                          {"firstDepartLatest", "25:00"},
                                          {"lastArriveLatest", "22"},
                                          {"avoidAirline", "Ryanair, W6, TAP"},
                                          {"avoidChange", "United States"}})
            app.type(field, text);
        app.click("avoidAirlineRemove");
        const TripSpec expected =
            parseRequest(R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "selfTransfer": false,
            "everyLeg": {"weekdays": ["tue"], "overnight": false}, "firstLeg": {"depart": {"earliest": "17:00", "latest": "21:30"}},
            "lastLeg": {"weekdays": ["sun"], "arrive": {"earliest": "05:00", "latest": "22:00"}}, "avoidAirlines": ["W6", "TAP"])");
        const TripSpec &request = app.request();
        QCOMPARE(request.legRules(true, true).size(), 3U);
        QCOMPARE(std::tie(request.everyLeg, request.firstLeg, request.lastLeg, request.avoidedAirlines,
                          request.allowsSelfTransfer),
                 std::tie(expected.everyLeg, expected.firstLeg, expected.lastLeg, expected.avoidedAirlines,
                          expected.allowsSelfTransfer));
        QCOMPARE(request.avoidedChanges.at(0).names.front(), "United States");
        QCOMPARE(request.stops.front().anywhere->names.front(), "Greece");
        QCOMPARE(request.stops.back().anywhere->names.front(), "Scandinavia");
    }

    static void staysFollowTheLengthUnlessSetByHand()
    {
        WindowDriver app;
        app.choose("length", "About a month");
        QCOMPARE(app.request().stops.back().nights, (NightRange{4, 8}));
        app.type("nightsLeast", "14");
        QCOMPARE(app.request().stops.back().nights, (NightRange{3, 5}));
        QTest::keyClick(app.one("length"), Qt::Key_Home);
        QCOMPARE(app.request().stops.front().nights, (NightRange{14, 14}));
        QCOMPARE(app.request().stops.back().nights, (NightRange{2, 4}));
    }

    static void typingAfterEnterReplacesTheHome()
    {
        WindowDriver app;
        app.type("from", "London");
        QTest::keyClicks(QApplication::focusWidget(), "P");
        QTest::keyClicks(QApplication::activePopupWidget(), "aris");
        QCOMPARE(app.one<QLineEdit>("from")->text(), "Paris");
    }

    static void addingAJourneyLeavesTheResultUntilItIsWhole()
    {
        WindowDriver app;
        QVERIFY(app.waitForPlan());
        const Itinerary trip = app.trip();
        app.click("moreOptions");
        app.addWay("addLink", {"Lisbon"});
        QVERIFY(app.shownText().contains("Name both ends."));
        QCOMPARE(app.trip(), trip);
        QVERIFY(!app.window().isWindowModified());
    }

    static void undoesACityFromItsField()
    {
        WindowDriver app;
        app.type("newCity", "copenh");
        QCOMPARE(app.request().stops.back().options.front().names.front(), "Copenhagen");
        app.press(QKeySequence::Undo);
        QCOMPARE(app.request().stops.count(), 5);
    }

    void takesTypedDatesAndKeepsAWeddingDayFree()
    {
        WindowDriver app(writeTrip(
            R"("from": "OPO", "start": "2027-06-01", "currency": "EUR", "stops": [{"place": "RIX", "nights": {"min": 1, "max": 9}}])"));
        for (const auto &[text, date] : {std::pair("Fri 5 Feb 2027", "2027-02-05"),
                                         {"7", "2027-02-07"},
                                         {"28/12", "2026-12-28"},
                                         {"2027-06-02", "2027-06-02"}}) {
            app.typeDate("startFirst", text);
            QCOMPARE(app.request().start.first.toIso(), date);
        }
        app.click("unfold");
        app.click("allDay");
        app.typeDate("allDayFirst", "5 jun");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.trip().legs.front().arrive.date().toIso() < "2027-06-05");
        QVERIFY(app.trip().legs.back().depart.date().toIso() > "2027-06-05");

        app.typeDate("startFirst", "soon");
        app.press(Qt::Key_Escape);
        QCOMPARE(app.request().start.first.toIso(), "2027-06-02");
        app.press(Qt::Key_F4);
        QVERIFY(QApplication::activePopupWidget());
    }

    static void everyControlHasANameAndIsReachedByTab()
    {
        WindowDriver app;
        app.click("unfold");
        app.click("moreOptions");
        app.click("flightRules");
        app.click("costOptions");
        app.click("balanced");
        app.addWay("addLink", {"Lisbon", "Rome", "900"});
        app.type("avoidChange", "Dubai");
        QVERIFY(app.waitForPlan());
        app.one("from")->setFocus();
        app.press(Qt::Key_Home);
        QStringList names;
        do {
            QWidget *control = QApplication::focusWidget();
            names.append(control->objectName());
            const QString spoken = QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name);
            QVERIFY2(!spoken.isEmpty() || !control->accessibleName().isEmpty(),
                     control->metaObject()->className());
            app.press(Qt::Key_Tab);
        } while (QApplication::focusWidget() != app.one("from") && names.size() < 200);
        qsizetype before = -1;
        for (const char *name : {"from", "startFirst", "length", "adults", "download", "newCity", "unfold",
                                 "nightsLeast", "beThere", "keepOrder", "to", "budget", "firstMon",
                                 "avoidChangeRemove", "cabin", "doorToDoor", "linkPrice", "addLink"}) {
            QVERIFY2(names.indexOf(name) > before, qPrintable(name + names.join(' ')));
            before = names.indexOf(name);
        }
        for (const char *name : {"balanced", "hourSlider", "byLength", "details"})
            QVERIFY2(names.contains(name), qPrintable(name + names.join(',')));
    }

    void staysUsableDuringASearch()
    {
        WindowDriver app(writeTrip(stopsOfLargestCities(45)));
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QLabel>("total"), 60'000);
        QCOMPARE(app.state().search.phase, SearchState::Phase::Searching);
        app.click("moreOptions");
        for (int edit = 0; edit < 10; ++edit) {
            QTest::keyClick(app.one("adults"), Qt::Key_Up);
            QVERIFY(!app.one<QLabel>("total")->isEnabled());
        }
        QTRY_VERIFY_WITH_TIMEOUT(app.one<QLabel>("total")->isEnabled(), 60'000);
        app.press(QKeySequence("Ctrl+."));
        QVERIFY(app.waitForPlan());
        QVERIFY(app.shownText().contains("For 11 adults"));
        QVERIFY(!app.shownText().contains("✓"));

        app.press(Qt::Key_F5);
        QVERIFY(app.state().search.isBusy());
        app.whenAsked(QMessageBox::Discard);
        QVERIFY(app.window().close());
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

    void anotherCurrencyConvertsAmountsAndKeepsWhatWasPaid()
    {
        const QString path = writeTrip(R"("from": "MEL", "start": "2027-06-10", "currency": "AUD",
            "stops": [{"place": "SYD", "nights": 2, "nightlyCost": 300}],
            "fixedLegs": [{"from": "MEL", "to": "SYD", "depart": "2027-06-10", "price": 160, "booked": true}])");
        WindowDriver app(path);
        app.click("moreOptions");
        QTest::keyClicks(app.one("currency"), "EUR");
        QVERIFY(app.waitForPlan());
        QVERIFY(app.one<QLabel>("exchangeRate")->text().simplified().contains("about 1 EUR = 1.6186 AUD"));
        QCOMPARE(app.trip().stays.front().cost, Money(2 * std::int64_t{18534}, Currency()));
        QVERIFY(app.shownText().contains("160 at an estimated rate"));
        app.press(QKeySequence::Save);
        QTRY_VERIFY(!app.window().isWindowModified());
        QCOMPARE(tripStoredAt(path).value().request.fixedLegs.front().purchase.price,
                 Money(16000, *Currency::fromCode("AUD")));
    }

    void anotherCurrencyConvertsATableThatNamesNone()
    {
        const QString path =
            writeTrip(R"("from": "MEL", "to": "SYD", "start": "2027-06-10", "currency": "AUD")");
        WindowDriver app(path, {scratch().write("bare.csv", "from,to,depart,price\nMEL,SYD,2027-06-10,160")});
        QVERIFY(app.waitForPlan());
        app.click("moreOptions");
        QTest::keyClicks(app.one("currency"), "EUR");
        QVERIFY(app.waitForPlan());
        const Currency dollar = *Currency::fromCode("AUD");
        QCOMPARE(app.trip().price.currency(), Currency());
        QCOMPARE(app.trip().tickets.front().statedPrice(), Money(16000, dollar));
        app.press(QKeySequence::Save);
        QTRY_VERIFY(!app.window().isWindowModified());
        QCOMPARE(tripStoredAt(path).value().tables.front().settings.tripCurrency, std::optional(dollar));
    }

    static void anAmountMayHaveEitherDecimalMark()
    {
        for (const QLocale::Language language : {QLocale::English, QLocale::German, QLocale::Portuguese}) {
            const QString thousand = QLocale(language).toString(1234);
            for (const auto &[typed, value] : {std::pair<QString, double>("41,50", 41.5),
                                               {"39.9", 39.9},
                                               {thousand, 1234},
                                               {thousand + ",5", 1234.5}}) {
                DecimalBox box;
                box.setLocale(language);
                showAmount(&box, Money(0, Currency()));
                box.selectAll();
                QTest::keyClicks(&box, typed + '\r');
                QCOMPARE(box.value(), value);
            }
        }
    }
};

std::unique_ptr<QObject> newEditingTest()
{
    return std::make_unique<EditingTest>();
}

} // namespace wayfare::test

#include "EditingTest.moc"
